import type { Place } from '../../election/input-error.js';
import { usualNumber } from '../../election/paper.js';
import { isKnown } from '../../election/protocol/sums.js';
import { NO_HEADING, type Sources } from '../../election/protocol.js';
import { entry, groupBy, own, put } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { echWords, exportWords } from '../../language/words.js';
import { asAlliances } from '../count/alliances.js';
import type { Count, CountedDistrict, Tally } from '../count/count.js';
import { numberKey } from '../count/rows.js';
import { refuse } from '../findings.js';
import { type CircleResult, countIn, isTrue, textIn } from './delivery.js';
import type { Settings } from './extension.js';
import { type Information, type List, within } from './information.js';
import { child, children, type Element } from './xml.js';

/** One election of a result delivery. */
export interface Results {
  file: string;
  date: string;
  canton: string;
  element: Element;
  circles: CircleResult[];
}

/** A district's lists, by their identifications. */
type Lists = Map<string, List & { party: string }>;

/** `candidatePosition` is optional. Without it, the results say who is on a list, or else the candidates' numbers. */
function findCandidates({ lists, candidates }: Information, results: Results[]): Map<List, string[]> {
  const found = new Map(lists.map((list) => [list, list.candidates]));
  const bare = lists.filter((list) => !list.empty && list.candidates.length === 0);
  // Some deliveries describe no candidates. The votes of the lists do not depend on them.
  if (bare.length === 0 || candidates.size === 0) return found;
  const counted = groupBy(
    results.flatMap(({ circles }) => circles.flatMap((circle) => circle.lists)),
    ({ id }) => id,
  );
  const placed = new Set(lists.flatMap((list) => list.candidates));
  const numbered = groupBy(
    [...candidates].filter(([id]) => !placed.has(id)),
    ([, { reference }]) => numberKey(/^(.+)\.\d+$/.exec(reference)?.[1] ?? ''),
  );
  const described = new Map([...candidates.keys()].map((id, index) => [id, index]));
  const order = new Intl.Collator('en', { numeric: true });
  for (const list of bare) {
    const references = new Map<string, string>();
    for (const result of counted.get(list.id) ?? [])
      for (const [index, id] of result.candidates.entries())
        references.set(id, result.references[index] || (candidates.get(id)?.reference ?? ''));
    if (references.size === 0)
      for (const [id, { reference }] of numbered.get(numberKey(list.number)) ?? [])
        references.set(id, reference);
    const byNumber = [...references.values()].every(Boolean);
    found.set(
      list,
      [...references.keys()].sort((a, b) =>
        byNumber
          ? order.compare(references.get(a)!, references.get(b)!)
          : (described.get(a) ?? described.size) - (described.get(b) ?? described.size),
      ),
    );
  }
  return found;
}

/** The candidates' numbers, if they tell all apart. Beside results, those that go without saying are left out. */
function numbersOf({ candidates, contest }: Information, rosters: Map<List, string[]>): Map<string, string> {
  const all = [...rosters].flatMap(([list, roster]) =>
    roster.map((id, place) => ({
      id,
      number: list.lines.get(id)?.[0] || candidates.get(id)?.reference || '',
      usual: usualNumber(list.number, place),
    })),
  );
  const bare = (number: string): string => number.replace(/\b0+\B/g, '');
  const distinct = new Set(['', ...all.map(({ number }) => number)]).size > all.length;
  const wanted = distinct && (contest || all.some(({ number, usual }) => bare(number) !== bare(usual)));
  return new Map(wanted ? all.map(({ id, number }) => [id, number]) : []);
}

export function readDistrict(
  information: Information,
  district: CountedDistrict,
  results: Results[],
  { parties, people, keepsIds }: { parties: Map<List, string>; keepsIds: boolean } & Pick<Settings, 'people'>,
  count: Count,
): void {
  const { findings } = count;
  const { file } = information;
  const place = { file, line: information.line };
  count.setSeats(district, information.seats, place);
  const lists: Lists = new Map();
  const rosters = findCandidates(information, results);
  const numbers = numbersOf(information, rosters);
  // Ballots, and those who receive our results, name the election and its lists by these.
  if (keepsIds) {
    const real = information.lists.filter(({ empty }) => !empty);
    district.ids = {
      electionId: information.id,
      listIds: Object.fromEntries(real.map((list) => [parties.get(list)!, list.id])),
      ...(real.length < information.lists.length && {
        emptyListId: information.lists.find(({ empty }) => empty)!.id,
      }),
    };
  }
  for (const list of information.lists) {
    const party = list.empty ? NO_HEADING : parties.get(list)!;
    const at = { file, line: list.line };
    if (lists.has(list.id)) findings.stop('duplicate-name', at, say(echWords).twice('list', list.id));
    lists.set(list.id, { ...list, party });
    if (list.empty) continue;
    count.setVotes(district.whole, party, 0, at);
    district.listNumbers.set(party, list.number);
    const roster = rosters.get(list)!;
    if (list.candidates.length === 0 && information.candidates.size > 0)
      findings.notice(
        at,
        say(echWords)[roster.length > 0 ? 'noPositions' : 'noCandidates'](party, district.name),
      );
    for (const id of roster) {
      const { name, reference: _, ...details } = information.candidates.get(id) ?? {};
      const printed = list.lines.get(id)?.length ?? 1;
      const known = own(people, id) ?? { id };
      count.setCandidate(district.whole, party, id, {
        name: known.name ?? (name || id),
        votes: 0,
        id: known.id,
        person: known.person,
        ...details,
        ...(known.birthYear !== undefined && { birthYear: known.birthYear }),
        ...(known.residence !== undefined && { residence: known.residence }),
        number: numbers.get(id),
        printed: printed > 1 ? printed : undefined,
        place: at,
      });
    }
  }
  findings.finish();
  district.alliances = asAlliances(
    new Map([...lists.values()].filter(({ empty }) => !empty).map((list) => [list.party, list])),
  );

  const circleOf = ({ id, name }: { id: string; name: string }, at: Place): Tally => {
    // VeWork puts the number in front of the name too.
    const known = district.circles.get(id);
    const circle =
      known ??
      count.tally(
        district,
        (name.startsWith(`${id} - `) ? name.slice(id.length + 3) : name) || id || district.name,
        at,
        id || undefined,
      );
    circle.counted ??= false;
    return circle;
  };
  for (const circle of information.circles) circleOf(circle, { file, line: circle.line });
  const seen = new Map<Tally, Place>();
  for (const { file, element, circles } of results) {
    for (const result of circles) {
      const at = { file, line: result.line };
      const circle = circleOf(result, at);
      if (result.lists.length === 0 && !result.counted) continue;
      const first = entry(seen, circle, () => at);
      if (first !== at) count.twice(circle.name, at, first);
      else readCircle(result, circle, at, district, lists, count);
    }
    within({ file }, () => readElected(element, district, lists, file, count));
  }
  if (district.circles.size === 0) district.whole.counted = false;
}

