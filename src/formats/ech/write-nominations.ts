// eCH-0157: the nominations, as an e-voting system takes them.
import { checkElection } from '../../election/check.js';
import { titleIn } from '../../election/names.js';
import { own } from '../../election/records.js';
import type { Candidate, Election } from '../../election/types.js';
import { isLanguage, say } from '../../language/language.js';
import { nominationWords } from '../../language/words.js';
import { papersOf, seatsOfDistricts } from '../../law/tally.js';
import { Findings } from '../findings.js';
import { yearIn } from '../texts.js';
import type { Person, WrittenElection } from '../types.js';
import { CANTONS } from './cantons.js';
import { type Settings, settingsOf } from './extension.js';
import { electionIdOf, identificationsOf, madeOf } from './identifications.js';
import { languagesOf, Parts, referenceOf } from './parts.js';
import { matchPeople, SEXES } from './people.js';
import {
  cantonOf,
  type DeliveryInput,
  electsPersons,
  type PlannedDistrict,
  type PlannedList,
  token,
} from './plan.js';
import { base, deliveryOf, e, extensionOf, type Tree } from './tree.js';
import type { DeliveryOptions } from './write.js';

/** As VOTING Basis marks its deliveries of eCH-0157. */
const MESSAGE_TYPE = 1710967;
/** The schema's limits, in characters. */
const MOST = { name: 100, id: 50, listNumber: 6, number: 10, occupation: 250, origin: 80, text: 500 };

type Input = Pick<DeliveryInput, 'election' | 'canton' | 'date'> & { people?: readonly Person[] };
type Planned = PlannedDistrict & { emptyList: string };

/** Throws an InputError for what the standard cannot hold, and for lists by which no ballot could be counted. */
export function writeNominations(
  input: Input,
  options: DeliveryOptions & { edition: 4 | 5 },
): WrittenElection {
  const { election } = input;
  const said = say(nominationWords);
  const findings = new Findings();
  const date = input.date ?? election.date ?? findings.stop('cannot-write', {}, said.noDate);
  const all = plan(input);
  const districts = all.filter(({ isMajority }) => !isMajority);
  if (districts.length === 0) findings.stop('cannot-write', {}, said.noLists);
  checkLengths(election, districts, findings);

  const { edition, language, version, time = `${date}T12:00:00`, test = false } = options;
  const languages = languagesOf(
    election,
    CANTONS[cantonOf(input) - 1]?.languages ?? ['de', 'fr', 'it'],
    language,
  );
  const parts = new Parts(election, languages);
  const emptyName = nominationWords[languages.find(isLanguage) ?? 'de'].emptyList;
  const groups = districts.map((district) =>
    e(edition === 4 ? 'electionGroupBallot' : 'electionGroup', [
      e('electionGroupIdentification', district.id),
      edition === 4 ? e('domainOfInfluenceIdentification', district.id) : parts.domain(district),
      e('electionInformation', [
        parts.district(district),
        district.lists.map((list) => candidatesOf(list, parts)),
        district.lists.map((list) => parts.list(list, textOf)),
        e('list', [
          base('listIdentification', district.emptyList),
          base('listIndentureNumber', freeNumber(district)),
          parts.text('listDescription', emptyName),
          base('isEmptyList', true),
        ]),
        parts.alliances(district),
      ]),
    ]),
  );
  const contest = e('contest', [
    base('contestIdentification', madeOf(date, election.title)),
    base('contestDate', date),
    parts.translated('contestDescription', (each) => titleIn(election, each)?.trim() || date),
  ]);
  const candidates = districts.flatMap(({ lists }) => lists.flatMap((list) => list.candidates));
  const people: Settings['people'] = Object.fromEntries(
    candidates.map(({ id, candidate: { name, person, birthYear, residence } }) => [
      id,
      { id, name, person, birthYear, residence },
    ]),
  );
  const settings = settingsOf({ ...election, lots: undefined }, { date, districts: all, keptIds: true });
  const content = e('initialDelivery', [contest, groups, extensionOf({ ...settings, people })]);
  const envelope = {
    standard: `eCH-0157/${edition}`,
    builtOn: edition,
    messageType: MESSAGE_TYPE,
    version,
    time,
    test,
  };

  const lacking = candidates.filter(
    ({ candidate, person }) => !(person?.dateOfBirth && person.sex && splitName(candidate)[1]),
  );
  if (lacking.length > 0) findings.notice({}, said.noDetails(lacking.map(({ candidate }) => candidate.name)));
  if (candidates.some(({ candidate }) => splitName(candidate)[1] && !candidate.name.includes(',')))
    findings.notice({}, said.namesSplit);
  if (districts.length < all.length)
    findings.notice(
      {},
      said.leftOut(all.filter(({ isMajority }) => isMajority).map(({ district }) => district.name)),
    );
  return { bytes: deliveryOf(content, envelope), notices: findings.notices };
}

