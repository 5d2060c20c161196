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

/** As YYYY-MM-DD, from that, from "28.02.2016" or "28.2.16", or from a spreadsheet's count of days. */
export function dayIn(text: string): string | undefined {
  if (/^[3-7]\d{4}$/.test(text))
    return new Date(Date.UTC(1899, 11, 30 + Number(text))).toISOString().slice(0, 10);
  const [year, month, day] =
    /^(\d{4})[-/](\d\d)[-/](\d\d)(?!\d)/.exec(text)?.slice(1) ??
    /^(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)\b/.exec(text)?.slice(1).reverse() ??
    [];
  return year && `${year.padStart(4, '20')}-${month!.padStart(2, '0')}-${day!.padStart(2, '0')}`;
}
