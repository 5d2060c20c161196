import { InputError } from '../../election/input-error.js';
import type { Translations } from '../../election/names.js';
import { groupBy } from '../../election/records.js';
import { type Candidate, NAME_LANGUAGES } from '../../election/types.js';
import { say } from '../../language/language.js';
import { cleanName, nameKey } from '../../language/spelling.js';
import { echWords } from '../../language/words.js';
import type { Membership } from '../count/alliances.js';
import type { Parliament } from '../count/choose.js';
import { refuse } from '../findings.js';
import { inLanguage, yearIn } from '../texts.js';
import type { ReadOptions } from '../types.js';
import { CANTONS } from './cantons.js';
import { countIn, type Delivery, isTrue, required, textIn } from './delivery.js';
import { PRODUCT } from './extension.js';
import { child, children, type Element } from './xml.js';

export interface List extends Membership {
  id: string;
  line: number;
  number: string;
  name: string;
  /** Short and long, in all languages. */
  names: string[];
  translations: Translations;
  /** Ballots without a list's name. They are no party. */
  empty: boolean;
  /** Identifications, in list order, each once. */
  candidates: string[];
  /** By identification, the candidate's number on each line that prints the name. */
  lines: Map<string, string[]>;
}

interface Person
  extends Pick<Candidate, 'name' | 'birthYear' | 'incumbent' | 'occupation' | 'residence' | 'origin'> {
  /** The list's number and the position, as "03.12". */
  reference: string;
}

/** One election of an information delivery: a district, if it is proportional. */
export interface Information {
  file: string;
  line: number;
  id: string;
  association: string;
  proportional: boolean;
  description: string;
  descriptions: Translations;
  area: string;
  date: string;
  canton: string;
  /** In eCH-0157: the voting day's title, and the level of the state, as `CT`. Both may be missing. */
  contest?: { title: string; titles: Translations; level: string };
  /** In a delivery of our own. */
  extension?: Element;
  seats: number;
  quorum: string;
  lists: List[];
  candidates: Map<string, Person>;
  circles: { id: string; name: string; line: number }[];
}

export interface Association extends Parliament<Information> {
  titles: Translations;
  quorum: string;
}

/** Runs `read` so that its errors name the delivery's file. */
export function within<Outcome>({ file }: { file: string }, read: () => Outcome): Outcome {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error.inFile(file) : error;
  }
}

/** The elections of all deliveries, and the parliaments that the proportional ones make up. */
export function readInformation(
  deliveries: Delivery[],
  { names: language, election: wanted }: ReadOptions = {},
): { elections: Information[]; parliaments: Association[] } {
  const parts = deliveries.flatMap(({ file, root }) =>
    [...children(root, 'electionInformationDelivery'), ...children(root, 'initialDelivery')].map((part) => ({
      file,
      part,
    })),
  );
  const elections = parts.flatMap(({ file, part }) =>
    within({ file }, () =>
      part.children.flatMap((info) =>
        children(groupIn(info), 'electionInformation').map((element) => ({
          file,
          ...readElection(element, info, part, language),
        })),
      ),
    ),
  );
  for (const [id, [, twin]] of groupBy(elections, ({ id }) => id))
    if (twin)
      refuse('duplicate-name', { file: twin.file, line: twin.line }, say(echWords).twice('election', id));

  const associations = new Map(
    parts
      .flatMap(({ part }) => children(part, 'electionAssociation'))
      .map((element) => [textIn(element, 'electionAssociationId'), element]),
  );
  const proportional = elections.filter((election) => election.proportional && !election.contest);
  const groups = groupBy(proportional, ({ association, id }) =>
    association ? `association ${association}` : `election ${id}`,
  );
  const parliaments = [...groups.values()].map((districts) => {
    const { association, id, description, quorum } = districts[0]!;
    const element = associations.get(association);
    const texts = children(element, 'electionAssociationDescription');
    const name = translated(texts, 'electionAssociationDescription', language);
    const unnamed = association && districts.length > 1;
    return {
      id: association || id,
      name: name || (unnamed ? association : description),
      titles:
        name || unnamed
          ? translationsIn(texts, 'electionAssociationDescription')
          : districts[0]!.descriptions,
      districts,
      quorum: textIn(element, 'quorum') || quorum,
    };
  });
  const nominated = elections.filter((election) => election.proportional && election.contest);
  return { elections, parliaments: [...parliaments, ...parliamentsOf(nominated, wanted)] };
}

