/**
 * The first whole number from `from` to `last` that passes, or `last + 1`.
 * All numbers after one that passes must pass too. The answer is expected within about `stride`.
 */
export function firstWhere(
  from: number,
  last: number,
  passes: (step: number) => boolean,
  stride = 1,
): number {
  if (from > last || !passes(last)) return last + 1;
  let [fails, found] = [from - 1, last];
  for (let reach = Math.max(1, Math.floor(stride)); found - fails > 1; reach *= 2) {
    const step = fails + Math.min(reach, Math.floor((found - fails) / 2));
    if (passes(step)) found = step;
    else fails = step;
  }
  return found;
}

type Test = (step: number) => boolean;

/**
 * For a state that never comes back once it is left: a step after `step` before which it stays, looking as far as `last`.
 * It surely stays where all the `quick` tests pass. The slow `differs` is asked only where they get nowhere.
 */
export function nextChange(step: number, last: number, stride: number, quick: Test[], differs: Test): number {
  if (step >= last) return step + 1;
  let doubtful = last + 1;
  for (const stays of quick) doubtful = firstWhere(step + 1, doubtful - 1, (later) => !stays(later), stride);
  if (doubtful > step + 1 || doubtful > last || differs(doubtful)) return doubtful;
  return firstWhere(doubtful + 1, last, differs, stride);
}

/** A value that equals another if their keys do. */
export interface Keyed {
  key: string;
}

/** Keeps the values that were asked for last. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly room = 64) {}

  get(key: string, make: () => Value): Value {
    const value = this.values.has(key) ? this.values.get(key)! : make();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.room) this.values.delete(this.values.keys().next().value!);
    return value;
  }
}

/** A value that is worked out when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}
