// Steps 1 and 2 as tables.
import type { Quorum } from '../../election/rules.js';
import { fromNumber, toFixed } from '../../exact/decimal.js';
import { compare, type Fraction, fraction, multiply, sum } from '../../exact/fraction.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { stepWords } from '../../language/words.js';
import { formatAmount, formatShare } from '../describe/division.js';
import type { PartyView, ResultView } from '../view.js';
import { type Apportioned, apportioned } from './apportioned.js';
import { countedVoters, districtShares, partyShares } from './quotients.js';
import type { Figure, Row, StepReport, Table } from './table.js';

export function quorumKinds({ rules }: ResultView): (keyof Quorum)[] {
  return (['district', 'total', 'voters'] as const).filter((kind) => rules.quorum[kind] !== undefined);
}

export function districtsStep(view: ResultView, language: Language): StepReport {
  const t = stepWords[language];
  const { districts, size } = view;
  const title = t.titles.districts;
  if (!view.fromPopulations) return { kind: 'districts', title, explanation: t.explain.givenSeats(size) };

  const rounding = view.rules.rounding.districts;
  const divisor = formatNumber(view.result.divisors.allocation ?? '', language);
  const weights = districts.map(({ population }) => fraction(population!));
  const entries = districts.map(({ name, division }) => ({ district: name, division }));
  const contest = { rounding, legend: t.working.districts, weights, shares: districtShares(view), entries };
  const outcomes = apportioned(view, { step: 'districts', ...contest }, language);
  const rows = districts.map(({ name, seats }, index): Row => {
    const [quotient, won] = outcomeFigures(name, seats, outcomes[index], t.working.noVotes);
    const population = { text: formatAmount(weights[index]!, language), working: won.working };
    return { label: { text: name }, figures: [population, quotient, won] };
  });
  const foot = [
    totalRow(language, [{ text: formatAmount(sum(weights), language) }, undefined, { seats: size }]),
  ];
  const head = [t.district, t.population, t.quotient, t.seats].map((text) => ({ text }));
  const explanation =
    rounding === 'largest-remainder'
      ? t.explain.remainder
      : t.explain.districts(divisor, t.rounded[rounding], size);
  if (divisor) foot.push(divisorRow(t.allocationDivisor, divisor, 1, 3));
  return { kind: 'districts', title, explanation, table: { title, head, rows, foot } };
}

/** Step 2; or, where each district is allocated alone, the quorum if there is one. */
export function partiesStep(view: ResultView, language: Language): StepReport | undefined {
  const t = stepWords[language];
  const { parties, rules } = view;
  const kinds = quorumKinds(view);
  const allocates = rules.system === 'biproportional';
  if (!allocates && kinds.length === 0) return undefined;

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
  const outcomes = allocates ? apportioned(view, { step: 'parties', ...contest }, language) : [];
  const rows = parties.map((party, index): Row => {
    const { name, seats, votes } = party;
    const outcome = outcomeFigures(
      name,
      seats,
      outcomes[index],
      t.working[votes.n > 0n ? 'outOfQuorum' : 'noVotes'],
    );
    const shares = kinds.map((kind) => quorumFigure(view, index, kind, language));
    const figures = [voterSum(view, party, index, language), ...shares, ...(allocates ? outcome : [])];
    return { label: { text: name, isParty: true }, figures };
  });
  const heads = [
    t.party,
    t.voterNumber,
    ...kinds.map((kind) => t.shares[kind]),
    ...(allocates ? [t.quotient, t.seats] : []),
  ];
  const totals: Row['figures'] = heads.slice(1).map(() => undefined);
  totals[0] = { text: formatVoters(view, view.voters, language) };
  if (allocates) totals[totals.length - 1] = { seats: view.size };
  const foot = [totalRow(language, totals)];
  if (allocates && key) foot.push(divisorRow(t.electionKey, key, totals.length - 2, totals.length));

  const title = allocates ? t.titles.parties : t.titles.quorum;
  const method =
    rounding === 'largest-remainder' ? t.explain.remainder : t.explain.parties(key, t.rounded[rounding]);
  const sentences = [
    t.explain.voters[rules.voterNumbers],
    allocates && method,
    kinds.length > 0 && t.explain.quorum,
  ];
  return {
    kind: allocates ? 'parties' : 'quorum',
    title,
    explanation: sentences.filter(Boolean).join(' '),
    table: { title, head: heads.map((text) => ({ text })), rows, foot },
    detail: rules.voterNumbers === 'votes' ? undefined : voterTable(view, language),
  };
}

/** The quotient and the seats. `otherwise` says why an entry has no quotient. */
export function outcomeFigures(
  subject: string,
  seats: number,
  outcome: Apportioned | undefined,
  otherwise: string,
): [Figure, Figure] {
  const working = { subject, arithmetic: outcome?.arithmetic ?? otherwise, legend: outcome?.legend };
  return [
    { text: outcome?.quotient ?? '–', working },
    { seats, mark: outcome?.mark, working },
  ];
}

export function totalRow(language: Language, figures: Row['figures']): Row {
  return { label: { text: stepWords[language].total }, figures };
}

function divisorRow(label: string, text: string, place: number, length: number): Row {
  const figures = Array.from({ length }, (_, index) =>
    index === place ? { text, isDivisor: true } : undefined,
  );
  return { label: { text: label }, figures };
}

/** With two places throughout, so that a column stays in line, unless the rules make them whole. */
function formatVoters({ rules }: ResultView, voters: Fraction, language: Language): string {
  return rules.voterNumbers === 'exact'
    ? formatNumber(toFixed(voters, 2), language)
    : formatAmount(voters, language);
}

function voterSum(view: ResultView, party: PartyView, index: number, language: Language): Figure {
  const text = formatVoters(view, party.voters, language);
  const parts = view.districts.flatMap(({ lists }) => lists[index] ?? []);
  const shown = (parts.length > 5 ? [parts[0], parts[1], undefined, parts.at(-1)] : parts).map((list) =>
    list ? formatVoters(view, list.voters, language) : '…',
  );
  const arithmetic = shown.length > 1 ? `${shown.join(' + ')} = ${text}` : text;
  return { text, working: { subject: party.name, arithmetic, legend: stepWords[language].working.voterSum } };
}

function quorumFigure(view: ResultView, index: number, kind: keyof Quorum, language: Language): Figure {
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
  const text = formatShare(share, Math.max(2, String(percent).split('.')[1]?.length ?? 0));
  const division = parts[kind].map((amount) => formatAmount(amount, language)).join(' ÷ ');
  const working = {
    subject: kind === 'district' ? t.working.inDistrict(party.name, best.name) : party.name,
    arithmetic: `${division} = ${text}, ${t.working[reaches ? 'reaches' : 'misses'](percent)}`,
    legend: t.shares[kind],
  };
  return { text, working };
}

function voterTable(view: ResultView, language: Language): Table {
  const t = stepWords[language];
  const rows = view.districts.map(({ name, seats, lists }): Row => {
    const figures = lists.map((list) => {
      if (!list) return undefined;
      const text = formatVoters(view, list.voters, language);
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