/** eCH-0252 wraps each group of elections, and eCH-0157 does not. */
const groupIn = (info: Element): Element => child(info, 'electionGroup') ?? info;

/** eCH-0157 does not say which elections fill one parliament. Those that are asked for do, else those of one level. */
function parliamentsOf(elections: Information[], wanted: string | undefined): Association[] {
  const asked = elections.filter(
    ({ id, description }) => wanted && (id === wanted || nameKey(description).includes(nameKey(wanted))),
  );
  const levels = groupBy(elections, ({ contest }) => contest!.level);
  // A bare number chooses among the levels.
  const chosen = asked.length > 0 && (!/^\d+$/.test(wanted!) || Number(wanted) > levels.size);
  return (chosen ? [asked] : [...levels.values()]).map((districts) => {
    const { contest, description, descriptions } = districts[0]!;
    const alone = (districts.length === 1 && elections.length > 1) || !contest!.title;
    return {
      id: chosen ? wanted : undefined,
      name: alone ? description : contest!.title,
      titles: alone ? descriptions : contest!.titles,
      districts,
      quorum: '',
    };
  });
}

export const dayOf = (delivery: Element): string =>
  (textIn(delivery, 'pollingDay') || textIn(child(delivery, 'contest'), 'contestDate')).slice(0, 10);
export const cantonOf = (delivery: Element) => CANTONS[Number(textIn(delivery, 'cantonId')) - 1];

function translated(texts: Element[], name: string, language: string | undefined): string {
  return (
    inLanguage(
      texts.map((text) => [textIn(text, 'language'), textIn(text, name)]),
      language,
    ) ?? ''
  );
}

/** For each language, the first of these elements that it has. */
function translationsIn(texts: Element[], ...names: string[]): Translations {
  const found: Translations = {};
  for (const text of texts) {
    const language = NAME_LANGUAGES.find((each) => textIn(text, 'language').toLowerCase().startsWith(each));
    const name = names.map((each) => textIn(text, each)).find(Boolean);
    if (language && name) found[language] ??= name;
  }
  return found;
}

function readElection(
  element: Element,
  info: Element,
  delivery: Element,
  language?: string,
): Omit<Information, 'file'> {
  const election = required(element, 'election');
  const id = cleanName(required(election, 'electionIdentification').text);
  const domain = child(groupIn(info), 'domainOfInfluence');
  const titles = children(child(child(delivery, 'contest'), 'contestDescription'), 'contestDescriptionInfo');
  // In a federal election the domain is the Confederation, but the district is the canton.
  const canton = textIn(domain, 'domainOfInfluenceType') === 'CH' && cantonOf(delivery)?.name;
  const descriptions = children(child(election, 'electionDescription'), 'electionDescriptionInfo');
  const memberships = readUnions(children(element, 'listUnion'));
  return {
    line: element.line,
    id,
    association: textIn(element, 'referencedElectionAssociationId'),
    proportional: countIn(election, 'typeOfElection') === 1,
    description: translated(descriptions, 'electionDescription', language) || id,
    descriptions: translationsIn(descriptions, 'electionDescription'),
    area: canton || textIn(domain, 'domainOfInfluenceName'),
    date: dayOf(delivery),
    canton: cantonOf(delivery)?.code ?? '',
    contest: child(delivery, 'contest') && {
      title: translated(titles, 'contestDescription', language),
      titles: translationsIn(titles, 'contestDescription'),
      level: textIn(domain, 'domainOfInfluenceType'),
    },
    extension: child(child(delivery, 'extension'), PRODUCT),
    seats: countIn(election, 'numberOfMandates'),
    quorum: textIn(element, 'quorum'),
    lists: children(element, 'list').map((list) => readList(list, memberships, language)),
    candidates: new Map(
      children(element, 'candidate').map((candidate) => [
        textIn(candidate, 'candidateIdentification'),
        {
          name: nameOf(candidate),
          reference: textIn(candidate, 'candidateReference'),
          birthYear: yearIn(textIn(candidate, 'yearOfBirth') || textIn(candidate, 'dateOfBirth')),
          incumbent: child(candidate, 'incumbentYesNo') && isTrue(candidate, 'incumbentYesNo'),
          ...detailsOf(candidate, language),
        },
      ]),
    ),
    circles: children(info, 'countingCircle').map((circle) => ({
      id: textIn(circle, 'countingCircleId'),
      name: textIn(circle, 'countingCircleName'),
      line: circle.line,
    })),
  };
}

