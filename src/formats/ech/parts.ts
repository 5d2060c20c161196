// The parts of eCH-0155 that nominations and results describe alike.
import { namesIn } from '../../election/names.js';
import { usualNumber } from '../../election/paper.js';
import type { Candidate, Election, NameLanguage } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import { type PlannedDistrict, type PlannedList, token } from './plan.js';
import { base, e, type Tree } from './tree.js';

/** The language of the election's own names, and those into which it translates them. */
export function languagesOf(
  { names = {} }: Election,
  official: NameLanguage[],
  preferred?: Language,
): NameLanguage[] {
  const translated = Object.keys(names) as NameLanguage[];
  const untranslated = official.filter((language) => !translated.includes(language));
  const original = untranslated.find((language) => language === preferred) ?? untranslated[0];
  // Where the main language is among the translations, nothing says that the own names are in another.
  return original && (original === preferred || original === official[0])
    ? [original, ...translated]
    : translated;
}

export function referenceOf({ number, candidates }: PlannedList, place: number): string {
  return token(candidates[place]!.candidate.number ?? usualNumber(number, place)).slice(-10);
}

const info = (name: string, language: string, value: string): Tree =>
  base(`${name}Info`, [base('language', language), base(name, value)]);

export class Parts {
  constructor(
    private readonly election: Election,
    /** The first is that of the election's own names. */
    private readonly languages: readonly NameLanguage[],
  ) {}

  text(name: string, value: string, outer = name): Tree {
    return base(outer, [info(name, this.languages[0]!, value)]);
  }

  translated(name: string, valueIn: (language: NameLanguage) => string): Tree {
    return base(
      name,
      this.languages.map((each) => info(name, each, token(valueIn(each)))),
    );
  }

  domain({ id, district }: PlannedDistrict): Tree {
    return e('domainOfInfluence', [
      base('domainOfInfluenceType', this.election.districts.length > 1 ? 'BZ' : 'CT'),
      base('domainOfInfluenceIdentification', id),
      base('domainOfInfluenceName', token(district.name)),
    ]);
  }

  district({ id, district, isMajority, seats }: PlannedDistrict): Tree {
    return e('election', [
      base('electionIdentification', id),
      base('typeOfElection', isMajority ? 2 : 1),
      this.translated('electionDescription', (each) =>
        namesIn(this.election, each)('district', district.name),
      ),
      base('numberOfMandates', seats),
    ]);
  }

  list(list: PlannedList, textOf: (candidate: Candidate) => string): Tree {
    const lines = list.candidates.flatMap((each, place) =>
      Array.from({ length: each.candidate.printed ?? 1 }, () => ({ ...each, place })),
    );
    return e('list', [
      base('listIdentification', list.id),
      base('listIndentureNumber', list.number),
      this.translated('listDescription', (each) => namesIn(this.election, each)('party', list.party)),
      base('isEmptyList', false),
      lines.map(({ id, candidate, place }, line) =>
        base('candidatePosition', [
          base('positionOnList', line + 1),
          base('candidateReferenceOnPosition', referenceOf(list, place)),
          base('candidateIdentification', id),
          this.text('candidateText', token(textOf(candidate)), 'candidateTextOnPosition'),
        ]),
      ),
    ]);
  }

  alliances({ district, lists }: PlannedDistrict): Tree {
    const listIds = new Map(lists.map((list) => [list.party, list.id]));
    const union = (label: string, members: string[], parent?: string): Tree =>
      e('listUnion', [
        base('listUnionIdentification', `union-${label}`),
        this.text('listUnionDescription', label),
        base('listUnionType', parent ? 2 : 1),
        members.map((party) => base('referencedList', listIds.get(party)!)),
        parent !== undefined && base('referencedListUnion', `union-${parent}`),
      ]);
    return (district.alliances ?? []).map((members, index) => [
      union(`${index + 1}`, members.flat()),
      members.filter(Array.isArray).map((part, at) => union(`${index + 1}.${at + 1}`, part, `${index + 1}`)),
    ]);
  }
}
