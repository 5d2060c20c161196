// What a rehearsal makes up around real party votes: candidates, their votes, and the ballots.
import { byName, own } from '../election/records.js';
import type { Election } from '../election/types.js';
import { type Ballot, total } from './workflow/figures.js';
import type { Figures } from './workflow/model.js';

const FIRST_NAMES = 'Anna Beat Carla Dario Elif Fritz Gina Hans Irene Jonas Karin Luca Mira'.split(' ');

/** Each list gets a number, and names for half of the district's seats. */
export function inventLists(election: Election): Election {
  const all = election.parties ?? [
    ...new Set(election.districts.flatMap(({ votes }) => Object.keys(votes!))),
  ];
  let serial = 0;
  const person = (place: number) => ({
    name: `${FIRST_NAMES[++serial % FIRST_NAMES.length]} ${String.fromCharCode(65 + (serial % 23))}.`,
    votes: 0,
    birthYear: 1955 + ((serial * 7) % 45),
    ...(place === 0 && serial % 2 === 0 && { incumbent: true }),
  });
  const districts = election.districts.map((district) => {
    const parties = Object.keys(district.votes!);
    const length = Math.ceil(district.seats! / 2);
    return {
      ...district,
      candidates: byName(parties, () => Array.from({ length }, (_, place) => person(place))),
      listNumbers: byName(parties, (list) => String(all.indexOf(parties[list]!) + 1).padStart(2, '0')),
    };
  });
  return { ...election, districts };
}

export function inventFigures(ballot: Ballot, partyVotes: Record<string, number>, seed: number): Figures {
  const lists = ballot.lists.map(({ party, candidates: people }) => {
    const votes = own(partyVotes, party)!;
    // Falling from the top of the list, so that no two are tied.
    const weights = people.map((_, place) => 2 * people.length - place);
    const candidates = weights.map((weight) => Math.floor((votes * 0.93 * weight) / Number(total(weights))));
    return { party, votes, candidates, additionalVotes: votes - Number(total(candidates)) };
  });
  const listed = Number(total(lists.map(({ votes }) => votes)));
  const valid = Math.ceil((listed * 1.012) / ballot.votesPerBallot);
  const [blankBallots, invalidBallots] = [Math.floor(valid * 0.001), Math.floor(valid * 0.004)];
  const ballotsReceived = valid + blankBallots + invalidBallots;
  const eligibleVoters = Math.ceil(ballotsReceived / (0.31 + ((seed * 5) % 8) / 100));
  const blankVotes = valid * ballot.votesPerBallot - listed;
  return { eligibleVoters, ballotsReceived, blankBallots, invalidBallots, blankVotes, lists };
}

/** The slip that no sum shows: the first list's first two candidates have each other's votes. */
export function withSwap(figures: Figures): Figures {
  const [list] = figures.lists;
  const [first, second, ...rest] = list!.candidates;
  return { ...figures, lists: figures.lists.with(0, { ...list!, candidates: [second!, first!, ...rest] }) };
}
