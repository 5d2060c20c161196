// The protocol's own tables: the result, the inputs and the elected.

import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Candidate } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { colon, formatNumber, semicolon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { figureWords, protocolWords, stepWords } from '../../language/words.js';
import { formatAmount, formatVoterShare, formatVotes } from '../describe/division.js';
import { describePerson } from '../describe/term.js';
import { totalRow } from '../steps/apportioned.js';
import { candidateMark, sharedNames } from '../steps/decisions.js';
import { type Figure, MARK_SIGNS, type Table } from '../steps/table.js';
import type { DistrictView, ListView, ResultView } from '../view.js';
import { ruled, TABLE_SIZE, titleRow } from './tables.js';
import type { Typeface } from './typeface.js';

export function resultTable(view: ResultView, language: Language): Table {
  const t = stepWords[language];
  const votes = (of: Pick<ResultView, 'votes'>): Figure => ({ text: formatVotes(of.votes, language) });
  const voters = (of: Pick<ResultView, 'voters'>): Figure => ({ text: formatAmount(of.voters, language) });
  return {
    title: t.seatCount(view.filled),
    head: [t.party, t.votes, t.voterNumber, t.shares.voters, t.seats].map((text) => ({ text })),
    rows: view.parties.map((party) => ({
      label: { text: party.name },
      figures: [
        votes(party),
        voters(party),
        { text: formatVoterShare(party.shares.voters, language) },
        { seats: party.seats },
      ],
    })),
    foot: [totalRow(language, [votes(view), voters(view), undefined, { seats: view.filled }])],
  };
}

export function votesTable(view: ResultView, language: Language): Table {
  const t = stepWords[language];
  const votes = (of: Pick<ResultView, 'votes'>): Figure => ({ text: formatVotes(of.votes, language) });
  const counted = view.districts.filter(({ part }) => part.procedure !== 'majority');
  const parties = view.parties.map(({ name }) => ({ text: name, isParty: true }));
  return {
    title: protocolWords[language].inputs,
    head: [{ text: t.district }, { text: t.seats }, ...parties, { text: t.total }],
    rows: counted.map((district) => ({
      label: { text: district.name },
      figures: [
        { seats: district.seats },
        ...district.lists.map((list) => list && { text: formatVotes(list.votes, language) }),
        votes(district),
      ],
    })),
    foot: [
      totalRow(language, [
        { seats: sumOf(counted, ({ seats }) => seats) },
        ...view.parties.map(votes),
        votes(view),
      ]),
    ],
  };
}

/** A row that may not break must fit on a page. */
const isShort = (row: TableCell[]): boolean => JSON.stringify(row).length < 1500;

/** Nothing for a district without candidates. */
export function electedTable(
  view: ResultView,
  district: DistrictView,
  face: Typeface,
  language: Language,
): Content[] {
  const t = stepWords[language];
  const marks = new Set<string>();
  const named = (list: ListView, candidate: Candidate, shared: Set<string>): string => {
    const mark = candidateMark(view, list, candidate);
    if (mark) marks.add(`${MARK_SIGNS[mark]} ${t.decidedBy[mark]}`);
    const id = shared.has(candidate.name) && candidate.id !== undefined ? ` [${candidate.id}]` : '';
    const { number, incumbent } = candidate;
    const person = figureWords[language].candidate({ name: describePerson(candidate, language), incumbent });
    return face.spell(
      `${number === undefined ? '' : `${number} `}${person}${id}${mark ? MARK_SIGNS[mark] : ''}\u00a0(${formatVotes(candidate.votes, language)})`,
    );
  };
  const rows = district.lists.flatMap((list): TableCell[][] => {
    if (!list || list.elected.length + list.substitutes.length + list.vacant === 0) return [];
    const shared = sharedNames(list);
    const elected = list.elected.map((candidate) => ({ text: named(list, candidate, shared), bold: true }));
    return [
      [
        face.spell(list.number === undefined ? list.party : `${list.number} ${list.party}`),
        { text: formatNumber(list.seats, language), alignment: 'right' },
        { stack: [...elected, ...(list.vacant > 0 ? [t.vacant(list.vacant)] : [])] },
        list.substitutes.map((candidate) => named(list, candidate, shared)).join(semicolon(language)),
      ],
    ];
  });
  if (rows.length === 0) return [];
  const title = titleRow(face.spell(`${district.name}${colon(language)}${t.seatCount(district.seats)}`), 4, {
    bold: true,
    fontSize: 9.5,
  });
  const head = [t.party, t.seats, t.elected, protocolWords[language].others].map(
    (text, column): TableCell => ({
      text,
      bold: true,
      alignment: column === 1 ? 'right' : 'left',
    }),
  );
  return [
    {
      table: {
        headerRows: isShort(title) ? 2 : 0,
        keepWithHeaderRows: isShort(title) && isShort(rows[0]!) ? 1 : 0,
        dontBreakRows: [title, ...rows].every(isShort),
        widths: [70, 28, 135, 230],
        body: [title, head, ...rows],
      },
      layout: ruled(0),
      fontSize: TABLE_SIZE,
      margin: [0, 6, 0, 4],
    },
    ...[...marks].map((text) => ({ text, fontSize: TABLE_SIZE })),
  ];
}
