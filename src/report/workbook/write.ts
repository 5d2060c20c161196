import writeXlsxFile, { type CellObject, type Feature } from 'write-excel-file/universal';
import {
  type Attributes,
  findElement,
  getCellAddress,
  getChildElements,
  getMarkupInsideElement,
  getOpeningTagMarkup,
  getOrderOfSiblings,
  insertElementMarkupAccordingToOrderOfSiblings,
  sanitizeTextContent,
  setMarkupInsideElement,
} from 'write-excel-file/utility';
import { printable } from '../../language/names.js';
import { type Cell, FORMATS, PASSED, type Sheet } from './sheet.js';

const NUMBER_WIDTH = 14;
/** About as wide as a paragraph may run, in characters. */
const PROSE_WIDTH = 110;

const LOOKS: Record<NonNullable<Cell['look']>, CellObject> = {
  title: { fontWeight: 'bold', fontSize: 15, height: 26, alignVertical: 'center' },
  prose: { wrap: true, alignVertical: 'top' },
  head: { fontWeight: 'bold', wrap: true, height: 46, alignVertical: 'bottom', bottomBorderStyle: 'thin' },
  total: { fontWeight: 'bold', backgroundColor: '#f5f4f0' },
  input: { textColor: '#14508c' },
};

/** The sheets as an .xlsx file. */
export async function writeSheets(sheets: readonly Sheet[], failed: string): Promise<Uint8Array> {
  const file = writeXlsxFile(
    sheets.map((sheet) => ({
      sheet: sheet.name,
      data: Array.from(sheet.rows, (row = []) =>
        Array.from(row, (cell, column) => (cell ? styled(cell, column, sheet) : null)),
      ),
      columns: sheet.columns.map(({ width = NUMBER_WIDTH }) => ({ width })),
      stickyRowsCount: sheet.length > 25 ? sheet.headRow + 1 : undefined,
      orientation: 'landscape' as const,
      conditionalFormatting: [
        {
          cellRange: {
            from: { row: 1, column: 1 },
            to: { row: sheet.rows.length, column: sheet.columns.length },
          },
          condition: { formula: `A1="${failed}"` },
          style: { backgroundColor: '#ab1f24', textColor: '#ffffff', fontWeight: 'bold' as const },
        },
      ],
    })),
    { fontFamily: 'Calibri', fontSize: 11, features: [additions(sheets)] },
  );
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}

function styled({ value, formula, format, look }: Cell, column: number, sheet: Sheet): CellObject {
  const cell: CellObject = { ...(look && LOOKS[look]), value };
  if (format) cell.format = FORMATS[format];
  if (typeof value === 'number') return cell;

  cell.value = escaped(printable(value));
  if (look === 'prose') return { ...cell, ...across(value, sheet) };
  const figure = look === 'head' ? sheet.columns[column]!.width === undefined : formula && value === PASSED;
  return figure
    ? { ...cell, align: 'right' }
    : column > 0 && !formula
      ? { ...cell, align: 'left', indent: 1 }
      : cell;
}

/** Spreadsheets read _x0041_ as the letter A, unless its first underscore is itself so written. */
function escaped(text: string): string {
  const coded = (letter: string): string => `_x${letter.charCodeAt(0).toString(16).padStart(4, '0')}_`;
  // The library keeps texts as keys of a plain object, and would lose a name like "constructor".
  if (text in Object.prototype) return text.replace(/./, coded);
  return text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** Merged cells do not grow with their text, so the height is estimated. */
function across(paragraph: string, sheet: Sheet): Pick<CellObject, 'columnSpan' | 'height'> {
  let [columnSpan, width] = [0, 0];
  while (width < PROSE_WIDTH && columnSpan < sheet.columns.length) {
    width += sheet.columns[columnSpan++]!.width ?? NUMBER_WIDTH;
  }
  return { columnSpan, height: Math.min(400, 4 + 15 * Math.ceil(paragraph.length / width)) };
}

/** Adds what the library has no option for, through its hooks for extensions. */
function additions(sheets: readonly Sheet[]): Feature<Blob> {
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _options, { sheetIndex }) => onePageWide(withFormulas(xml, sheets[sheetIndex]!)),
          transformElementAttributes: (tag, attributes) =>
            tag === 'pageSetup' ? { ...attributes, fitToHeight: 0 } : attributes,
        },
        'xl/workbook.xml': {
          transformElementAttributes: (tag, attributes) =>
            tag === 'calcPr' ? { ...attributes, fullCalcOnLoad: 1 } : attributes,
        },
      },
    },
  };
}

function onePageWide(xml: string): string {
  const order = getOrderOfSiblings('xl/worksheets/sheet{id}.xml', 'worksheet')!;
  const setting = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
  return insertElementMarkupAccordingToOrderOfSiblings(xml, setting, order, 'worksheet');
}

/** The library writes a cell's value or its formula, never both. It is given the values, and this adds the formulas. */
function withFormulas(xml: string, sheet: Sheet): string {
  const formulas = new Map<unknown, Cell>();
  for (const [line, row = []] of sheet.rows.entries())
    for (const [column, cell] of row.entries())
      if (cell?.formula) formulas.set(getCellAddress(line, column), cell);

  const data = findElement(xml, 'sheetData')!;
  const rows = getChildElements(xml, data).map((row) => {
    const cells = getChildElements(xml, row).map((element) => {
      const attributes = element.openingTagAttributes;
      const cell = formulas.get(attributes.r);
      if (!cell) return tag('c', attributes, getMarkupInsideElement(xml, element));
      const type = typeof cell.value === 'number' ? 'n' : 'str';
      const [formula, value] = [cell.formula!, String(cell.value)].map(sanitizeTextContent);
      return tag('c', { ...attributes, t: type }, `<f>${formula}</f><v>${value}</v>`);
    });
    return tag('row', row.openingTagAttributes, cells.join(''));
  });
  return setMarkupInsideElement(xml, data, rows.join(''));
}

function tag(name: string, attributes: Attributes, content: string): string {
  return `${getOpeningTagMarkup(name, attributes)}${content}</${name}>`;
}
