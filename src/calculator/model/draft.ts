import { checkElection } from '../../election/check.js';
import { toElection, toNominations } from '../../election/nominations/document.js';
import { trimmed } from '../../election/nominations/edits.js';
import { type Constituency, listsIn, type Nominations } from '../../election/nominations.js';
import { RULE_SETS } from '../../election/rule-sets.js';
import type { RuleSetName, Rules } from '../../election/rules.js';
import type { Election, Lot } from '../../election/types.js';
import type { OfficialResult } from '../../formats/types.js';
import type { Figure } from './figure.js';

/** An election as the grid holds it: it may be unfinished or wrong. */
export interface Draft extends Omit<Nominations<string>, 'rules'> {
  /** None where the opened file names none, and none are chosen yet. */
  rules?: RuleSetName | DraftRules;
  lots: KeptLot[];
  /** The outcome that the opened file records. */
  official?: OfficialResult;
  /** The document that was opened, until the first edit: it gives the same result.json, byte for byte. */
  document?: Election;
}

export interface DraftRules extends Omit<Rules, 'quorum' | 'minimumDistrictSeats' | 'maximumDistrictSeats'> {
  quorum: { [Kind in keyof Rules['quorum']]: Figure };
  minimumDistrictSeats: Figure;
  maximumDistrictSeats: Figure | null;
}

/** Lots count only for the very tie that they were drawn for. */
export interface KeptLot {
  tie: string;
  lots: Lot[];
}

export function toDraft(document: Election, lots: KeptLot[]): Draft {
  const { rules, size } = checkElection(document);
  const named = typeof document.rules === 'object' ? rules : (document.rules as RuleSetName | undefined);
  return { ...toNominations(document), rules: named, size, lots, document };
}

/** A draft that an earlier release left in the browser lacks the newer rules. */
export function rulesOf({ rules = 'plain' }: Draft): DraftRules {
  return typeof rules === 'string' ? RULE_SETS[rules] : { ...RULE_SETS.plain, ...rules };
}

/** A row without any figure is not yet a district. */
export function filledDistricts(draft: Draft): Constituency<string>[] {
  return draft.districts.filter(
    (district) => district[draft.basis] !== undefined || listsIn(draft, district).length > 0,
  );
}

/** The election without its lots. */
export function electionOf(draft: Draft): Election {
  const rules = (draft.rules ?? 'plain') as Election['rules'];
  return toElection(trimmed({ ...draft, rules, districts: filledDistricts(draft) }));
}

/** The id of an input field. A rule's field has the rule's path, as `rules.quorum.total`. */
export const FIELD = {
  size: 'size',
  party: (party: number) => `party-${party}`,
  district: (district: number) => `district-${district}`,
  region: (district: number) => `rules.region-${district}`,
  /** Its seats or its population. */
  basis: (district: number) => `basis-${district}`,
  votes: (district: number, party: number) => `votes-${district}-${party}`,
} as const;
