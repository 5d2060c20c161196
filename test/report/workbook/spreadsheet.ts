// Reads an .xlsx file and recalculates it with a formula engine that shares no code with the product.
import FormulaParser from 'fast-formula-parser';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';

function walk(bytes, onClose) {
  const parser = new SaxesParser();
  let text = '';
  parser.on('opentag', () => {
    text = '';
  });
  parser.on('text', (more) => {
    text += more;
  });
  parser.on('closetag', ({ name, attributes }) => onClose(name, attributes, text));
  parser.write(strFromU8(bytes)).close();
}

/** A sheet's name to its cells: an address to `{ value, formula }`. */
export function readWorkbook(bytes) {
  const files = unzipSync(bytes);
  const strings = [];
  const sheets = new Map();
  const unescaped = (text) =>
    text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(`0x${code}`));
  const runs = [];
  walk(files['xl/sharedStrings.xml'], (tag, _, text) => {
    if (tag === 't') runs.push(text);
    if (tag === 'si') strings.push(unescaped(runs.splice(0).join('')));
  });
  walk(files['xl/workbook.xml'], (tag, { name, sheetId }) => {
    if (tag !== 'sheet') return;
    const cells = new Map();
    let parts = {};
    walk(files[`xl/worksheets/sheet${sheetId}.xml`], (tag, { r, t }, text) => {
      if (tag === 'f' || tag === 'v') parts[tag] = text;
      if (tag === 't') parts.v = text;
      if (tag !== 'c') return;
      const value = t === 's' ? strings[parts.v] : /str$/i.test(t) ? parts.v : Number(parts.v);
      if (parts.v !== undefined || parts.f) cells.set(r, { value, formula: parts.f });
      parts = {};
    });
    sheets.set(name, cells);
  });
  return sheets;
}

const letters = (column) =>
  column === 0 ? '' : letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
const numbers = (args) =>
  args.flatMap(({ value }) => [value].flat(2)).filter((each) => typeof each === 'number');

// The engine lacks these two.
const functions = {
  MAX: (...args) => Math.max(...numbers(args), numbers(args).length > 0 ? -Infinity : 0),
  MIN: (...args) => Math.min(...numbers(args)),
};

// A parser is slow to make and cannot be entered twice, so each depth of reference has its own.
const parsers = [];
let depth = 0;
let lookUp = null;

function parse(formula, sheet) {
  const at = (sheet, row, col) => lookUp(sheet, `${letters(col)}${row}`);
  const span = (from, to) => Array.from({ length: to - from + 1 }, (_, step) => from + step);
  parsers[depth] ??= new FormulaParser({
    functions,
    onCell: ({ sheet, row, col }) => at(sheet, row, col) ?? 0,
    onRange: ({ sheet, from, to }) =>
      span(from.row, to.row).map((row) => span(from.col, to.col).map((col) => at(sheet, row, col))),
  });
  try {
    return parsers[depth++].parse(formula, { sheet, row: 1, col: 1 });
  } finally {
    depth--;
  }
}

/** Gives `value(sheet, address)`, which never looks at the stored value of a formula. */
export function recalculate(sheets) {
  const known = new Map();
  return function value(sheet, address) {
    const cell = sheets.get(sheet).get(address);
    if (!cell?.formula) return cell?.value ?? null;
    lookUp = value;
    if (!known.has(cell)) known.set(cell, parse(cell.formula, sheet));
    return known.get(cell);
  };
}
