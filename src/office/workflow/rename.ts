// A misspelt name, corrected after the count has opened. No figure changes.

import { checkElection } from '../../election/check.js';
import {
  ELECTION,
  ENTRY,
  gatherNames,
  type Named,
  namesIn,
  renamed,
  titleIn,
  translationsIn,
} from '../../election/names.js';
import { own } from '../../election/records.js';
import type { Candidate, Election, Entry } from '../../election/types.js';
import { nameKey } from '../../language/spelling.js';
import type { Figures, NameCorrection, Setup } from './model.js';
import { type ElectionRequest, seenElection } from './outcome.js';
import { refusal } from './refusal.js';
import type { Turn } from './turn.js';

/** Whose name: see `NameCorrection`. */
export type Bearer = Pick<
  NameCorrection,
  'circle' | 'region' | 'district' | 'party' | 'position' | 'language'
>;

/** Seats that were allocated under the old name are allocated again. What is published stays. */
export function correctName(
  turn: Turn,
  {
    election,
    version,
    name: typed,
    reason,
    ...bearer
  }: ElectionRequest & Bearer & { name: string; reason: string },
): void {
  const proceeding = seenElection(turn, { election, version });
  const setup = turn.records.get('setup', election)!;
  const [before, name] = [
    bearer.language ? translatedName(setup, bearer) : nameOf(setup, bearer),
    typed.trim(),
  ];
  if (before === undefined) throw refusal('bad-input', (m) => m.noSuchName);
  if (before === name) throw refusal('bad-input', (m) => m.sameName);
  // Two regions of one name would be allocated as one.
  const kind = bearer.language ? undefined : kindOf(bearer);
  if (kind === 'region' && nameOf(setup, { region: name }))
    throw refusal('bad-input', (m) => m.regionTwice(name));
  const correction = { ...turn.stamp, ...bearer, before, name, reason };
  const corrected = rename(setup, correction);
  checkElection(corrected.election, { needs: 'structure' });
  const places = new Set(
    corrected.circles.map(({ district, name }) => JSON.stringify([district, nameKey(name)])),
  );
  if (places.size < corrected.circles.length) throw refusal('bad-input', (m) => m.circleTwice(name));

  const entries = <Item extends Entry>(items: Item[]): Item[] =>
    bearer.language
      ? items
      : items.map((entry) => renameEntry(entry, correction, setup.election, corrected.election));
  turn.move('election', [election], {
    correctedNames: [...(proceeding.correctedNames ?? []), correction],
    corrections:
      proceeding.publications > 0 ? [...proceeding.corrections, { ...turn.stamp, circle: name, reason }] : [],
    // A lot stays drawn.
    lots: proceeding.lots.map((lot) => ({ ...lot, tied: entries(lot.tied), winners: entries(lot.winners) })),
  });
  turn.put('setup', [election], corrected);
  if (turn.records.get('result', election)) turn.put('result', [election], null);

  for (const district of turn.records.all('district', election))
    if (kind === 'district' && district.name === before)
      turn.put('district', [election, district.id], { ...district, name, version: district.version + 1 });
  const inFigures = (figures: Figures): Figures => ({
    ...figures,
    lists: figures.lists.map((list) => (list.party === before ? { ...list, party: name } : list)),
  });
  for (const circle of turn.records.all('circle', election)) {
    const { id, figures, second, returned } = circle;
    const next = { ...circle, version: circle.version + 1 };
    if (id === bearer.circle) turn.put('circle', [election, id], { ...next, name });
    if (kind === 'party' && figures.lists.some(({ party }) => party === before))
      turn.put('circle', [election, id], {
        ...next,
        figures: inFigures(figures),
        second: second && inFigures(second),
        returned: returned && { ...returned, figures: inFigures(returned.figures) },
      });
  }
}

const KINDS: Record<string, 'title' | 'circle' | 'region' | 'district' | 'party' | 'candidate'> = {
  '': 'title',
  circle: 'circle',
  region: 'region',
  district: 'district',
  party: 'party',
  'district,party,position': 'candidate',
};

