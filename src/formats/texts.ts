/** Of a text in several languages: the one wanted, else German, else the first. */
export function inLanguage(texts: readonly [string, string][], wanted = 'de'): string | undefined {
  const given = texts.filter(([, text]) => text !== '');
  const find = (language: string) => given.find(([tag]) => tag.toLowerCase().startsWith(language));
  return (find(wanted) ?? find('de') ?? given[0])?.[1];
}

/** The year of "1970", "1970-05-01" or "1.5.1970". Anything else, as 0 for unknown, is none. */
export function yearIn(text: string): number | undefined {
  const year = /(?<!\d)(?:19|20)\d\d(?!\d)/.exec(text.replace(/^([12])[ ',.’](?=\d{3}$)/, '$1'))?.[0];
  return year === undefined ? undefined : Number(year);
}
