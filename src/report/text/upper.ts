import type { Rules } from '../../election/rules.js';
import { toFixed } from '../../exact/decimal.js';
import { formatNumber, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import { formatShare, formatVoterShare, formatVotes } from '../describe/division.js';
import type { DistrictView, PartyView, ResultView } from '../view.js';
import type { Cell, Page } from './layout.js';
import { Marks } from './marks.js';

/** Step 1. */
export function addDistricts(
  page: Page,
  districts: readonly Pick<DistrictView, 'name' | 'population' | 'seats' | 'division'>[],
  language: Language,
): void {
  const m = terminalWords[language];
  const n = (value: number | bigint | string): string => formatNumber(value, language);
  const marks = new Marks(language);
  const divisor = districts[0]?.division?.divisors[0];
  page.heading(m.districts).table({
    head: [m.columns.district, m.columns.population, divisor ? m.columns.quotient : '', m.columns.seats, ''],
    rows: districts.map(({ name, population, division, seats }) => [
      name,
      n(population!),
      n(division?.shown ?? ''),
      [{ text: n(seats), tone: 'strong' }],
      marks.of(division),
    ]),
    foot: [
      [
        m.columns.total,
        n(districts.reduce((all, { population }) => all + BigInt(population!), 0n)),
        '',
        n(districts.reduce((all, { seats }) => all + seats, 0)),
      ],
    ],
  });
  marks.addLegend(page);
  page.paragraph(divisor ? m.allocation(n(divisor)) : m.byRemainder);
}

/** Step 2, or the parties' sums where each district is allocated alone. */
export function addParties(page: Page, view: ResultView, language: Language): void {
  const m = terminalWords[language];
  const { rules, parties } = view;
  const key = view.result.divisors.electionKey;
  const hasQuorum = Object.keys(rules.quorum).length > 0;
  const marks = new Marks(language);
  const voters = (amount: PartyView['voters']): string =>
    formatNumber(toFixed(amount, rules.voterNumbers === 'rounded' ? 0 : 2), language);
  const row = (start: Cell[], quorum: Cell, quotient: Cell, ...end: Cell[]): Cell[] => [
    ...start,
    ...(hasQuorum ? [quorum] : []),
    ...(key ? [quotient] : []),
    ...end,
  ];

  page.heading(rules.system === 'biproportional' ? m.upper : m.parties).table({
    head: row(
      [m.columns.party, m.columns.votes, m.columns.voters, m.columns.share],
      m.columns.quorum,
      m.columns.quotient,
      m.columns.seats,
      '',
    ),
    rows: parties.map((party) =>
      row(
        [
          party.name,
          formatVotes(party.votes, language),
          voters(party.voters),
          formatVoterShare(party.shares.voters),
        ],
        party.qualified ? m.met : [{ text: m.missed, tone: 'warning' }],
        formatNumber(party.division?.shown ?? '', language),
        [{ text: formatNumber(party.seats, language), tone: 'strong' }],
        marks.of(party.division),
      ),
    ),
    foot: [
      row(
        [m.columns.total, formatVotes(view.votes, language), voters(view.voters), ''],
        '',
        '',
        formatNumber(view.size, language),
      ),
    ],
  });
  marks.addLegend(page);
  if (rules.system === 'biproportional') {
    page.paragraph(
      `${key ? m.electionKey(formatNumber(key, language)) : m.byRemainder} ${rules.voterNumbers === 'votes' ? '' : m.voterNumber}`.trim(),
    );
  }
  if (hasQuorum)
    page.list(
      parties
        .filter(({ qualified }) => !qualified)
        .map((party) => ['-', missedQuorum(party, rules, language)]),
    );
}

function missedQuorum(
  { name, shares, bestDistrict }: PartyView,
  { quorum }: Rules,
  language: Language,
): string {
  const m = terminalWords[language];
  const kinds = Object.keys(quorum) as (keyof Rules['quorum'])[];
  return m.missedBy(
    name,
    series(
      kinds.map((kind) => m.shares[kind](formatShare(shares[kind]), bestDistrict)),
      language,
    ),
  );
}
