import { formatPath } from '../../election/check/checker.js';
import { InputError, type Problem } from '../../election/input-error.js';
import { type Label, listsIn } from '../../election/nominations.js';
import type { LotRequiredResult, Result } from '../../election/result.js';
import type { Election } from '../../election/types.js';
import { inEveryLanguage, type Localized, localize } from '../../language/language.js';
import { type TypingWords, typingWords } from '../../language/words.js';
import { allocate, FOR_PEOPLE } from '../../law/allocate.js';
import { onScreen } from '../../report/screen.js';
import { type ResultView, viewResult } from '../../report/view.js';
import { type Draft, electionOf, FIELD, filledDistricts, type KeptLot, rulesOf } from '../model/draft.js';
import type { Figure } from '../model/figure.js';

export interface FieldProblem {
  /** None where the fault is in no one field. */
  field?: string;
  text: Localized;
}

export interface Calculation {
  /** None where the draft has problems or no votes. */
  result?: Result;
  view?: ResultView;
  problems: FieldProblem[];
}

const MOST_PROBLEMS = 50;
const recent = new Map<string, Calculation>();

/** Several jobs ask about one draft, so the last two are remembered. */
export function calculate(draft: Draft): Calculation {
  const key = JSON.stringify(draft);
  const found = recent.get(key) ?? calculateAnew(draft);
  recent.delete(key);
  if (recent.set(key, found).size > 2) recent.delete(recent.keys().next().value!);
  return found;
}

function calculateAnew(draft: Draft): Calculation {
  const problems = typingProblems(draft).slice(0, MOST_PROBLEMS);
  const hasVotes = draft.districts.some((district) => listsIn(draft, district).length > 0);
  if (problems.length > 0 || !hasVotes) return { problems };
  try {
    const result = draft.document
      ? allocate(draft.document, FOR_PEOPLE)
      : allocateWithLots(electionOf(draft), draft.lots);
    return { result, view: result.status === 'complete' ? viewResult(result) : undefined, problems };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      problems: error.problems.map((problem) => ({
        field: fieldOf(problem, draft),
        text: inEveryLanguage((language) => onScreen(problem.text[language], language)),
      })),
    };
  }
}

export function tieOf({ step, tied, draws }: LotRequiredResult): string {
  return JSON.stringify([step, tied, draws]);
}

/** No result waits for the lot of the substitutes, but that too counts only for its tie. */
function openOrder(result: Result): string | undefined {
  return result.status === 'complete' ? JSON.stringify(result.tiedSubstitutes) : undefined;
}

function allocateWithLots(election: Election, kept: readonly KeptLot[]): Result {
  const result = allocate(election, FOR_PEOPLE);
  const tie = result.status === 'lot-required' ? tieOf(result) : undefined;
  const drawn = kept.find((lot) => lot.tie === (tie ?? openOrder(result)));
  if (!drawn) return result;
  const rest = kept.filter((lot) => lot !== drawn);
  return allocateWithLots({ ...election, lots: [...(election.lots ?? []), ...drawn.lots] }, rest);
}

/** A document's lots, each with its tie. Lots that fit no tie are bad input, as everywhere. */
export function keepLots(election: Election): KeptLot[] {
  if (!election.lots?.length) return [];
  allocate(election);
  const kept: KeptLot[] = [];
  for (;;) {
    const result = allocate({ ...election, lots: kept.flatMap(({ lots }) => lots) });
    if (result.status !== 'lot-required') {
      const [tie, lots] = [openOrder(result), election.lots.filter(({ step }) => step === 'substitutes')];
      return tie && lots.length > 0 ? [...kept, { tie, lots }] : kept;
    }
    const lots = election.lots.filter(({ step }) => step === result.step);
    if (lots.length === 0) return kept;
    kept.push({ tie: tieOf(result), lots });
  }
}

/** The library's sentences speak of JSON and flags. These are for someone who types into a grid. */
function typingProblems(draft: Draft): FieldProblem[] {
  const problems: FieldProblem[] = [];
  const report = (field: string, sentence: (m: TypingWords) => string): void =>
    void problems.push({ field, text: localize(typingWords, sentence) });
  const rules = rulesOf(draft);
  const decimals = rules.voterNumbers === 'votes';
  const whole = (field: string, figure: Figure, least: number): void => {
    if (typeof figure === 'string' || figure < least) report(field, (m) => m.notWhole(String(figure), least));
  };

  for (const [kind, share] of Object.entries(rules.quorum)) {
    if (typeof share === 'string' || share > 100)
      report(`rules.quorum.${kind}`, (m) => m.notPercent(String(share)));
  }
  whole('rules.minimumDistrictSeats', rules.minimumDistrictSeats, 0);
  whole('rules.maximumDistrictSeats', rules.maximumDistrictSeats ?? 1, 1);
  if (draft.basis === 'population') {
    if (draft.size === undefined) report(FIELD.size, (m) => m.noSize);
    else whole(FIELD.size, draft.size, 1);
  }
  for (const party of draft.parties) if (isNameless(party)) report(FIELD.party(party.key), (m) => m.noName);
  const regions = draft.districts.some(({ region }) => region !== undefined);
  for (const district of filledDistricts(draft)) {
    const { key, [draft.basis]: basis } = district;
    if (isNameless(district)) report(FIELD.district(key), (m) => m.noName);
    if (regions && district.region === undefined) report(FIELD.region(key), (m) => m.noRegion);
    if (basis === undefined) report(FIELD.basis(key), (m) => m.missing[draft.basis]);
    else whole(FIELD.basis(key), basis, draft.basis === 'seats' ? 1 : 0);
    for (const { party, votes: count } of listsIn(draft, district)) {
      if (typeof count === 'number' && (decimals || Number.isInteger(count))) continue;
      report(FIELD.votes(key, party.key), (m) => m.notVotes(String(count), decimals));
    }
  }
  return problems;
}

function isNameless({ name, names = {} }: Label): boolean {
  return [name, ...Object.values(names)].some((each) => each.trim() === '');
}

function fieldOf({ place: { path = '', district: named } }: Problem, draft: Draft): string | undefined {
  if (path === 'seats') return FIELD.size;
  const [, language, kind] = /^names\.(\w+)\.(parties|districts)/.exec(path) ?? [];
  if (kind === 'parties' || kind === 'districts') {
    const bearer = draft[kind].find(
      ({ name }) => formatPath(['names', language!, kind, name.trim()]) === path,
    );
    return bearer && FIELD[kind === 'parties' ? 'party' : 'district'](bearer.key);
  }
  if (/^rules\.(?:quorum\.|m..imum)/.test(path)) return path;
  const [, list, index, part] = /^(parties|districts)\[(\d+)\]\.?([a-z]*)/.exec(path) ?? [];
  if (list === 'parties') return FIELD.party(draft.parties[Number(index)]!.key);
  const districts = filledDistricts(draft);
  const district = list ? districts[Number(index)] : districts.find(({ name }) => name.trim() === named);
  if (!district) return undefined;
  const party = draft.parties.find(
    ({ name }) => formatPath(['districts', Number(index), 'votes', name.trim()]) === path,
  );
  if (party) return FIELD.votes(district.key, party.key);
  if (part === 'region') return FIELD.region(district.key);
  return part === 'seats' || part === 'population' ? FIELD.basis(district.key) : FIELD.district(district.key);
}
