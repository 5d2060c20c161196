// Documents key their records by users' names, and "__proto__" or "constructor" is only a name.

/** The value under a name; never one that the record inherits. */
export function own<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return record !== undefined && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Sets a name's value; plain assignment would change the prototype for "__proto__". */
export function put<Value>(record: Record<string, Value>, name: string, value: Value): void {
  if (name !== '__proto__') record[name] = value;
  else Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
}

/** A record of the names that have a value. */
export function byName<Value>(
  names: readonly string[],
  value: (index: number) => Value | undefined,
): Record<string, Value> {
  const record: Record<string, Value> = {};
  for (let index = 0; index < names.length; index++) {
    const found = value(index);
    if (found !== undefined) put(record, names[index]!, found);
  }
  return record;
}

/** A deep copy of a checked document, as JSON would give it back. */
export function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value === 0 ? (0 as Value) : value;
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  // Spreading is fast, and makes even "__proto__" an entry of its own.
  const copy: Record<string, unknown> = { ...(value as object) };
  for (const key in copy) {
    const entry = copy[key];
    if (entry === undefined) delete copy[key];
    else if ((typeof entry === 'object' || entry === 0) && Object.hasOwn(copy, key))
      copy[key] = copyOf(entry);
  }
  return copy as Value;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && Object.prototype.toString.call(value) === '[object Object]'
  );
}

/** The entry under a key, made on first use. */
export function entry<Key, Value>(map: Map<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}

export function groupBy<Item, Key>(items: Iterable<Item>, key: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) entry(groups, key(item), () => []).push(item);
  return groups;
}
