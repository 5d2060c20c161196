// Sends a circle's typed figures. A request may arrive although its answer does not, so a refusal as stale
// is a conflict only if the server holds figures that did not come from here.
import { withParties } from '../../election/protocol.js';
import type { CircleView } from '../http/views.js';
import type { Figures } from '../workflow/model.js';
import { call, type Sending, Trouble } from './client.js';
import { textsOf } from './typed.js';

export interface TypedFigures {
  kind: 'figures';
  /** The circle's, in the API. */
  path: string;
  blind: boolean;
  /** The version that the typing started from. */
  version: number;
  figures: Figures;
  /** The circle's `roundOf` at that version. */
  round: string;
  /** The `markOf` the figures at that version, and of all that were sent since. */
  known: string[];
}

/** Someone else has changed the circle. */
export class Overtaken extends Trouble {
  constructor(
    stale: Trouble,
    readonly newer: CircleView,
  ) {
    super(stale.code, stale.text);
  }
}

/** The same for the same numbers, whatever the lists are called. */
export function markOf(figures: Figures): string {
  return Object.values(textsOf(figures)).join();
}

/** Changes when the circle is handed on or handed back. */
export function roundOf({ state, blind, returned, round, byBallots }: CircleView): string {
  return [state, blind, returned?.at, round, byBallots].join();
}

/** Saves the figures, or with `submission` submits them. */
export async function sendFigures(
  work: TypedFigures,
  sending: Sending,
  submission?: object,
): Promise<CircleView> {
  const entry = work.blind ? `${work.path}/second-entry` : work.path;
  const own = markOf(work.figures);
  let { version, figures } = work;
  for (;;) {
    try {
      const body = { version, figures, ...submission };
      return await (submission
        ? call<CircleView>('POST', `${entry}/submit`, body, sending)
        : call<CircleView>('PUT', `${entry}/draft`, body, sending));
    } catch (error) {
      // Who has lost the right to this entry is told so before the version is looked at.
      if (!['stale', 'forbidden', 'own-entry'].includes((error as Trouble).code)) throw error;
      const newer = await call<CircleView>('GET', work.path, undefined, sending);
      if (newer.version === version) throw error;
      const by = newer.changed?.by ?? '';
      const found = markOf(newer.figures);
      if (roundOf(newer) !== work.round) {
        // A submission from here whose answer was lost.
        if (work.blind ? newer.comparison?.by === sending.account : by === sending.account && found === own)
          return newer;
        throw new Overtaken(error as Trouble, newer);
      }
      // A corrected name gives a new version too, and so do electronic ballots.
      if (![own, ...work.known].includes(found)) throw new Overtaken(error as Trouble, newer);
      version = newer.version;
      const names = new Map(figures.lists.map(({ party }, at) => [party, newer.figures.lists[at]!.party]));
      figures = withParties(figures, (party) => names.get(party) ?? party);
    }
  }
}
