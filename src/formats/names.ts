/** A name without what nobody can see: stray spaces, soft hyphens, the way its accents are encoded. */
export function cleanName(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A footnote's mark at the end of a name or a number. */
export const FOOTNOTE_MARK = /(?<=.)(?:[*†]{1,3}|[¹²³⁴-⁹]{1,2}[)⁾]?|\[\w{1,2}\])$/;

/** Names with one key are one name: they differ at most in case, spacing or a footnote's mark. */
export function nameKey(name: string): string {
  return cleanName(name).replaceAll(' ', '').replace(FOOTNOTE_MARK, '').toLowerCase();
}

/** The lower-case words of a label, without accents or punctuation. "ü", "ue" and "u" come out alike. */
export function wordsOf(label: string): string[] {
  const plain = label.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .replace(/([aou])e/g, '$1')
      .replaceAll('ß', 'ss')
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

/** Of a text in several languages: the one wanted, else German, else the first. */
export function inLanguage(texts: readonly [string, string][], wanted = 'de'): string | undefined {
  const given = texts.filter(([, text]) => text !== '');
  const find = (language: string) => given.find(([tag]) => tag.toLowerCase().startsWith(language));
  return (find(wanted) ?? find('de') ?? given[0])?.[1];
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

/** The year of "1970", "1970-05-01" or "1.5.1970". Anything else, as 0 for unknown, is none. */
export function yearIn(text: string): number | undefined {
  const year = /(?<!\d)(?:19|20)\d\d(?!\d)/.exec(text.replace(/^([12])[ ',.’](?=\d{3}$)/, '$1'))?.[0];
  return year === undefined ? undefined : Number(year);
}
