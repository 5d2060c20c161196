import { resolveRules } from '../election/check/rules.js';
import { InputError } from '../election/input-error.js';
import { LIMITS } from '../election/limits.js';
import { refuse } from '../formats/findings.js';
import { COLUMN_ROLES, LAYOUTS, NAME_LANGUAGES, type ReadOptions } from '../formats/types.js';
import type { Call, Option } from './command.js';
import { type InputMessages, say } from './input-messages.js';

const SHAPES: Record<keyof InputMessages['options'], Omit<Option, 'help'>> = {
  rules: { value: 'NAME' },
  seats: { value: 'N' },
  sheet: { value: 'NAME', multiple: true },
  layout: { value: 'ROWS' },
  column: { value: 'ROLE=HEADER', multiple: true },
  ignore: { value: 'LABEL', multiple: true },
  keep: { value: 'LABEL', multiple: true },
  decimal: { value: 'MARK' },
  encoding: { value: 'NAME' },
  election: { value: 'WHICH' },
  names: { value: 'LANGUAGE' },
  interim: {},
};

/** The options of every command that takes FILE... */
export const INPUT_OPTIONS: Record<string, Option> = Object.fromEntries(
  Object.entries(SHAPES).map(([name, shape]) => [
    name,
    { ...shape, help: say((m) => m.options[name as keyof typeof SHAPES]) },
  ]),
);

export function readOptions(call: Call): ReadOptions {
  const written = call.option('decimal');
  const decimal = written === '.' || written === ',' ? written : oneOf(call, 'decimal', ['point', 'comma']);
  return {
    rules: ruleSet(call.option('rules')),
    seats: call.wholeNumber('seats', 1, LIMITS.seats),
    sheets: call.options('sheet'),
    layout: oneOf(call, 'layout', LAYOUTS),
    columns: columns(call.options('column')),
    ignore: call.options('ignore'),
    keep: call.options('keep'),
    decimal: decimal === 'point' ? '.' : decimal === 'comma' ? ',' : decimal,
    encoding: call.option('encoding'),
    election: call.option('election'),
    names: oneOf(call, 'names', NAME_LANGUAGES),
    interim: call.flag('interim'),
  };
}

export function oneOf<Value extends string>(
  call: Call,
  option: string,
  known: readonly Value[],
): Value | undefined {
  const value = call.option(option);
  if (value === undefined || known.includes(value as Value)) return value as Value | undefined;
  refuse(
    'usage',
    {},
    say((m) => m.notOneOf(option, value, known)),
  );
}

function ruleSet(name: string | undefined): string | undefined {
  try {
    resolveRules(name);
    return name;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, place: { path: '--rules' } })));
  }
}

function columns(values: string[]): ReadOptions['columns'] {
  const named: ReadOptions['columns'] = {};
  for (const value of values) {
    const role = COLUMN_ROLES.find((known) => value.startsWith(`${known}=`));
    if (!role || role in named || value === `${role}=`)
      refuse(
        'usage',
        {},
        say((m) => m.badColumn(value)),
      );
    named[role] = value.slice(role.length + 1);
  }
  return named;
}
