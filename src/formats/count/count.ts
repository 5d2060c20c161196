import { resolveRules } from '../../election/check/rules.js';
import type { Place, Problem } from '../../election/input-error.js';
import { LIMITS } from '../../election/limits.js';
import {
  type CandidateField,
  CIRCLE_FIELDS,
  type CircleField,
  type CircleProtocol,
  LIST_FIELDS,
  type ListField,
  type Sources,
} from '../../election/protocol.js';
import { entry, own } from '../../election/records.js';
import type { Rules } from '../../election/rules.js';
import type { Alliance, Candidate, District, Election } from '../../election/types.js';
import { localize, say } from '../../language/language.js';
import { cleanName, nameKey } from '../../language/spelling.js';
import { countWords, documentWords } from '../../language/words.js';
import type { Findings } from '../findings.js';

export type Figure = CircleField;
export const FIGURES = CIRCLE_FIELDS.map(({ key }) => key);

/** What a circle counts for each list, besides its votes. */
export type ListFigure = Exclude<ListField, 'votes'>;

export interface Sourced {
  value: number;
  place: Place;
}

export interface CountedCandidate
  extends Candidate,
    Partial<Record<Exclude<CandidateField, 'candidates'>, number>> {
  place: Place;
  sources?: Sources;
}

/** A protocol while it is collected from files, with the place of each figure: a circle's, or a whole district's. */
export interface Tally {
  /** Empty for the district as a whole. */
  name: string;
  id?: string;
  place: Place;
  /** Undefined until a file of votes has mentioned it. */
  counted?: boolean;
  figures: Map<Figure | 'population', Sourced>;
  votes: Map<string, Sourced>;
  listFigures: Map<ListFigure, Map<string, Sourced>>;
  /** Party, then a key that is the same in every circle. */
  candidates: Map<string, Map<string, CountedCandidate>>;
}

/** What one document, export or table says of one list's candidates, under its own keys. */
export interface Naming {
  isTable: boolean;
  tallies: Map<Tally, Map<string, CountedCandidate>>;
  elected?: Set<string>;
}

export interface CountedDistrict {
  /** Empty where the files name no district. */
  name: string;
  place: Place;
  /** The files name only a municipality, which then is the district. */
  isMunicipality?: boolean;
  seats?: Sourced;
  whole: Tally;
  circles: Map<string, Tally>;
  /** By party. Empty once `joinCandidates` has put them back. */
  namings: Map<string, Naming[]>;
  region?: string;
  /** Party to its list's number here. */
  listNumbers: Map<string, string>;
  alliances?: Alliance[];
  ids?: Pick<District, 'electionId' | 'listIds' | 'emptyListId'>;
  /** Party to its list's panachage, where the files have it only for the whole district. */
  sources?: Map<string, Sources>;
  /** The outcome that the files record: seats, and the keys of the elected, by party. */
  officialSeats?: Map<string, number>;
  elected?: Map<string, Set<string>>;
}

/** Sums keep the decimals that were written: 0.1 and 0.2 make 0.3. */
export function add(a: number, b: number): number {
  return Number.isInteger(a) && Number.isInteger(b) ? a + b : Number((a + b).toPrecision(15));
}

const newList = (): Map<string, CountedCandidate> => new Map();

const newTally = (name: string, place: Place): Tally => ({
  name,
  place,
  figures: new Map(),
  votes: new Map(),
  listFigures: new Map(),
  candidates: new Map(),
});

/** All that the files say about one election. Every reader adds to it, and nothing is given twice. */
export class Count {
  head: Omit<Election, 'districts' | 'parties'> = {};
  /** As "GR", where a file names it. */
  canton?: string;
  /** A file's sender has marked it as a test. */
  test?: true;
  /** The files' seats and elected are the office's last word, so they show how its lots fell. */
  final?: boolean;
  /** A file says that its figures are not final, though every circle may be counted. */
  provisional?: Place;
  /** A file says that the parliament has more districts. That is fine for a clerk's upload, and for nothing else. */
  lacksDistricts?: Omit<Problem, 'code'>;
  readonly districts = new Map<string, CountedDistrict>();
  readonly parties = new Map<string, string>();
  /** Spellings already seen, so that each is looked at once. */
  private readonly keys = new Map<string, string>();
  /** The circles that came with an id, by their names. */
  private readonly numbered = new Map<CountedDistrict, Map<string, Tally[]>>();
  private readonly variants = new Set<string>();

