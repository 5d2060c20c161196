// What each event does to the seats. A seat stays with its list in its district: nothing is allocated again.
import { type Move, PARTICULARS, type Person, type TermChange, type TermEvent } from '../../election/term.js';
import type { Localized } from '../../language/language.js';
import { say } from '../../language/language.js';
import { nearest } from '../../language/nearest.js';
import { nameKey } from '../../language/spelling.js';
import { termWords } from '../../language/words.js';
import { type Bench, lineOf, type Nominee, nextFor, type Seat } from './house.js';

/** Why a change cannot have happened, and the field at fault. */
export class Impossible extends Error {
  constructor(
    readonly field: keyof TermChange,
    readonly text: Localized,
  ) {
    super(text.en);
  }
}

interface Scene {
  house: readonly Bench[];
  bench: Bench;
  change: TermChange;
  declinesForGood: boolean;
}

export type Effect = Pick<Move, 'party' | 'out' | 'in'>;

/** Carries a change out, and lets substitutes move up. Gives what it did to seats. */
export function apply(scene: Scene): Effect[] {
  const own = EFFECTS[scene.change.event](scene);
  const movedUp = moveUp(scene.bench, scene.change.date);
  if (!own) return movedUp;
  const [first, ...others] = movedUp;
  return first ? [{ ...own, ...first }, ...others] : [own];
}

const EFFECTS: Record<TermEvent, (scene: Scene) => Effect | undefined> = {
  leaves({ bench, change }) {
    const { nominee, seat } = find(bench, change);
    nominee.out = true;
    if (!seat) return undefined;
    seat.declined.clear();
    return vacate(seat, change.date, nominee.person.name);
  },

  declines({ bench, change, declinesForGood }) {
    const { nominee, seat } = find(bench, change);
    if (!seat) throw new Impossible('event', say(termWords).nothingToDecline(nominee.person.name));
    const { basis, inPlaceOf } = seat.tenure;
    nominee.out = basis !== 'moved-up' || declinesForGood || change.forGood === true;
    seat.declined.add(nominee);
    // The vacancy is still the one that they were offered.
    return vacate(seat, change.date, basis === 'elected' ? nominee.person.name : inPlaceOf);
  },

  fills({ house, bench, change }) {
    const { party, candidate, date } = change;
    const open = bench.seats.filter(({ vacancy }) => vacancy && vacancy !== 'waiting');
    const seat = open.find((each) => each.party === party) ?? open.find((each) => each.party === undefined);
    if (!seat) throw new Impossible('event', say(termWords).noOpenSeat(party ?? bench.district));
    const known = bench.nominees.filter((each) => each.party === party && isMeant(each.person, change));
    for (const other of house) {
      const sitting = new Set(other.seats.map(({ holder }) => holder));
      const line = other.nominees.filter(
        (each) => !each.out && other.seats.some((won) => won.party === each.party),
      );
      for (const nominee of new Set([...sitting, ...line])) {
        if (!nominee || !isMeant(nominee.person, change)) continue;
        if (sitting.has(nominee))
          throw new Impossible('candidate', say(termWords).sitsAlready(candidate, other.district));
        if (!known.includes(nominee) || known.length > 1)
          throw new Impossible(
            'candidate',
            say(termWords).waitsElsewhere(candidate, nominee.party ?? '', other.district),
          );
      }
    }
    const given = (['id', ...PARTICULARS] as const).filter((key) => change[key] !== undefined);
    const holder: Nominee = (known.length === 1 && known[0]) || {
      person: { name: candidate },
      party,
      rank: Infinity,
    };
    if (!bench.nominees.includes(holder)) bench.nominees.push(holder);
    holder.person = { ...holder.person, ...Object.fromEntries(given.map((key) => [key, change[key]])) };
    holder.out = false;
    return install(seat, holder, 'filled', date);
  },

  drawn({ bench, change }) {
    const { nominee } = find(bench, change);
    const line = lineOf(bench, nominee.party);
    const equals = line.filter(({ rank }) => rank === nominee.rank);
    if (!equals.includes(nominee) || equals.length < 2)
      throw new Impossible('event', say(termWords).noTie(nominee.person.name));
    // A tie of n takes up n ranks, so the next one is free for the losers.
    for (const other of equals) if (other !== nominee) other.rank++;
    return undefined;
  },
};

function vacate(seat: Seat, date: string, inPlaceOf: string | undefined): Effect {
  const { party, person } = seat.holder!;
  seat.holder = undefined;
  seat.vacancy = 'waiting';
  seat.tenure = { ...seat.tenure, since: date, inPlaceOf };
  return { party, out: person.name };
}

function install(seat: Seat, holder: Nominee, basis: 'moved-up' | 'filled', date: string): Effect {
  seat.holder = holder;
  seat.vacancy = undefined;
  seat.tenure = { basis, since: date, inPlaceOf: seat.tenure.inPlaceOf };
  return { party: holder.party, in: { ...holder.person, ...seat.tenure } };
}

/** The first in line takes each vacancy. Tied substitutes need no lot if there are vacancies for all of them. */
function moveUp(bench: Bench, date: string): Effect[] {
  const effects: Effect[] = [];
  const waiting = (): Seat[] => bench.seats.filter(({ vacancy }) => vacancy === 'waiting');
  for (const seat of waiting()) {
    const next = nextFor(bench, seat);
    const forThem = waiting().filter(
      (each) => each.party === seat.party && !next.some((one) => each.declined.has(one)),
    );
    if (next.length === 0) seat.vacancy = 'open';
    else if (next.length <= forThem.length) effects.push(install(seat, next[0]!, 'moved-up', date));
  }
  return effects;
}

/** An `id` or a `position` tells namesakes apart. A file may give the `id` in place of the name. */
function isMeant(person: Person, { candidate, id, position }: TermChange): boolean {
  return (
    (nameKey(person.name) === nameKey(candidate) ||
      (person.id !== undefined && String(person.id) === candidate)) &&
    (id === undefined || String(person.id) === String(id)) &&
    (position === undefined || person.position === position)
  );
}

function find(bench: Bench, change: TermChange): { nominee: Nominee; seat?: Seat } {
  const m = say(termWords);
  const list = bench.nominees.filter(({ party }) => party === change.party);
  const meant = list.filter(({ person }) => isMeant(person, change));
  const [nominee, namesake] = meant.filter(({ out }) => !out);
  if (namesake) throw new Impossible('candidate', m.namesakes(change.candidate));
  if (nominee) return { nominee, seat: bench.seats.find(({ holder }) => holder === nominee) };
  if (meant.length > 0) throw new Impossible('candidate', m.goneAlready(change.candidate));
  const elsewhere = bench.nominees.find(
    ({ person, party }) => party !== undefined && isMeant(person, change),
  );
  if (elsewhere) throw new Impossible('party', m.otherList(change.candidate, elsewhere.party!));
  const near = nearest(
    change.candidate,
    list.map(({ person }) => person.name),
  );
  throw new Impossible('candidate', m.unknownPerson(change.candidate, near));
}
