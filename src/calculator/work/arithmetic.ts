import { fromNumber } from '../../exact/decimal.js';
import { colon, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { arithmeticWords, partWords } from '../../language/words.js';
import { describeDivision, formatAmount, formatShare } from '../../report/describe/division.js';
import { describeEntry } from '../../report/describe/lots.js';
import {
  type DistrictView,
  type ListView,
  type PartView,
  type PartyView,
  type ResultView,
  translateView,
} from '../../report/view.js';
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
  const calculated = calculate(draft).view;
  if (!calculated) return undefined;
  const view = translateView(calculated, language);
  const district = view.districts[filledDistricts(draft).findIndex(({ key }) => key === keys.district)];
  const party = view.parties[draft.parties.findIndex(({ key }) => key === keys.party)];
  if (keys.district === undefined) return party && inAllParts(party, view, language);
  if (!district || !party) return district && ofDistrict(district, language);
  const part = view.parts.find((each) => each.part === district.part)!;
  const list = district.lists.find((each) => each?.party === party.name);
  return ofList(
    list,
    describeEntry({ district: district.name, party: party.name }, language),
    part,
    language,
  );
}

/** A party has a division in each region, and may have seats without any, as from a silent election. */
function inAllParts(party: PartyView, { parts }: ResultView, language: Language): Arithmetic {
  const each = parts.flatMap((part) => {
    const here = part.rounding && part.parties.find(({ name }) => name === party.name);
    return here
      ? [{ region: part.part.region, seats: here.seats, there: ofParty(here, part, language) }]
      : [];
  });
  const [first] = each;
  if (each.length === 1 && first!.region === undefined && first!.seats === party.seats) return first!.there;
  const sentence = arithmeticWords[language].total(formatAmount(party.votes, language), party.seats);
  return {
    subject: party.name,
    sentence,
    notes: each.map(
      ({ region, there }) => `${region === undefined ? '' : region + colon(language)}${there.sentence}.`,
    ),
  };
}

function ofDistrict({ name, seats, votes, division, part }: DistrictView, language: Language): Arithmetic {
  const m = arithmeticWords[language];
  const notes = part.reason ? [partWords[language].reasons[part.reason]] : [];
  return division
    ? {
        subject: name,
        sentence: describeDivision(division, seats, language),
        notes: [m.terms.district, ...notes],
      }
    : { subject: name, sentence: m.total(formatAmount(votes, language), seats), notes };
}

function ofParty(party: PartyView, { rules }: PartView, language: Language): Arithmetic {
  const m = arithmeticWords[language];
  const { name: subject, seats, division, shares } = party;
  if (division)
    return { subject, sentence: describeDivision(division, seats, language), notes: [m.terms.party] };
  const kinds = Object.keys(rules.quorum) as (keyof typeof shares)[];
  if (party.qualified || kinds.length === 0)
    return { subject, sentence: m.total(formatAmount(party.votes, language), seats), notes: [] };
  const reached = kinds.map((kind) =>
    m.shares[kind](formatShare(shares[kind], language), party.bestDistrict),
  );
  return { subject, sentence: m.missesQuorum, notes: [m.reaches(series(reached, language))] };
}

function ofList(list: ListView | undefined, subject: string, view: PartView, language: Language): Arithmetic {
  const m = arithmeticWords[language];
  if (!list) return { subject, sentence: m.noList, notes: [] };
  const party = view.parties.find(({ name }) => name === list.party)!;
  if (!party.qualified && view.rounding) return { ...ofParty(party, view, language), subject };
  const { division, seats, elected, vacant } = list;
  const people = elected.map(({ name }) => name);
  const notes = [
    view.part.reason && partWords[language].reasons[view.part.reason],
    division && m.terms[view.rules.system],
    people.length > 0 && m.elected(series(people, language, 'and', 20)),
    vacant > 0 && m.vacant(vacant),
  ].filter((note) => typeof note === 'string');
  if (division) return { subject, sentence: describeDivision(division, seats, language), notes };
  const votes = formatAmount(fromNumber(list.votes), language);
  return {
    subject,
    sentence: view.upper ? m.noPartySeat : m.total(votes, seats),
    notes,
  };
}
