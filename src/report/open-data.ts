// The site's files about candidates and panachage, and the description of all its CSV files. Programs read them,
// so they are the same in every language.
import { namesIn, titleIn } from '../election/names.js';
import { NO_HEADING } from '../election/protocol.js';
import { NAME_LANGUAGES } from '../election/types.js';
import { formatCsv } from '../formats/csv/write.js';
import type { CandidateDetail, DistrictDetail } from './details.js';
import { hasPanachage } from './panachage.js';
import { marksOf, type Publication } from './publication.js';

const TRANSLATED = ['district', 'party', 'election'];
const WHO = ['district', 'party', 'list_number', 'list_position', 'candidate'];

/** None without candidates. */
export function candidatesCsv(districts: readonly DistrictDetail[]): string | undefined {
  const head = [
    ...WHO,
    'candidate_id',
    'candidate_number',
    'birth_year',
    'incumbent',
    'occupation',
    'residence',
  ];
  const truth = (value?: boolean): string | undefined => (value === undefined ? undefined : String(value));
  const rows = districts.flatMap(({ lists }) =>
    lists.flatMap(({ list, candidates }) =>
      candidates.map(({ candidate, place, rank, isElected }) => [
        ...[
          list.district,
          list.party,
          list.number,
          place + 1,
          candidate.name,
          candidate.id,
          candidate.number,
        ],
        ...[candidate.birthYear, truth(candidate.incumbent), candidate.occupation, candidate.residence],
        ...[candidate.votes, rank, truth(rank === undefined ? undefined : isElected)],
      ]),
    ),
  );
  return rows.length > 0 ? formatCsv([[...head, 'votes', 'rank', 'elected'], ...rows]) : undefined;
}

/** A row for each of the elected, for a mail merge. Translated names have columns of their own. None without any. */
export function electedCsv(publication: Publication): string | undefined {
  const { result, districts } = publication.view;
  const { election } = result;
  const languages = NAME_LANGUAGES.filter((language) => election.names?.[language]);
  const note = marksOf(publication).join(' · ');
  const rows = districts.flatMap(({ lists }) =>
    lists
      .filter((list) => list !== undefined)
      .flatMap(({ district, party, number, elected }) =>
        elected.map(({ name, birthYear, occupation, residence, origin, votes }) => [
          ...[
            name,
            birthYear,
            occupation,
            residence,
            origin,
            votes,
            district,
            party,
            number,
            election.title,
            election.date,
          ],
          ...languages.flatMap((language) => {
            const named = namesIn(election, language);
            return [named('district', district), named('party', party), titleIn(election, language)];
          }),
          ...(note ? [note] : []),
        ]),
      ),
  );
  const head = [
    ...'candidate birth_year occupation residence origin votes district party list_number election date'.split(
      ' ',
    ),
    ...languages.flatMap((language) => TRANSLATED.map((column) => `${column}_${language}`)),
    ...(note ? ['note'] : []),
  ];
  return rows.length > 0 ? formatCsv([head, ...rows]) : undefined;
}

/** None without panachage. Where it is known only from list to list, a row names no candidate. */
export function panachageCsv(districts: readonly DistrictDetail[]): string | undefined {
  const rows = districts.filter(hasPanachage).flatMap(({ lists, votesPerBallot }) =>
    lists.flatMap(({ list, candidates, sources }) => {
      const receivers: Partial<CandidateDetail>[] =
        candidates.length > 0 && candidates.every((each) => each.sources) ? candidates : [{ sources }];
      return receivers.flatMap(({ candidate, place, sources = {} }) =>
        Object.entries(sources)
          .filter(([, votes]) => votes > 0)
          .map(([heading, votes]) => [
            ...[list.district, list.party, list.number, candidate && place! + 1, candidate?.name],
            ...[heading === NO_HEADING ? undefined : heading, votes, votesPerBallot],
          ]),
      );
    }),
  );
  return rows.length > 0 ? formatCsv([[...WHO, 'source', 'votes', 'votes_per_ballot'], ...rows]) : undefined;
}

type Column = [type: 'string' | 'integer' | 'number' | 'boolean', description: string];

