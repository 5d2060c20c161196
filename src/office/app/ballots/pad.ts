// What each key of the number pad does to the ballot being typed. It knows neither the screen nor the server.
import { type Ballot, HANDWRITTEN, NOBODY, type Paper, printedLines } from '../../../election/paper.js';
import { type Evaluation, evaluate } from '../../../law/ballot.js';

export interface Row {
  /** What the keys call it. It stays the same when a name is put above it. */
  line: number;
  /** The candidate's, or `NOBODY`. */
  number: string;
  handwritten: boolean;
  /** By the voter. */
  struck: boolean;
}

/** A ballot as it looks. */
export interface Face {
  /** The heading's number. */
  list?: string;
  rows: Row[];
  /** The line below which the next name goes, or 0 for the top. Without it, at the end. */
  below?: number;
}

export interface Pad {
  face: Face;
  /** To go back to, oldest first. */
  earlier: Face[];
  typed: string;
  /** The key before. */
  last?: string;
  /** Blocks all keys until it is cleared, since a clerk who looks at the paper would type on past it. */
  fault?: { kind: 'number' | 'line' | 'list' | 'open' | 'unsaved'; typed: string };
  /** Enter was pressed: `asked` wants a second one, and `done` is to be saved. */
  stage?: 'asked' | 'done';
}

/** Lines as they are stored. */
interface Stored {
  list?: string;
  lines: readonly string[];
}

export function padOf(face: Face): Pad {
  return { face, earlier: [], typed: '' };
}

export function printedFace(paper: Paper, list: string | undefined): Face {
  const printed = paper.lists.find(({ number }) => number === list);
  return { list, rows: numbered((printed ? printedLines(printed) : []).map((number) => rowOf(number))) };
}

/** A stored ballot lacks what the voter struck out. That is found again from the list that its printed lines are of. */
export function storedFace(paper: Paper, { list, lines }: Stored): Face {
  const given = lines.map((line) => rowOf(line, paper));
  const first = given.find(({ handwritten }) => !handwritten);
  const source = paper.lists.find(({ number, candidates }) =>
    first ? candidates.some((candidate) => candidate.number === first.number) : number === list,
  );
  const left = source ? printedLines(source) : [];
  const struck = (count: number): Row[] =>
    left.splice(0, count).map((number) => ({ ...rowOf(number), struck: true }));
  const rows = given.flatMap((row, at) => {
    if (row.handwritten)
      return [...(given.slice(at).every((each) => each.handwritten) ? struck(left.length) : []), row];
    const above = struck(Math.max(left.indexOf(row.number), 0));
    if (left[0] === row.number) left.shift();
    return [...above, row];
  });
  return { list, rows: numbered([...rows, ...struck(left.length)]) };
}

/** With a paper, an `h` at the end of a line that is no candidate's number marks handwriting. */
function rowOf(line: string, paper?: Paper): Row {
  const handwritten = paper !== undefined && line.endsWith(HANDWRITTEN) && !numbersOn(paper).includes(line);
  return { line: 0, number: handwritten ? line.slice(0, -1) : line, handwritten, struck: false };
}

/** The printed lines first, so that they have the numbers that they have on the paper. */
function numbered(rows: Row[]): Row[] {
  const order = rows.toSorted((a, b) => Number(a.handwritten) - Number(b.handwritten));
  return rows.map((row) => ({ ...row, line: order.indexOf(row) + 1 }));
}

export function stored({ list, rows }: Face): Stored & { lines: string[] } {
  const lines = rows.flatMap(({ number, handwritten, struck }) =>
    struck ? [] : [number + (handwritten ? HANDWRITTEN : '')],
  );
  return { list, lines };
}

/** The statute's verdict, with the rows that the office must strike. */
export function judge(
  paper: Paper,
  face: Face,
): Evaluation & { strikes: Map<Row, Evaluation['struck'][number]['reason']> } {
  const rows = face.rows.filter(({ struck }) => !struck);
  const known = new Set(numbersOn(paper));
  // A name may have left the lists since the ballot was typed.
  const { lines } = stored({
    rows: rows.map((row) => (known.has(row.number) ? row : { ...row, number: NOBODY })),
  });
  const ballot: Ballot = { list: paper.lists.find(({ number }) => number === face.list)?.party, lines };
  const evaluation = evaluate(paper, ballot);
  return {
    ...evaluation,
    strikes: new Map(evaluation.struck.map(({ line, reason }) => [rows[line]!, reason])),
  };
}

export function isEdited({ earlier, typed }: Pad): boolean {
  return earlier.length > 0 || typed !== '';
}

/** The name that was written last. */
export function lastWritten({ rows }: Face): Row | undefined {
  return rows.find(({ line, handwritten }) => handwritten && line === rows.length);
}

