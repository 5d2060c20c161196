import { say } from '../language/language.js';
import { fileWords } from '../language/words.js';
import { type Findings, refuse } from './findings.js';

/** Windows-1252 from 0x80 to 0x9f. Some releases of Node.js 20 decode these as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The encoding that the first bytes give away: a byte-order mark, or the zeros of UTF-16. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const [first, second, third] = head;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** Decodes a file chunk by chunk, and refuses bytes that its encoding does not have. */
export function decoderFor(encoding: string): (bytes: Uint8Array, more: boolean) => string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    refuse('invalid-encoding', {}, say(fileWords).unknownEncoding(encoding));
  }
  let held: Uint8Array = new Uint8Array();
  // Node.js decodes whole UTF-8 several times faster than a stream, so a letter that may go on is held back.
  const decodeUtf8 = (chunk: Uint8Array, more: boolean): string => {
    const bytes = held.length === 0 ? chunk : join([held, chunk]);
    let end = bytes.length;
    if (more && end > 0 && bytes[end - 1]! >= 0x80) {
      do end--;
      while (end > 0 && end > bytes.length - 4 && bytes[end]! < 0xc0);
    }
    held = bytes.slice(end);
    return decoder.decode(bytes.subarray(0, end));
  };
  return (bytes, more) => {
    try {
      if (decoder.encoding === 'utf-8') return decodeUtf8(bytes, more);
      const text = decoder.decode(bytes, { stream: more });
      if (decoder.encoding !== 'windows-1252') return text;
      return text.replace(/[\x80-\x9f]/g, (mark) => WINDOWS_1252[mark.charCodeAt(0) - 0x80]!);
    } catch {
      refuse('invalid-encoding', {}, say(fileWords).badEncoding(decoder.encoding.toUpperCase()));
    }
  };
}

export function isUtf8(bytes: Uint8Array): boolean {
  return asUtf8(bytes) !== undefined;
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text without its byte-order mark: as marked, else as `encoding` says, else UTF-8, else Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding?: string, onLegacy?: () => void): string {
  const known = markedEncoding(bytes) ?? encoding;
  if (known !== undefined) return decoderFor(known)(bytes, false);
  const text = asUtf8(bytes);
  if (text !== undefined) return text;
  // A file that mixes both encodings is refused. Read as either, it would give one party two names.
  const lossy = new TextDecoder().decode(bytes);
  if (/[\u00c0-\u00ff]/.test(lossy) && !lossy.includes('\0')) {
    const line = lineAt(lossy, lossy.indexOf('\ufffd'));
    refuse('invalid-encoding', { line }, say(fileWords).mixedEncoding);
  }
  onLegacy?.();
  return decoderFor('windows-1252')(bytes, false);
}

/** As `decodeText`, for a file that may be no text at all. */
export function decodeFile(bytes: Uint8Array, file: string, findings: Findings, encoding?: string): string {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  const foreign = signature === '%PDF' ? 'pdf' : signature === '\xd0\xcf\x11\xe0' ? 'xls' : undefined;
  if (foreign) refuse('unknown-format', { file }, say(fileWords).foreign[foreign]);
  let legacy = false;
  const decoded = decodeText(bytes, encoding, () => {
    legacy = true;
  });
  // Old programs end a file with Ctrl-Z.
  const text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  const zero = text.indexOf('\0');
  if (zero >= 0 && /[^\P{Cc}\s\0]|\0.*\0/su.test(text.slice(0, 1000)))
    refuse('unknown-format', { file }, say(fileWords).foreign.binary);
  if (zero >= 0) refuse('invalid-encoding', { file, line: lineAt(text, zero) }, say(fileWords).zeroByte);
  if (text.trim() === '') refuse('empty-file', { file }, say(fileWords).empty);
  // Windows-1252 is BAZI's own encoding, near enough.
  if (legacy && !isBazi(text)) findings.notice({ file }, say(fileWords).legacyEncoding);
  return text;
}

export function isBazi(text: string): boolean {
  return /^[ \t]*=(?:tite?le?|method(?:en?|s)?|distri[kc]t|mandates?|seats|daten|data)=/im.test(
    text.slice(0, 20_000),
  );
}

export function join(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
