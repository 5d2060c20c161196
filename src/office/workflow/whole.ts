// A circle's whole protocol: its paper, typed as totals or tallied from bundles, and its electronic ballots.
// The circle's `figures` are what its clerks typed, until the approval puts the whole in their place.
import { createHash } from 'node:crypto';
import { type CheckedElection, checkElection } from '../../election/check.js';
import { type Ballot as Cast, type Paper, paperOf } from '../../election/paper.js';
import { addProtocols, type Protocol, withParties } from '../../election/protocol.js';
import { entry } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { bundleWords } from '../../language/words.js';
import { BallotBox } from '../../law/ballot-box.js';
import type { Bundle, TypedBallot } from './bundle-model.js';
import { type Ballot, findErrors } from './figures.js';
import type { Circle, District, Figures, Finding } from './model.js';
import { plannedElection } from './planned.js';
import type { Records } from './records.js';
import { Refusal } from './refusal.js';
import { type BundleSummary, findSortingErrors } from './sorting.js';

// Records are replaced and never changed, and a closed bundle's ballots change only with its record.
const checked = new WeakMap<Election, { election: CheckedElection; papers: Map<string, Paper> }>();
const marks = new WeakMap<Paper, string>();
const tallies = new WeakMap<Bundle, { paper: Paper; protocol: Protocol }>();

/** The district's ballot paper. Throws if its nominations cannot be counted by ballots. */
export function paperIn(records: Records, election: string, district: string): Paper {
  return paperFrom(plannedElection(records, election), records.get('district', election, district)!);
}

/** The same for a set-up that is not stored yet. */
export function paperFrom(planned: Election, { name, seats }: Pick<District, 'name' | 'seats'>): Paper {
  if (!checked.has(planned))
    checked.set(planned, { election: checkElection(planned, { needs: 'structure' }), papers: new Map() });
  const known = checked.get(planned)!;
  return entry(known.papers, `${seats} ${name}`, () => {
    if (known.election.rules.voterNumbers === 'votes')
      throw new Refusal('bad-input', say(bundleWords).oneVote);
    const paper = paperOf(known.election, known.election.districts.indexOf(name), seats);
    const numbers = paper.lists.map(({ number }) => number);
    const twice = numbers.find((number, at) => numbers.indexOf(number) !== at);
    if (twice !== undefined) throw new Refusal('bad-input', say(bundleWords).numberTwice(twice));
    return paper;
  });
}

/** Changes with anything that could change a ballot's votes, and not with a name. */
export function markOf(paper: Paper): string {
  if (!marks.has(paper)) {
    const lists = paper.lists.map((list) => [
      list.number,
      list.candidates.map((each) => [each.number, each.printed]),
    ]);
    const facts = JSON.stringify([paper.seats, paper.cumulation, paper.surplusNames, lists]);
    marks.set(paper, createHash('sha256').update(facts).digest('hex').slice(0, 16));
  }
  return marks.get(paper)!;
}

/** A heading that is no list's number stays as it is, for `evaluate` to refuse. */
export function asCast(paper: Paper, { list, lines }: Pick<TypedBallot, 'list' | 'lines'>): Cast {
  return { list: paper.lists.find(({ number }) => number === list)?.party ?? list, lines: lines ?? [] };
}

/** Without those that were removed. */
export function ballotsIn(records: Records, election: string, circle: string, bundle: number): TypedBallot[] {
  return records.all('ballot', election, circle, String(bundle)).filter(({ lines }) => lines !== null);
}

export function bundlesOf(records: Records, election: string, circle: Circle): (Bundle & BundleSummary)[] {
  const bundles = records.all('bundle', election, circle.id);
  const mark = bundles.some(({ paper }) => paper) && markOf(paperIn(records, election, circle.district));
  return bundles.map((bundle) => ({
    ...bundle,
    size: ballotsIn(records, election, circle.id, bundle.number).length,
    ...(bundle.paper && bundle.paper !== mark && { outdated: true }),
  }));
}

/** What the clerks typed, also once an approval has put the whole in `figures`. */
export function typedOf({ typed, figures }: Circle): Figures {
  return typed ?? figures;
}

/** Whether there is more to the circle than typed totals. */
export function isCombined(records: Records, election: string, { id, byBallots }: Circle): boolean {
  return byBallots === true || records.get('subtotal', election, id) !== undefined;
}

export interface Whole {
  /** While there are errors, only what was typed. */
  figures: Figures;
  errors: Finding[];
}

/** `typed`: in place of what the circle has. For a circle of totals alone, the whole is this very object. */
export function wholeOf(
  records: Records,
  election: string,
  circle: Circle,
  ballot: Ballot,
  typed = typedOf(circle),
): Whole {
  const electronic = records.get('subtotal', election, circle.id);
  const errors = circle.byBallots
    ? findSortingErrors(typed, bundlesOf(records, election, circle))
    : findErrors(typed, ballot);
  if (errors.length > 0 || !isCombined(records, election, circle)) return { figures: typed, errors };

  const paper = paperIn(records, election, circle.district);
  if (electronic && electronic.paper !== markOf(paper)) {
    const text = say(bundleWords).deliveryOutdated;
    return { figures: typed, errors: [{ code: 'delivery-outdated', field: 'bundles', text }] };
  }
  const parts = [circle.byBallots ? tallyPaper(records, election, circle, typed, paper) : typed];
  if (electronic)
    parts.push(withParties(electronic.figures, (number) => asCast(paper, { list: number, lines: [] }).list!));
  const figures = { ...addProtocols(parts), eligibleVoters: typed.eligibleVoters } as Figures;
  const wrong = findErrors(figures, ballot);
  return { figures: wrong.length > 0 ? typed : figures, errors: wrong };
}

function tallyPaper(
  records: Records,
  election: string,
  circle: Circle,
  typed: Figures,
  paper: Paper,
): Figures {
  const sorted = new BallotBox(paper);
  sorted.add({ lines: 'blank' }, typed.blankBallots!);
  sorted.add({ lines: 'invalid' }, typed.invalidBallots!);
  for (const { party, unchangedBallots } of typed.lists)
    sorted.add({ list: party, lines: 'unchanged' }, unchangedBallots!);
  const bundles = records.all('bundle', election, circle.id).filter(({ state }) => state === 'checked');
  const protocols = bundles.map((bundle) => {
    if (tallies.get(bundle)?.paper !== paper) {
      const box = new BallotBox(paper);
      for (const each of ballotsIn(records, election, circle.id, bundle.number)) box.add(asCast(paper, each));
      tallies.set(bundle, { paper, protocol: box.protocol() });
    }
    return tallies.get(bundle)!.protocol;
  });
  return asFigures(addProtocols([sorted.protocol(), ...protocols]));
}

/** A ballot box's protocol, with the fields that the office stores. */
export function asFigures(protocol: Protocol): Figures {
  const { ballotsReceived, blankBallots, invalidBallots, ballotsWithoutList, blankVotes, lists } = protocol;
  const changedBallots = ballotsWithoutList! + sumOf(lists, (list) => list.changedBallots!);
  const counts = {
    ballotsReceived,
    blankBallots,
    invalidBallots,
    changedBallots,
    ballotsWithoutList,
    blankVotes,
  };
  return { eligibleVoters: null, ...counts, lists } as Figures;
}