function readCircle(
  result: CircleResult,
  circle: Tally,
  place: Place,
  district: CountedDistrict,
  lists: Lists,
  count: Count,
): void {
  const { findings } = count;
  circle.counted = result.counted;
  for (const [figure, value] of result.figures) count.setFigure(circle, figure, value, place);
  const valid = circle.figures.get('validBallots')?.value;
  const printed = result.lists.map(({ ballots }) => new Map(ballots).get('unchangedBallots'));
  if (valid !== undefined && printed.every(isKnown)) {
    const unchanged = sumOf(printed);
    if (unchanged <= valid) {
      count.setFigure(circle, 'unchangedBallots', unchanged, place);
      count.setFigure(circle, 'changedBallots', valid - unchanged, place);
    }
  }
  for (const figures of result.lists) {
    const { id, line, candidateTotal, additional, ballots, candidates, candidateVotes } = figures;
    const votes = candidateTotal + additional;
    const at = { file: place.file, line };
    const list = lists.get(id) ?? findings.stop('unknown-party', at, say(echWords).unknown('list', id));
    if (list.empty) {
      if (votes > 0) findings.notice({ file: place.file }, say(echWords).emptyList(list.name));
      continue;
    }
    count.setVotes(circle, list.party, votes, at);
    count.setListFigure(circle, 'additionalVotes', list.party, additional, at);
    for (const [figure, value] of ballots) count.setListFigure(circle, figure, list.party, value, at);
    const roster = district.whole.candidates.get(list.party);
    if (!roster) continue;
    // Only a candidate without votes may be left out.
    if (candidates.length < roster.size && sumOf(candidateVotes) < candidateTotal)
      findings.report('missing-value', at, say(echWords).noCandidateResult(list.party, circle.name));
    for (const [index, candidate] of candidates.entries()) {
      const known = roster.get(candidate);

      if (!known) refuse('unknown-candidate', at, say(echWords).unknown('candidate', candidate));
      count.setCandidate(circle, list.party, candidate, {
        name: known.name,
        votes: candidateVotes[index]!,
        unchangedVotes: figures.unchangedVotes?.[index],
        sources: byHeading(figures.sources[index], lists),
        id: known.id,
        place: at,
      });
    }
  }
  const missing = [...lists.values()].find(({ party, empty }) => !empty && !circle.votes.has(party));
  if (missing && result.counted)
    findings.report('missing-value', place, say(exportWords).noListResult(missing.party, circle.name));
}

/** The empty list is no heading. An identification that no list has stays, for the check of the sums to name. */
function byHeading(given: [string, number][] | undefined, lists: Lists): Sources | undefined {
  if (!given) return undefined;
  const sources: Sources = {};
  for (const [id, votes] of given) {
    const heading = lists.get(id)?.party ?? id;
    put(sources, heading, (own(sources, heading) ?? 0) + votes);
  }
  return sources;
}

function readElected(
  element: Element,
  district: CountedDistrict,
  lists: Lists,
  file: string,
  count: Count,
): void {
  const outcome = child(child(element, 'elected'), 'proportionalElection');
  if (
    !outcome ||
    (child(outcome, 'isElectionResultComplete') && !isTrue(outcome, 'isElectionResultComplete'))
  )
    return;
  district.officialSeats = new Map();
  for (const entry of children(outcome, 'list')) {
    const id = textIn(entry, 'listIdentification');
    const { party, empty } =
      lists.get(id) ??
      count.findings.stop('unknown-party', { file, line: entry.line }, say(echWords).unknown('list', id));
    if (empty) continue;
    district.officialSeats.set(party, countIn(entry, 'countOfSeatsGained'));
    for (const candidate of children(entry, 'electedCandidate'))
      count.setElected(district, party, textIn(candidate, 'candidateIdentification'));
  }
}