  private system?: { rules: Election['rules']; alone: boolean };

  /** `rules` replace those of the files. */
  constructor(
    readonly findings: Findings,
    private readonly rules?: Election['rules'],
  ) {}

  get rulesInForce(): Rules {
    return resolveRules(this.rules ?? this.head.rules);
  }

  /** Whether the rules known so far allocate each district alone, so that no list bears on another district. */
  get districtsAlone(): boolean {
    const rules = this.rules ?? this.head.rules;
    if (!this.system || this.system.rules !== rules)
      this.system = { rules, alone: resolveRules(rules).system !== 'biproportional' };
    return this.system.alone;
  }

  district(name: string, place: Place): CountedDistrict {
    const district = entry(this.districts, this.keyOf(name), () => ({
      name: cleanName(name),
      place,
      whole: newTally('', place),
      circles: new Map(),
      namings: new Map(),
      listNumbers: new Map(),
    }));
    this.limit(this.districts.size, 'districts', place);
    this.noteSpelling(name, district.name, place);
    return district;
  }

  /** A district's circle, or with no name the district as a whole. An `id` tells circles of one name apart. */
  tally(district: CountedDistrict, name: string, place: Place, id?: string): Tally {
    if (name === '') return district.whole;
    const key = this.keyOf(name);
    const numbered = entry(this.numbered, district, () => new Map());
    // A table knows only by name the circle that an export has under its number.
    const namesakes = id === undefined ? numbered.get(key) : undefined;
    const circle =
      namesakes?.length === 1
        ? namesakes[0]!
        : entry(district.circles, id ?? key, () => {
            const created = { ...newTally(cleanName(name), place), id };
            if (id !== undefined) entry(numbered, key, () => []).push(created);
            return created;
          });
    this.noteSpelling(name, circle.name, place);
    return circle;
  }

  /** The party's name as it was first written. */
  party(name: string, place: Place): string {
    const party = entry(this.parties, this.keyOf(name), () => cleanName(name));
    this.limitParties(place);
    this.noteSpelling(name, party, place);
    return party;
  }

  /** As `party`, for a name from an export. Where each district is allocated alone, spellings are not merged. */
  list(name: string, place: Place, exact = this.districtsAlone): string {
    const known = this.parties.get(this.keyOf(name));
    if (known === undefined || known === name || !exact) return this.party(name, place);
    this.parties.set(` ${name}`, name);
    this.limitParties(place);
    return name;
  }

  /** Seats may be repeated on each of a district's rows. */
  setSeats(district: CountedDistrict, value: number, place: Place): void {
    district.seats ??= { value, place };
    const first = district.seats;
    if (first.value !== value)
      this.findings.report(
        'conflicting-values',
        place,
        say(countWords).otherSeats(district.name, value, first),
      );
  }

  setFigure(tally: Tally, figure: Figure | 'population', value: number, place: Place): void {
    this.repeat(tally.figures, figure, value, place);
  }

  setListFigure(tally: Tally, figure: ListFigure, party: string, value: number, place: Place): void {
    const lists = entry(tally.listFigures, figure, () => new Map());
    this.repeat(lists, party, value, place);
  }

  setVotes(tally: Tally, party: string, value: number, place: Place): void {
    const first = tally.votes.get(party);
    if (first) this.twice(party, place, first.place);
    else tally.votes.set(party, { value, place });
    this.limit(tally.votes.size, 'parties', place);
  }

  /** For files that repeat a list's votes on the row of each of its candidates. */
  repeatVotes(tally: Tally, party: string, value: number, place: Place): void {
    this.repeat(tally.votes, party, value, place);
    this.limit(tally.votes.size, 'parties', place);
  }

