import { clashes, differingRules } from '../../election/check/rules.js';
import { CANTONAL_DEFAULTS, RULE_SET_NAMES, RULE_SETS } from '../../election/rule-sets.js';
import type { RuleSetName, Rules } from '../../election/rules.js';
import { sumOf } from '../../exact/sum.js';
import type { Language } from '../../language/language.js';
import { type Draft, type DraftDistrict, type DraftParty, type DraftRules, rulesOf } from './draft.js';
import { readFigure } from './figure.js';

/** The grid's columns: the district's name, its seats or population, then the parties. Row -1 names those. */
export const FIRST_PARTY = 2;

export interface Spot {
  row: number;
  column: number;
}

/** Names for new rows and columns, from their number. */
export interface NewNames {
  newDistrict: (number: number) => string;
  newParty: (number: number) => string;
}

export function emptyDraft(names: NewNames): Draft {
  const none = { parties: [], districts: [], lots: [], nextKey: 0 };
  return grow({ title: '', rules: 'plain', basis: 'seats', size: '', ...none }, 3, 3, names);
}

/** With at least so many districts and parties. */
export function grow(draft: Draft, rows: number, columns: number, names: NewNames): Draft {
  let { nextKey } = draft;
  const added = (present: { name: string }[], wanted: number, nameOf: (number: number) => string) => {
    const taken = new Set(present.map(({ name }) => name));
    const fresh: { key: number; name: string }[] = [];
    for (let number = present.length + 1; present.length + fresh.length < wanted; number++) {
      if (!taken.has(nameOf(number))) fresh.push({ key: nextKey++, name: nameOf(number) });
    }
    return fresh;
  };
  const parties = [...draft.parties, ...added(draft.parties, columns, names.newParty)];
  const districts = [
    ...draft.districts,
    ...added(draft.districts, rows, names.newDistrict).map(
      (named): DraftDistrict => ({
        ...named,
        region: draft.districts.at(-1)?.region,
        seats: '',
        population: '',
        votes: [],
      }),
    ),
  ].map((district) =>
    district.votes.length === parties.length
      ? district
      : { ...district, votes: parties.map((_, index) => district.votes[index] ?? '') },
  );
  return { ...draft, parties, districts, nextKey };
}

/** What is typed replaces what is shown: the translation, where the page's language has one. */
function retyped({ names }: DraftParty, text: string, language?: Language): Partial<DraftParty> {
  return language && names?.[language] !== undefined
    ? { names: { ...names, [language]: text } }
    : { name: text };
}

/** Types a block of texts into the grid, from a spot to the right and down. The grid grows to hold it. */
export function typeInto(
  draft: Draft,
  from: Spot,
  block: string[][],
  names: NewNames,
  language?: Language,
): Draft {
  const width = block.reduce((most, texts) => Math.max(most, texts.length), 0);
  const grown = grow(draft, from.row + block.length, from.column + width - FIRST_PARTY, names);
  const { parties, districts, basis } = grown;
  const decimals = rulesOf(draft).voterNumbers === 'votes';
  for (const [down, texts] of block.entries()) {
    const row = from.row + down;
    const district = districts[row] && { ...districts[row], votes: [...districts[row].votes] };
    for (const [across, text] of texts.entries()) {
      const party = from.column + across - FIRST_PARTY;
      if (!district) parties[party] = { ...parties[party]!, ...retyped(parties[party]!, text, language) };
      else if (party >= 0) district.votes[party] = readFigure(text, decimals);
      else if (party === -1) district[basis] = readFigure(text);
      else Object.assign(district, retyped(district, text, language));
    }
    if (district) districts[row] = district;
  }
  return grown;
}

export function removeDistrict(draft: Draft, key: number): Draft {
  return { ...draft, districts: draft.districts.filter((district) => district.key !== key) };
}

export function removeParty(draft: Draft, key: number): Draft {
  const stays = (_: unknown, index: number): boolean => draft.parties[index]!.key !== key;
  return {
    ...draft,
    parties: draft.parties.filter(stays),
    districts: draft.districts.map((district) => ({ ...district, votes: district.votes.filter(stays) })),
  };
}

/** Rules that the change excludes go back to their defaults. Rules that come to equal a rule set take its name. */
export function changeRules(draft: Draft, change: Partial<DraftRules>): Draft {
  const rules = { ...rulesOf(draft), ...change };
  for (const [rule] of clashes(rules as Rules)) Object.assign(rules, { [rule]: CANTONAL_DEFAULTS[rule] });
  const same = (name: RuleSetName): boolean => differingRules(RULE_SETS[name], rules as Rules).length === 0;
  return { ...draft, rules: RULE_SET_NAMES.find(same) ?? rules };
}

/** Rules that the new system cannot take go back to their defaults: the form no longer shows them. */
export function changeSystem(draft: Draft, system: DraftRules['system']): Draft {
  const { rounding, winnerGuarantee } = rulesOf(draft);
  const old = system === 'hagenbach-bischoff';
  const refused = old || (system === 'biproportional' && rounding.lists === 'largest-remainder');
  return changeRules(draft, {
    system,
    winnerGuarantee: winnerGuarantee && !old,
    rounding: { ...rounding, lists: refused ? 'standard' : rounding.lists },
  });
}

/** Seats that the populations gave become the given ones. */
export function changeBasis(
  draft: Draft,
  basis: Draft['basis'],
  found: (key: number) => number | undefined,
): Draft {
  const districts = draft.districts.map((district) => ({
    ...district,
    seats: found(district.key) ?? district.seats,
  }));
  const size = sumOf(districts, ({ seats }) => (typeof seats === 'number' ? seats : 0));
  return { ...draft, basis, districts, size: size || draft.size };
}

export function changeRegion(draft: Draft, key: number, region: string): Draft {
  return {
    ...draft,
    districts: draft.districts.map((each) => (each.key === key ? { ...each, region } : each)),
  };
}
