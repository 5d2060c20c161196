import { resolveRules } from '../election/check/rules.js';
import { InputError, type Place } from '../election/input-error.js';
import { LIMITS } from '../election/limits.js';
import { RULE_SET_NAMES } from '../election/rule-sets.js';
import type { Election } from '../election/types.js';
import { refuse } from '../formats/findings.js';
import { COLUMN_ROLES, LAYOUTS, NAME_LANGUAGES, type ReadOptions } from '../formats/types.js';
import { localize, say } from '../language/language.js';
import { type InputWords, inputWords } from '../language/words.js';
import type { Call, Option } from './command.js';

const SHAPES: Record<keyof InputWords['options'], Omit<Option, 'help'>> = {
  rules: { value: 'RULES' },
  seats: { value: 'N' },
  sheet: { value: 'NAME', multiple: true },
  layout: { value: 'ROWS' },
  column: { value: 'ROLE=HEADER', multiple: true },
  ignore: { value: 'LABEL', multiple: true },
  keep: { value: 'LABEL', multiple: true },
  map: { value: 'FILE' },
  'save-map': { value: 'FILE' },
  decimal: { value: 'MARK' },
  encoding: { value: 'NAME' },
  election: { value: 'WHICH' },
  names: { value: 'LANGUAGE' },
  nominations: { value: 'FILE', multiple: true },
  interim: {},
};

/** The options of every command that takes FILE... */
export const INPUT_OPTIONS: Record<string, Option> = Object.fromEntries(
  Object.entries(SHAPES).map(([name, shape]) => [
    name,
    { ...shape, help: localize(inputWords, (m) => optionHelp(m, name as keyof typeof SHAPES)) },
  ]),
);

function optionHelp({ options }: InputWords, name: keyof typeof SHAPES): string {
  if (name === 'rules') return options.rules(RULE_SET_NAMES);
  return name === 'column' ? options.column(COLUMN_ROLES) : options[name];
}

export function readOptions(call: Call): ReadOptions {
  const written = call.option('decimal');
  const decimal = written === '.' || written === ',' ? written : oneOf(call, 'decimal', ['point', 'comma']);
  return {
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
  refuse('usage', {}, say(inputWords).notOneOf(option, value, known));
}

/** Gives the rules back, or throws with the place where the user wrote them. */
export function checkRulesAt(rules: unknown, place: Place): Election['rules'] {
  try {
    resolveRules(rules as Election['rules']);
    return rules as Election['rules'];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const within = (path = ''): string =>
      [place.path, path.replace(/^rules\.?/, '')].filter(Boolean).join(' ');
    throw new InputError(
      error.problems.map((problem) => ({
        ...problem,
        place: { ...place, path: within(problem.place.path) || undefined },
      })),
    );
  }
}

function columns(values: string[]): ReadOptions['columns'] {
  const named: ReadOptions['columns'] = {};
  for (const value of values) {
    const role = COLUMN_ROLES.find((known) => value.startsWith(`${known}=`));
    if (!role || role in named || value === `${role}=`)
      refuse('usage', {}, say(inputWords).badColumn(value, COLUMN_ROLES));
    named[role] = value.slice(role.length + 1);
  }
  return named;
}
