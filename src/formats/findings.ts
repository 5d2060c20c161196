import { describeProblem, InputError, type Place, type Problem } from '../election/input-error.js';
import type { Localized } from '../language/language.js';
import { inEveryLanguage, say } from '../language/language.js';
import { fileWords } from '../language/words.js';
import type { TableMap } from './table/map/map.js';
import type { UnderstoodTable } from './types.js';

const MOST_PROBLEMS = 20;
const MOST_NOTICES = 30;

export function refuse(code: string, place: Place, text: Localized): never {
  throw new InputError({ code, place, text });
}

/** A party that may be none, or the same as another. Whether to ask depends on the seats, which are known only at the end. */
export interface Doubt {
  party: string;
  same?: string;
  problem: Problem;
  /** The notice, if it changes no seat. */
  harmless: Localized;
}

/** An InputError of a reader, with the tables as far as they were understood. */
export class TableError extends InputError {
  constructor(
    problems: readonly Problem[],
    readonly tables: UnderstoodTable[],
    /** As given or proposed, with `?` for what is in doubt. */
    readonly map?: TableMap,
  ) {
    super(problems);
  }
}

/** What a reading has to tell: problems, several at once, and notices. */
export class Findings {
  readonly doubts: Doubt[] = [];
  /** Set once tables are being read. After a refusal, the map leaves open what is in doubt. */
  understood?: (refused: boolean) => { tables: UnderstoodTable[]; map: TableMap };
  private readonly problems: Problem[] = [];
  private readonly told = new Map<string, Localized>();

  report(code: string, place: Place, text: Localized): void {
    if (this.problems.push({ code, place, text }) >= MOST_PROBLEMS) this.finish();
  }

  /** Reports a problem after which nothing more can be read. */
  stop(code: string, place: Place, text: Localized): never {
    throw new InputError([...this.problems, { code, place, text }]);
  }

  /** Throws the problems found so far. */
  finish(): void {
    if (this.problems.length > 0) throw new InputError(this.problems);
  }

  notice(place: Place, text: Localized): void {
    const problem = { code: 'notice', place, text };
    const told = inEveryLanguage((language) => describeProblem(problem, language));
    this.told.set(told.en, told);
  }

  /** With the notices so far, for an attempt that may be given up. */
  copy(): Findings {
    const copy = new Findings();
    for (const [key, notice] of this.told) copy.told.set(key, notice);
    return copy;
  }

  get notices(): Localized[] {
    const all = [...this.told.values()];
    const more = all.length - MOST_NOTICES;
    return more > 1 ? [...all.slice(0, MOST_NOTICES), say(fileWords).moreNotices(more)] : all;
  }
}
