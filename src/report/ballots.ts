// Who voted, and how each municipality did: what the statutes want beside the seats (AG Ord. 19, SH 25).
import { own } from '../election/records.js';
import type { District, Election } from '../election/types.js';
import { fraction } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import { formatCsv } from '../formats/csv/write.js';
import type { CountingCircle } from '../formats/types.js';
import type { Language } from '../language/language.js';
import { ballotWords, stepWords } from '../language/words.js';
import { formatVoterShare, formatVotes } from './describe/division.js';
import type { Figure, Row, Table } from './steps/table.js';

const COUNTS = [
  'eligibleVoters',
  'ballotsReceived',
  'blankBallots',
  'invalidBallots',
  'validBallots',
  'blankVotes',
  'invalidVotes',
] as const;
type Counts = Pick<CountingCircle, (typeof COUNTS)[number]>;
type Column = (typeof COUNTS)[number] | 'turnout';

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
  circles: readonly CountingCircle[] | undefined,
  language: Language,
): BallotReport {
  const [t, w] = [stepWords[language], ballotWords[language]];
  const districts = districtsOf(election, circles);
  const figure = (counts: Counts, column: Column): Figure | undefined => {
    const { eligibleVoters: voters, ballotsReceived: ballots } = counts;
    if (column !== 'turnout')
      return counts[column] === undefined ? undefined : { text: formatVotes(counts[column], language) };
    if (!voters || ballots === undefined || ![voters, ballots].every(Number.isInteger)) return undefined;
    return { text: formatVoterShare(fraction(BigInt(ballots), BigInt(voters)), language) };
  };
  /** A column of nothing is left out. So is one of invalid votes, which few cantons have, if all are 0. */
  const shown = (wanted: Column[], rows: Counts[]): Column[] =>
    wanted.filter((column) =>
      rows.some((counts) => (column === 'invalidVotes' ? counts[column] : figure(counts, column))),
    );
  const row = (text: string, counts: Counts, columns: Column[]): Row => ({
    label: { text },
    figures: columns.map((column) => figure(counts, column)),
  });
  const heads = (columns: Column[]): Table['head'] => columns.map((column) => ({ text: w.columns[column] }));

  const sums = districts.map(({ circles }) => sum(circles));
  const columns = shown([...COUNTS.slice(0, 2), 'turnout', ...COUNTS.slice(2)], sums);
  const all = sum(sums);
  const byDistrict = {
    title: w.byDistrict,
    head: [{ text: t.district }, ...heads(columns)],
    rows: districts.map(({ district }, index) => row(district.name, sums[index]!, columns)),
    foot: [row(t.total, all, columns)],
  };

  const byMunicipality = districts.filter(isDivided).map(({ district, parties, circles }): Table => {
    const before = shown(['eligibleVoters', 'ballotsReceived', 'turnout', 'validBallots'], circles);
    const after = shown(['blankVotes'], circles);
    const line = (text: string, counts: Counts, votes: Record<string, number> | undefined): Row => {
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
      rows: circles.map((circle) => line(circle.name, circle, circle.votes)),
      foot: circles.length > 1 ? [line(t.total, sum(circles), district.votes)] : [],
    };
  });
  return {
    byDistrict: columns.length > 0 ? byDistrict : undefined,
    byMunicipality,
    turnout: figure(all, 'turnout')?.text,
  };
}

const HEAD = [
  'district',
  'municipality',
  'municipality_number',
  'eligible_voters',
  'ballots_received',
  'blank_ballots',
  'invalid_ballots',
  'valid_ballots',
  'empty_votes',
  'invalid_votes',
  'party',
  'list_number',
  'votes',
  'additional_votes',
];

/** One row for each list in each circle, the same in every language. None without circles. */
export function municipalitiesCsv(
  election: Election,
  circles: readonly CountingCircle[] | undefined,
): string | undefined {
  const rows = districtsOf(election, circles).flatMap(({ district, parties, circles }) =>
    circles.flatMap((circle) =>
      parties.map((party) => [
        district.name,
        circle.name,
        circle.id,
        ...COUNTS.map((field) => circle[field]),
        party,
        own(district.listNumbers, party),
        own(circle.votes, party),
        own(circle.additionalVotes, party),
      ]),
    ),
  );
  return rows.length > 0 ? formatCsv([HEAD, ...rows]) : undefined;
}

interface Counted {
  district: District;
  /** Those with a list here. */
  parties: string[];
  circles: CountingCircle[];
}

/** A district without circles is one itself. One in which no list stood has no count. */
function districtsOf({ districts, parties }: Election, all: readonly CountingCircle[] = []): Counted[] {
  const circles = new Map(districts.map(({ name }): [string, CountingCircle[]] => [name, []]));
  for (const circle of all) circles.get(circle.district)?.push(completed(circle));
  if (all.length === 0) return [];
  return districts
    .map((district) => {
      const { name, votes = {} } = district;
      const [standing, inside] = [Object.keys(votes), circles.get(name)!];
      return {
        district,
        parties: parties?.filter((party) => standing.includes(party)) ?? standing,
        circles: inside.length > 0 ? inside : [{ name, district: name, counted: true, votes }],
      };
    })
    .filter(({ parties }) => parties.length > 0);
}

function isDivided({ district, circles }: Counted): boolean {
  return circles.some(({ name }) => name !== district.name);
}

/** Ballots received = valid + blank + invalid, and files give either of the first two. */
function completed(circle: CountingCircle): CountingCircle {
  const { name, id, district, counted, ballotsReceived, validBallots, blankBallots, invalidBallots } = circle;
  if (!counted) return { name, id, district, counted, eligibleVoters: circle.eligibleVoters, votes: {} };
  if (blankBallots === undefined || invalidBallots === undefined) return circle;
  const spoilt = blankBallots + invalidBallots;
  return {
    ...circle,
    ballotsReceived: ballotsReceived ?? (validBallots === undefined ? undefined : validBallots + spoilt),
    validBallots: validBallots ?? (ballotsReceived === undefined ? undefined : ballotsReceived - spoilt),
  };
}

/** A figure that one part lacks has no sum: a partial one would pass for the whole. */
function sum(parts: readonly Counts[]): Counts {
  const known = COUNTS.filter(
    (field) => parts.length > 0 && parts.every((part) => part[field] !== undefined),
  );
  return Object.fromEntries(known.map((field) => [field, sumOf(parts, (part) => part[field]!)]));
}
