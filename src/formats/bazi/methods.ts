// BAZI's methods and district options, and the rules that they make.
import type { Place } from '../../election/input-error.js';
import { ROUNDINGS, type Rounding, type RulesInput } from '../../election/rules.js';
import type { Election } from '../../election/types.js';
import { localize, say } from '../../language/language.js';
import { cleanName } from '../../language/spelling.js';
import { baziWords } from '../../language/words.js';
import type { Findings } from '../findings.js';

export interface Line {
  text: string;
  place: Place;
}

interface Roundings {
  parties: Rounding;
  lists: Rounding;
}

/** BAZI's names for each rounding: the German one, which we write, then the English one. */
export const METHODS: Record<Rounding, string[]> = {
  standard: ['DivStd'],
  down: ['DivAbr', 'DivDwn'],
  up: ['DivAuf', 'DivUpw'],
  geometric: ['DivGeo'],
  harmonic: ['DivHar'],
  'largest-remainder': ['HaQgrR'],
};

/** The first of the methods. A pair, as "DivAbr+DivStd", has one for the parties and one for the lists. */
export function readMethod({ text, place }: Line, findings: Findings): Roundings & { paired?: Line } {
  const names = text.split(/[,;]/).map(cleanName).filter(Boolean);
  const [first = []] = names.map((name) => {
    const steps = name
      .toLowerCase()
      .split(/ ?\+ ?/)
      .map((step) =>
        ROUNDINGS.find((known) => METHODS[known].some((method) => method.toLowerCase() === step)),
      );
    if (steps.length > 2 || steps.includes(undefined))
      findings.report('unsupported-rule', place, say(baziWords).method(name, Object.values(METHODS).flat()));
    return steps;
  });
  if (names.length !== 1)
    findings.notice(
      place,
      localize(baziWords, (m) => (names[0] ? m.severalMethods(names[0], names.slice(1)) : m.noMethod)),
    );
  const [parties = 'standard', lists = parties] = first;
  return { parties, lists, ...(first.length === 2 && { paired: { text: names[0]!, place } }) };
}

type Option = 'nzz' | 'biprop' | 'separat';

export function readOption({ text, place }: Line, several: boolean, findings: Findings): Option {
  const word = text.toLowerCase();
  if (word === 'nzz' || word === 'biprop') return word;
  if (word === '' && several) findings.notice(place, say(baziWords).noOption);
  else if (!/^(?:sep[ae]rate?)?$/.test(word))
    findings.report('unsupported-rule', place, say(baziWords).option(text));
  return 'separat';
}

export function rulesFor(
  option: Option,
  { parties, lists }: Roundings,
  allied: boolean,
  decimals: boolean,
): Election['rules'] {
  if (option !== 'separat') {
    const rounding = lists === 'largest-remainder' ? { parties } : { parties, lists };
    const voterNumbers = option === 'nzz' ? 'rounded' : 'votes';
    return { voterNumbers, ...((parties !== 'standard' || lists !== 'standard') && { rounding }) };
  }
  const counts: RulesInput = decimals ? { voterNumbers: 'votes' } : {};
  if (allied) return decimals ? { extends: 'hagenbach-bischoff', ...counts } : 'hagenbach-bischoff';
  return { system: 'separate', ...counts, ...(lists !== 'standard' && { rounding: { lists } }) };
}
