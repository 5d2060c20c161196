// The statute, step by step. A bare § is of Zurich's GPR; election/statutes.ts has the other cantons' articles.
import type { DivisorSearch } from '../apportion/divisors/short.js';
import type { CheckedElection } from '../election/check.js';
import type { Allotment } from './allotment.js';
import { type Ranking, seatsToCandidates } from './candidates.js';
import { type DistrictSeats, seatsToDistricts } from './districts.js';
import { winnerGuarantee } from './guarantee.js';
import type { Drawer } from './lot.js';
import { seatsToParties } from './parties.js';
import { divideIntoParts, fillPart } from './parts.js';
import { applyQuorum } from './quorum.js';
import { decide, inAllParts, type Ruling } from './step.js';
import { type Order, orderSubstitutes } from './substitutes.js';

/** The steps that were taken, in their order. Only the last can have a stop. */
export interface Course {
  districts: Ruling<DistrictSeats>;
  parties?: Ruling<Allotment[]>;
  guarantee?: Ruling<Allotment[]>;
  lists?: Ruling<Allotment[]>;
  candidates?: Ruling<Ranking[]>;
  substitutes?: Ruling<Order>;
}

/** Steps 1 to 3. `search` says how hard to look for short divisors, and changes no seat. */
export function seatsFromVotes(election: CheckedElection, draw: Drawer, search: DivisorSearch): Course {
  const districts = decide('districts', seatsToDistricts(election), draw); // § 88
  if (districts.stop) return { districts };

  const parts = divideIntoParts(election, districts.value.seats); // Valais, LcDP Art. 136a
  const quorum = parts.map((part) => applyQuorum(part, search)); // § 102

  const parties = decide('parties', inAllParts(quorum, seatsToParties), draw); // § 103
  if (parties.stop) return { districts, parties };

  const guarantee = decide('guarantee', inAllParts(parties.value, winnerGuarantee), draw); // Zug, WAG § 52e
  if (guarantee.stop) return { districts, parties, guarantee };

  const lists = decide('lists', inAllParts(guarantee.value, fillPart), draw); // § 104
  return { districts, parties, guarantee, lists };
}

/** All steps, down to the persons. */
export function fillParliament(election: CheckedElection, draw: Drawer, search: DivisorSearch): Course {
  const seats = seatsFromVotes(election, draw, search);
  const { districts, parties, guarantee, lists } = seats;
  if (!lists || lists.stop) return seats;

  const candidates = decide('candidates', seatsToCandidates(election, lists.value), draw);
  if (candidates.stop) return { districts, parties, guarantee, lists, candidates };

  const substitutes = orderSubstitutes(election, candidates.value); // Grisons, GRWG Art. 29
  return { districts, parties, guarantee, lists, candidates, substitutes };
}
