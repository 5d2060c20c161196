// Lists that cannot be, or that deserve a second look, before the count opens.
import { resolveRules } from '../../election/check/rules.js';
import { own } from '../../election/records.js';
import { findRegions } from '../../election/regions.js';
import type { Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { localize, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { type ListCheckWords, lawWords, listCheckWords } from '../../language/words.js';
import type { WayOut } from '../../law/outside.js';
import type { Finding } from './model.js';

/** A list that prints more lines than its district has seats. Without `seats`, while a lot is open, none is. */
export function findOverlongLists(
  { districts }: Election,
  seats: Record<string, number> | undefined,
): Finding[] {
  return districts.flatMap(({ name, candidates = {} }, index) => {
    const most = own(seats, name) ?? Number.POSITIVE_INFINITY;
    return Object.entries(candidates)
      .map(([party, people]) => [party, sumOf(people, ({ printed = 1 }) => printed)] as const)
      .filter(([, lines]) => lines > most)
      .map(([party, lines]) =>
        finding('too-many-candidates', `districts.${index}`, (m) => m.tooMany(party, name, lines, most)),
      );
  });
}

export function findListWarnings(
  { districts, rules: named }: Election,
  uncounted: ReadonlyMap<string, WayOut>,
): Finding[] {
  const rules = resolveRules(named);
  const warnings: Finding[] = [];
  const { regions, strangers } = findRegions(districts, rules);
  for (const at of strangers)
    warnings.push({
      code: 'no-regions',
      field: `districts.${at}`,
      text: say(lawWords).regionUnknown(districts[at]!.name),
    });
  if (rules.expectsRegions && strangers.length === 0 && regions.length > 1 && regions[0] === undefined)
    warnings.push(finding('no-regions', 'districts', (m) => m.noRegions));
  const bearers = new Map<string, { name: string; index: number; district: string; party: string }[]>();
  for (const [index, { name: district, votes = {}, candidates = {} }] of districts.entries()) {
    const outside = uncounted.get(district);
    if (Object.keys(votes).length === 0)
      warnings.push(
        finding('no-lists', `districts.${index}`, (m) => (outside ? m.byPlurality : m.noLists)(district)),
      );
    else if (outside?.reason === 'silent')
      warnings.push(finding('silent', `districts.${index}`, (m) => m.silent(district)));
    else if (outside)
      warnings.push(finding('few-seats', `districts.${index}`, (m) => m.byMajority(district)));
    for (const [party, people] of Object.entries(candidates))
      for (const { name } of people) {
        const bearer = { name, index, district, party };
        if (!bearers.get(nameKey(name))?.push(bearer)) bearers.set(nameKey(name), [bearer]);
      }
  }
  for (const [first, ...others] of bearers.values()) {
    if (others.length === 0) continue;
    const { name, index, district, party } = first!;
    const oneList = others.every((other) => other.index === index && other.party === party);
    warnings.push(
      finding('namesakes', `districts.${index}`, (m) =>
        oneList ? m.twiceOnList(name, party, district) : m.namesakes(name, [first!, ...others]),
      ),
    );
  }
  return warnings;
}

function finding(code: string, field: string, sentence: (m: ListCheckWords) => string): Finding {
  return { code, field, text: localize(listCheckWords, sentence) };
}
