// Whole results, drawn from the model: the counted votes, and one outcome for the rest of each district.
import { randomGamma, randomNormal } from 'd3-random';
import { NO_LIST } from '../../election/check.js';
import { LIMITS } from '../../election/limits.js';
import { sumOf } from '../../exact/sum.js';
import type { Constants } from './constants.js';
import { type Fit, type Forecast, fitModel } from './model.js';
import { byDistrict, type Expected, type Night } from './night.js';

/** A party's changes are drawn from Student's t with at most these degrees of freedom: real nights have outliers. */
const MOST_FREEDOM = 8;

/** `votes[district][party]`, or NO_LIST. */
export type Votes = number[][];

/** A quantity in the uncounted rest of one district. */
interface Rest {
  district: number;
  centre: number;
  loadings: Float64Array;
  /** The deviation that is the district's alone. */
  alone: number;
  /** Makes up for the variance that a share loses when all are scaled to 100 %. */
  stretch: number;
}

export function countedVotes(night: Night): Votes {
  const votes = night.stands.map((row) => row.map((stands): number => (stands ? 0 : NO_LIST)));
  for (const { district, votes: own } of night.places)
    for (const [party, count] of own.entries()) if (count > 0) votes[district]![party]! += count;
  // Sums keep the decimals that were written: 0.1 and 0.2 make 0.3.
  return votes.map((row) =>
    row.map((count) => (Number.isInteger(count) ? count : Number(count.toPrecision(15)))),
  );
}

export class Outcomes {
  private readonly counted: Votes;
  /** The parties, and last the logarithm of the votes to come. */
  private readonly quantities: { fit: Fit; rests: Rest[] }[];

  constructor(
    night: Night,
    private readonly constants: Constants,
  ) {
    const { parties, turnout } = fitModel(night, constants);
    this.counted = countedVotes(night);
    this.quantities = [...parties, turnout].map((fit) => ({ fit, rests: [] }));
    for (const [district, all] of byDistrict(night).entries()) {
      const places = all.filter(({ counted }) => !counted);
      if (places.length === 0) continue;
      const voters = places.map((place) => place.size * Math.exp(turnout.forecast([place], [1]).mean));
      const total = sumOf(voters);
      const weights = voters.map((each) => each / total);
      const rest = ({ loadings, local, noise }: Forecast, centre: number, stretch: number): Rest => ({
        district,
        centre,
        loadings,
        alone: Math.sqrt(local + noise),
        stretch,
      });
      const volume = Math.log(total * night.votesEach[district]!);
      this.quantities.at(-1)!.rests.push(rest(turnout.forecast(places, weights), volume, 1));
      const shares = places.map((place) => expectedShares(night, parties, place));
      for (const [party, fit] of parties.entries()) {
        if (!night.stands[district]![party]) continue;
        const share = sumOf(shares.map((each, index) => weights[index]! * each[party]!));
        const stretch = 1 / Math.sqrt(1 - Math.min(share, 0.6));
        this.quantities[party]!.rests.push(rest(fit.forecast(places, weights), Math.sqrt(share), stretch));
      }
    }
  }

  /** The votes if every municipality does as expected. */
  central(): Votes {
    return this.complete(this.quantities.map(({ rests }) => rests.map(({ centre }) => centre)));
  }

  *draws(random: () => number): Generator<Votes, never> {
    const { spread, sharedShift } = this.constants;
    const normal = randomNormal.source(random)();
    const gammas = this.quantities.map(({ fit }) => {
      const half = Math.min(fit.freedom, MOST_FREEDOM) / 2;
      return randomGamma.source(random)(half, 1 / half);
    });
    const shocks = new Float64Array(this.quantities.at(-1)!.rests[0]?.loadings.length ?? 0);
    for (;;) {
      const values = this.quantities.map(({ fit, rests }, index) => {
        const scale = (spread * fit.scale) / Math.sqrt(gammas[index]!());
        const shift = sharedShift * normal();
        for (let at = 0; at < shocks.length; at++) shocks[at] = normal();
        return rests.map(({ centre, loadings, alone, stretch }) => {
          let change = shift + alone * normal();
          for (let at = 0; at < shocks.length; at++) change += loadings[at]! * shocks[at]!;
          return centre + scale * stretch * change;
        });
      });
      yield this.complete(values);
    }
  }

  private complete(values: readonly number[][]): Votes {
    const votes = this.counted.map((row) => row.slice());
    const parties = values.length - 1;
    const [totals, volumes] = [new Float64Array(votes.length), new Float64Array(votes.length)];
    for (const [index, { rests }] of this.quantities.entries()) {
      for (let at = 0; at < rests.length; at++) {
        const value = values[index]![at]!;
        if (index === parties) volumes[rests[at]!.district] = Math.exp(value);
        else totals[rests[at]!.district]! += value * value;
      }
    }
    for (let party = 0; party < parties; party++) {
      const { rests } = this.quantities[party]!;
      for (let at = 0; at < rests.length; at++) {
        const { district } = rests[at]!;
        const more = Math.round((volumes[district]! * values[party]![at]! ** 2) / totals[district]!);
        votes[district]![party] = Math.min(LIMITS.count, votes[district]![party]! + more);
      }
    }
    return votes;
  }
}

/** By party, adding up to 1. */
function expectedShares({ stands }: Night, fits: readonly Fit[], place: Expected): number[] {
  const shares = fits.map((fit, party) => {
    if (!stands[place.district]![party]) return 0;
    const { mean, noise } = fit.forecast([place], [1]);
    // The mean of a square is the square of the mean plus the variance.
    return Math.max(0, Math.sqrt(place.baseline[party]!) + mean) ** 2 + noise * fit.scale ** 2;
  });
  const total = sumOf(shares);
  return shares.map((share) => share / total);
}
