import { checkElection, NO_LIST } from '../../election/check.js';
import { type Bearer, gatherNames, type Translations, translationsOf } from '../../election/names.js';
import { byName, own } from '../../election/records.js';
import { RULE_SETS } from '../../election/rule-sets.js';
import type { RuleSetName, Rules } from '../../election/rules.js';
import type { Alliance, Candidate, District, Election, Lot } from '../../election/types.js';
import type { OfficialResult } from '../../formats/types.js';
import type { Language } from '../../language/language.js';
import type { Figure } from './figure.js';

/**
 * An election as the grid holds it: it may be unfinished or wrong. Parties and districts have keys,
 * so that they keep their candidates, and can be compared, when they are renamed.
 */
export interface Draft {
  title: string;
  titles?: Translations;
  /** By the region's name. */
  regions?: Record<string, Translations>;
  date?: string;
  rules: RuleSetName | DraftRules;
  /** What gives the districts their seats. */
  basis: 'seats' | 'population';
  /** The parliament's size, where the basis is the population. */
  size: Figure;
  parties: DraftParty[];
  districts: DraftDistrict[];
  lots: KeptLot[];
  nextKey: number;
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

export interface DraftParty {
  key: number;
  name: string;
  names?: Translations;
  color?: string;
}

export interface DraftDistrict {
  key: number;
  name: string;
  names?: Translations;
  region?: string;
  seats: Figure;
  population: Figure;
  /** In the order of the parties. Empty where a party has no list. */
  votes: Figure[];
  /** By the party's key. */
  candidates?: Record<number, Candidate[] | undefined>;
  listNumbers?: Record<number, string | undefined>;
  alliances?: (number | number[])[][];
}

/** Lots count only for the very tie that they were drawn for. */
export interface KeptLot {
  tie: string;
  lots: Lot[];
}

export function toDraft(document: Election, lots: KeptLot[]): Draft {
  const { parties, votes, rules, districtSeats, size } = checkElection(document);
  const keyOf = (party: string): number => parties.indexOf(party);
  const byKey = <Value>(record?: Record<string, Value>): Record<number, Value> | undefined =>
    record && Object.fromEntries(Object.entries(record).map(([party, value]) => [keyOf(party), value]));
  const regions = document.districts.flatMap(({ region }) => region ?? []);
  return {
    title: document.title ?? '',
    titles: translationsOf(document, 'title'),
    regions: document.names && byName(regions, (at) => translationsOf(document, 'region', regions[at])),
    date: document.date,
    rules: typeof document.rules === 'object' ? rules : ((document.rules ?? 'plain') as RuleSetName),
    basis: districtSeats ? 'seats' : 'population',
    size,
    parties: parties.map((name, key) => ({
      key,
      name,
      names: translationsOf(document, 'party', name),
      color: own(document.colors, name),
    })),
    districts: document.districts.map(
      ({ name, region, seats, population, candidates, listNumbers, alliances }, index) => ({
        key: parties.length + index,
        name,
        names: translationsOf(document, 'district', name),
        region,
        seats: seats ?? '',
        population: population ?? '',
        votes: votes[index]!.map((count) => (count === NO_LIST ? '' : count)),
        candidates: byKey(candidates),
        listNumbers: byKey(listNumbers),
        alliances: alliances?.map((members) =>
          members.map((member) => (Array.isArray(member) ? member.map(keyOf) : keyOf(member))),
        ),
      }),
    ),
    lots,
    nextKey: parties.length + document.districts.length,
    document,
  };
}

/** For the page alone: the worker gets the draft itself. */
export function translateDraft(draft: Draft, language: Language): Draft {
  const shown = <Item extends DraftParty | DraftDistrict>(item: Item): Item => ({
    ...item,
    name: item.names?.[language] ?? item.name,
  });
  return {
    ...draft,
    title: draft.titles?.[language] ?? draft.title,
    parties: draft.parties.map(shown),
    districts: draft.districts.map(shown),
  };
}

/** A draft that an earlier release left in the browser lacks the newer rules. */
export function rulesOf({ rules }: Draft): DraftRules {
  return typeof rules === 'string' ? RULE_SETS[rules] : { ...RULE_SETS.plain, ...rules };
}

/** A row without any figure is not yet a district. */
export function filledDistricts({ districts, basis }: Draft): DraftDistrict[] {
  return districts.filter(
    (district) => district[basis] !== '' || district.votes.some((count) => count !== ''),
  );
}

/** The election without its lots. Figures that are no numbers stay in it, for the check to refuse. */
export function toElection(draft: Draft): Election {
  const names = draft.parties.map(({ name }) => name.trim());
  const colors = byName(names, (index) => draft.parties[index]!.color);
  const districts = filledDistricts(draft);
  const translated = gatherNames([
    ['title', '', draft.titles],
    ...districts.map(({ name, names }): Bearer => ['district', name.trim(), names]),
    ...draft.parties.map(({ name, names }): Bearer => ['party', name.trim(), names]),
    ...districts.map(
      ({ region = '' }): Bearer => ['region', region.trim(), own(draft.regions, region.trim())],
    ),
  ]);
  return {
    ...(draft.title.trim() !== '' && { title: draft.title.trim() }),
    ...(draft.date && { date: draft.date }),
    rules: draft.rules as Election['rules'],
    ...(draft.basis === 'population' && { seats: draft.size as number }),
    parties: names,
    ...(Object.keys(colors).length > 0 && { colors }),
    ...(translated && { names: translated }),
    districts: districts.map((district) => toDistrict(district, draft, names)),
  };
}

function toDistrict(district: DraftDistrict, { parties, basis }: Draft, names: string[]): District {
  const stands = (index: number): boolean => index >= 0 && district.votes[index] !== '';
  const standing = (key: number): string[] => {
    const index = parties.findIndex((party) => party.key === key);
    return stands(index) ? [names[index]!] : [];
  };
  const ofLists = <Value>(byKey: Record<number, Value | undefined>): Record<string, Value> =>
    byName(names, (index) => (stands(index) ? byKey[parties[index]!.key] : undefined));
  // A list that is gone leaves its alliance, and an alliance of one is none.
  const alliances = district.alliances
    ?.map((members) =>
      members.flatMap((member): Alliance => {
        const left = [member].flat().flatMap(standing);
        return left.length > 1 ? [left] : left;
      }),
    )
    .map((members) => (members.length === 1 ? members.flat() : members))
    .filter((members) => members.length > 1);
  return {
    name: district.name.trim(),
    ...(district.region?.trim() && { region: district.region.trim() }),
    ...(basis === 'seats' && { seats: district.seats as number }),
    ...(typeof district.population === 'number' && { population: district.population }),
    votes: byName(names, (index) => (stands(index) ? (district.votes[index] as number) : undefined)),
    ...(district.candidates && { candidates: ofLists(district.candidates) }),
    ...(district.listNumbers && { listNumbers: ofLists(district.listNumbers) }),
    ...(alliances?.length && { alliances }),
  };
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
