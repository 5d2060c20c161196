import { own } from '../../election/records.js';
import type { Alliance } from '../../election/types.js';
import { fromNumber } from '../../exact/decimal.js';
import { sum } from '../../exact/fraction.js';
import { formatNumber, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { terminalWords } from '../../language/words.js';
import { describeDivision, formatVotes } from '../describe/division.js';
import { describeEntry } from '../describe/lots.js';
import type { DistrictView, ListView, ResultView } from '../view.js';
import type { Cell, Page } from './layout.js';
import { Marks } from './marks.js';

/** Step 3, and how to check it. */
export function addLists(page: Page, view: ResultView, language: Language): void {
  const m = terminalWords[language];
  const { system } = view.rules;
  const marks = new Marks(language);
  page.heading(system === 'biproportional' ? m.lower : m.separately);
  const { districts } = view.result.election;
  if (system === 'hagenbach-bischoff' && districts.some(({ alliances }) => alliances?.length)) {
    for (const [index, district] of view.districts.entries())
      addAlliances(page, view, district, districts[index]!.alliances ?? [], marks, language);
  } else addMatrix(page, view, marks, language);
  marks.addLegend(page);

  const lists = view.districts
    .flatMap((district) => district.lists)
    .filter((list) => list?.division !== undefined) as ListView[];
  const example =
    lists.find(({ seats, division }) => seats > 1 && !division!.decidedBy) ??
    lists.find(({ seats }) => seats > 0);
  if (!example) return void page.paragraph(m.byRemainder);
  page.paragraph(m.howToCheck[system]);
  page.paragraph(
    `  ${describeEntry(example, language)}: ${describeDivision(example.division!, example.seats, language)}.`,
  );
}

/** The offices' customary table: votes and seats in each cell, divisors at the edges. */
function addMatrix(page: Page, view: ResultView, marks: Marks, language: Language): void {
  const m = terminalWords[language];
  const n = (value: number | string): string => formatNumber(value, language);
  const shown = [...view.parties.entries()].filter(([, { seats }]) => seats > 0);
  const seatless = view.parties.filter(({ seats }) => seats === 0).map(({ name }) => name);
  const marked = view.districts.some(({ lists }) => lists.some((list) => list?.division?.decidedBy));
  const cell = (votes: string, seats: number, partySeats: number, mark = ''): Cell => [
    { text: votes, tone: 'faint' },
    ' ',
    { text: (seats > 0 ? n(seats) : '·').padStart(n(partySeats).length + 1), tone: 'strong' },
    marked ? mark.padEnd(1) : '',
  ];

  page.paragraph(`${m.cells} ${seatless.length > 0 ? m.seatless(series(seatless, language)) : ''}`.trim());
  page.table({
    keepLast: true,
    head: [m.columns.district, m.columns.seats, ...shown.map(([, { name }]) => name), m.columns.divisor],
    rows: view.districts.map(({ name, seats, lists, divisor }) => [
      name,
      n(seats),
      ...shown.map(([index, party]) => {
        const list = lists[index];
        return list
          ? cell(formatVotes(list.votes, language), list.seats, party.seats, marks.of(list.division))
          : '';
      }),
      n(divisor ?? ''),
    ]),
    foot: [
      [
        m.columns.total,
        n(view.size),
        ...shown.map(([, { votes, seats }]) => cell(formatVotes(votes, language), seats, seats)),
      ],
      ...(view.rules.system === 'biproportional'
        ? [[m.columns.partyDivisor, '', ...shown.map(([, { divisor }]) => n(divisor!))]]
        : []),
    ],
  });
}

/** One district of the old system, with each alliance above its members. */
function addAlliances(
  page: Page,
  view: ResultView,
  district: DistrictView,
  alliances: readonly Alliance[],
  marks: Marks,
  language: Language,
): void {
  const m = terminalWords[language];
  const lists = district.lists.filter((list) => list !== undefined);
  const divisors = own(view.result.divisors.alliances, district.name) ?? [];
  const rowsOf = (member: Alliance | string, depth: number): Cell[][] => {
    const parties = [member].flat(2);
    const members = lists.filter(({ party }) => parties.includes(party));
    const list = typeof member === 'string' ? members[0] : undefined;
    const divisor = divisors.find(
      (each) => each.parties.length === parties.length && each.parties.includes(parties[0]!),
    )?.divisor;
    const row: Cell[] = [
      '· '.repeat(depth) + (list?.party ?? `(${depth === 0 ? m.alliance : m.subAlliance})`),
      formatVotes(sum(members.map(({ votes }) => fromNumber(votes))), language),
      [
        {
          text: formatNumber(
            members.reduce((all, { seats }) => all + seats, 0),
            language,
          ),
          tone: list ? 'strong' : 'faint',
        },
      ],
      marks.of(list?.division),
      formatNumber(divisor ?? '', language),
    ];
    return typeof member === 'string' ? [row] : [row, ...member.flatMap((inner) => rowsOf(inner, depth + 1))];
  };
  const allied = new Set(alliances.flat(2));
  page.table({
    head: [district.name, m.columns.votes, m.columns.seats, '', m.columns.divisor],
    rows: [...alliances, ...lists.map(({ party }) => party).filter((party) => !allied.has(party))].flatMap(
      (member) => rowsOf(member, 0),
    ),
    foot: [
      [
        m.columns.total,
        formatVotes(district.votes, language),
        formatNumber(district.seats, language),
        '',
        formatNumber(district.divisor!, language),
      ],
    ],
  });
}