/** By name, or as `file.name` where a file has its own meaning. */
const COLUMNS: Record<string, Column> = {
  district: ['string', 'The district, as result.json names it'],
  party: ['string', 'The party whose list it is, as result.json names it'],
  list_number: ['string', "The list's number on the ballot"],
  votes: ['number', "The list's party votes, the additional ones included"],
  seats: ['integer', "The list's seats"],
  district_seats: ['integer', "The district's seats"],
  party_seats: ['integer', "The party's seats in this part of the parliament"],
  qualified: ['boolean', 'Whether the party reached the quorum'],
  voter_number: ['number', "The list's voter number, to six places where no decimal is exact"],
  district_divisor: [
    'string',
    "The district's divisor, or the alliance's. A tie can make it a fraction or a root",
  ],
  party_divisor: ['string', "The party's divisor. A tie can make it a fraction or a root"],
  quotient: ['number', 'The votes after division, before rounding'],
  decided_by: ['string', 'lot, guarantee or tie-break; empty for plain rounding'],
  region: ['string', 'The region in which the district is allocated'],
  procedure: ['string', "How the district's seats were filled"],
  alliance: ['string', 'A common mark for the allied lists of a district'],
  sub_alliance: ['string', 'A common mark for the lists of a sub-alliance'],
  municipality: ['string', 'The counting circle. Its own figures repeat in each of its rows'],
  municipality_number: ['string', "Usually the municipality's federal number"],
  eligible_voters: ['integer', 'Those who may vote'],
  ballots_received: ['integer', 'The valid, blank and invalid ballots'],
  blank_ballots: ['integer', 'Blank ballots'],
  invalid_ballots: ['integer', 'Invalid ballots'],
  valid_ballots: ['integer', 'Valid ballots'],
  empty_votes: ['number', 'Lines of valid ballots that count for no list'],
  invalid_votes: ['number', 'Invalid lines of valid ballots'],
  additional_votes: ['number', 'The unused lines of the ballots that the list heads'],
  list_position: ['integer', "The candidate's place on the list, from 1"],
  candidate: ['string', "The candidate's name"],
  candidate_id: ['string', 'Tells apart two candidates of one name'],
  candidate_number: ['string', "The candidate's number on the ballot"],
  birth_year: ['integer', 'Year of birth'],
  incumbent: ['boolean', 'Whether they sat in the outgoing parliament'],
  occupation: ['string', 'As nominated'],
  residence: ['string', 'As nominated'],
  origin: ['string', 'The place of origin, as nominated'],
  election: ['string', "The election's title"],
  date: ['string', 'Election day, as YYYY-MM-DD'],
  note: ['string', 'Marks a rehearsal or a draft'],
  ...Object.fromEntries(
    TRANSLATED.flatMap((column) =>
      NAME_LANGUAGES.map((code): [string, Column] => [
        `${column}_${code}`,
        ['string', `The ${column}'s name in the language ${code}`],
      ]),
    ),
  ),
  'elected.votes': ['number', "The candidate's votes"],
  'candidates.votes': ['number', "The candidate's votes"],
  rank: [
    'integer',
    "By votes within the list, from 1. Empty where another election fills the district's seats",
  ],
  elected: ['boolean', 'Whether the candidate is elected'],
  'panachage.candidate': ['string', 'Who got the votes. Empty where they are known only for the whole list'],
  source: [
    'string',
    "The party whose list heads the changed ballots, which may be the candidate's own. Empty for none",
  ],
  'panachage.votes': ['integer', 'The votes from those ballots, in the whole district'],
  votes_per_ballot: ['integer', 'Divide votes by this to compare districts'],
};

/** A Frictionless Data Package of these files, by name. Their columns are read from their first lines. */
export function dataPackage(
  files: ReadonlyMap<string, string>,
  about: { title: string; version?: number },
): object {
  const resources = [...files].map(([path, text]) => {
    const name = path.replace('.csv', '');
    const fields = text
      .slice(1, text.indexOf('\r\n'))
      .split(',')
      .map((column) => {
        const [type, description] = COLUMNS[`${name}.${column}`] ?? COLUMNS[column] ?? ['number'];
        return { name: column, type, description };
      });
    const kind = {
      profile: 'tabular-data-resource',
      format: 'csv',
      mediatype: 'text/csv',
      encoding: 'utf-8',
    };
    return { name, path, ...kind, schema: { fields } };
  });
  return {
    profile: 'tabular-data-package',
    name: 'doppelproporz-result',
    title: about.title,
    version: about.version === undefined ? undefined : `${about.version}.0.0`,
    resources,
  };
}
