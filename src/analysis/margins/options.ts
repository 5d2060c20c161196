import { Checker, show } from '../../election/check/checker.js';
import { type CheckedElection, NO_LIST } from '../../election/check.js';
import { InputError } from '../../election/input-error.js';
import { localize } from '../../language/language.js';
import { lookOf } from '../../language/spelling.js';
import { type MarginOptionWords, marginOptionWords } from '../../language/words.js';
import type { MarginsOptions } from './types.js';

const KEYS = ['party', 'district', 'closest', 'steps', 'onProgress'];

/** A party, and the districts with those of its lists that are asked for. */
export interface Chosen {
  party: number;
  districts: number[];
}

export function checkOptions(
  election: CheckedElection,
  options: MarginsOptions,
): { chosen: Chosen[]; closest: number } {
  const check = new Checker();
  if (!check.object(options, ['options'], KEYS)) check.finish();
  const districts = numbersOf('district', options.district, election.districts, check);
  const parties = numbersOf('party', options.party, election.parties, check);
  check.finish();

  const { closest = 10, steps = 0, onProgress = () => {} } = options;
  for (const [key, count] of Object.entries({ closest, steps }))
    if (!(count >= 0) || count !== Math.floor(count))
      refuse('invalid-value', `options.${key}`, (m) => m.badClosest(show(count)));
  if (typeof onProgress !== 'function')
    refuse('invalid-value', 'options.onProgress', (m) => m.badProgress(show(onProgress)));

  const chosen = parties
    .map((party) => ({
      party,
      districts: districts.filter((each) => election.votes[each]![party] !== NO_LIST),
    }))
    .filter((each) => each.districts.length > 0);
  if (chosen.length === 0) {
    const names = [options.party, options.district].filter((name) => name !== undefined);
    refuse('unknown-list', undefined, (m) => m.noList(names));
  }
  return { chosen, closest };
}

function numbersOf(key: 'party' | 'district', name: unknown, names: string[], check: Checker): number[] {
  if (name === undefined || !check.name(name, ['options', key])) return [...names.keys()];
  // A terminal may encode accents otherwise than the file does.
  const number = names.findIndex((each) => lookOf(each) === lookOf(name));
  if (number < 0) {
    const longer = names.filter((each) => each.toLowerCase().includes(name.toLowerCase()));
    check.unknown(`unknown-${key}`, [], name, longer.length > 0 ? longer : names, (m) =>
      key === 'party' ? m.unknownParty(name) : m.unknownDistrict(name),
    );
  }
  return [number];
}

function refuse(code: string, path: string | undefined, sentence: (m: MarginOptionWords) => string): never {
  throw new InputError({ code, place: path ? { path } : {}, text: localize(marginOptionWords, sentence) });
}
