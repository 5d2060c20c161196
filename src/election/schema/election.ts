// The shape of the election document. What one value means for another is checked in check.ts.
import { show } from '../check/checker.js';
import { anything, array, either, leaf, noted, object, record, type Shape } from '../check/shape.js';
import { LIMITS } from '../limits.js';
import { isRecord } from '../records.js';
import {
  type Candidate,
  type District,
  type Election,
  type Lot,
  NAME_LANGUAGES,
  type Names,
  STEPS,
  type Step,
} from '../types.js';
import { RULES } from './rules.js';
import { choice, count, day, flag, id, kind, name, text, votes } from './values.js';

export function candidateFields(votes: Shape): Record<keyof Candidate, Shape> {
  return {
    name,
    votes,
    id,
    person: id,
    birthYear: kind('year', { type: 'integer', minimum: 1000, maximum: 9999 }),
    incumbent: flag,
    number: name,
    printed: kind('printed', { type: 'integer', minimum: 1, maximum: LIMITS.printed }),
    occupation: text,
    residence: text,
    origin: text,
  };
}

function district(whole: boolean): Shape {
  const { json, walk } = object<District>(
    {
      name,
      region: name,
      seats: count('seats', 1),
      population: count('population'),
      votes: record(votes(whole, 1)),
      candidates: record(array(object<Candidate>(candidateFields(votes(whole, 3)), ['name', 'votes']))),
      listNumbers: record(name),
      electionId: name,
      listIds: record(name),
      emptyListId: name,
      alliances: array(array(either(name, array(name), Array.isArray))),
    },
    ['name'],
  );
  return {
    json,
    walk(value, path, check) {
      const called = isRecord(value) && typeof value.name === 'string' ? value.name : '';
      check.district = called.trim() === '' ? undefined : called;
      walk(value, path, check);
      check.district = undefined;
    },
  };
}

/** `min` and `max` are allowed, so that an entry of `tied` can be copied whole. */
function winner(names: string[], more: Record<string, Shape> = {}): Shape {
  const named = Object.fromEntries(names.map((key) => [key, name]));
  return object<Record<string, unknown>>(
    { ...named, min: count('seats'), max: count('seats'), ...more },
    names,
  );
}

const winningList = winner(['district', 'party']);
const winningCandidate = winner(['district', 'party', 'candidate'], { id, position: count('position', 1) });
const WINNERS: Record<Step, Shape> = {
  districts: winner(['district']),
  parties: winner(['party'], { region: name }),
  guarantee: winningList,
  lists: winningList,
  candidates: winningCandidate,
  substitutes: winningCandidate,
};

const lotOf = (steps: readonly Step[], winners: Shape): Shape =>
  object<Lot>({ step: choice(steps), winners, drawnBy: text, drawnAt: text }, ['step', 'winners']);
const lots = new Map<unknown, Shape>(STEPS.map((step) => [step, lotOf([step], array(WINNERS[step]))]));
/** Its step says what names a winner. Whether the winners fit a tie shows only when the seats are allocated. */
const lot: Shape = {
  json: { anyOf: [...lots.values()].map(({ json }) => json) },
  walk: (value, path, check) =>
    (lots.get(isRecord(value) && value.step) ?? lotOf(STEPS, anything)).walk(value, path, check),
};

const translated = record(name);
const names = object<Names>({ title: name, districts: translated, parties: translated, regions: translated });
const byLanguage = object(
  Object.fromEntries(NAME_LANGUAGES.map((language) => [language, names])),
  [],
  (check, code, path) =>
    check.report('unknown-language', path, (m) => `${m.unknownLanguage(code)} ${m.choices(NAME_LANGUAGES)}`),
);

/** Checked before all else: a newer format may have any other key. */
export const FORMAT = leaf({ enum: [1] }, (check, value, path) => {
  check.report('unsupported-format', path, (m) => m.format(show(value)));
  check.finish();
});

function election(whole: boolean): Shape {
  return object<Election>(
    {
      format: FORMAT,
      title: text,
      date: day,
      rules: RULES,
      seats: count('seats', 1),
      parties: array(name),
      colors: record(kind('color', { type: 'string', pattern: '^#([0-9A-Fa-f]{3}){1,2}$' })),
      names: byLanguage,
      associationId: name,
      districts: noted(array(district(whole)), { minItems: 1, maxItems: LIMITS.districts }),
      lots: array(lot),
    },
    ['districts'],
  );
}

/** Votes may have decimals only where the rule `voterNumbers` is `votes`. */
export const ELECTION = { whole: election(true), decimal: election(false) };
