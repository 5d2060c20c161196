import { readFileSync } from 'node:fs';
import { readElection } from '../../../src/formats/index.js';

export const examplePath = (name) => `examples/night/thurgau-${name}.csv`;
export const SUCCESSORS = { CVP: 'Die Mitte', BDP: 'Die Mitte' };

export const thurgau = (name, rules = 'hagenbach-bischoff') =>
  readElection([{ name, bytes: readFileSync(examplePath(name)) }], { needs: 'structure', rules });

/** The same count with only these municipalities in. Their votes stay in the file, marked as not counted. */
export const only = (count, isIn) => ({
  ...count,
  circles: count.circles.map((circle, index) => ({ ...circle, counted: isIn(circle, index) })),
});

/** Invented: `districts` maps a name to its seats and its municipalities' votes. `null` is not counted. */
export function invented(districts, more = {}) {
  const entries = Object.entries(districts);
  return {
    election: {
      ...more,
      districts: entries.map(([name, { seats, lists, places }]) => ({
        name,
        seats,
        votes: Object.fromEntries(
          (lists ?? Object.values(places).flatMap((votes) => Object.keys(votes ?? {}))).map((party) => [
            party,
            0,
          ]),
        ),
      })),
    },
    circles: entries.flatMap(([district, { places }]) =>
      Object.entries(places).map(([name, votes]) => ({ name, district, votes: votes ?? {} })),
    ),
  };
}

/** So many municipalities with the same votes. */
export const alike = (prefix, count, votes) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${prefix}${index + 1}`, votes]));