function kindOf(bearer: Bearer): (typeof KINDS)[string] | undefined {
  const parts = ['circle', 'region', 'district', 'party', 'position'] as const;
  return KINDS[parts.filter((part) => bearer[part] !== undefined).join()];
}

function candidatesOf({ districts }: Election, { district, party = '' }: Entry): Candidate[] {
  return own(districts.find(({ name }) => name === district)?.candidates, party) ?? [];
}

function nameOf({ election, circles }: Setup, bearer: Bearer): string | undefined {
  switch (kindOf(bearer)) {
    case 'title':
      return election.title;
    case 'circle':
      return circles.find(({ id }) => id === bearer.circle)?.name;
    case 'region':
      return election.districts.find(({ region }) => region === bearer.region)?.region;
    case 'district':
      return election.districts.find(({ name }) => name === bearer.district)?.name;
    case 'party':
      return election.parties!.find((party) => party === bearer.party);
    case 'candidate':
      return candidatesOf(election, bearer)[bearer.position! - 1]?.name;
    default:
      return undefined;
  }
}

/** As it now reads in the bearer's language. Circles and candidates have one name for all. */
function translatedName(setup: Setup, bearer: Bearer): string | undefined {
  const [kind, name, language] = [kindOf(bearer), nameOf(setup, bearer), bearer.language!];
  if (!kind || name === undefined || kind === 'circle' || kind === 'candidate') return undefined;
  return kind === 'title' ? titleIn(setup.election, language) : namesIn(setup.election, language)(kind, name);
}

/** The set-up with one name corrected. The audit holds the log's entry to this. */
export function rename(setup: Setup, correction: NameCorrection): Setup {
  const { before, name, party, position } = correction;
  const { election, circles } = setup;
  const kind = kindOf(correction)!;
  if (correction.language) {
    const bearer = kind as Named | 'title';
    const key = bearer === 'title' ? election.title! : correction[bearer]!;
    const names = gatherNames([...translationsIn(election), [bearer, key, { [correction.language]: name }]]);
    return { ...setup, election: { ...election, names } };
  }
  switch (kind) {
    case 'title':
      return { ...setup, election: { ...election, title: name } };
    case 'circle':
      return {
        ...setup,
        circles: circles.map((each) => (each.id === correction.circle ? { ...each, name } : each)),
      };
    // These names are also keys: to votes, candidates, colours, lots and translations.
    case 'region':
    case 'party':
    case 'district':
      return renamed(setup, { election: ELECTION, circles: ENTRY }, (of, old) =>
        of === kind && old === before ? name : old,
      );
    default: {
      const people = candidatesOf(election, correction).map((person, place) =>
        place + 1 === position ? { ...person, name } : person,
      );
      const districts = election.districts.map((each) =>
        each.name === correction.district
          ? { ...each, candidates: { ...each.candidates, [party!]: people } }
          : each,
      );
      return { ...setup, election: { ...election, districts } };
    }
  }
}

/** An entry of a lot, as the allocation will name it from now on. */
function renameEntry<Item extends Entry>(
  entry: Item,
  correction: NameCorrection,
  was: Election,
  now: Election,
): Item {
  const { before, name } = correction;
  const kind = kindOf(correction);
  if (kind === 'region' || kind === 'district' || kind === 'party')
    return entry[kind] === before ? { ...entry, [kind]: name } : entry;
  const {
    district = correction.district,
    party = correction.party,
    candidate,
    id,
    position,
    ...rest
  } = entry;
  if (kind !== 'candidate' || district !== correction.district || party !== correction.party) return entry;
  const place = candidatesOf(was, correction).findIndex((person, index) =>
    position !== undefined
      ? index + 1 === position
      : id !== undefined
        ? String(person.id) === String(id)
        : [person.name, String(person.id)].includes(candidate!),
  );
  const people = candidatesOf(now, correction);
  const person = people[place];
  if (!person) return entry;
  // The correction may have made namesakes, or parted them.
  const namesake = people.some((other) => other !== person && other.name === person.name);
  const mark = person.id !== undefined ? { id: person.id } : namesake ? { position: place + 1 } : {};
  return { district, party, candidate: person.name, ...mark, ...rest } as Item;
}
