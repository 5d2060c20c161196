import { clashes, differingRules } from '../../election/check/rules.js';
import { add, withName } from '../../election/nominations/edits.js';
import type { Label } from '../../election/nominations.js';
import { CANTONAL_DEFAULTS, RULE_SET_NAMES, RULE_SETS } from '../../election/rule-sets.js';
import type { RuleSetName, Rules } from '../../election/rules.js';
import { sumOf } from '../../exact/sum.js';
import type { Language } from '../../language/language.js';
import { type Draft, type DraftRules, rulesOf } from './draft.js';
import { readTyped } from './figure.js';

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
  const none = { regions: [], parties: [], districts: [], circles: [], lots: [] };
  return grow(
    { title: { key: 0, name: '' }, nextKey: 1, rules: 'plain', basis: 'seats', ...none },
    3,
    3,
    names,
  );
}

/** With at least so many districts and parties. */
export function grow(draft: Draft, rows: number, columns: number, names: NewNames): Draft {
  const missing = (present: Label[], wanted: number, nameOf: (number: number) => string) => {
    const taken = new Set(present.map(({ name }) => name));
    const fresh: { name: string }[] = [];
    for (let number = present.length + 1; present.length + fresh.length < wanted; number++) {
      if (!taken.has(nameOf(number))) fresh.push({ name: nameOf(number) });
    }
    return fresh;
  };
  const region = draft.districts.at(-1)?.region;
  return add(
    add(draft, 'parties', missing(draft.parties, columns, names.newParty)),
    'districts',
    missing(draft.districts, rows, names.newDistrict).map((district) => ({ ...district, region, lists: {} })),
  );
}

/** What is typed replaces what is shown: the translation, where the page's language has one. */
function retyped<Item extends Label>(label: Item, text: string, language?: Language): Item {
  return withName(label, text, language && label.names?.[language] !== undefined ? language : undefined);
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
  const [parties, districts] = [[...grown.parties], [...grown.districts]];
  const decimals = rulesOf(draft).voterNumbers === 'votes';
  for (const [down, texts] of block.entries()) {
    const row = from.row + down;
    let district = districts[row] && { ...districts[row], lists: { ...districts[row].lists } };
    for (const [across, text] of texts.entries()) {
      const column = from.column + across - FIRST_PARTY;
      const party = parties[column];
      if (!district) parties[column] = retyped(party!, text, language);
      else if (party)
        district.lists[party.key] = { ...district.lists[party.key], votes: readTyped(text, decimals) };
      else if (column === -1) district[draft.basis] = readTyped(text);
      else district = retyped(district, text, language);
    }
    if (district) districts[row] = district;
  }
  return { ...grown, parties, districts };
}

/** The translations go: they would still show the old title. */
export function changeTitle(draft: Draft, name: string): Draft {
  return { ...draft, title: { key: draft.title.key, name } };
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
