import { sumOf } from '../exact/sum.js';
import { Checker, type Path, show } from './check/checker.js';
import { checkAlliances, checkCandidates, checkListNumbers } from './check/district.js';
import { checkLots } from './check/lots.js';
import { checkNames } from './check/names.js';
import { checkRules } from './check/rules.js';
import { LIMITS } from './limits.js';
import type { Rules } from './rules.js';
import type { District, Election, Entry } from './types.js';

/** In `votes`: the party has no list in the district. */
export const NO_LIST = -1;

/** A valid election with districts and parties numbered, as the steps need it. */
export interface CheckedElection {
  document: Election;
  rules: Rules;
  districts: string[];
  parties: string[];
  /** The parliament's size. */
  size: number;
  /** Undefined where step 1 must find them. */
  districtSeats: number[] | undefined;
  /** `votes[district][party]`, or NO_LIST. `fromNumber` gives a count's exact value. */
  votes: number[][];
}

export interface CheckOptions {
  /** What the work ahead needs: `votes` (default), `populations` for step 1 alone, or only the `structure`. */
  needs?: 'votes' | 'populations' | 'structure';
  /** Where the election stands inside a larger document. */
  root?: Path;
  /** In place of today's meaning of the election's rules: those that a result or an office has recorded. */
  recordedRules?: Rules;
}

const ELECTION_KEYS = [
  'format',
  'title',
  'date',
  'rules',
  'seats',
  'parties',
  'colors',
  'names',
  'districts',
  'lots',
];
const DISTRICT_KEYS = [
  'name',
  'region',
  'seats',
  'population',
  'votes',
  'candidates',
  'listNumbers',
  'alliances',
];

/** Throws an InputError with all that is wrong with an election document. */
export function checkElection(input: unknown, options: CheckOptions = {}): CheckedElection {
  const { needs = 'votes', root } = options;
  const check = new Checker(root);
  const fields = checkHead(input, check);
  const rules = options.recordedRules ?? checkRules(fields.rules, check);
  const roll = new PartyRoll(
    fields.parties,
    (fields.districts as unknown[]).length,
    rules.system !== 'biproportional',
    check,
  );
  const names = new Map<string, string>();
  const people = new Map<string, Entry>();
  const [regions, regionLooks] = [new Set<string>(), new Map<string, string>()];
  const whole = rules.voterNumbers !== 'votes';
  const votes: number[][] = [];

  for (const [index, district] of (fields.districts as unknown[]).entries()) {
    const path = ['districts', index];
    if (!check.object(district, path)) continue;
    if (check.name(district.name, [...path, 'name'])) {
      check.distinct(district.name, [...path, 'name'], names);
      check.district = district.name;
    }
    check.object(district, path, DISTRICT_KEYS);
    if (district.seats !== undefined) check.count(district.seats, [...path, 'seats'], 'seats', { least: 1 });
    if (district.population !== undefined)
      check.count(district.population, [...path, 'population'], 'population');
    const hasVotes = district.votes !== undefined || needs === 'votes';
    votes.push(hasVotes ? roll.readVotes(district.votes, [...path, 'votes'], whole) : []);
    if (district.candidates !== undefined)
      checkCandidates(district.candidates, district.votes, [...path, 'candidates'], whole, people, check);
    if (district.listNumbers !== undefined)
      checkListNumbers(district.listNumbers, district.votes, [...path, 'listNumbers'], check);
    if (
      district.region !== undefined &&
      check.name(district.region, [...path, 'region']) &&
      !regions.has(district.region)
    ) {
      regions.add(district.region);
      check.distinct(district.region, [...path, 'region'], regionLooks);
    }
    if (district.alliances !== undefined)
      checkAlliances(district.alliances, district.votes, [...path, 'alliances'], check);
    check.district = undefined;
  }
  if (fields.colors !== undefined) roll.checkColors(fields.colors);
  if (fields.lots !== undefined) checkLots(fields.lots, check);
  check.finish();

  const document = input as Election;
  if (needs === 'votes' && roll.lists === 0) check.report('empty-election', ['districts'], (m) => m.noLists);
  if (regions.size > 0) requireRegions(document, check);
  if (document.names !== undefined) checkNames(document, check);
  const seats = checkSeats(document, needs === 'populations', check);
  check.finish();
  for (const row of votes) while (row.length < roll.parties.length) row.push(NO_LIST);
  return {
    document,
    rules,
    districts: document.districts.map(({ name }) => name),
    parties: roll.parties,
    votes,
    ...seats,
  };
}

