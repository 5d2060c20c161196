import { distance } from 'fastest-levenshtein';
import { own } from '../../election/records.js';
import type { District } from '../../election/types.js';
import { say } from '../../language/language.js';
import { wordsOf } from '../../language/spelling.js';
import { countWords } from '../../language/words.js';
import type { Findings } from '../findings.js';

const MOST_SUSPECTS = 50;

/** Whether one could be a slip of the other: accents, punctuation, or a letter or two, but not a number. */
function alike(one: string, other: string): boolean {
  if (one === other) return one !== '';
  const shorter = Math.min(one.length, other.length);
  if (shorter < 3 || Math.abs(one.length - other.length) > 2 || one.length > 100) return false;
  return distance(one, other) <= (shorter < 5 ? 1 : 2) && one.replace(/\D/g, '') === other.replace(/\D/g, '');
}

/** Where each list has a row, a slip in a name makes a new party or district, and nothing else would show it. */
export function noteSlips(districts: District[], parties: string[], findings: Findings): void {
  const plain = (name: string): string => wordsOf(name.normalize('NFKC')).join('');
  const stands = (party: string, { votes }: District): boolean => own(votes, party) !== undefined;
  const spellings = parties.map(plain);
  for (const [index, one] of parties.entries()) {
    for (const [before, other] of parties.slice(0, index).entries()) {
      if (!alike(spellings[index]!, spellings[before]!)) continue;
      if (!districts.some((district) => stands(one, district) && stands(other, district)))
        findings.notice({}, say(countWords).alike(other, one));
    }
  }

  const lists = districts.map(({ votes = {} }) => Object.keys(votes));
  const lone = [...districts.keys()].filter((index) => lists[index]!.length === 1).slice(0, MOST_SUSPECTS);
  const names = lone.length > 0 ? districts.map(({ name }) => plain(name)) : [];
  for (const index of lone) {
    const { name, seats } = districts[index]!;
    const resembles = (other: string): boolean =>
      alike(names[index]!, other) || (other.length >= 3 && names[index]!.includes(other));
    const twin = districts.find(
      (other, at) => other.seats === seats && !stands(lists[index]![0]!, other) && resembles(names[at]!),
    );
    if (twin) findings.notice({}, say(countWords).alikeDistricts(name, twin.name));
  }
}
