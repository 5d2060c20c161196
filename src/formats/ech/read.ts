import type { Place } from '../../election/input-error.js';
import { localize } from '../../language/language.js';
import { echWords } from '../../language/words.js';
import { asAlliances } from '../count/alliances.js';
import { chooseParliament } from '../count/choose.js';
import type { Count, CountedDistrict, Tally } from '../count/count.js';
import { refuse } from '../findings.js';
import { entry, groupBy, nameKey } from '../names.js';
import type { ReadOptions } from '../types.js';
import { type CircleResult, countIn, type Delivery, isTrue, textIn } from './delivery.js';
import { type Information, type List, readInformation, within } from './information.js';
import { child, children, type Element } from './xml.js';

interface Results {
  file: string;
  element: Element;
  circles: CircleResult[];
}

/** A district's lists, by their identifications. */
type Lists = Map<string, List & { party: string }>;

/** "01" and "1" are one list number. */
const partyKey = ({ number }: List): string => nameKey(number).replace(/^0+(?=.)/, '');

/** Joins information and result deliveries, and reads one parliament of them. */
export function readDeliveries(deliveries: Delivery[], count: Count, options: ReadOptions): void {
  const { findings } = count;
  const { elections, parliaments } = readInformation(deliveries, options.names);
  const results = groupBy(
    deliveries.flatMap(({ file, root, circles }) =>
      children(root, 'electionResultDelivery')
        .flatMap((part) => children(part, 'electionGroupResult'))
        .flatMap((group) => children(group, 'electionResult'))
        .map((element): Results => ({ file, element, circles: circles.get(element) ?? [] })),
    ),
    ({ element }) => textIn(element, 'electionIdentification'),
  );
  const place = { file: (elections[0] ?? deliveries[0]!).file };
  if (elections.length === 0)
    findings.stop(
      'missing-delivery',
      place,
      localize(echWords, (m) => (results.size > 0 ? m.noInformation : m.noElection)),
    );
  const majority = elections
    .filter(({ proportional }) => !proportional)
    .map(({ description }) => description);
  const { name, districts, quorum } = chooseParliament(
    parliaments,
    majority,
    options.election,
    place,
    findings,
  );
  if ((options.needs ?? 'votes') === 'votes' && !districts.some(({ id }) => results.has(id)))
    findings.stop(
      'no-votes',
      place,
      localize(echWords, (m) => m.noResults(name)),
    );
  for (const [id, [first]] of results) {
    if (elections.some((election) => election.id === id)) continue;
    // It may be a district of this parliament, and then all seats would be wrong.
    const at = { file: first!.file, line: first!.element.line };
    if (
      first!.circles.some(({ lists }) => lists.length > 0) &&
      districts[0]!.association &&
      options.election === undefined
    )
      findings.report(
        'missing-delivery',
        at,
        localize(echWords, (m) => m.undescribed(id)),
      );
    else
      findings.notice(
        at,
        localize(echWords, (m) => m.passedOver(id)),
      );
  }
  for (const { file, root } of deliveries)
    if (isTrue(child(root, 'deliveryHeader'), 'testDeliveryFlag'))
      findings.notice(
        { file },
        localize(echWords, (m) => m.trial),
      );
  if (Number(quorum) > 0)
    findings.notice(
      place,
      localize(echWords, (m) => m.quorum(String(Number(quorum)))),
    );

  const { date } = districts[0]!;
  count.head = { title: name, ...(/^\d{4}-\d\d-\d\d$/.test(date) && { date }), ...count.head };
  const parties = nameParties(districts, count);
  const distinct = (names: string[]): boolean =>
    new Set(names.map(nameKey)).size === names.length && !names.includes('');
  const names = [
    ({ area }: Information) => area,
    ({ description }: Information) => description,
    ({ id }: Information) => id,
  ]
    .map((pick) => districts.map(pick))
    .find(distinct);
  if (!names)
    refuse(
      'duplicate-name',
      place,
      localize(echWords, (m) => m.twice('election', districts[0]!.id)),
    );
  for (const [index, information] of districts.entries())
    readDistrict(information, names[index]!, results.get(information.id) ?? [], parties, count);
}

