// Who voted, and how each municipality did: what the statutes want beside the seats (AG Ord. 19, SH 25).
import { completed } from '../election/protocol/sums.js';
import {
  addProtocols,
  CIRCLE_FIELDS,
  type CircleField,
  type CircleProtocol,
  FIELDS,
  type Protocol,
} from '../election/protocol.js';
import { own } from '../election/records.js';
import type { District, Election } from '../election/types.js';
import { fraction } from '../exact/fraction.js';
import { formatCsv } from '../formats/csv/write.js';
import { protocolOf } from '../formats/protocols.js';
import type { Language } from '../language/language.js';
import { ballotWords, figureWords, stepWords } from '../language/words.js';
import { formatVoterShare, formatVotes } from './describe/division.js';
import type { Figure, Row, Table } from './steps/table.js';

const REPORTED = CIRCLE_FIELDS.filter(({ column }) => column);
const LIST_COLUMNS = FIELDS.filter((field) => field.level === 'list').filter(({ column }) => column);
type Column = CircleField | 'turnout';

export interface BallotReport {
  /** None where the circles have only votes. */
  byDistrict?: Table;
  /** For each district that is more than one circle of its own name. */
  byMunicipality: Table[];
  /** Of the whole election, as printed. */
  turnout?: string;
}

export function reportBallots(
  election: Election,
  circles: readonly CircleProtocol[] | undefined,
  language: Language,
): BallotReport {
  const [t, w] = [stepWords[language], ballotWords[language]];
  const districts = districtsOf(election, circles?.map(withoutCandidates));
  const figure = (counts: Protocol, column: Column): Figure | undefined => {
    const count = column === 'turnout' ? turnoutOf(counts, language) : counts[column];
    return count === undefined
      ? undefined
      : { text: typeof count === 'string' ? count : formatVotes(count, language) };
  };
  /** A column of nothing is left out. So is a figure that few cantons count, if all are 0. */
  const isRare = (column: Column): boolean => REPORTED.some(({ key, rare }) => key === column && rare);
  const shown = (wanted: Column[], rows: Protocol[]): Column[] =>
    wanted.filter((column) =>
      rows.some((counts) => (isRare(column) ? counts[column as CircleField] : figure(counts, column))),
    );
  const row = (text: string, counts: Protocol, columns: Column[]): Row => ({
    label: { text },
    figures: columns.map((column) => figure(counts, column)),
  });
  const heads = (columns: Column[]): Table['head'] =>
    columns.map((column) => ({
      text: column === 'turnout' ? w.turnoutColumn : figureWords[language].fields[column],
    }));

  const sums = districts.map(({ circles }) => addProtocols(circles));
  const columns = shown(
    REPORTED.flatMap(({ key }): Column[] => (key === 'ballotsReceived' ? [key, 'turnout'] : [key])),
    sums,
  );
  const all = addProtocols(sums);
  const byDistrict = {
    title: w.byDistrict,
    head: [{ text: t.district }, ...heads(columns)],
    rows: districts.map(({ district }, index) => row(district.name, sums[index]!, columns)),
    foot: [row(t.total, all, columns)],
  };

  const byMunicipality = districts.filter(isDivided).map(({ district, parties, circles }): Table => {
    const before = shown(['eligibleVoters', 'ballotsReceived', 'turnout', 'validBallots'], circles);
    const after = shown(['blankVotes'], circles);
    const line = (text: string, counts: Protocol, votes: Record<string, number> | undefined): Row => {
      const { label, figures } = row(text, counts, before);
      const lists = parties.map((party) => own(votes, party));
      const cells = lists.map((count) => ({ text: count === undefined ? '' : formatVotes(count, language) }));
      return { label, figures: [...figures, ...cells, ...row(text, counts, after).figures] };
    };
    return {
      title: district.name,
      head: [
        { text: w.municipality },
        ...heads(before),
        ...parties.map((text) => ({ text, isParty: true })),
        ...heads(after),
      ],
      rows: circles.map((circle) => line(circle.name, circle, votesOf(circle))),
      foot: circles.length > 1 ? [line(t.total, addProtocols(circles), district.votes)] : [],
    };
  });
  return {
    byDistrict: columns.length > 0 ? byDistrict : undefined,
    byMunicipality,
    turnout: figure(all, 'turnout')?.text,
  };
}

export function turnoutOf(
  { eligibleVoters: voters, ballotsReceived: ballots }: Protocol,
  language: Language,
): string | undefined {
  if (!voters || ballots === undefined || ![voters, ballots].every(Number.isInteger)) return undefined;
  return formatVoterShare(fraction(BigInt(ballots), BigInt(voters)), language);
}

/** Adding up candidates and their panachage is most of the work of a sum, and these tables do not show them. */
function withoutCandidates(circle: CircleProtocol): CircleProtocol {
  return { ...circle, lists: circle.lists.map((list) => ({ ...list, candidates: [], sources: undefined })) };
}

const votesOf = ({ lists }: Protocol): Record<string, number> =>
  Object.fromEntries(lists.map(({ party, votes }) => [party, votes]));

const HEAD = [
  'district',
  'municipality',
  'municipality_number',
  ...REPORTED.map(({ column }) => column),
  'party',
  'list_number',
  ...LIST_COLUMNS.map(({ column }) => column),
];

/** One row for each list in each circle, the same in every language. None without circles. */
export function municipalitiesCsv(
  election: Election,
  circles: readonly CircleProtocol[] | undefined,
): string | undefined {
  const rows = districtsOf(election, circles).flatMap(({ district, parties, circles }) =>
    circles.flatMap((circle) => {
      const lists = new Map(circle.lists.map((list) => [list.party, list]));
      return parties.map((party) => [
        district.name,
        circle.name,
        circle.id,
        ...REPORTED.map(({ key }) => circle[key]),
        party,
        own(district.listNumbers, party),
        ...LIST_COLUMNS.map(({ key }) => lists.get(party)?.[key]),
      ]);
    }),
  );
  return rows.length > 0 ? formatCsv([HEAD, ...rows]) : undefined;
}

interface Counted {
  district: District;
  /** Those with a list here. */
  parties: string[];
  circles: CircleProtocol[];
}

/** A district without circles is one itself. One in which no list stood has no count. */
export function districtsOf(
  { districts, parties }: Election,
  all: readonly CircleProtocol[] = [],
): Counted[] {
  const circles = new Map(districts.map(({ name }): [string, CircleProtocol[]] => [name, []]));
  for (const circle of all) circles.get(circle.district)?.push(reported(circle));
  if (all.length === 0) return [];
  return districts
    .map((district) => {
      const { name, votes = {} } = district;
      const [standing, inside] = [Object.keys(votes), circles.get(name)!];
      return {
        district,
        parties: parties?.filter((party) => standing.includes(party)) ?? standing,
        circles: inside.length > 0 ? inside : [protocolOf({ name, district: name, counted: true, votes })],
      };
    })
    .filter(({ parties }) => parties.length > 0);
}

function isDivided({ district, circles }: Counted): boolean {
  return circles.some(({ name }) => name !== district.name);
}

/** Of a circle that is still counting, only the eligible voters are final. */
function reported(circle: CircleProtocol): CircleProtocol {
  const { name, id, district, counted, eligibleVoters } = circle;
  return counted === false ? { name, id, district, eligibleVoters, lists: [] } : completed(circle);
}
