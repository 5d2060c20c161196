// When two spellings are the same name. Each function overlooks more than the one before it.

/** Latin-1 words with single spaces and no soft hyphen. Most names are such, and need no work. */
const TIDY = /^[!-~¡-¬®-ÿ]+(?: [!-~¡-¬®-ÿ]+)*$/;

/** How a name looks: stray spaces and the encoding of accents make no difference. For a document's keys. */
export function lookOf(name: string): string {
  return TIDY.test(name) ? name : name.normalize('NFC').replace(/\s+/g, ' ').trim();
}

/** Also without soft hyphens and other marks that nobody can see. A name from a file is kept in this form. */
export function cleanName(text: string): string {
  return TIDY.test(text) ? text : lookOf(text.replace(/[\u00ad\u200b\u2060\ufeff]/g, ''));
}

/** A footnote's mark at the end of a name or a number. */
export const FOOTNOTE_MARK = /(?<=.)(?:[*†]{1,3}|[¹²³⁴-⁹]{1,2}[)⁾]?|\[\w{1,2}\])$/;

/** Also without case, spaces or a footnote's mark. Names that people typed are the same if their keys are. */
export function nameKey(name: string): string {
  return cleanName(name).replaceAll(' ', '').replace(FOOTNOTE_MARK, '').toLowerCase();
}

/** Unicode does not take these apart into a letter and its mark. */
const STROKED: Record<string, string> = { đ: 'd', ı: 'i', ł: 'l', ø: 'o' };

/** In lower case, with "é" as "e" and "ü" as "u". */
export function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[đıłø]/g, (letter) => STROKED[letter]!);
}

/** A label's words without case, accents or punctuation. "ü", "ue" and "u" come out alike. */
export function wordsOf(label: string): string[] {
  const plain = withoutAccents(label)
    .replace(/([aou])e/g, '$1')
    .replaceAll('ß', 'ss');
  return plain.match(/[\p{L}\d]+/gu) ?? [];
}

/** Those words run together: for searching and suggesting. A name of symbols alone stays as it is. */
export function plainName(name: string): string {
  return wordsOf(name).join('') || name;
}
