import { sumOf } from '../exact/sum.js';
import { Checker, type Path } from './check/checker.js';
import { checkLists } from './check/district.js';
import { checkNames } from './check/names.js';
import { checkRules } from './check/rules.js';
import { checkShape } from './check/shape.js';
import type { Rules } from './rules.js';
import { ELECTION, FORMAT } from './schema/election.js';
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

/** Throws an InputError with all that is wrong with an election document. */
export function checkElection(input: unknown, options: CheckOptions = {}): CheckedElection {
  const { needs = 'votes', root } = options;
  const check = new Checker(root);
  checkHead(input, check);
  const document = input as Election;
  const rules = options.recordedRules ?? checkRules(document.rules, check);
  if (!checkShape(ELECTION[rules.voterNumbers === 'votes' ? 'decimal' : 'whole'], input, [], check))
    check.finish();

  const roll = new PartyRoll(document, rules.system !== 'biproportional', check);
  const names = new Map<string, string>();
  const people = new Map<string, Entry>();
  const [regions, regionLooks] = [new Set<string>(), new Map<string, string>()];
  const votes = document.districts.map((district, index) => {
    const { name, region } = district;
    const path = ['districts', index];
    check.distinct(name, [...path, 'name'], names);
    check.district = name;
    if (district.votes === undefined && needs === 'votes') check.missing([...path, 'votes']);
    const row = roll.readVotes(district.votes ?? {}, [...path, 'votes']);
    if (district.candidates || district.listNumbers || district.listIds || district.alliances)
      checkLists(district, path, people, check);
    if (region !== undefined && !regions.has(region)) {
      regions.add(region);
      check.distinct(region, [...path, 'region'], regionLooks);
    }
    check.district = undefined;
    return row;
  });
  for (const party of Object.keys(document.colors ?? {})) roll.require(party, ['colors', party]);
  check.finish();

  if (needs === 'votes' && roll.lists === 0) check.report('empty-election', ['districts'], (m) => m.noLists);
  if (regions.size > 0) requireRegions(document, check);
  checkNames(document, check);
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

/** Faults after which checking the rest would be pointless. */
function checkHead(input: unknown, check: Checker): void {
  if (!check.object(input, [])) check.finish();
  const { format, districts } = input as Record<string, unknown>;
  if (format !== undefined) checkShape(FORMAT, format, ['format'], check);
  if (!Array.isArray(districts)) return;
  if (districts.length === 0) check.report('empty-election', ['districts'], (m) => m.noDistricts);
  check.limit(districts.length, 'districts', ['districts']);
}

function requireRegions({ districts }: Election, check: Checker): void {
  for (const [index, { name, region }] of districts.entries()) {
    check.district = name;
    if (region === undefined)
      check.report('missing-value', ['districts', index, 'region'], (m) => m.noRegion);
  }
  check.district = undefined;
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

  constructor(
    private readonly election: Election,
    /** Each district is allocated alone. */
    private readonly alone: boolean,
    private readonly check: Checker,
  ) {
    const { parties = [] } = election;
    this.limitParties(parties.length, ['parties']);
    for (const [index, party] of parties.entries()) this.enrol(party, ['parties', index]);
  }

  readVotes(votes: Record<string, number>, path: Path): number[] {
    const row: number[] = new Array(this.parties.length).fill(NO_LIST);
    const parties = Object.keys(votes);
    if (this.alone) this.check.limit(parties.length, 'parties', path);
    const counts = Object.values(votes);
    for (let at = 0; at < parties.length; at++) {
      const party = parties[at]!;
      const number = this.numbers.get(party) ?? this.admit(party, [...path, party]);
      // Adding 0 turns -0 into 0.
      if (number !== undefined) row[number] = counts[at]! + 0;
    }
    this.lists += parties.length;
    this.check.limit(this.lists, 'lists', path);
    return row;
  }

  require(party: string, path: Path): void {
    if (!this.numbers.has(party))
      this.check.unknown('unknown-party', path, party, this.parties, (m) => m.unknownParty(party));
  }

  private admit(party: string, path: Path): number | undefined {
    if (this.election.parties) this.require(party, path);
    else this.enrol(party, path);
    return this.numbers.get(party);
  }

  private enrol(party: string, path: Path): void {
    if (!this.check.name(party, path) || !this.check.distinct(party, path, this.looks)) return;
    this.numbers.set(party, this.parties.push(party) - 1);
    this.limitParties(this.parties.length, path);
  }

  private limitParties(count: number, path: Path): void {
    if (this.alone) this.check.limit(count * this.election.districts.length, 'cells', path);
    else this.check.limit(count, 'parties', path);
  }
}
