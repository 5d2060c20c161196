// The quorum and step 2 as tables.

import type { Quorum } from '../../election/rules.js';
import { fromNumber, toFixed } from '../../exact/decimal.js';
import { compare, type Fraction, fraction, multiply } from '../../exact/fraction.js';
import { formatNumber, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { stepWords, terminalWords } from '../../language/words.js';
import { formatAmount, formatShare, formatVoterShare, formatVotes } from '../describe/division.js';
import { type PartView, type PartyView, votersOf } from '../view.js';
import { apportioned, divisorRow, outcomeFigures, totalRow } from './apportioned.js';
import { countedVoters, partyShares } from './quotients.js';
import type { Figure, Row, StepReport, Table } from './table.js';
import { type Extent, given, heads } from './table.js';

export function quorumKinds({ rules }: PartView): (keyof Quorum)[] {
  return (['district', 'total', 'voters'] as const).filter((kind) => rules.quorum[kind] !== undefined);
}

/** Step 2. Where each district is allocated alone: the quorum if there is one, and in brief the parties' sums. */
export function partiesStep(view: PartView, language: Language, extent: Extent): StepReport | undefined {
  const [t, m] = [stepWords[language], terminalWords[language]];
  const { parties, rules, upper } = view;
  const kinds = quorumKinds(view);
  const brief = extent === 'brief';
  if (!view.rounding || (!upper && kinds.length === 0 && !brief)) return undefined;

  const rounding = rules.rounding.parties;
  const key = formatNumber(view.result.divisors.electionKey ?? '', language);
  const entries = parties.map(({ name, division }) => ({ party: name, division }));
  const contest = {
    rounding,
    legend: t.working.parties,
    weights: countedVoters(view),
    shares: partyShares(view),
    entries,
  };
  const outcomes = upper ? apportioned(view, { step: 'parties', ...contest }, language) : [];
  const rows = parties.map((party, index): Row => {
    const { name, seats, votes, qualified } = party;
    const otherwise = t.working[votes.n > 0n ? 'outOfQuorum' : 'noVotes'];
    const [quotient, won] = outcomeFigures(name, seats, outcomes[index], otherwise, extent);
    const standing = brief
      ? [
          { text: formatVoterShare(party.shares.voters, language) },
          ...given(kinds.length > 0, { text: qualified ? m.met : m.missed, isWarning: !qualified }),
        ]
      : kinds.map((kind) => quorumFigure(view, index, kind, language));
    const figures = [
      ...given(brief, { text: formatVotes(votes, language) }),
      voterSum(view, party, index, language),
      ...standing,
      ...given(upper, quotient),
      ...given(upper || brief, won),
    ];
    return { label: { text: name, isParty: true }, figures };
  });

  const standing = brief
    ? [t.shares.voters, kinds.length > 0 && m.columns.quorum]
    : kinds.map((kind) => t.shares[kind]);
  const head = heads(
    t.party,
    brief && t.votes,
    t.voterNumber,
    ...standing,
    upper && t.quotient,
    (upper || brief) && t.seats,
  );
  const sums = [
    ...given(brief, formatVotes(view.votes, language)),
    formatVoters(view, view.voters, language),
  ];
  const totals: Row['figures'] = head
    .slice(1)
    .map((_, at) => (at < sums.length ? { text: sums[at] } : undefined));
  if (upper || brief) totals[totals.length - 1] = { seats: view.size };
  const foot = [
    totalRow(language, totals),
    ...given(key && !brief, divisorRow(t.electionKey, key, totals.length - 2, totals.length)),
  ];
  const title = upper ? t.titles.parties : t.titles.quorum;
  const step: Pick<StepReport, 'kind' | 'tables'> = {
    kind: upper ? 'parties' : 'quorum',
    tables: [{ title, head, rows, foot }],
  };

  if (brief) {
    const method = [
      key ? m.electionKey(key) : m.byRemainder,
      ...given(rules.voterNumbers !== 'votes', m.voterNumber),
    ];
    const missed = parties.filter(({ qualified }) => kinds.length > 0 && !qualified);
    const points = missed.map(({ name, shares, bestDistrict }) =>
      m.missedBy(
        name,
        series(
          kinds.map((kind) => m.shares[kind](formatShare(shares[kind], language), bestDistrict)),
          language,
        ),
      ),
    );
    return {
      ...step,
      title: upper ? m.upper : m.parties,
      explanation: '',
      notes: given(upper, method.join(' ')),
      points,
    };
  }
  const method =
    rounding === 'largest-remainder' ? t.explain.remainder : t.explain.parties(key, t.rounded[rounding]);
  const sentences = [
    t.explain.voters[rules.voterNumbers],
    upper && method,
    kinds.length > 0 && t.explain.quorum,
  ];
  return {
    ...step,
    title,
    explanation: sentences.filter(Boolean).join(' '),
    detail: rules.voterNumbers === 'votes' ? undefined : voterTable(view, language),
  };
}

/** With two places throughout, so that a column stays in line, unless the rules make them whole. */
function formatVoters({ rules }: PartView, voters: Fraction, language: Language): string {
  return rules.voterNumbers === 'exact'
    ? formatNumber(toFixed(voters, 2), language)
    : formatAmount(voters, language);
}

function voterSum(view: PartView, party: PartyView, index: number, language: Language): Figure {
  const text = formatVoters(view, party.voters, language);
  const parts = view.districts.flatMap(({ lists }) => lists[index] ?? []);
  const shown = (parts.length > 5 ? [parts[0], parts[1], undefined, parts.at(-1)] : parts).map((list) =>
    list ? formatVoters(view, votersOf(list, view.rules), language) : '…',
  );
  const arithmetic = shown.length > 1 ? `${shown.join(' + ')} = ${text}` : text;
  return { text, working: { subject: party.name, arithmetic, legend: stepWords[language].working.voterSum } };
}

function quorumFigure(view: PartView, index: number, kind: keyof Quorum, language: Language): Figure {
  const t = stepWords[language];
  const party = view.parties[index]!;
  const best = view.districts.find(({ name }) => name === party.bestDistrict)!;
  const parts: Record<keyof Quorum, Fraction[]> = {
    district: [fromNumber(best.lists[index]?.votes ?? 0), best.votes],
    total: [party.votes, view.votes],
    voters: [party.voters, view.voters],
  };
  const [share, percent] = [party.shares[kind], view.rules.quorum[kind]!];
  const reaches = compare(multiply(share, fraction(100)), fromNumber(percent)) >= 0;
  const text = formatShare(share, language, Math.max(2, String(percent).split('.')[1]?.length ?? 0));
  const division = parts[kind].map((amount) => formatAmount(amount, language)).join(' ÷ ');
  const working = {
    subject: kind === 'district' ? t.working.inDistrict(party.name, best.name) : party.name,
    arithmetic: `${division} = ${text}, ${t.working[reaches ? 'reaches' : 'misses'](percent)}`,
    legend: t.shares[kind],
  };
  return { text, working };
}

function voterTable(view: PartView, language: Language): Table {
  const t = stepWords[language];
  const rows = view.districts.map(({ name, seats, lists }): Row => {
    const figures = lists.map((list) => {
      if (!list) return undefined;
      const text = formatVoters(view, votersOf(list, view.rules), language);
      const exact = formatAmount(fraction(list.votes, seats), language);
      const division = `${formatNumber(list.votes, language)} ÷ ${formatNumber(seats, language)} = ${exact}`;
      const arithmetic =
        view.rules.voterNumbers === 'exact' ? division : `${division}, ${t.working.roundedTo(text)}`;
      return {
        text,
        working: { subject: t.working.inDistrict(list.party, name), arithmetic, legend: t.working.voters },
      };
    });
    return { label: { text: name }, figures: [{ seats }, ...figures] };
  });
  const totals = view.parties.map(({ voters }) => ({ text: formatVoters(view, voters, language) }));
  return {
    title: t.titles.voters,
    head: [
      { text: t.district },
      { text: t.seats },
      ...view.parties.map(({ name }) => ({ text: name, isParty: true })),
    ],
    rows,
    foot: [totalRow(language, [{ seats: view.size }, ...totals])],
  };
}
