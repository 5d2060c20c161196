import { brokenDraw } from '../../election/draws.js';
import type { DrawnLot, Result, TiedEntry } from '../../election/result.js';
import type { Entry, Step } from '../../election/types.js';
import type { Tie } from '../../law/lot.js';
import { decide, type Outcome } from '../../law/step.js';

const nameOf = ({ region, district, party }: Entry): string => JSON.stringify([region, district, party]);
const placeOf = (step: Step, entry: TiedEntry): string =>
  `${step} ${entry.min} ${entry.max} ${nameOf(entry)}`;

/** The lots of the real election. Each stands in a changed one for as long as its tie does. */
export class StandingLots {
  private readonly won = new Map<string, boolean>();

  constructor(lots: readonly DrawnLot[] = []) {
    for (const { step, tied, winners } of lots.filter(
      ({ step }) => step !== 'candidates' && step !== 'substitutes',
    )) {
      const names = new Set(winners.map(nameOf));
      for (const entry of tied) this.won.set(placeOf(step, entry), names.has(nameOf(entry)));
    }
  }

  /** For each tied entry, whether it won; undefined where this tie needs a new lot. */
  decide({ step, tied, draws }: Tie): boolean[] | undefined {
    if (tied.length === 0) return [];
    const won = tied.map((entry) => this.won.get(placeOf(step, entry)));
    if (won.includes(undefined)) return undefined;
    return brokenDraw(tied, draws, (place) => won[place]!) ? undefined : (won as boolean[]);
  }

  /** Ends one step of the law on a changed election, if the lots allow. Otherwise `value` is what is sure. */
  settle<Value>(step: Step, outcome: Outcome<Value>): { status: Result['status']; value: Value } {
    const { value, stop } = decide(step, outcome, (tie) => {
      const won = this.decide(tie);
      const winners = won && [...won.keys()].filter((place) => won[place]);
      return winners?.length && tie.allows?.(winners) === false ? undefined : winners;
    });
    return { status: stop?.status ?? 'complete', value };
  }
}

/** All that tells one tie from another. */
export function tieKey(outcome: Outcome<unknown>): unknown {
  return 'deadEnd' in outcome ? null : [outcome.tied, outcome.draws];
}
