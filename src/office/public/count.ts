import { resolveRules } from '../../election/check/rules.js';
import { titleIn, translate } from '../../election/names.js';
import { byName, own } from '../../election/records.js';
import type { Rules } from '../../election/rules.js';
import type { Candidate, Election } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import type { Revision } from '../../report/edition.js';
import { ballotIn, circlesIn } from '../workflow/count.js';
import { addFigures } from '../workflow/figures.js';
import type { Binding, Circle, Figures, Publication } from '../workflow/model.js';
import { plannedElection } from '../workflow/planned.js';
import type { ShownOutlook } from '../workflow/previous.js';
import type { Records } from '../workflow/records.js';

/** Ballots and votes. Panachage is never here: in one circle it could reveal a single ballot. */
export interface Tally extends Omit<Figures, 'lists'> {
  votes: Record<string, number>;
  /** Party to its candidates' votes, in the order of the district's `candidates`. */
  candidates: Record<string, number[]>;
}

/** count.json: all that the public may know of an election but its published results. It has no allocated seats. */
export interface PublicCount {
  format: 1;
  id: string;
  title: string;
  date?: string;
  rehearsal: boolean;
  /** Of the newest approval. */
  updatedAt?: string;
  /** `counted` says nothing of what the commissioner has seen since. */
  stage: 'counting' | 'counted' | 'published' | 'correcting';
  system: Rules['system'];
  parties: string[];
  colors?: Record<string, string>;
  /** As in the election document. All other names here are untranslated. */
  names?: Election['names'];
  /** Where the set-up has chosen them. */
  languages?: Language[];
  districts: {
    name: string;
    /** The district's seats, unless the rules give a voter one vote. */
    votesPerBallot: number;
    approved: boolean;
    /** Of its approved circles. */
    sum: Tally;
    /** Party to its candidates in list order, with their votes in the approved circles. */
    candidates: Record<string, Pick<Candidate, 'name' | 'id' | 'number' | 'votes'>[]>;
    /** `number` is the municipality's, where the set-up has it. */
    circles: { name: string; number?: string; approved: boolean; figures?: Tally }[];
  }[];
  /** Only where the commissioner has made it public. These are estimates, and the only seats here. */
  outlook?: ShownOutlook;
  versions: (Pick<Publication, 'number' | 'at' | 'chainHead'> & {
    /** The circles whose figures differ from the version before. */
    corrected: string[];
    revision?: Omit<Revision, 'figures'>;
    binding?: Pick<Binding, 'date' | 'body'>;
  })[];
}

export function publicCount(records: Records, id: string): PublicCount {
  const { title, date, rules, parties, colors, names, districts: planned } = plannedElection(records, id);
  const nominated = new Map(planned.map(({ name, candidates }) => [name, candidates]));
  const numbers = new Map(records.get('setup', id)!.circles.map(({ id, number }) => [id, number]));
  const { state, publications, bindings } = records.get('election', id)!;
  const districts = records.all('district', id).map((district) => {
    const circles = circlesIn(records, id, district.id);
    const ballot = ballotIn(records, id, district.id);
    const approved = circles.filter(isApproved).map(({ figures }) => figures);
    const sum = tallyOf(addFigures(ballot, approved));
    const people = Object.entries(nominated.get(district.name) ?? {}).map(([party, list]) => [
      party,
      list.map(({ name, id, number }, place) => ({
        name,
        id,
        number,
        votes: own(sum.candidates, party)?.[place] ?? 0,
      })),
    ]);
    return {
      name: district.name,
      votesPerBallot: ballot.votesPerBallot,
      approved: district.state === 'approved',
      sum,
      candidates: Object.fromEntries(people),
      circles: circles.map((circle) => ({
        name: circle.name,
        number: numbers.get(circle.id),
        approved: isApproved(circle),
        figures: isApproved(circle) ? tallyOf(circle.figures) : undefined,
      })),
    };
  });
  const approvals = records
    .all('circle', id)
    .filter(isApproved)
    .map(({ changed }) => changed!.at);
  const unpublished = publications > 0 ? 'correcting' : state === 'counting' ? 'counting' : 'counted';
  return {
    format: 1,
    id,
    title: title!,
    date,
    rehearsal: records.get('office')?.rehearsal === true,
    updatedAt: approvals.sort().at(-1),
    stage: state === 'published' ? state : unpublished,
    system: resolveRules(rules).system,
    parties: parties!,
    colors,
    names,
    languages: records.get('setup', id)!.languages,
    districts,
    // The reasons are the office's own notes; the public learns which circles were corrected.
    versions: records.all('publication', id).map(({ number, at, chainHead, corrections, revision }) => {
      // Earlier releases recorded only what had been reopened or corrected.
      const { figures = corrections, ...rest } = revision ?? {};
      const corrected = [...new Set(figures.map(({ circle }) => circle))];
      const declared = bindings?.find((each) => each.number === number);
      const binding = declared && { date: declared.date, body: declared.body };
      return { number, at, chainHead, corrected, revision: revision && (rest as Revision), binding };
    }),
  };
}

/** A circle that has its district's name is that district, and is translated with it. */
export function translateCount(count: PublicCount, language: Language): PublicCount {
  const shown = translate(count, count, language);
  const districts = shown.districts.map((district, index) => ({
    ...district,
    circles: district.circles.map((circle) =>
      circle.name === count.districts[index]!.name ? { ...circle, name: district.name } : circle,
    ),
  }));
  return { ...shown, title: titleIn(count, language), districts };
}

function isApproved({ state }: Circle): boolean {
  return state === 'approved';
}

function tallyOf({ lists, ...ballots }: Figures): Tally {
  const parties = lists.map(({ party }) => party);
  return {
    ...ballots,
    votes: byName(parties, (list) => lists[list]!.votes!),
    candidates: byName(parties, (list) => lists[list]!.candidates as number[]),
  };
}
