import { SaxesParser } from 'saxes';
import { InputError } from '../../election/input-error.js';
import { localize, say } from '../../language/language.js';
import { echWords } from '../../language/words.js';
import { decoderFor, markedEncoding } from '../decode.js';
import { refuse } from '../findings.js';

/** The parser speaks only English, so its messages are told apart by their words. */
const FAULTS = [
  ['closing', /clos(?:e|ing) tag/],
  ['entity', /entity/],
  ['attribute', /attribute/],
  ['root', /root/],
] as const;

/** An element, by its name without a prefix, with only the children that are wanted. */
export class Element {
  text = '';

  // Not a literal: once a few have lasted, V8 puts all of a literal's objects on the old heap, and most are brief.
  constructor(
    readonly name: string,
    readonly line: number,
    readonly children: Element[],
  ) {}
}

export interface XmlReader {
  /** Elements that have only text, and those that may have children. The rest is skipped. */
  leaves: readonly string[];
  branches: readonly string[];
  /** An unwanted element that makes up much of a file. Its content is cut before the parser has to read it. */
  bulk?: string;
  root(name: string, attributes: Record<string, string>): void;
  /** Returns true where it has used the branch up, which then takes no more memory. */
  closed(branch: Element, parent: Element, above: readonly Element[]): boolean;
}

const DEEPEST = 64;
/** Bytes without a tag, which the parser would have to hold. */
const LONGEST_GAP = 2 ** 24;
const NONE: Element[] = [];

/** Parses a stream. Entities are never resolved: a document type, which could declare one, is refused. */
export async function parseXml(
  { xml, head }: { xml: AsyncIterable<Uint8Array>; head: Uint8Array },
  encoding: string | undefined,
  reader: XmlReader,
): Promise<Element> {
  const parser = new SaxesParser();
  const kindOf = classifier(reader);
  const top = new Element('', 1, []);
  const open: Element[] = [];
  let current = top;
  let [skipped, gap] = [0, 0];
  const addText = (text: string): void => {
    if (skipped === 0 && current.children.length === 0) current.text += text;
  };
  const tooDeep = (): never =>
    refuse('limit-exceeded', { line: parser.line }, say(echWords).tooDeep(DEEPEST));

  parser.on('doctype', (text) =>
    refuse(
      'invalid-xml',
      { line: parser.line },
      localize(echWords, (m) => (/^\s*html/i.test(text) ? m.webPage : m.doctype)),
    ),
  );
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    gap = 0;
    if (skipped > 0) return void (++skipped > DEEPEST && tooDeep());
    if (current === top) reader.root(tag.name.slice(tag.name.indexOf(':') + 1), tag.attributes);
    const kind = kindOf(tag.name);
    if (kind.name === undefined || current.children === NONE) skipped = 1;
    else {
      if (open.push(current) > DEEPEST) tooDeep();
      current = new Element(kind.name, parser.line, kind.leaf ? NONE : Array.of());
    }
  });
  parser.on('closetag', () => {
    if (skipped > 0) return void skipped--;
    const element = current;
    current = open.pop()!;
    if (element.children === NONE || !reader.closed(element, current, open)) current.children.push(element);
  });

  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(
    new TextDecoder().decode(head.subarray(0, 200)),
  )?.[1];
  // An editor that saves as UTF-8 leaves the declaration of UTF-16 standing.
  const decode = decoderFor(
    markedEncoding(head) ?? encoding ?? (declared && !/^utf-?16/i.test(declared) ? declared : 'utf-8'),
  );
  let started = false;
  for await (const chunk of xml) {
    gap += chunk.length;
    if (gap > LONGEST_GAP)
      refuse('limit-exceeded', { line: parser.line }, say(echWords).longGap(LONGEST_GAP / 2 ** 20));
    const text = reader.bulk ? cutContent(decode(chunk, true), reader.bulk) : decode(chunk, true);
    feed(() => parser.write(started ? text : text.trimStart()));
    started = true;
  }
  feed(() => parser.write(decode(new Uint8Array(), false)).close());
  return top.children[0]!;

  function feed(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (error instanceof InputError || (error as Error).constructor !== Error) throw error;
      const [, line = '1', column = '0', cause = ''] =
        /^(\d+):(\d+): (.*)/s.exec((error as Error).message) ?? [];
      const [fault] = FAULTS.find(([, sign]) => sign.test(cause)) ?? ['other'];
      const text = localize(echWords, (m) => (cause.startsWith('unclosed') ? m.endsEarly : m.broken[fault]));
      refuse('invalid-xml', { line: Number(line), column: Number(column) + 1 }, text);
    }
  }
}

/** Empties each element of this name that is whole in the chunk. Its lines stay, for the places of errors. */
function cutContent(text: string, name: string): string {
  const parts: string[] = [];
  let kept = 0;
  for (let found = text.indexOf(`${name}>`); found >= 0; ) {
    const start = found + name.length + 1;
    const bracket = text.lastIndexOf('<', found);
    const opens = bracket >= 0 && /^(?:[\w.-]+:)?$/.test(text.slice(bracket + 1, found));
    const closing = `</${text.slice(bracket + 1, start)}`;
    const end = opens ? text.indexOf(closing, start) : start;
    if (end < 0) break;
    const lines = opens ? plainLines(text, start, end) : -1;
    if (lines >= 0) {
      parts.push(text.slice(kept, start), '\n'.repeat(lines));
      kept = end;
    }
    found = text.indexOf(`${name}>`, opens ? end + closing.length : start);
  }
  return kept === 0 ? text : [...parts, text.slice(kept)].join('');
}

/** The line ends in a stretch, or -1 where a comment, CDATA or an instruction may start or end in it. */
function plainLines(text: string, start: number, end: number): number {
  const stretch = text.slice(start, end);
  if (stretch.includes('!') || stretch.includes('?') || stretch.includes(']') || stretch.includes('-->'))
    return -1;
  const mark = stretch.includes('\n') ? '\n' : '\r';
  let lines = 0;
  for (let at = stretch.indexOf(mark); at >= 0; at = stretch.indexOf(mark, at + 1)) lines++;
  return lines;
}

interface Kind {
  qualified: string;
  /** Undefined for an element that is not wanted. */
  name: string | undefined;
  leaf: boolean;
}

/** Finds a name by its length and two letters. Hashing each tag for a Map took a tenth of all the time. */
function classifier({ leaves, branches }: XmlReader): (qualified: string) => Kind {
  const slots = new Array<Kind | undefined>(4096).fill(undefined);
  return (qualified) => {
    const { length } = qualified;
    const slot =
      (length * 131 +
        qualified.charCodeAt(length - 1) * 29 +
        qualified.charCodeAt(length - 1 - (length >> 2))) &
      4095;
    const known = slots[slot];
    if (known?.qualified === qualified) return known;
    const local = qualified.slice(qualified.indexOf(':') + 1);
    const leaf = leaves.find((name) => name === local);
    slots[slot] = {
      qualified,
      name: leaf ?? branches.find((name) => name === local),
      leaf: leaf !== undefined,
    };
    return slots[slot];
  };
}

export function child(element: Element | undefined, name: string): Element | undefined {
  for (const candidate of element?.children ?? NONE) if (candidate.name === name) return candidate;
  return undefined;
}

export function children(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((candidate) => candidate.name === name) ?? [];
}
