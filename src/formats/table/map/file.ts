// A map as a file that people edit.
import { InputError, type Problem } from '../../../election/input-error.js';
import { isRecord } from '../../../election/records.js';
import { type Localized, say } from '../../../language/language.js';
import { printable } from '../../../language/names.js';
import { nearest } from '../../../language/nearest.js';
import { mapWords } from '../../../language/words.js';
import { MAP_FORMAT, ROLES_FOR, type TableMap } from './map.js';

/** Adds what is wrong with a value to the problems. */
type Check = (value: unknown, path: string, problems: Problem[]) => void;

const words = say(mapWords);
const MOST_PROBLEMS = 20;

const fault = (path: string, text: Localized): Problem => ({
  code: 'invalid-map',
  place: path === '' ? {} : { path: path.replace(/^\./, '') },
  text,
});

const like =
  (example: string, test: (value: unknown) => boolean): Check =>
  (value, path, problems) => {
    if (!test(value)) problems.push(fault(path, words.like(example)));
  };

const oneOf =
  (known: readonly string[]): Check =>
  (value, path, problems) => {
    if (!known.includes(value as string))
      problems.push(fault(path, words.unknown(String(value), nearest(String(value), known), known)));
  };

const listOf =
  (check: Check): Check =>
  (value, path, problems) => {
    if (!Array.isArray(value)) problems.push(fault(path, words.like('[ … ]')));
    else for (const [index, item] of value.entries()) check(item, `${path}[${index}]`, problems);
  };

const byLabel =
  (check: Check): Check =>
  (value, path, problems) => {
    if (!isRecord(value)) problems.push(fault(path, words.like('{ … }')));
    else for (const [label, item] of Object.entries(value)) check(item, `${path}.${label}`, problems);
  };

const fields =
  (checks: Record<string, Check>, ...required: string[]): Check =>
  (value, path, problems) => {
    if (!isRecord(value)) return void problems.push(fault(path, words.like('{ … }')));
    for (const key of required) if (value[key] === undefined) problems.push(fault(path, words.lacks(key)));
    for (const [key, item] of Object.entries(value))
      if (!Object.hasOwn(checks, key)) oneOf(Object.keys(checks))(key, path, problems);
      else if (item !== undefined) checks[key]!(item, `${path}.${key}`, problems);
  };

const isWhole = (value: unknown, least = 1): boolean => Number.isSafeInteger(value) && Number(value) >= least;
const isSpan = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && isWhole(value[0]) && isWhole(value[1], value[0]);
const text = like('"Uster"', (value) => typeof value === 'string' && value.trim() !== '');
const whose = {
  district: text,
  municipality: text,
  party: text,
  seats: like('12', (value) => isWhole(value)),
};

function entry(roles: readonly string[]): Check {
  const fill = like('true', (value) => typeof value === 'boolean');
  const meaning = fields({ role: oneOf(roles), name: text, ...whose, listNumber: text, fill }, 'role');
  return (value, ...rest) => (isRecord(value) ? meaning : oneOf(roles))(value, ...rest);
}

const block = fields(
  {
    file: text,
    sheet: like('"2023"', (value) => typeof value === 'string'),
    header: like('1, [1, 2]', (value) => isWhole(value, 0) || isSpan(value)),
    across: like('[1, 4]', isSpan),
    ...whose,
  },
  'header',
);

const table = fields(
  {
    at: listOf(block),
    role: oneOf(ROLES_FOR.table),
    lines: byLabel(entry(ROLES_FOR.line)),
    columns: byLabel(entry(ROLES_FOR.column)),
    rows: byLabel(byLabel(entry(ROLES_FOR.row))),
    except: byLabel(entry(ROLES_FOR.row)),
    empty: listOf(text),
  },
  'at',
  'columns',
);

/** Gives back what is a map, and throws an InputError with the paths at fault for anything else. */
export function checkMap(value: unknown): TableMap {
  const problems: Problem[] = [];
  if (!isRecord(value) || !('tables' in value)) problems.push(fault('', words.notAMap));
  else
    fields({ format: oneOf([MAP_FORMAT]), decimal: oneOf(['.', ',']), tables: listOf(table) }, 'format')(
      value,
      '',
      problems,
    );
  if (problems.length > 0) throw new InputError(problems.slice(0, MOST_PROBLEMS));
  return value as TableMap;
}

/** JSON with a line for each label. */
export function formatMap(map: TableMap): string {
  const write = (value: unknown, indent: string, depth: number): string => {
    if (typeof value !== 'object' || value === null) return printable(JSON.stringify(value));
    const list = Array.isArray(value);
    const parts = Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => {
        // Depth counts the levels that still get a line for each part.
        const inner = key === 'rows' && depth === 2 ? 2 : key === 'empty' && depth === 2 ? 0 : depth - 1;
        return `${list ? '' : `${write(key, '', 0)}: `}${write(item, `${indent}  `, inner)}`;
      });
    const [open, close] = list ? '[]' : '{}';
    if (depth > 0 && parts.length > 0)
      return `${open}\n${indent}  ${parts.join(`,\n${indent}  `)}\n${indent}${close}`;
    return list || parts.length === 0 ? `${open}${parts.join(', ')}${close}` : `{ ${parts.join(', ')} }`;
  };
  return `${write(map, '', 4)}\n`;
}
