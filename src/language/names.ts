/** Controls, line separators and the marks that reorder text: all can make a terminal lie. */
const UNPRINTABLE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** A user's text with every control character spelled out, as `\u001b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A user's text for a sentence: printable, and cut where it would drown the message. */
export function excerpt(text: string): string {
  return printable(text.length > 120 ? `${text.slice(0, 117)}…` : text);
}

/** In the quotes of JSON, for a document's keys and values. Sentences take their language's own. */
export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}
