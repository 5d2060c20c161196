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

/**
 * Zurich's real party votes of 2023, with full lists of invented candidates, in 162 invented municipalities
 * with panachage.
 */
export function zurichNight() {
  const random = seeded(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const election = { ...JSON.parse(readFileSync('examples/zurich-2023.json', 'utf8')), date: '2023-02-12' };
  const circles = election.districts.flatMap((district, row) => {
    const sizes = PLACES.map(() => 0.2 + random());
    const headings = [...Object.keys(district.votes), ''];
    const person = () => ({ name: `${pick(FIRST)} ${pick(STEMS)}${pick(ENDS)}`, votes: 0 });
    district.candidates = {};
    const byParty = Object.entries(district.votes).map(([party, all]) => {
      const people = Array.from({ length: district.seats }, person);
      district.candidates[party] = people;
      return split(all, sizes).map((votes) => {
        const weights = people.map((_, place) => 3 * people.length - place + random());
        const candidates = split(Math.floor(0.95 * votes), weights);
        for (const [place, count] of candidates.entries()) people[place].votes += count;
        const sources = candidates.map((count) =>
          Object.fromEntries(headings.map((heading) => [heading, Math.floor((count * random()) / 30)])),
        );
        return { party, votes, candidates, sources };
      });
    });
    return PLACES.map((end, at) => {
      const lists = byParty.map((shares) => shares[at]);
      const cast = lists.reduce((sum, { votes }) => sum + votes, 0);
      const valid = Math.ceil((1.01 * cast) / district.seats);
      return {
        ...{ name: STEMS[row] + end, id: String(10 * row + at + 1), district: district.name, lists },
        ...{ eligibleVoters: 3 * valid, ballotsReceived: valid + 9, blankBallots: 2, invalidBallots: 7 },
        blankVotes: valid * district.seats - cast,
      };
    });
  });
  return { election, circles };
}
