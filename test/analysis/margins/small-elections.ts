import { lotOutcomes } from '../../../src/election/draws.js';
import { DIVISOR_ROUNDINGS, ROUNDINGS } from '../../../src/election/rules.js';
import { allocate } from '../../../src/law/allocate.js';
import { seeded } from '../../support/random.js';

/** A complete result of an election with few votes, so full of ties; its lots are drawn at random. */
export function smallResult(system, seed) {
  const random = seeded(seed);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const pick = (items) => items[upTo(items.length - 1)];
  for (;;) {
    let result = allocate(smallElection(system, { random, upTo, pick }));
    while (result.status === 'lot-required') {
      const { election, step } = result;
      const winners = pick(lotOutcomes(result, 5000));
      result = allocate({ ...election, lots: [...(election.lots ?? []), { step, winners }] });
    }
    if (result.status === 'complete') return result;
  }
}

function smallElection(system, { random, upTo, pick }) {
  const old = system === 'hagenbach-bischoff';
  const parties = ['A', 'B', 'C', 'D', 'E'].slice(0, 2 + upTo(old ? 3 : 2));
  const voterNumbers = pick(['exact', 'exact', 'rounded', 'votes']);
  const [most, factor] = pick([
    [4, 1],
    [9, 1],
    [25, 1],
    [4, 6],
  ]);
  const count = () => factor * upTo(most) + (voterNumbers === 'votes' ? pick([0, 0, 0.5, 0.1]) : 0);
  const districts = Array.from({ length: 1 + upTo(old ? 1 : 3) }, (_, index) => {
    const standing = parties.filter((party) => party === parties[index] || random() < 0.8);
    const district = {
      name: `District ${index + 1}`,
      seats: 1 + upTo(old ? 7 : 4),
      votes: Object.fromEntries(standing.map((party) => [party, count()])),
    };
    if (!old) return district;
    const [a, b, c, d] = standing;
    const alliances = pick([
      [],
      [[a, b]],
      [[a, [b, c]]],
      [
        [a, b],
        [c, d],
      ],
      [[a, b, c, d]],
    ]);
    const slate = () =>
      Array.from({ length: 1 + upTo(2) }, (_, place) => ({ name: `Name${place}`, votes: upTo(3) }));
    return {
      ...district,
      ...(!alliances.flat(2).includes(undefined) && { alliances }),
      ...(random() < 0.3 && { candidates: Object.fromEntries(standing.map((party) => [party, slate()])) }),
    };
  });
  const rounding = (choices) => (random() < 0.4 ? 'standard' : pick(choices));
  const quorum = ['district', 'total', 'voters'].filter(() => random() < 0.3);
  const rules = {
    system,
    voterNumbers,
    quorum: Object.fromEntries(quorum.map((kind) => [kind, pick([10, 12.5, 20, 25, 40])])),
    ...(!old && {
      winnerGuarantee: random() < 0.4,
      rounding: {
        parties: rounding(ROUNDINGS),
        lists: rounding(system === 'separate' ? ROUNDINGS : DIVISOR_ROUNDINGS),
      },
    }),
  };
  return { rules, parties, districts };
}