/** Lists with one number are a party, named as most of them are. A name that two parties share gets their numbers. */
function nameParties(districts: Information[], count: Count): Map<string, string> {
  const place = { file: districts[0]!.file };
  const lists = districts.flatMap((district) => district.lists.filter(({ empty }) => !empty));
  const order = new Intl.Collator('en', { numeric: true });
  const parties = [...groupBy(lists, partyKey)]
    .sort(([a], [b]) => order.compare(a, b))
    .map(([key, members]) => {
      const spellings = [...groupBy(members, ({ name }) => name)]
        .sort(([, a], [, b]) => b.length - a.length)
        .map(([name]) => name);
      const { number } = members[0]!;
      if (spellings.length > 1)
        count.findings.notice(
          place,
          localize(echWords, (m) => m.spellings(number, spellings)),
        );
      return { key, number, name: spellings[0]! };
    });
  const namesakes = groupBy(parties, ({ name }) => nameKey(name));
  for (const [, alike] of namesakes)
    if (alike.length > 1)
      count.findings.notice(
        place,
        localize(echWords, (m) =>
          m.namesakes(
            alike[0]!.name,
            alike.map(({ number }) => number),
          ),
        ),
      );
  return new Map(
    parties.map(({ key, number, name }) => [
      key,
      count.party(namesakes.get(nameKey(name))!.length > 1 ? `${name} (${number})` : name, place),
    ]),
  );
}

function readDistrict(
  information: Information,
  name: string,
  results: Results[],
  parties: Map<string, string>,
  count: Count,
): void {
  const { findings } = count;
  const { file } = information;
  const place = { file, line: information.line };
  const district = count.district(name, place);
  count.setSeats(district, information.seats, place);
  const lists: Lists = new Map();
  for (const list of information.lists) {
    const party = list.empty ? '' : parties.get(partyKey(list))!;
    const at = { file, line: list.line };
    if (lists.has(list.id))
      findings.stop(
        'duplicate-name',
        at,
        localize(echWords, (m) => m.twice('list', list.id)),
      );
    lists.set(list.id, { ...list, party });
    if (list.empty) continue;
    count.setVotes(district.whole, party, 0, at);
    district.listNumbers.set(party, list.number);
    for (const id of list.candidates)
      count.setCandidate(district.whole, party, id, {
        ...information.candidates.get(id),
        name: information.candidates.get(id)?.name || id,
        votes: 0,
        id,
        place: at,
      });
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
  if (valid !== undefined && result.lists.every(({ ballots }) => ballots)) {
    const unchanged = result.lists.reduce((sum, { ballots }) => sum + ballots!.unchanged, 0);
    if (unchanged <= valid) {
      count.setFigure(circle, 'unchangedBallots', unchanged, place);
      count.setFigure(circle, 'changedBallots', valid - unchanged, place);
    }
  }
  for (const figures of result.lists) {
    const { id, line, candidateTotal, additional, ballots, candidates, candidateVotes } = figures;
    const votes = candidateTotal + additional;
    const at = { file: place.file, line };
    const list =
      lists.get(id) ??
      findings.stop(
        'unknown-party',
        at,
        localize(echWords, (m) => m.unknown('list', id)),
      );
    if (list.empty) {
      if (votes > 0)
        findings.notice(
          { file: place.file },
          localize(echWords, (m) => m.emptyList(list.name)),
        );
      continue;
    }
    count.setVotes(circle, list.party, votes, at);
    count.setListFigure(circle, 'additionalVotes', list.party, additional, at);
    if (ballots) {
      count.setListFigure(circle, 'unchangedListBallots', list.party, ballots.unchanged, at);
      count.setListFigure(circle, 'changedListBallots', list.party, ballots.changed, at);
    }
    const roster = district.whole.candidates.get(list.party);
    // Some deliveries list no candidates. The votes of the list do not depend on them.
    if (!roster) continue;
    // Only a candidate without votes may be left out.
    if (
      candidates.length < roster.size &&
      candidateVotes.reduce((sum, part) => sum + part, 0) < candidateTotal
    )
      findings.report(
        'missing-value',
        at,
        localize(echWords, (m) => m.noCandidateResult(list.party, circle.name)),
      );
    for (const [index, candidate] of candidates.entries()) {
      const known = roster.get(candidate);

      if (!known)
        refuse(
          'unknown-candidate',
          at,
          localize(echWords, (m) => m.unknown('candidate', candidate)),
        );
      count.setCandidate(circle, list.party, candidate, {
        name: known.name,
        votes: candidateVotes[index]!,
        unchangedVotes: ballots && figures.unchangedVotes[index],
        id: candidate,
        place: at,
      });
    }
  }
  const missing = [...lists.values()].find(({ party, empty }) => !empty && !circle.votes.has(party));
  if (missing && result.counted)
    findings.report(
      'missing-value',
      place,
      localize(echWords, (m) => m.noListResult(missing.party, circle.name)),
    );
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
      count.findings.stop(
        'unknown-party',
        { file, line: entry.line },
        localize(echWords, (m) => m.unknown('list', id)),
      );
    if (empty) continue;
    district.officialSeats.set(party, countIn(entry, 'countOfSeatsGained'));
    for (const candidate of children(entry, 'electedCandidate'))
      count.setElected(district, party, textIn(candidate, 'candidateIdentification'));
  }
}
