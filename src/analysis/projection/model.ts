// One regression for each party's change in root share, and one for the change in turnout.
// It decides no seat, so doubles will do. docs/projection-model.md has the formulas.

import { sumOf } from '../../exact/sum.js';
import type { Constants } from './constants.js';
import { byDistrict, type Expected, type Night } from './night.js';
import { Posterior, type Prediction, type Priors, Regression } from './regression.js';

/** How many observations the prior of a noise variance is worth. */
const PRIOR_FREEDOM = 6;
/** The largest parties' previous shares describe a municipality. */
const PROFILE_PARTIES = { shared: 8, local: 5 };
const PROPORTIONAL = 0.7;
/** In voters. */
const LUCKY_PLACE = 400;
/** A municipality without a counterpart varies this many times as much. */
const UNMATCHED = 3;
const TURNOUT = { noise: 0.025, smallPlace: 2000, level: 0.25 };
/** Without a previous election, the noise holds all that sets municipalities apart, whatever their size. */
const WITHOUT_PAST = { share: { noise: 0.035, smallPlace: 500 }, turnout: { noise: 0.08, smallPlace: 200 } };

/** The factors by which tonight's results correct the model's constants, as logarithms. */
interface Scales {
  noise: number;
  level: number;
  district: number;
  slopes: number;
}

/** What one regression explains. */
interface Quantity {
  /** Prior deviations. */
  noise: number;
  level: number;
  smallPlace: number;
  proportional: boolean;
  /** By district: a further deviation of its level. */
  doubt: number[];
  applies(place: Expected): boolean;
  /** The place's own previous level of it. */
  former(place: Expected): number;
  change(place: Expected): number;
}

/** The distribution of a change: `mean` + `scale` × Student's t × the root of all variances. */
export interface Forecast extends Prediction {
  /** The variance that the municipalities have by themselves. */
  noise: number;
}

export interface Fit {
  /** The deviation of the noise, and its degrees of freedom. */
  scale: number;
  freedom: number;
  /** Of the mean change in some municipalities of one district, with weights that add up to 1. */
  forecast(places: readonly Expected[], weights: readonly number[]): Forecast;
}

export interface Model {
  parties: Fit[];
  turnout: Fit;
}

export function fitModel(night: Night, constants: Constants): Model {
  const { places, stands, newcomer, past } = night;
  const groups = byDistrict(night);
  const { noise, smallPlace } = past ? constants : WITHOUT_PAST.share;
  const shares = newcomer.map((isNew, party): Quantity => {
    const applies = (place: Expected): boolean => stands[place.district]![party]!;
    const usual = meanOver(places.filter(applies), ({ baseline }) => baseline[party]!);
    const root = (some: Expected[], key: 'baseline' | 'before'): number =>
      Math.sqrt(meanOver(some, (place) => place[key][party]!));
    return {
      smallPlace,
      noise: noise * (Math.max(usual, 0.002) / 0.1) ** 0.2,
      level: constants.level * (isNew ? 2 : (Math.max(usual, 0.002) / 0.1) ** 0.2),
      doubt: groups.map((some) =>
        isNew ? 0 : constants.assumed * (root(some, 'baseline') - root(some, 'before')),
      ),
      applies,
      proportional: !isNew,
      former: ({ baseline }) => Math.sqrt(baseline[party]!),
      change: ({ votes, baseline, voters, district }) =>
        Math.sqrt(votes[party]! / (voters * night.votesEach[district]!)) - Math.sqrt(baseline[party]!),
    };
  });
  const turnout: Quantity = {
    ...TURNOUT,
    ...(!past && WITHOUT_PAST.turnout),
    doubt: groups.map(() => 0),
    proportional: false,
    applies: () => true,
    former: (place) => formerTurnout(place) / 4,
    change: ({ voters, size }) => Math.log(voters / size),
  };
  const profiles = profilesOf(night, groups, shares);
  const fit = (quantities: Quantity[]): Fit[] =>
    fitTogether(quantities.map((quantity) => new Equation(night, groups, quantity, profiles, constants)));
  return { parties: fit(shares), turnout: fit([turnout])[0]! };
}

const formerTurnout = ({ size, electorate }: Expected): number => Math.log(size / Math.max(size, electorate));

function meanOver(places: readonly Expected[], value: (place: Expected) => number): number {
  let [total, weight] = [0, 0];
  for (const place of places) {
    total += place.size * value(place);
    weight += place.size;
  }
  return weight > 0 ? total / weight : 0;
}

/** What describes a municipality in every regression: its size, turnout and politics. */
interface Profile {
  /** Around the mean of all voters. */
  shared: number[];
  /** Around the mean of its district's. */
  local: number[];
}

function profilesOf(
  { places }: Night,
  groups: readonly Expected[][],
  shares: readonly Quantity[],
): (place: Expected) => Profile {
  const middle = meanOver(places, ({ size }) => Math.log(size));
  const turnout = meanOver(places, formerTurnout);
  const largest = shares
    .map((share) => ({ share, overall: meanOver(places, (place) => share.former(place) ** 2) }))
    .sort((a, b) => b.overall - a.overall)
    .slice(0, PROFILE_PARTIES.shared)
    .map(({ share }) => ({ share, mean: meanOver(places.filter(share.applies), share.former) }));
  const sizeOf = (place: Expected): number => Math.log(place.size) - middle;
  const politics = largest.map(
    ({ share, mean }) =>
      (place: Expected) =>
        share.applies(place) ? share.former(place) - mean : 0,
  );
  // The second lets the towns go their own way, of which the villages say nothing.
  const shared = [
    sizeOf,
    (place: Expected) => Math.max(0, sizeOf(place)),
    (place: Expected) => formerTurnout(place) - turnout,
    ...politics,
  ];
  const local = [sizeOf, ...politics.slice(0, PROFILE_PARTIES.local)];
  const centres = groups.map((some) => local.map((feature) => meanOver(some, feature)));
  const known = new WeakMap<Expected, Profile>();
  return (place) => {
    if (!known.has(place))
      known.set(place, {
        shared: shared.map((feature) => feature(place)),
        local: local.map((feature, at) => feature(place) - centres[place.district]![at]!),
      });
    return known.get(place)!;
  };
}