/** `key`: a character, or Enter, Backspace or Escape. */
export function press(paper: Paper, before: Pad, key: string): Pad {
  const { face, earlier, typed, fault } = before;
  const pad: Pad = { face, earlier, typed: '', last: key };
  const clears = key === 'Backspace' || key === 'Escape';
  // One minus would not do: it comes with the next strike.
  if (fault)
    return clears || (key === '-' && before.last === '-')
      ? { ...pad, last: undefined }
      : { ...before, last: key };
  // Who types on here has overlooked the question, and would put the next ballot into this one.
  if (before.stage === 'asked' && key !== 'Enter')
    return clears || key === '-' ? pad : { ...pad, fault: { kind: 'unsaved', typed: '' } };
  const become = (next: Face): Pad => ({ ...pad, face: next, earlier: [...earlier, face] });
  const refuse = (kind: NonNullable<Pad['fault']>['kind'], text = typed): Pad => ({
    ...pad,
    last: undefined,
    fault: { kind, typed: text },
  });
  const undo = (): Pad => ({ ...pad, face: earlier.at(-1) ?? face, earlier: earlier.slice(0, -1) });
  const writeOr = (number: string | undefined, kind: 'number' | 'open'): Pad =>
    number === undefined ? refuse(kind) : become(write(face, number));
  const place = /^\d+$/.test(typed) ? Number(typed) : undefined;
  const row = face.rows.find(({ line }) => line === place);

  switch (key) {
    case 'Escape':
      return pad;
    case 'Backspace':
      return typed ? { ...pad, typed: typed.slice(0, -1) } : undo();
    case '-': {
      if (!typed) return undo();
      if (!row && place !== 0) return refuse('line');
      const strike = (each: Row): Row =>
        each === row
          ? { ...each, struck: !each.struck }
          : row || each.handwritten
            ? each
            : { ...each, struck: true };
      return become({ ...face, rows: face.rows.map(strike) });
    }
    case '+': {
      const last = lastWritten(face);
      if (!typed) return last ? become(write(face, last.number)) : pad;
      return writeOr(candidateFor(paper, typed) ?? row?.number, 'number');
    }
    case '/':
      if (!typed) return become(write(face, NOBODY));
      return row || place === 0 ? become({ ...face, below: place }) : refuse('line');
    case '*': {
      if (!typed)
        return before.last === '*' ? become(printedFace(paper, face.list)) : { ...pad, last: undefined };
      const list = only(paper.lists.filter(({ number }) => partsOf(number) === partsOf(typed)));
      return list || place === 0 ? become({ ...face, list: list?.number }) : refuse('list');
    }
    case 'Enter': {
      if (typed) return writeOr(candidateFor(paper, typed), 'open');
      const { kind, struck } = judge(paper, face);
      const plain = kind === 'changed' && struck.length === 0;
      return { ...pad, stage: plain || before.stage === 'asked' ? 'done' : 'asked' };
    }
  }
  if (!/^[\p{L}\d.,]$/u.test(key)) return before;
  const text = typed + key.replace(',', '.');
  const digits = digitsOf(text);
  // So few digits may yet be a line's number, or a list's.
  if (digits.length <= Math.max(2, String(face.rows.length).length)) return { ...pad, typed: text };
  const begun = numbersOn(paper).filter((number) => digitsOf(number).startsWith(digits));
  if (begun.length === 1 && digitsOf(begun[0]!) === digits) return become(write(face, begun[0]!));
  const mayGoOn =
    begun.length > 0 || numbersOn(paper).some((number) => digitsOf(number).length > digits.length);
  return mayGoOn ? { ...pad, typed: text } : refuse('number', text);
}

function write(face: Face, number: string): Face {
  const { rows, below } = face;
  const row = { line: rows.length + 1, number, handwritten: true, struck: false };
  const at = below === undefined ? rows.length : rows.findIndex(({ line }) => line === below) + 1;
  return { ...face, rows: rows.toSpliced(at, 0, row), ...(below !== undefined && { below: row.line }) };
}

/** "03.07" is typed as 0307, or as 3.7. */
function candidateFor(paper: Paper, typed: string): string | undefined {
  const same = typed.includes('.') ? partsOf : digitsOf;
  return only(numbersOn(paper).filter((number) => same(number) === same(typed)));
}

const numbersOn = ({ lists }: Paper): string[] =>
  lists.flatMap(({ candidates }) => candidates.map(({ number }) => number));
const digitsOf = (number: string): string => number.toLowerCase().replace(/[^\p{L}\d]/gu, '');
const partsOf = (number: string): string => number.toLowerCase().replace(/(?<!\d)0+(?=\d)/g, '');
const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);