/** All that must hold before the districts can be read. */
function checkHead(input: unknown, check: Checker): Record<string, unknown> {
  if (!check.object(input, [])) check.finish();
  const fields = input as Record<string, unknown>;
  if (fields.format !== undefined && fields.format !== 1) {
    check.report('unsupported-format', ['format'], (m) => m.format(show(fields.format)));
    check.finish();
  }
  check.object(fields, [], ELECTION_KEYS);
  check.optionalText(fields.title, ['title']);
  if (fields.date !== undefined) check.expect(isDate(fields.date), 'date', fields.date, ['date']);
  if (fields.seats !== undefined) check.count(fields.seats, ['seats'], 'seats', { least: 1 });
  if (!check.array(fields.districts, ['districts'])) check.finish();
  const { length } = fields.districts as unknown[];
  if (length === 0) check.report('empty-election', ['districts'], (m) => m.noDistricts);
  check.limit(length, 'districts', ['districts']);
  return fields;
}

function requireRegions({ districts }: Election, check: Checker): void {
  for (const [index, { name, region }] of districts.entries()) {
    check.district = name;
    if (region === undefined)
      check.report('missing-value', ['districts', index, 'region'], (m) => m.noRegion);
  }
  check.district = undefined;
}

export function isDate(value: unknown): boolean {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  return new Date(value).toJSON()?.startsWith(value) === true;
}

function checkSeats(
  election: Election,
  stepOneAlone: boolean,
  check: Checker,
): Pick<CheckedElection, 'size' | 'districtSeats'> {
  const { districts } = election;
  const seated = districts.filter(({ seats }) => seats !== undefined);
  const total = sumOf(seated, ({ seats }) => seats!);
  const given = seated.length === districts.length;
  const require = (key: keyof District): void => {
    for (const [index, district] of districts.entries()) {
      if (district[key] !== undefined) continue;
      check.district = district.name;
      check.report('missing-value', ['districts', index, key], (m) =>
        stepOneAlone ? m.noPopulation : `${m.missing(key)} ${m.seatsOrPopulation}`,
      );
    }
    check.district = undefined;
    check.finish();
  };

  check.limit(total, 'seats', ['districts']);
  if (!stepOneAlone && (seated.length > 0 || districts.every(({ population }) => population === undefined))) {
    require('seats');
    if ((election.seats ?? total) !== total)
      check.report('seats-mismatch', ['seats'], (m) => m.sizeMismatch(election.seats!, total));
    return { size: total, districtSeats: districts.map(({ seats }) => seats!) };
  }
  require('population');
  if (election.seats === undefined && !given) check.report('missing-value', ['seats'], (m) => m.noSize);
  return { size: election.seats ?? total, districtSeats: undefined };
}

/** Numbers the parties: as declared, or as they first appear. */
class PartyRoll {
  readonly parties: string[] = [];
  lists = 0;
  private readonly numbers = new Map<string, number>();
  private readonly looks = new Map<string, string>();
  private readonly declared: boolean = false;

  constructor(
    declared: unknown,
    private readonly districts: number,
    /** Each district is allocated alone. */
    private readonly alone: boolean,
    private readonly check: Checker,
  ) {
    if (declared === undefined || !check.array(declared, ['parties'])) return;
    this.limitParties(declared.length, ['parties']);
    for (const [index, party] of declared.entries()) this.enrol(party, ['parties', index]);
    this.declared = true;
  }

  readVotes(input: unknown, path: Path, whole: boolean): number[] {
    const row: number[] = new Array(this.parties.length).fill(NO_LIST);
    if (!this.check.object(input, path)) return row;
    const parties = Object.keys(input);
    if (this.alone) this.check.limit(parties.length, 'parties', path);
    for (const party of parties) {
      const number = this.numbers.get(party) ?? this.admit(party, [...path, party]);
      const count = input[party] as number;
      // The usual count passes without building its path.
      const usual = Number.isInteger(count) && count >= 0 && count <= LIMITS.count;
      if (!usual && !this.check.count(count, [...path, party], 'votes', { whole, party })) continue;
      if (number !== undefined) row[number] = count + 0;
    }
    this.lists += parties.length;
    this.check.limit(this.lists, 'lists', path);
    return row;
  }

  checkColors(input: unknown): void {
    if (!this.check.object(input, ['colors'])) return;
    for (const [party, color] of Object.entries(input)) {
      if (!this.numbers.has(party)) this.refuse(party, ['colors', party]);
      this.check.expect(typeof color === 'string' && /^#(?:[\da-f]{3}){1,2}$/i.test(color), 'color', color, [
        'colors',
        party,
      ]);
    }
  }

  private admit(party: string, path: Path): number | undefined {
    if (this.declared) this.refuse(party, path);
    else this.enrol(party, path);
    return this.numbers.get(party);
  }

  private refuse(party: string, path: Path): void {
    this.check.unknown('unknown-party', path, party, this.parties, (m) => m.unknownParty(party));
  }

  private enrol(party: unknown, path: Path): void {
    if (!this.check.name(party, path) || !this.check.distinct(party, path, this.looks)) return;
    this.numbers.set(party, this.parties.push(party) - 1);
    this.limitParties(this.parties.length, path);
  }

  private limitParties(count: number, path: Path): void {
    if (this.alone) this.check.limit(count * this.districts, 'cells', path);
    else this.check.limit(count, 'parties', path);
  }
}
