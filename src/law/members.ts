// Who sits on a given day: the result, and each change in the order in which it happened.
import { Checker, formatPath } from '../election/check/checker.js';
import { checkClaim } from '../election/check/claim.js';
import { checkShape } from '../election/check/shape.js';
import { InputError } from '../election/input-error.js';
import { translationsOf } from '../election/names.js';
import { copyOf, own, put } from '../election/records.js';
import type { ByList, Claim } from '../election/result.js';
import { CHANGES } from '../election/schema/changes.js';
import { day } from '../election/schema/values.js';
import { type Succession, successionOf } from '../election/succession.js';
import {
  type Members,
  type Move,
  NO_PARTY,
  type OpenSeat,
  type TermChange,
  type TermChanges,
} from '../election/term.js';
import type { Election } from '../election/types.js';
import { sumOf } from '../exact/sum.js';
import { type Localized, localize, say } from '../language/language.js';
import { nearest } from '../language/nearest.js';
import { nameKey } from '../language/spelling.js';
import { documentWords, termWords } from '../language/words.js';
import { apply, Impossible } from './term/events.js';
import { type Bench, houseOf, lineOf, nextFor, type Seat } from './term/house.js';

export interface MembersOptions {
  /** The day, as YYYY-MM-DD. Its own changes have taken effect. Default: after all changes. */
  on?: string;
}

/** Members, substitutes and open seats. A change that cannot have happened is bad input, whatever its day. */
export function members(
  result: Claim,
  changes: TermChanges | readonly TermChange[] = [],
  { on }: MembersOptions = {},
): Members {
  const { parties } = checkClaim(result).election;
  const { election } = result;
  const check = new Checker();
  const document = (Array.isArray(changes) ? { changes } : changes) as TermChanges;
  checkShape(CHANGES, document, [], check);
  if (on !== undefined) checkShape(day, on, ['on'], check);
  check.finish();
  if (on !== undefined && election.date !== undefined && on < election.date)
    throw new InputError({
      code: 'invalid-value',
      place: { path: 'on' },
      text: say(termWords).beforeElection(election.date),
    });

  const [house, succession] = [houseOf(result), successionOf(election)];
  const moves: Move[] = [];
  let asked: Members | undefined;
  const inOrder = [...document.changes.entries()].sort(([, a], [, b]) => a.date.localeCompare(b.date));
  for (const [index, written] of inOrder) {
    if (on !== undefined && written.date > on) asked ??= survey(house, moves, succession, on);
    let bench: Bench | undefined;
    let party: string | undefined;
    try {
      const district = known(
        written,
        'district',
        house.map((each) => each.district),
        election,
      );
      bench = house.find((each) => each.district === district)!;
      party = written.party ? partyOf(written, bench, parties, election) : undefined;
      const change = { ...written, party, date: dayOf(written, election) };
      const effects = apply({ house, bench, change, declinesForGood: succession.declinesForGood === true });
      for (const effect of effects) moves.push({ date: change.date, change: index, district, ...effect });
    } catch (error) {
      if (!(error instanceof Impossible)) throw error;
      // It may well rest on a lot that was drawn and not recorded. So ask for that first.
      const waits = bench?.seats.some((seat) => seat.party === party && seat.vacancy === 'waiting');
      if (waits && error.field === 'event')
        return asked ?? { ...survey(house, moves, succession, on), stoppedAt: index };
      const place = { path: formatPath(['changes', index, error.field]) };
      throw new InputError({ code: 'impossible-change', place, text: error.text });
    }
  }
  return asked ?? survey(house, moves, succession, on);
}

/** A candidate who died before the poll keeps their votes, and leaves on election day. */
function dayOf({ date, event }: TermChange, election: Election): string {
  if (election.date === undefined || date >= election.date) return date;
  if (event !== 'leaves') throw new Impossible('date', say(termWords).beforeElection(election.date));
  return election.date;
}

/** Whoever wins a seat of no list may be of a party that did not stand. Beside a list's open seat, that is a slip. */
function partyOf(change: TermChange, { seats }: Bench, parties: string[], election: Election): string {
  try {
    return known(change, 'party', parties, election);
  } catch (error) {
    const isFree =
      change.event === 'fills'
        ? seats.every(({ vacancy, party }) => !vacancy || party === undefined)
        : seats.some(({ holder }) => holder?.party === change.party);
    if (!isFree) throw error;
    return change.party!;
  }
}

/** The election's own name for a district or party, which may be given in any of its languages. */
function known(change: TermChange, kind: 'district' | 'party', names: string[], election: Election): string {
  const typed = change[kind]!;
  if (names.includes(typed)) return typed;
  const spellings = (name: string): string[] => [
    name,
    ...Object.values(translationsOf(election, kind, name) ?? {}),
  ];
  const [meant, other] = names.filter((name) => spellings(name).map(nameKey).includes(nameKey(typed)));
  if (meant !== undefined && other === undefined) return meant;
  const near = meant ?? nearest(typed, names);
  const text: Localized = localize(documentWords, (m) =>
    [m[kind === 'party' ? 'unknownParty' : 'unknownDistrict'](typed), near && m.suggestion(near)]
      .join(' ')
      .trim(),
  );
  throw new Impossible(kind, text);
}

function survey(house: readonly Bench[], moves: Move[], succession: Succession, on?: string): Members {
  const size = sumOf(house, ({ seats }) => seats.length);
  const all: Members = {
    status: 'complete',
    on,
    size,
    members: {},
    substitutes: {},
    open: [],
    tied: [],
    exhausted: [],
    moves,
  };
  for (const bench of house) {
    const { district, seats } = bench;
    for (const seat of seats) {
      const { holder, tenure, party } = seat;
      if (holder) add(all.members, district, holder.party ?? NO_PARTY, { ...holder.person, ...tenure });
      else
        all.open.push({
          district,
          party: party ?? null,
          ...waitsFor(seat, succession),
          since: tenure.since,
          inPlaceOf: tenure.inPlaceOf,
        });
    }
    for (const party of new Set(seats.flatMap((seat) => seat.party ?? []))) {
      const line = lineOf(bench, party);
      if (line.length === 0) all.exhausted.push({ district, party });
      for (const { person, rank } of line) {
        const tied = line.filter((other) => other.rank === rank).length > 1;
        add(all.substitutes, district, party, { ...person, ...(tied && { tied }) });
      }
    }
    const tied = seats.filter(({ vacancy }) => vacancy === 'waiting').flatMap((seat) => nextFor(bench, seat));
    for (const { party, person } of new Set(tied))
      all.tied.push({ district, party, candidate: person.name, id: person.id, position: person.position });
  }
  return copyOf({ ...all, status: all.tied.length > 0 ? 'lot-required' : 'complete' });
}

function waitsFor({ party, vacancy }: Seat, succession: Succession): Pick<OpenSeat, 'next' | 'article'> {
  if (vacancy === 'waiting') return { next: 'lot' };
  if (vacancy === 'unknown') return { next: 'unknown' };
  if (party === undefined) return { next: 'by-election' };
  const [next, article] = (vacancy === 'unnamed' && succession.unnamed) || succession.open;
  return { next, article };
}

function add<Item>(lists: ByList<Item[]>, district: string, party: string, item: Item): void {
  if (!own(lists, district)) put(lists, district, {});
  const inDistrict = own(lists, district)!;
  if (!own(inDistrict, party)?.push(item)) put(inDistrict, party, [item]);
}
