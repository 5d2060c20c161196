// Figures that are possible but unlikely. They decide no seat, so doubles will do.
import { checkCount } from '../../analysis/projection/count.js';
import { type Night, nightAlone, nightOf, withEligible } from '../../analysis/projection/night.js';
import { fitLasts, type Judge, judgeOf, shareTexts } from '../../analysis/projection/surprises.js';
import { InputError } from '../../election/input-error.js';
import { findOddities } from '../../election/protocol/checks.js';
import { type Localized, say } from '../../language/language.js';
import { surpriseWords } from '../../language/words.js';
import type { Ballot, Circle, Figures, Setup, Warning } from './model.js';
import { countWith, previousOf } from './previous.js';
import type { Records } from './records.js';

/** Among fewer, a circle would weigh too much in its own yardstick, so each has a fit without it. */
const LEAST_SHARING = 16;

const warning = (code: string, field: string, text: Localized): Warning => ({
  id: `${code}:${field}`,
  code,
  field,
  text,
});

/** The circle is compared with the submitted and the approved ones, and with the previous election if there is one. */
export function findWarnings(
  records: Records,
  election: string,
  circle: Circle,
  ballot: Ballot,
  rushed = false,
): Warning[] {
  const { figures } = circle;
  const warnings = findOddities(figures, ballot).map(({ code, field, text }) => warning(code, field, text));
  const typed = figures.lists.every(({ votes }) => votes !== null);
  return typed ? [...warnings, ...surprises(records, election, circle, rushed)] : warnings;
}

/** The model, with what it was fitted to. */
interface Yardstick {
  /** By circle. */
  figures: Map<string, string>;
  previous: unknown;
  night: Night;
  judge: Judge;
}

/** By an election's set-up. Screens ask every two seconds, a form at every save, and all clerks may submit at once. */
const yardsticks = new WeakMap<Setup, Yardstick>();

const texts = new WeakMap<Figures, string>();

/** An approval stores the same figures anew, so they are compared by value. */
function asText(figures: Figures): string {
  if (!texts.has(figures)) texts.set(figures, JSON.stringify(figures));
  return texts.get(figures)!;
}

function yardstickFor(records: Records, election: string, circle: Circle, rushed: boolean): Yardstick {
  const setup = records.get('setup', election)!;
  const previous = records.get('previous', election);
  const counted = records
    .all('circle', election)
    // One that is counted by ballots has its votes among its figures only once it is approved.
    .filter(({ state, byBallots }) => state === 'approved' || (state === 'submitted' && !byBallots));
  const old = yardsticks.get(setup);
  if (old && old.previous === previous) {
    const fitted = old.figures.size;
    const standing = counted.filter(({ id, figures }) => old.figures.get(id) === asText(figures)).length;
    const own = old.figures.get(circle.id);
    const leftOut = own === undefined || (fitted >= LEAST_SHARING && own === asText(circle.figures));
    const others = counted.filter(({ id }) => own !== undefined || id !== circle.id).length;
    const changed = fitted + others - 2 * standing;
    // What a fit from before the rush misses, the reviewer is shown after it.
    if (leftOut && (rushed || changed < fitLasts(fitted))) return old;
  }
  const peers = counted.filter(({ id }) => id !== circle.id);
  const night = nightFor(records, election, countWith(records, election, peers));
  const figures = new Map(peers.map(({ id, figures }) => [id, asText(figures)]));
  const yardstick = { figures, previous, night, judge: judgeOf(night) };
  yardsticks.set(setup, yardstick);
  return yardstick;
}

function surprises(records: Records, election: string, circle: Circle, rushed: boolean): Warning[] {
  const { lists, eligibleVoters, ballotsReceived } = circle.figures;
  const { night, judge } = yardstickFor(records, election, circle, rushed);
  const { parties } = night.election;
  const basis = night.past ? 'withPrevious' : 'alone';
  const setup = records.get('setup', election)!;
  const place = night.places[setup.circles.findIndex(({ id }) => id === circle.id)]!;
  const found = judge(eligibleVoters ? withEligible(place, eligibleVoters) : place)(
    parties.map((party) => lists.find((list) => list.party === party)?.votes ?? 0),
  );
  return found.flatMap((each) => {
    if (each.kind !== 'turnout')
      return shareTexts(each, night).map(({ party, text }) =>
        warning('unusual-share', `lists.${lists.findIndex((list) => list.party === party)}.votes`, text),
      );
    if (!ballotsReceived) return [];
    // The model counts those who voted for a list, and the form all ballots.
    const turnout = (100 * ballotsReceived) / eligibleVoters!;
    const expected = Math.min(100, (turnout * each.expected) / each.found);
    return [
      warning('unusual-turnout', 'ballotsReceived', say(surpriseWords).turnout[basis](turnout, expected)),
    ];
  });
}

function nightFor(records: Records, election: string, count: Parameters<typeof checkCount>[0]): Night {
  const current = checkCount(count, 'current');
  const previous = previousOf(records, election);
  try {
    if (previous)
      return nightOf(current, checkCount(previous, 'previous', current.election.rules), previous.successors);
  } catch (error) {
    // The set-up was changed and no longer fits. The projection's screen says so; the count must go on.
    if (!(error instanceof InputError)) throw error;
  }
  return nightAlone(current);
}
