// The pairs of real elections in ../shared/nights, and their replays.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { randomLcg, randomNormal } from 'd3-random';
import type { Election } from '../../src/election/types.js';
import { readElection } from '../../src/formats/read.js';
import type { CountingCircle } from '../../src/formats/types.js';

export const FOLDER = '../shared/nights';
/** The counted part of the municipalities. */
export const STAGES = [0.1, 0.25, 0.5, 0.75];

export interface Count {
  election: Election;
  circles: CountingCircle[];
}

export interface Pair {
  name: string;
  current: Count;
  previous: Count;
  successors: Record<string, string>;
  realOrder?: CountingCircle[];
}

export const fileOf = (pair: string, which: string): string =>
  [`${FOLDER}/${pair}/${which}.csv`, `${FOLDER}/${pair}/${which}.csv.gz`].find(existsSync)!;

export async function readPairs(): Promise<Pair[]> {
  if (!existsSync(FOLDER)) {
    console.log(`Skipped: there is no ${FOLDER}.`);
    process.exit();
  }
  const names = readdirSync(FOLDER).filter((name) => existsSync(`${FOLDER}/${name}/meta.json`));
  return Promise.all(
    names.map(async (name): Promise<Pair> => {
      const { rules, successors } = JSON.parse(readFileSync(`${FOLDER}/${name}/meta.json`, 'utf8'));
      const read = async (which: string): Promise<Count> =>
        (await readElection([{ name, bytes: readFileSync(fileOf(name, which)) }], {
          rules,
        })) as Count;
      const [current, previous] = [await read('current'), await read('previous')];
      const order = fileOf(name, 'order');
      const rows = order && readFileSync(order, 'utf8').replaceAll('"', '').split(/\r?\n/);
      const arrival = new Map([...(rows || [])].map((row, index) => [row, index]));
      const when = ({ district, name }: CountingCircle): number =>
        arrival.get(`${district},${name}`) ?? arrival.size;
      const realOrder = rows ? current.circles.toSorted((a, b) => when(a) - when(b)) : undefined;
      return { name, current, previous, successors, realOrder };
    }),
  );
}

/** Seeded orders, by the logarithm of the eligible voters plus a standard normal. Then the real one, if known. */
export function ordersOf({ current, realOrder }: Pair, count: number, firstSeed = 1): CountingCircle[][] {
  const seeded = Array.from({ length: count }, (_, index) => {
    const normal = randomNormal.source(randomLcg(Math.imul(firstSeed + index, 0x2c1b3c6d)))();
    return current.circles
      .map((circle) => ({ circle, time: Math.log(circle.eligibleVoters || 1) + normal() }))
      .sort((a, b) => a.time - b.time)
      .map(({ circle }) => circle);
  });
  return realOrder ? [...seeded, realOrder] : seeded;
}

/** The count when these municipalities are in. Nothing of the others' votes is left in it. */
export function partialCount({ election, circles }: Count, counted: readonly CountingCircle[]): Count {
  const isIn = new Set(counted);
  const zeros = (votes: object = {}): Record<string, number> =>
    Object.fromEntries(Object.keys(votes).map((party) => [party, 0]));
  return {
    election: {
      ...election,
      districts: election.districts.map((each) => ({ ...each, votes: zeros(each.votes) })),
    },
    circles: circles.map((circle) => (isIn.has(circle) ? circle : { ...circle, counted: false, votes: {} })),
  };
}

export const replaysOf = (
  pair: Pair,
  orders: CountingCircle[][],
): { stage: number; real: boolean; count: Count }[] =>
  orders.flatMap((order) =>
    STAGES.map((stage) => ({
      stage,
      real: order === pair.realOrder,
      count: partialCount(pair.current, order.slice(0, Math.round(stage * order.length))),
    })),
  );