/** With the numbers and identifications by which the ballots will be counted. */
function plan({ election, people }: Input): Planned[] {
  const checked = checkElection(election, { needs: 'structure' });
  const [paperIn, seats, details] = [
    papersOf(checked),
    seatsOfDistricts(checked),
    matchPeople(election, people),
  ];
  return election.districts.map((district, index) => {
    const standing = Object.keys(district.votes ?? {}).length;
    const isMajority = standing === 0 || electsPersons(checked.rules, seats[index]!, standing);
    const printed = isMajority ? [] : paperIn(index).lists;
    const ids = identificationsOf(district, printed);
    const lists = printed.map(({ party, number, candidates }, at) => ({
      party,
      number: token(number),
      id: ids.lists[at]!.id,
      candidates: own(district.candidates, party)!.map((candidate, place) => ({
        candidate: {
          birthYear: yearIn(details.get(candidate)?.dateOfBirth ?? ''),
          ...candidate,
          number: candidates[place]!.number,
        },
        id: ids.lists[at]!.candidates[place]!,
        person: details.get(candidate),
      })),
    }));
    const id = electionIdOf(district);
    return { district, id, seats: seats[index]!, isMajority, lists, circles: [], emptyList: ids.emptyList };
  });
}

function checkLengths({ title, names = {} }: Election, districts: Planned[], findings: Findings): void {
  const fit = (kind: keyof typeof MOST, ...texts: (string | undefined)[]): void => {
    for (const text of texts)
      if (text && [...token(text)].length > MOST[kind])
        findings.report('cannot-write', {}, say(nominationWords).tooLong(text, MOST[kind]));
  };
  fit('name', title);
  for (const each of Object.values(names))
    fit('name', each?.title, ...Object.values(each?.districts ?? {}), ...Object.values(each?.parties ?? {}));
  for (const { district, id, emptyList, lists } of districts) {
    fit('name', district.name, ...lists.map(({ party }) => party));
    fit('id', id, emptyList, ...lists.map((list) => list.id));
    fit('listNumber', ...lists.map(({ number }) => number));
    for (const { candidate } of lists.flatMap(({ candidates }) => candidates)) {
      for (const kind of ['name', 'number', 'occupation', 'origin'] as const) fit(kind, candidate[kind]);
      fit('text', textOf(candidate));
    }
  }
  findings.finish();
}

function candidatesOf(list: PlannedList, parts: Parts): Tree {
  return list.candidates.map(({ id, candidate, person }, place) => {
    const [family, first] = splitName(candidate);
    const [occupation, origin] = [token(candidate.occupation ?? ''), token(candidate.origin ?? '')];
    return e('candidate', [
      base('candidateIdentification', id),
      base('familyName', family),
      first !== undefined && base('callName', first),
      person?.dateOfBirth !== undefined && base('dateOfBirth', person.dateOfBirth),
      person?.sex && base('sex', SEXES.indexOf(person.sex) + 1),
      occupation !== '' && parts.text('occupationalTitle', occupation),
      base('swiss', [origin !== '' && base('origin', origin)]),
      candidate.incumbent !== undefined && base('incumbentYesNo', candidate.incumbent),
      base('candidateReference', referenceOf(list, place)),
    ]);
  });
}

/** The family name, and the first name if there is one. Lists put the family name first. */
function splitName({ name }: Candidate): [string, string?] {
  const [, family, first] = /^([^,]+?) ?, ?(.+)$/.exec(token(name)) ?? /^(.+) (\S+)$/.exec(token(name)) ?? [];
  return family === undefined ? [token(name)] : [family, first];
}

/** What the voter reads beside the name. The standard has a residence only as part of a whole address. */
const textOf = ({ name, birthYear, occupation, residence }: Candidate): string =>
  [birthYear, occupation, residence].filter((part) => String(part ?? '').trim()).join(', ') || name;

/** The ballot without a heading is a list too, and usually number 99. */
function freeNumber({ lists }: PlannedDistrict): number {
  let number = 99;
  while (lists.some((list) => Number(list.number) === number)) number++;
  return number;
}