  setCandidate(tally: Tally, party: string, key: string, candidate: CountedCandidate): void {
    const list = entry(tally.candidates, party, newList);
    const first = list.get(key);
    if (first) this.twice(candidate.name, candidate.place, first.place);
    else list.set(key, candidate);
  }

  setElected(district: CountedDistrict, party: string, key: string): void {
    district.elected ??= new Map();
    entry(district.elected, party, () => new Set()).add(key);
  }

  twice(name: string, place: Place, first: Place): void {
    this.findings.report('duplicate-name', place, say(countWords).twice(name, first, place));
  }

  /** A whole document, checked for its structure, for tables to add to. */
  addElection({ districts, parties = [], ...head }: Election, place: Place): void {
    this.head = head;
    for (const party of parties) this.list(party, place);
    for (const {
      name,
      region,
      seats,
      population,
      votes,
      candidates,
      listNumbers,
      alliances,
      ...ids
    } of districts) {
      const district = this.district(name, place);
      district.region = region;
      district.alliances = alliances;
      district.ids = ids;
      if (seats !== undefined) this.setSeats(district, seats, place);
      if (population !== undefined) this.setFigure(district.whole, 'population', population, place);
      if (votes) district.whole.counted = true;
      for (const [written, value] of Object.entries(votes ?? {})) {
        const party = this.list(written, place);
        this.setVotes(district.whole, party, value, place);
        const number = own(listNumbers, written);
        if (number !== undefined) district.listNumbers.set(party, number);
        for (const [index, candidate] of (own(candidates, written) ?? []).entries())
          this.setCandidate(district.whole, party, `#${index}`, { ...candidate, place });
      }
    }
  }

  /** A circle that was counted from its ballots. Its lists and candidates are those of the district as a whole. */
  addProtocol(district: CountedDistrict, protocol: CircleProtocol, place: Place, known?: Tally): void {
    const tally = known ?? this.tally(district, protocol.name || district.name, place, protocol.id);
    tally.counted = protocol.counted ?? true;
    for (const key of FIGURES)
      if (protocol[key] !== undefined) this.setFigure(tally, key, protocol[key], place);
    for (const list of protocol.lists) {
      const { party, votes, candidates, sources } = list;
      const people = [...(district.whole.candidates.get(party) ?? [])].map(([key, { name, id }], at) => {
        const candidate: CountedCandidate = {
          name,
          id,
          votes: candidates[at]!,
          sources: sources?.[at],
          place,
        };
        this.setCandidate(tally, party, key, candidate);
        return candidate;
      });
      this.setVotes(tally, party, votes, place);
      for (const { level, key } of LIST_FIELDS) {
        if (key === 'votes' || key === 'candidates' || list[key] === undefined) continue;
        if (level === 'list') this.setListFigure(tally, key, party, list[key], place);
        else for (const [at, candidate] of people.entries()) candidate[key] = list[key][at];
      }
    }
  }

  /** A figure may be given twice, but only with the same value. */
  repeat<Key>(figures: Map<Key, Sourced>, key: Key, value: number, place: Place): void {
    const first = entry(figures, key, () => ({ value, place }));
    if (first.value !== value)
      this.findings.report('conflicting-values', place, say(countWords).otherValue(value, first));
  }

  private keyOf(name: string): string {
    return entry(this.keys, name, () => nameKey(name));
  }

  private noteSpelling(written: string, name: string, place: Place): void {
    if (written === name || this.variants.has(written)) return;
    this.variants.add(written);
    if (cleanName(written) !== name) this.findings.notice(place, say(countWords).sameName(written, name));
  }

  private limitParties(place: Place): void {
    const { size } = this.parties;
    if (size > LIMITS.parties) this.limit(size, this.districtsAlone ? 'lists' : 'parties', place);
  }

  private limit(amount: number, what: 'districts' | 'parties' | 'lists', place: Place): void {
    if (amount <= LIMITS[what]) return;
    const text = localize(documentWords, (m) => m.pastLimit(LIMITS[what], m.limited[what]));
    this.findings.stop('limit-exceeded', place, text);
  }
}
