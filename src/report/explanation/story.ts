import type { Explanation, ListStory } from '../../analysis/explain/types.js';
import { ROUNDING_RULES, type RoundingName, roundRoughly } from '../../apportion/rounding.js';
import { own } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import { fromNumber, toFixed } from '../../exact/decimal.js';
import { divide, fraction, multiply, toNumber } from '../../exact/fraction.js';
import { formatNumber, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { storyWords } from '../../language/words.js';
import { describeDivision, formatAmount, formatShare, formatVotes } from '../describe/division.js';
import { describeEntry } from '../describe/lots.js';
import { type ListView, type PartView, type PartyView, viewResult, votersOf } from '../view.js';
import { stepDivisions } from './arithmetic.js';
import { type Passage, passage } from './narrate.js';

/** A list with its party. */
type Side = ListView & { group: PartyView };

/** The story of the explanation's `list`: its outcome, how that came about, and each surprise. */
export function narrateList(explanation: Explanation, language: Language): Passage[] {
  const story = explanation.list;
  if (!story) return [];
  // A story is there only once the lists' seats are settled, which is all that the view needs.
  const view = viewResult(explanation.result as CompleteResult).parts[0]!;
  const { lists } = view.districts.find(({ name }) => name === story.district)!;
  const side = (party: string): Side => {
    const at = view.parties.findIndex(({ name }) => name === party);
    return { ...lists[at]!, group: view.parties[at]! };
  };
  const list = side(story.party);
  const pairs = [
    ...story.weakerWithMore.map(({ party }) => [list, side(party)] as const),
    ...story.strongerWithFewer.map(({ party }) => [side(party), list] as const),
  ];
  return [
    outcome(view, list, language),
    ...(list.division && list.votes > 0 ? [history(explanation, story, list, language)] : []),
    ...(view.rounding ? pairs : []).map(([strong, weak]) =>
      surprise(explanation, view, strong, weak, language),
    ),
  ];
}

function outcome(view: PartView, list: Side, language: Language): Passage {
  const m = storyWords[language];
  const at = view.districts.findIndex(({ name }) => name === list.district);
  const { votes, seats } = view.districts[at]!;
  const heading = m.outcome(describeEntry(list, language), list.seats);
  if (!view.rounding) return passage(heading, [m.outside]);
  if (list.votes === 0) return passage(heading, [m.noVotes]);
  const share = divide(fromNumber(list.votes), votes);

  const { group } = list;
  const party = printable(group.name);
  const ideal = formatNumber(toFixed(multiply(share, fraction(seats)), 2), language);
  const size = m.votes(formatVotes(list.votes, language), formatShare(share, language), seats, ideal);
  if (!group.qualified) return passage(heading, [size, m.missed(party)]);

  const alliances = view.allied ? view.result.election.districts[at]!.alliances : undefined;
  const allied = alliances?.map((alliance) => alliance.flat()).find((names) => names.includes(list.party));
  const won = own(view.result.seats, list.district);
  return passage(heading, [
    size,
    view.upper &&
      m.upper(
        formatAmount(votersOf(list, view.rules), language),
        party,
        formatAmount(group.voters, language),
        group.seats,
      ),
    view.upper && group.seats > 0 && m.where,
    allied && m.allied(series(allied.filter((name) => name !== list.party).map(printable), language)),
    allied?.every((name) => !own(won, name)) && m.seatlessAlliance,
    view.rounding === 'largest-remainder' && m.byRemainder,
    list.guaranteed && m.guaranteed,
  ]);
}

function history(explanation: Explanation, story: ListStory, list: Side, language: Language): Passage {
  const m = storyWords[language];
  const { steps } = explanation;
  const moments = story.history.map(({ step, seats }) => {
    const division = describeDivision(
      stepDivisions(explanation, step)(list.district, list.party)!,
      seats,
      language,
    );
    if (step === 0) return m.start(division);
    const { kind, changes } = steps[step]!.correction!;
    const [change] = changes.filter(
      ({ district, party }) => district === list.district || party === list.party,
    );
    const { district, party } = change ?? { district: list.district };
    const off = steps[step - 1]!.off.find((line) => line.district === district && line.party === party);
    if (kind !== 'single' && kind !== 'each') return m.step(step, m.together, division);
    return m.step(
      step,
      off ? m.lineHad(describeEntry(off, language), off.seats, off.due) : m.pooled,
      division,
    );
  });
  return passage(m.history, [
    ...moments,
    moments.length === 1 && steps.length > 1 && m.unmoved,
    m.published(describeDivision(list.division!, list.seats, language)),
  ]);
}

/** The method's best-known surprise: more votes than another list of the district, and fewer seats. */
function surprise(
  explanation: Explanation,
  view: PartView,
  strong: Side,
  weak: Side,
  language: Language,
): Passage {
  const m = storyWords[language];
  const [high, low] = [printable(strong.party), printable(weak.party)];
  const figures = [strong, weak].map(({ party, votes, seats, division }) =>
    division
      ? m.list(printable(party), describeDivision(division, seats, language))
      : m.standing(printable(party), formatVotes(votes, language), seats),
  );
  const [first, second] = [strong, weak].map(({ party, group }) => {
    const count = explanation.steps[0]!.off.find((line) => line.party === party)?.seats ?? group.seats;
    return { excess: count - group.seats, text: m.had(printable(party), count, group.seats) };
  });
  const cause = (): string[] => {
    if (!strong.group.qualified) return [m.missed(high)];
    if (!view.upper) return [m.alliances];
    if (strong.group.seats === 0) return [m.seatless(high)];
    const [above, below] = [strong, weak].map(({ group }) => formatNumber(group.divisor!, language));
    // The start shows the cause only where it favoured the stronger list's party.
    const atStart = first!.excess > second!.excess ? [m.atStart(first!.text, second!.text)] : [];
    return [
      [m.divisors(high, above!, low, below!), m.purpose, ...atStart].join(' '),
      [
        m.claims,
        m.refused(high, strong.seats + 1, rankOf(view, strong, strong.seats + 1), strong.group.seats),
        m.granted(low, weak.seats, rankOf(view, weak, weak.seats), weak.group.seats),
      ].join(' '),
      m.notLost(high, strong.group.seats),
    ];
  };
  return passage(m.surprise(high, low), [...figures, ...cause()]);
}

/** The place of a list's claim to its last or next seat among all claims of its party. */
function rankOf(view: PartView, list: Side, seat: number): number {
  const rule = ROUNDING_RULES[view.rules.rounding.lists as RoundingName];
  const at = view.parties.indexOf(list.group);
  // Scaled so that this claim is just met, every other list has as many seats as it has stronger claims.
  const scale = rule.signpost(seat) / toNumber(list.division!.quotient);
  const others = view.districts.map(({ name, lists }) => {
    const other = lists[at];
    if (name === list.district || !other?.division) return 0;
    const stronger = Math.max(
      Number(other.guaranteed),
      roundRoughly(rule, scale * toNumber(other.division.quotient)),
    );
    // Of equal claims, those that got a seat come first.
    return (seat > list.seats ? Math.max : Math.min)(stronger, other.seats);
  });
  return others.reduce((all, count) => all + count, seat);
}