/** One quantity's regression. */
class Equation {
  private readonly regression: Regression;
  private readonly mean: number;
  private readonly centres: number[];

  constructor(
    private readonly night: Night,
    groups: readonly Expected[][],
    private readonly quantity: Quantity,
    private readonly profileOf: (place: Expected) => Profile,
    private readonly constants: Constants,
  ) {
    const places = night.places.filter(quantity.applies);
    this.mean = meanOver(places, quantity.former);
    const { local, shared } = profileOf(night.places[0]!);
    this.centres = groups.map((some) => meanOver(some, quantity.former));
    this.regression = new Regression(2 + local.length, 3 + shared.length);
    for (const place of places)
      if (place.voters > 0)
        this.regression.observe(
          place.district,
          this.features(place),
          quantity.change(place),
          1 / this.noise(place),
        );
  }

  /** The logarithm of the counted results' likelihood at these scales, up to a constant, and the fit. */
  solve(scales: Scales): { evidence: number; fit: Fit } {
    const { regression, quantity } = this;
    const noise = quantity.noise * Math.exp(scales.noise);
    const posterior = new Posterior(regression, this.priors(noise, scales));
    const freedom = PRIOR_FREEDOM + regression.observations;
    const squares = PRIOR_FREEDOM * noise ** 2 + posterior.squares;
    const forecast: Fit['forecast'] = (places, weights) => {
      const features = new Float64Array(regression.size - 1);
      let noise = 0;
      for (const [index, place] of places.entries()) {
        const own = this.features(place);
        for (let at = 0; at < own.length; at++) features[at]! += weights[index]! * own[at]!;
        noise += weights[index]! ** 2 * this.noise(place);
      }
      const { mean, loadings, local } = posterior.predict(places[0]!.district, features);
      return { mean, loadings, local, noise };
    };
    return {
      evidence:
        PRIOR_FREEDOM * Math.log(noise) - (posterior.logDeterminant + freedom * Math.log(squares)) / 2,
      fit: { scale: Math.sqrt(squares / freedom), freedom, forecast },
    };
  }

  private features(place: Expected): number[] {
    const profile = this.profileOf(place);
    const centre = this.centres[place.district]!;
    const former = this.quantity.former(place);
    // A swing is partly in proportion to a party's strength, and partly the same everywhere.
    const swing = (usual: number): number =>
      this.quantity.proportional && usual > 0 ? 1 + PROPORTIONAL * (former / usual - 1) : 1;
    // Much of what set a village apart last time was chance, and does not return.
    const luck = ((former - centre) * LUCKY_PLACE) / (LUCKY_PLACE + place.size);
    const local = [swing(centre), former - centre, ...profile.local];
    return [...local, swing(this.mean), former - this.mean, luck, ...profile.shared];
  }

  private noise({ size, matched }: Expected): number {
    return (1 + this.quantity.smallPlace / size) * (matched ? 1 : UNMATCHED);
  }

  private priors(noise: number, scales: Scales): Priors {
    const { constants: c, quantity, regression } = this;
    const [apart, steep] = [Math.exp(2 * scales.district), Math.exp(2 * scales.slopes)];
    const slopes = [c.ownSlope, c.luckSlope, c.sizeSlope, c.sizeSlope, c.turnoutSlope];
    while (slopes.length < regression.shared - 1) slopes.push(c.otherSlopes);
    const ownSlopes = [c.districtSlope, c.districtSize];
    while (ownSlopes.length < regression.locals - 1) ownSlopes.push(c.districtSlope);
    const localSlopes = ownSlopes.map((slope) => steep * slope ** 2);
    return {
      shared: [
        ((quantity.level * Math.exp(scales.level)) / noise) ** 2,
        ...slopes.map((slope) => steep * slope ** 2),
      ],
      local: (district) => [
        apart * c.district ** 2 * (1 + c.smallDistrict / this.night.seats[district]!) +
          (quantity.doubt[district]! / noise) ** 2,
        ...localSlopes,
      ],
    };
  }
}

/** Climbs to the scales that suit all equations best. Their priors are normal, with deviation ½, and 1 for the level. */
function fitTogether(equations: readonly Equation[]): Fit[] {
  const attempt = (scales: Scales): { scales: Scales; score: number; fits: Fit[] } => {
    const solved = equations.map((equation) => equation.solve(scales));
    const doubt = 2 * (scales.noise ** 2 + scales.district ** 2 + scales.slopes ** 2) + scales.level ** 2 / 2;
    return {
      scales,
      score: sumOf(solved.map(({ evidence }) => evidence)) - doubt,
      fits: solved.map(({ fit }) => fit),
    };
  };
  let best = attempt({ noise: 0, level: 0, district: 0, slopes: 0 });
  for (const key of ['noise', 'level', 'district', 'slopes'] as const) {
    for (const step of [1 / 3, -1 / 3]) {
      const start = best;
      for (;;) {
        const next = attempt({ ...best.scales, [key]: best.scales[key] + step });
        if (!(next.score > best.score)) break;
        best = next;
      }
      if (best !== start) break;
    }
  }
  return best.fits;
}
