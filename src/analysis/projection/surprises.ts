// Which of a municipality's figures are far from what the model expects of it.

import { namesIn } from '../../election/names.js';
import { sumOf } from '../../exact/sum.js';
import { type Localized, localize } from '../../language/language.js';
import { surpriseWords } from '../../language/words.js';
import { CONSTANTS, type Constants } from './constants.js';
import { type Fit, fitModel, type Model } from './model.js';
import type { Expected, Night } from './night.js';

/** Without a previous election, fewer counted municipalities say nothing about the next. */
const LEAST_PEERS = 2;
/** A smaller difference between shares is not worth a warning. */
const LEAST_GAP = 0.08;
/** The degrees of freedom of Student's t. Its wide tails allow for a candidate who is popular at home. */
const FREEDOM = 6;
/** An oddness of 1: so many deviations off, or a likelihood that grows by this logarithm with two lists exchanged. */
const UNIT = { share: 5, turnout: 3.5, swap: 1.25, swapWithoutPast: 1.75 };
/** The bar rises until only this part of the counted municipalities would pass it, but no higher than the highest. */
const BAR = { part: 0.05, highest: 4, sample: 200 };

/** Shares are from 0 to 1, and parties are numbered. */
export type Surprise = { oddness: number } & (
  | { kind: 'swap'; parties: [number, number]; found: [number, number]; expected: [number, number] }
  | { kind: 'share'; party: number; found: number; expected: number }
  | { kind: 'turnout'; found: number; expected: number }
);

/** What is surprising in a municipality's votes, by party. A counted one is judged as if left out of the fit. */
export type Judge = (place: Expected) => (votes: readonly number[]) => Surprise[];

interface Expectation {
  centre: number;
  deviation: number;
}

interface ExpectedList extends Expectation {
  party: number;
}

/** A fit serves until so many more municipalities have come in or changed: a request waits for each new one. */
export function fitLasts(fitted: number): number {
  return Math.ceil((fitted + 1) / 5);
}

export function judgeOf(night: Night, constants: Constants = CONSTANTS): Judge {
  const counted = night.places.filter(({ voters }) => voters > 0);
  if (!night.past && counted.length < LEAST_PEERS) return () => () => [];
  const model = fitModel(night, constants);
  // Where people vote for persons, many a true result is odd, and clerks would stop reading the warnings.
  const step = Math.ceil(counted.length / BAR.sample);
  const usual = counted
    .filter((_, index) => index % step === 0)
    .map((place) => Math.max(0, ...oddities(night, model, place)(place.votes).map(({ oddness }) => oddness)))
    .sort((a, b) => b - a);
  const rank = Math.max(1, Math.floor(BAR.part * (usual.length + 1)));
  const bar = Math.min(BAR.highest, Math.max(1, usual[rank - 1] ?? 0));

  return (place) => {
    const odditiesIn = oddities(night, model, place);
    return (votes) => {
      const found = odditiesIn(votes).filter(({ oddness }) => oddness > bar);
      const swapped = found.flatMap((each) => (each.kind === 'swap' ? each.parties : []));
      return found.filter((each) => each.kind !== 'share' || !swapped.includes(each.party));
    };
  };
}

/** A sentence for each list whose share surprises. */
export function shareTexts(
  surprise: Exclude<Surprise, { kind: 'turnout' }>,
  { election, past }: Night,
): { party: string; text: Localized }[] {
  const about = (party: number, found: number, expected: number, other?: number) => ({
    party: election.parties[party]!,
    text: localize(surpriseWords, (m, language) => {
      const nameOf = (at: number): string =>
        namesIn(election.document, language)('party', election.parties[at]!);
      const sentence = m.share[past ? 'withPrevious' : 'alone'](nameOf(party), 100 * found, 100 * expected);
      return other === undefined ? sentence : `${sentence} ${m.swapped(nameOf(other))}`;
    }),
  });
  if (surprise.kind === 'share') return [about(surprise.party, surprise.found, surprise.expected)];
  const { parties, found, expected } = surprise;
  return parties.map((party, at) => about(party, found[at]!, expected[at]!, parties[1 - at]));
}

function oddities(night: Night, model: Model, place: Expected): ReturnType<Judge> {
  const { district, baseline, size, eligible } = place;
  const expect = (fit: Fit, from: number, seen: number): Expectation => {
    const { mean, loadings, local, noise } = fit.forecast([place], [1]);
    const doubt = local + sumOf(loadings.map((each) => each ** 2));
    if (place.voters === 0)
      return { centre: Math.max(0, from + mean), deviation: fit.scale * Math.sqrt(noise + doubt) };
    const kept = Math.max(1e-6, 1 - doubt / noise);
    const centre = seen - (seen - from - mean) / kept;
    return { centre: Math.max(0, centre), deviation: fit.scale * Math.sqrt(noise / kept) };
  };
  const own = sumOf(place.votes);
  const lists = model.parties.flatMap((fit, party) =>
    night.stands[district]![party]
      ? [{ party, ...expect(fit, Math.sqrt(baseline[party]!), Math.sqrt(place.votes[party]! / own)) }]
      : [],
  );
  const whole = Math.sqrt(sumOf(lists.map(({ centre }) => centre ** 2))) || 1;
  for (const list of lists) list.centre /= whole;
  const turnout = expect(model.turnout, Math.log(size), Math.log(place.voters));

  return (votes) => {
    const total = sumOf(votes);
    if (total === 0) return [];
    const shares = oddShares(
      lists,
      votes.map((count) => count / total),
      night.past ? UNIT.swap : UNIT.swapWithoutPast,
    );
    if (!eligible) return shares;
    const voters = total / night.votesEach[district]!;
    const oddness = Math.abs(Math.log(voters) - turnout.centre) / turnout.deviation / UNIT.turnout;
    const expected = Math.min(1, Math.exp(turnout.centre) / eligible);
    if (Math.abs(voters / eligible - expected) < LEAST_GAP) return shares;
    return [{ kind: 'turnout', oddness, found: voters / eligible, expected }, ...shares];
  };
}

/** The likeliest exchange of two lists, and each share by itself. */
function oddShares(lists: readonly ExpectedList[], shares: readonly number[], swapUnit: number): Surprise[] {
  const found = ({ party }: ExpectedList): number => shares[party]!;
  const expected = ({ centre }: ExpectedList): number => centre ** 2;
  const off = (list: ExpectedList, as = list): number =>
    (Math.sqrt(found(as)) - list.centre) / list.deviation;
  const misfit = (list: ExpectedList, as = list): number =>
    ((FREEDOM + 1) / 2) * Math.log1p(off(list, as) ** 2 / FREEDOM);

  let swap: Surprise | undefined;
  for (const a of lists)
    for (const b of lists) {
      if (found(a) - found(b) < LEAST_GAP) continue;
      const oddness = (misfit(a) + misfit(b) - misfit(a, b) - misfit(b, a)) / swapUnit;
      if (oddness <= (swap?.oddness ?? 0)) continue;
      const parties: [number, number] = [a.party, b.party];
      swap = {
        kind: 'swap',
        oddness,
        parties,
        found: [found(a), found(b)],
        expected: [expected(a), expected(b)],
      };
    }
  const alone = lists
    .filter((list) => Math.abs(found(list) - expected(list)) >= LEAST_GAP)
    .map((list): Surprise => {
      const oddness = Math.abs(off(list)) / UNIT.share;
      return { kind: 'share', oddness, party: list.party, found: found(list), expected: expected(list) };
    });
  return swap ? [swap, ...alone] : alone;
}
