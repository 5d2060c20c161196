import { randomLcg } from 'd3-random';
import { Checker, show } from '../election/check/checker.js';
import { InputError } from '../election/input-error.js';
import { say } from '../language/language.js';
import { projectionWords } from '../language/words.js';
import { CONSTANTS, type Constants } from './projection/constants.js';
import { checkCount } from './projection/count.js';
import { countedVotes, Outcomes, type Votes } from './projection/draws.js';
import { type Night, nightAlone, nightOf } from './projection/night.js';
import { allocator, legalResult, parliamentOf } from './projection/parliament.js';
import { isEnough, progressOf, reportDoubts, seemsCutShort } from './projection/progress.js';
import { screen, withFormerSizes, without } from './projection/screen.js';
import { type Parliament, Tally } from './projection/tally.js';
import type { MunicipalCount, ProjectionResult, ProjectOptions } from './projection/types.js';

export const BOUNDS = { seed: [0, 2 ** 32 - 1], draws: [1, 100_000] } as const;

/**
 * The likely parliament from a partial count. The same input and seed give the same answer.
 * Only bad input throws, with an InputError.
 */
export function project(
  current: MunicipalCount,
  previous: MunicipalCount,
  options: ProjectOptions = {},
): ProjectionResult {
  const { successors, seed, draws } = checkOptions(options);
  const count = checkCount(current, 'current');
  const before = checkCount(previous, 'previous', count.election.rules);
  const oldDoubts = screen(nightAlone(before));
  const past = without(before, oldDoubts);
  const night = nightOf(count, past, successors);
  const doubts = screen(night);
  // With nothing left to estimate, the seats are those of the figures as they stand, as `allocate` gives them.
  if (night.places.every(({ counted }) => counted)) for (const doubt of doubts) doubt.setAside = false;
  const resized = withFormerSizes(count, past, doubts);
  const sound = without(resized ? nightOf(resized, past, successors) : night, doubts);
  const found = projectNight(sound, { seed, draws, interim: current.interim }, CONSTANTS);
  if (doubts.length + oldDoubts.length === 0) return found;
  const [now, then] = [reportDoubts(count, doubts, 'current'), reportDoubts(before, oldDoubts, 'previous')];
  return {
    ...found,
    doubtful: { current: now.places, previous: then.places },
    notices: [...now.notices, ...then.notices, ...found.notices],
  };
}

export function projectNight(
  night: Night,
  { seed, draws, interim }: { seed: number; draws: number; interim?: boolean },
  constants: Constants,
): ProjectionResult {
  const progress = progressOf(night, night.past!);
  const tally = new Tally(night);
  const isAllIn = night.places.every(({ counted }) => counted);
  if (isAllIn && !(interim ?? seemsCutShort(night, night.past!))) {
    const votes = countedVotes(night);
    const result = legalResult(night, votes);
    // A tie among candidates moves no seat.
    if (result.status !== 'complete' && result.step !== 'candidates') return { ...result, ...progress };
    const parliament = parliamentOf(night, result);
    tally.add(votes, parliament);
    const none = { seed, total: 0, deadEnds: 0 };
    return { status: 'complete', ...progress, ...tally.around(votes, parliament), draws: none };
  }
  if (!isEnough(progress.counted)) return { status: 'too-early', ...progress };

  // Neighbouring seeds would start the generator alike.
  const random = randomLcg((Math.imul(seed, 0x9e3779b1) >>> 0) / 2 ** 32);
  const seatsFrom = allocator(night, random);
  const outcomes = new Outcomes(night, constants);
  const central = outcomes.central();
  let shown: Parliament | undefined = seatsFrom(central);
  const drawn = outcomes.draws(random);
  for (let draw = 0; draw < draws; draw++) {
    const votes: Votes = drawn.next().value;
    const parliament = seatsFrom(votes);
    if (parliament) tally.add(votes, parliament);
    shown ??= parliament;
  }
  if (!shown || tally.draws === 0) return { status: 'dead-ends', ...progress };
  return {
    status: 'projected',
    ...progress,
    ...tally.around(central, shown),
    draws: { seed, total: draws, deadEnds: draws - tally.draws },
  };
}

function checkOptions(options: ProjectOptions): ProjectOptions & { seed: number; draws: number } {
  const check = new Checker(['options']);
  check.object(options as unknown, [], ['successors', 'seed', 'draws']);
  check.finish();
  const { successors, seed = 1, draws = 1000 } = options;
  for (const [key, value] of [
    ['seed', seed],
    ['draws', draws],
  ] as const) {
    const [least, most] = BOUNDS[key];
    if (!Number.isInteger(value) || value < least || value > most)
      throw new InputError({
        code: 'invalid-value',
        place: { path: `options.${key}` },
        text: say(projectionWords).notWhole(show(value), least, most),
      });
  }
  return { successors, seed, draws };
}
