// Keeps each election's projection up to date, in a thread of its own. No request waits for it.
import type { NoProjection, Projection } from '../analysis/projection/types.js';
import { byName } from '../election/records.js';
import { inEveryLanguage, type Localized } from '../language/language.js';
import type { Desk } from './desk.js';
import { Lane } from './jobs/lane.js';
import type { Circle } from './workflow/model.js';
import {
  countWith,
  type Moment,
  previousOf,
  projectionSetting,
  type ShownOutlook,
} from './workflow/previous.js';
import type { Change, Records } from './workflow/records.js';
import { Refusal } from './workflow/refusal.js';

/** How the ranges have narrowed is shown at so many points of the night, from fewer draws. */
const HISTORY = { points: 20, draws: 300 };

export interface Outlook {
  projection?: Projection | NoProjection;
  history: Moment[];
  /** Why there is no projection, if the previous election no longer fits. */
  fault?: Localized;
}

interface State {
  outlook: Outlook;
  /** By the number of approved circles. Null where there were no figures. */
  moments: Map<number, Moment | null>;
  /** An approval has come since the outlook was begun. */
  behind: boolean;
  work?: Promise<void>;
}

/** Nothing of it is stored: it follows from the approved circles and their order, so a restart finds it again. */
export class Projector {
  private readonly lane = new Lane({ seconds: 300, megabytes: 1024 });
  private readonly states = new Map<string, State>();
  private readonly listeners: ((election: string) => void)[] = [];
  private stopped = false;

  constructor(
    private readonly records: Records,
    desk: Desk,
  ) {
    desk.onChange(({ action, changes }) => {
      const election = changes[0]!.key.split('/')[1]!;
      const outdated = changes.some(outdatesProjection);
      if (outdated) this.states.delete(election);
      if (outdated || action === 'approve') this.follow(election);
    });
  }

  /** As far as it is worked out. With every circle approved there is none: it would be the result. */
  outlook(election: string): Outlook & { pending: boolean } {
    if (!this.isDue(election)) return { history: [], pending: false };
    const state = this.states.get(election) ?? this.follow(election)!;
    return { ...state.outlook, pending: state.work !== undefined };
  }

  /** What the public may see: only if the commissioner allows it, and never beside a published result. */
  publicOutlook(election: string): ShownOutlook | undefined {
    if (!projectionSetting(this.records, election).public) return undefined;
    if (this.records.get('election', election)!.publications > 0) return undefined;
    const { projection, history } = this.outlook(election);
    return projection?.status === 'projected' ? { projection, history } : undefined;
  }

  onChange(listener: (election: string) => void): void {
    this.listeners.push(listener);
  }

  stop(): Promise<void> {
    this.stopped = true;
    return this.lane.stop();
  }

  private isDue(election: string): boolean {
    const { records } = this;
    const open = records.all('circle', election).some(({ state }) => state !== 'approved');
    return open && !this.stopped && records.get('previous', election) !== undefined;
  }

  private follow(election: string): State | undefined {
    if (!this.records.get('previous', election)) return undefined;
    const state: State = this.states.get(election) ?? {
      outlook: { history: [] },
      moments: new Map(),
      behind: true,
    };
    this.states.set(election, state);
    state.behind = true;
    state.work ??= this.catchUp(election, state);
    return state;
  }

  /** Approvals that come while it works are taken together in the next round. */
  private async catchUp(election: string, state: State): Promise<void> {
    const isWanted = (): boolean => this.states.get(election) === state && this.isDue(election);
    const show = (outlook: Outlook): void => {
      state.outlook = outlook;
      if (isWanted()) for (const listener of this.listeners) listener(election);
    };
    // The request that changed the records gets its answer first.
    await new Promise(setImmediate);
    try {
      while (state.behind && isWanted()) {
        state.behind = false;
        const all = this.records.all('circle', election);
        const approved = all
          .filter((circle) => circle.state === 'approved')
          .sort((a, b) => a.changed!.at.localeCompare(b.changed!.at));
        const projection = await this.project(election, approved);
        const step = Math.ceil(all.length / HISTORY.points);
        const points = Array.from(
          { length: Math.ceil(approved.length / step) },
          (_, index) => index * step,
        ).slice(1);
        const history = (): Moment[] =>
          [...points.map((point) => state.moments.get(point)), momentOf(projection)].flatMap(
            (each) => each ?? [],
          );
        state.moments.set(approved.length, momentOf(projection));
        show({ projection, history: history() });

        const missing = points.filter((point) => !state.moments.has(point));
        for (const point of missing)
          if (!state.behind && isWanted())
            state.moments.set(
              point,
              momentOf(await this.project(election, approved.slice(0, point), HISTORY.draws)),
            );
        if (missing.length > 0) show({ projection, history: history() });
      }
    } catch (error) {
      const { text, problems } = error instanceof Refusal ? error : { text: undefined, problems: [] };
      show({ history: [], fault: problems[0]?.text ?? text ?? inEveryLanguage(() => String(error)) });
    }
    state.work = undefined;
  }

  private project(election: string, approved: Circle[], draws?: number): Promise<Projection | NoProjection> {
    const previous = previousOf(this.records, election)!;
    const count = countWith(this.records, election, approved);
    // A circle is still out, so this is never a result.
    return this.lane.run('project', count, previous, {
      successors: previous.successors,
      draws,
    }) as Promise<Projection>;
  }
}

/** Whether what was projected before rests on something that this change takes away. */
function outdatesProjection({ key, before }: Change): boolean {
  if (key.startsWith('circle/')) return before === null || (before as Circle).state === 'approved';
  return key.startsWith('setup/') || key.startsWith('previous/');
}

function momentOf(projection: Projection | NoProjection): Moment | null {
  if (projection.status !== 'projected') return null;
  const parties = Object.entries(projection.parties);
  const names = parties.map(([name]) => name);
  return {
    circles: projection.counted.municipalities,
    seats: byName(names, (party) => parties[party]![1].seatRange),
  };
}
