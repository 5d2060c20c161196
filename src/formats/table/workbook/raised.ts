// The library joins a footnote's raised mark to the text before it, so that 2930¹ would be 29301. It becomes "[1]".
import { CFB } from '@e965/xlsx';
import { join } from '../../decode.js';

/** A raised letter is a mark only at the end: "2ᵉ arrondissement" has none. */
export const asMark = (raised: string, last: boolean): string =>
  raised.replace(last ? /^ ?\(?(\d{1,2}|[a-h])(?:, ?\w{1,2})*\)? ?$/ : /^ ?(\d{1,2})\)?$/, '[$1]');

const [FONT, STRINGS, CONTINUED] = [0x31, 0xfc, 0x3c];

/** Of an Excel 97 file: each shared string that has raised parts, as the library gives it and with its marks. */
export function raisedStrings(file: Uint8Array): Map<string, string> {
  const stream = Uint8Array.from(CFB.find(CFB.read(file, { type: 'array' }), 'Workbook')?.content ?? []);
  const number = (bytes: Uint8Array, at: number): number => bytes[at]! | (bytes[at + 1]! << 8);
  const fonts: boolean[] = [];
  const parts: Uint8Array[] = [];
  for (let at = 0; at + 4 <= stream.length; at += 4 + number(stream, at + 2)) {
    const [type, body] = [number(stream, at), stream.subarray(at + 4, at + 4 + number(stream, at + 2))];
    if (type === FONT) fonts.push(number(body, 8) === 1);
    if (type === STRINGS || (type === CONTINUED && parts.length > 0)) parts.push(body);
    else if (parts.length > 0) break;
  }
  // No font has the number 4.
  fonts.splice(4, 0, false);
  const found = new Map<string, string>();
  if (!fonts.includes(true)) return found;

  const bytes = join(parts);
  let end = 0;
  const seams = new Set(parts.map(({ length }) => (end += length)));
  let at = 8;
  const next = (size: number): number => {
    at += size;
    return size === 1
      ? bytes[at - 1]!
      : number(bytes, at - size) + (size === 4 ? number(bytes, at - 2) * 2 ** 16 : 0);
  };
  while (at < bytes.length) {
    const [length, flags] = [next(2), next(1)];
    const [runs, phonetic] = [flags & 8 ? next(2) : 0, flags & 4 ? next(4) : 0];
    let [text, wide] = ['', flags & 1];
    while (text.length < length && at < bytes.length) {
      // Each record says anew whether its letters have one byte or two.
      if (seams.has(at)) wide = next(1) & 1;
      text += String.fromCharCode(next(1 + wide));
    }
    const starts = Array.from({ length: runs }, () => ({ from: next(2), raised: fonts[next(2)] }));
    at += phonetic;
    const pieces = starts.map(({ from, raised }, run) => {
      const piece = text.slice(from, starts[run + 1]?.from);
      return raised ? asMark(piece, from + piece.length === length) : piece;
    });
    if (starts.some(({ raised }) => raised))
      found.set(text, text.slice(0, starts[0]!.from) + pieces.join(''));
  }
  return found;
}

/** Of an OpenDocument file's content. `styles` are its named ones. */
export function markRaisedSpans(content: string, styles: string): string {
  const RAISED =
    /<style:style\s[^<>]*?style:name=["']([^"']*)[^<>]*>\s*(?:<style:(?!style)[^<>]*>\s*)*?<style:text-properties\s[^<>]*text-position=["'](?:super|[1-9])/g;
  const raised = new Set([...(content + styles).matchAll(RAISED)].map(([, name]) => name));
  if (raised.size === 0) return content;
  return content.replace(
    /<text:span\s[^<>]*?style-name=["']([^"']*)[^<>]*>([^<]*)<\/text:span>(?=(<\/text:p>)?)/g,
    (span, name: string, text: string, last?: string) =>
      raised.has(name) ? asMark(text, Boolean(last)) : span,
  );
}
