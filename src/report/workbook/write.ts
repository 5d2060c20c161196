import writeXlsxFile, { type CellObject, type Feature } from 'write-excel-file/universal';
import { getCellAddress, sanitizeTextContent } from 'write-excel-file/utility';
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
      data: forLibrary(sheet),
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
    { fontFamily: 'Calibri', fontSize: 11, features: [formulas(sheets)] },
  );
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}

/**
 * Figures that look alike, or one name down a column. The library is slow, so it writes the first of a kind,
 * and the others copy that.
 */
function kindOf(cell: Cell, column: number): string | undefined {
  const { value, formula, format, look } = cell;
  if (isFigure(cell)) return look && LOOKS[look].height ? undefined : `${look} ${format} ${typeof value}`;
  return look || format || formula || value === '' ? undefined : `${column} ${value}`;
}

function isFigure({ value, formula }: Cell): boolean {
  return typeof value === 'number' || (formula !== undefined && value === PASSED);
}

function forLibrary(sheet: Sheet): (CellObject | null)[][] {
  const kinds = new Set<string>();
  return Array.from(sheet.rows, (row = []) => {
    return Array.from(row, (cell, column) => {
      const kind = cell && kindOf(cell, column);
      if (!cell || (kind && kinds.has(kind))) return null;
      if (kind) kinds.add(kind);
      return styled(cell, column, sheet);
    });
  });
}

function styled({ value, formula, format, look }: Cell, column: number, sheet: Sheet): CellObject {
  const cell: CellObject = { ...(look && LOOKS[look]), value };
  if (format) cell.format = FORMATS[format];
  if (typeof value === 'number') return cell;

  // Spreadsheets read _x0041_ as the letter A, unless its first underscore is itself so written.
  cell.value = printable(value).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  if (isUnshareable(value)) cell.value = '?';
  if (look === 'prose') return { ...cell, ...across(value, sheet) };
  const figure = look === 'head' ? sheet.columns[column]!.width === undefined : formula && value === PASSED;
  return figure
    ? { ...cell, align: 'right' }
    : column > 0 && !formula
      ? { ...cell, align: 'left', indent: 1 }
      : cell;
}

/** The library keeps its texts in a plain object, where "constructor" is taken. Such a name is written inline. */
function isUnshareable(value: Cell['value']): boolean {
  return value in Object.prototype;
}

/** Merged cells do not grow with their text, so the height is estimated. */
function across(paragraph: string, sheet: Sheet): Pick<CellObject, 'columnSpan' | 'height'> {
  let [columnSpan, width] = [0, 0];
  while (width < PROSE_WIDTH && columnSpan < sheet.columns.length) {
    width += sheet.columns[columnSpan++]!.width ?? NUMBER_WIDTH;
  }
  return { columnSpan, height: Math.min(400, 4 + 15 * Math.ceil(paragraph.length / width)) };
}

/** Printed, a sheet is one page wide. */
function fitToPage(xml: string): string {
  return xml
    .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
    .replace('<pageSetup ', '<pageSetup fitToHeight="0" ');
}

/** The library writes a value or a formula. This writes both, and the cells that the library was spared. */
function completed(xml: string, sheet: Sheet): string {
  const firsts = new Map<string | undefined, RegExpExecArray>();
  return xml.replace(
    /<row r="(\d+)"([^>]*?)(?:\/>|>(.*?)<\/row>)/g,
    (_, line: string, looks: string, inner = '') => {
      const written = new Map(
        [...(inner as string).matchAll(/<c r="(\w+)"([^>]*?)(\/>|>.*?<\/c>)/g)].map((each) => [
          each[1]!,
          each,
        ]),
      );
      const row = sheet.rows[Number(line) - 1] ?? [];
      const cells = Array.from({ length: Math.max(row.length, sheet.columns.length) }, (_, column) => {
        const address = getCellAddress(Number(line) - 1, column);
        const [cell, own] = [row[column], written.get(address)];
        if (!cell || cell.value === '') return own?.[0] ?? '';
        const kind = kindOf(cell, column);
        if (kind && own) firsts.set(kind, own);
        const [, , style = '', content] = own ?? firsts.get(kind)!;
        if (cell.formula) {
          const value = isFigure(cell) ? cell.value : sanitizeTextContent(String(cell.value));
          return `<c r="${address}"${style.replace('t="s"', 't="str"')}><f>${sanitizeTextContent(cell.formula)}</f><v>${value}</v></c>`;
        }
        if (isFigure(cell)) return `<c r="${address}"${style}><v>${cell.value}</v></c>`;
        return isUnshareable(cell.value)
          ? `<c r="${address}"${style.replace('t="s"', 't="inlineStr"')}><is><t>${cell.value}</t></is></c>`
          : `<c r="${address}"${style}${content}`;
      });
      return `<row r="${line}"${looks}>${cells.join('')}</row>`;
    },
  );
}

/** Has the formulas written, and run on opening. */
function formulas(sheets: readonly Sheet[]): Feature<Blob> {
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _options, { sheetIndex }) => fitToPage(completed(xml, sheets[sheetIndex]!)),
        },
        'xl/workbook.xml': {
          transformElementAttributes: (tag, attributes) =>
            tag === 'calcPr' ? { ...attributes, fullCalcOnLoad: 1 } : attributes,
        },
      },
    },
  };
}