function detailsOf(
  candidate: Element,
  language?: string,
): Pick<Person, 'occupation' | 'residence' | 'origin'> {
  const occupations = children(child(candidate, 'occupationalTitle'), 'occupationalTitleInfo');
  const political = child(child(candidate, 'politicalAddress'), 'politicalAddress');
  const origins = children(child(candidate, 'swiss'), 'origin').map(({ text }) => cleanName(text));
  return {
    occupation: translated(occupations, 'occupationalTitle', language) || undefined,
    residence: textIn(political, 'town') || textIn(child(candidate, 'dwellingAddress'), 'town') || undefined,
    origin: origins.join(', ') || undefined,
  };
}

/** As on the ballot: the name that the person goes by in politics, family name first. */
export function nameOf(candidate: Element): string {
  const first = (...names: string[]): string =>
    names.map((name) => textIn(candidate, name)).find(Boolean) ?? '';
  return `${first('politicalFamilyName', 'familyName')} ${first('politicalFirstName', 'callName', 'firstName')}`.trim();
}

function readList(list: Element, memberships: Map<string, Membership>, language?: string): List {
  const id = cleanName(required(list, 'listIdentification').text);
  const number = cleanName(required(list, 'listIndentureNumber').text);
  const descriptions = children(child(list, 'listDescription'), 'listDescriptionInfo');
  const positions = children(list, 'candidatePosition').toSorted(
    (a, b) => countIn(a, 'positionOnList') - countIn(b, 'positionOnList'),
  );
  // A candidate who is printed twice holds two positions.
  const lines = groupBy(positions, (position) => textIn(position, 'candidateIdentification'));
  const kinds = ['listDescriptionShort', 'listDescription'];
  const name = kinds.map((kind) => translated(descriptions, kind, language)).find(Boolean) ?? number;
  return {
    id,
    line: list.line,
    number,
    name,
    names: [name, ...descriptions.flatMap((text) => kinds.map((kind) => textIn(text, kind)))].filter(Boolean),
    translations: translationsIn(descriptions, ...kinds),
    empty: isTrue(list, 'isEmptyList'),
    candidates: [...lines.keys()],
    lines: new Map(
      [...lines].map(([id, own]) => [id, own.map((each) => textIn(each, 'candidateReferenceOnPosition'))]),
    ),
    ...(memberships.get(id) ?? { alliance: '', subAlliance: '' }),
  };
}

/** Type 1 is an alliance. Type 2 is a sub-alliance, whose lists its alliance may or may not name again. */
function readUnions(unions: Element[]): Map<string, Membership> {
  const memberships = new Map<string, Membership>();
  for (const union of unions.toSorted((a, b) => countIn(a, 'listUnionType') - countIn(b, 'listUnionType'))) {
    const id = cleanName(required(union, 'listUnionIdentification').text);
    const sub = countIn(union, 'listUnionType') === 2;
    const lists = children(union, 'referencedList').map(({ text }) => cleanName(text));
    const named = lists.map((list) => memberships.get(list)?.alliance).find(Boolean);
    const alliance = sub ? textIn(union, 'referencedListUnion') || named || id : id;
    for (const list of lists) {
      const earlier = memberships.get(list);
      if (earlier && (!sub || earlier.subAlliance || earlier.alliance !== alliance))
        refuse('conflicting-values', { line: union.line }, say(echWords).twoUnions(list));
      memberships.set(list, { alliance, subAlliance: sub ? id : '' });
    }
  }
  return memberships;
}
