import { fromNumber } from '../../exact/decimal.js';
import { series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { arithmeticWords } from '../../language/words.js';
import { describeDivision, formatAmount, formatShare } from '../../report/describe/division.js';
import type { DistrictView, ListView, PartyView, ResultView } from '../../report/view.js';
import { type Draft, filledDistricts } from '../model/draft.js';
import { calculate } from './calculate.js';

/** A list, or a whole district or party, by their keys. */
export interface Question {
  draft: Draft;
  district?: number;
  party?: number;
  language: Language;
}

export interface Arithmetic {
  subject: string;
  sentence: string;
  /** What the numbers in the sentence are, and who is elected. */
  notes: string[];
}

export function arithmeticOf({ draft, language, ...keys }: Question): Arithmetic | undefined {
  const { view } = calculate(draft);
  if (!view) return undefined;
  const district = view.districts[filledDistricts(draft).findIndex(({ key }) => key === keys.district)];
  const column = draft.parties.findIndex(({ key }) => key === keys.party);
  const party = view.parties[column];
  if (keys.district === undefined) return party && ofParty(party, view, language);
  if (!district || !party) return district && ofDistrict(district, language);
  return ofList(district.lists[column], `${party.name} in ${district.name}`, party, view, language);
}

function ofDistrict({ name, seats, votes, division }: DistrictView, language: Language): Arithmetic {
  const m = arithmeticWords[language];
  return division
    ? { subject: name, sentence: describeDivision(division, seats, language), notes: [m.terms.district] }
    : { subject: name, sentence: m.total(formatAmount(votes, language), seats), notes: [] };
}

function ofParty(party: PartyView, { rules }: ResultView, language: Language): Arithmetic {
  const m = arithmeticWords[language];
  const { name: subject, seats, division, shares } = party;
  if (division)
    return { subject, sentence: describeDivision(division, seats, language), notes: [m.terms.party] };
  const kinds = Object.keys(rules.quorum) as (keyof typeof shares)[];
  if (party.qualified || kinds.length === 0)
    return { subject, sentence: m.total(formatAmount(party.votes, language), seats), notes: [] };
  const reached = kinds.map((kind) => m.shares[kind](formatShare(shares[kind]), party.bestDistrict));
  return { subject, sentence: m.missesQuorum, notes: [m.reaches(series(reached, language))] };
}

function ofList(
  list: ListView | undefined,
  subject: string,
  party: PartyView,
  view: ResultView,
  language: Language,
): Arithmetic {
  const m = arithmeticWords[language];
  if (!list) return { subject, sentence: m.noList, notes: [] };
  if (!party.qualified) return { ...ofParty(party, view, language), subject };
  const { division, seats, elected, vacant } = list;
  const people = elected.map(({ name }) => name);
  const notes = [
    division && m.terms[view.rules.system],
    people.length > 0 && m.elected(series(people, language, 'and', 20)),
    vacant > 0 && m.vacant(vacant),
  ].filter((note) => typeof note === 'string');
  if (division) return { subject, sentence: describeDivision(division, seats, language), notes };
  const votes = formatAmount(fromNumber(list.votes), language);
  return {
    subject,
    sentence: view.rules.system === 'biproportional' ? m.noPartySeat : m.total(votes, seats),
    notes,
  };
}
