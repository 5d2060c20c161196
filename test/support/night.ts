import { readFileSync } from 'node:fs';
import { seeded } from './random.js';

const FIRST = 'Anna Beat Chloé Dario Elif Fritz Gina Hans Irène Jonas Karin Luca Mira Nicolò'.split(' ');
const STEMS = 'Ab Bär Dür Egg Frey Gub Hug Isl Kell Lüth Mey Näg Ott Rüeg Sut Tob Vog Wid Zür'.split(' ');
const ENDS = 'er li i mann egger acher inger et berger in ler hofer'.split(' ');
const PLACES = 'ikon wil dorf ingen bach au berg tal hausen'.split(' ');

/** A whole number in parts of about these weights. */
function split(whole, weights) {
  const all = weights.reduce((sum, weight) => sum + weight);
  const parts = weights.map((weight) => Math.floor((whole * weight) / all));
  return parts.with(0, parts[0] + whole - parts.reduce((sum, part) => sum + part));
}

/** Zurich's real party votes of 2023, with full lists of invented candidates, in 162 invented municipalities. */
export function zurichNight() {
  const random = seeded(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const election = JSON.parse(readFileSync('examples/zurich-2023.json', 'utf8'));
  const circles = election.districts.flatMap((district, row) => {
    const inside = PLACES.map((end, at) => ({
      name: STEMS[row] + end,
      id: String(10 * row + at + 1),
      district: district.name,
      counted: true,
      votes: {},
      candidates: {},
    }));
    const sizes = inside.map(() => 0.2 + random());
    district.candidates = {};
    for (const [party, votes] of Object.entries(district.votes)) {
      const people = Array.from({ length: district.seats }, () => ({
        name: `${pick(FIRST)} ${pick(STEMS)}${pick(ENDS)}`,
        votes: 0,
      }));
      const shares = split(votes, sizes);
      for (const [at, circle] of inside.entries()) {
        const weights = people.map((_, place) => 3 * people.length - place + random());
        circle.votes[party] = shares[at];
        circle.candidates[party] = split(Math.floor(0.95 * shares[at]), weights).map((votes, place) => {
          people[place].votes += votes;
          return { name: people[place].name, votes };
        });
      }
      district.candidates[party] = people;
    }
    return inside.map((circle) => {
      const cast = Object.values(circle.votes).reduce((sum, votes) => sum + votes);
      const valid = Math.ceil((1.01 * cast) / district.seats);
      const ballots = { ballotsReceived: valid + 9, blankBallots: 2, invalidBallots: 7, validBallots: valid };
      return { ...circle, ...ballots, eligibleVoters: 3 * valid, blankVotes: valid * district.seats - cast };
    });
  });
  return { election, circles };
}
