// What the readers of files give, fitted to a set-up or to one circle's form.

import { gatherNames, translationsIn } from '../../election/names.js';
import {
  type CandidateField,
  type CircleField,
  FIELDS,
  type ListField,
  mapProtocol,
  NO_HEADING,
  type Protocol,
  type Sources,
} from '../../election/protocol.js';
import { own } from '../../election/records.js';
import type { Candidate } from '../../election/types.js';
import { pair, strayList } from '../../formats/nominated.js';
import { protocolOf } from '../../formats/protocols.js';
import type { CirclesReading, CountingCircle, Reading } from '../../formats/types.js';
import { quoted, series } from '../../language/format.js';
import { inEveryLanguage, type Language, type Localized, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { workflowWords } from '../../language/words.js';
import { asAsked, type Ballot, balance, emptyFigures, fieldsOf } from './figures.js';
import type { Checks, Figures, PlannedCircle } from './model.js';
import { Refusal, refusal } from './refusal.js';
import type { Plan } from './setup.js';

/** A district for which the files have no municipalities is one counting circle. */
export function planFrom(
  reading: Reading,
  title: string,
  language: Language,
): { plan: Plan; notices: Localized[] } {
  const { lots = [], ...election } = reading.election;
  const circles = election.districts.flatMap(({ name: district }): Plan['circles'] => {
    const inside = (reading.circles ?? []).filter((circle) => circle.district === district);
    if (inside.length === 0) return [{ name: district, district }];
    return inside.map(({ name, id }) => ({
      name: name || district,
      district,
      number: id,
    }));
  });
  // Another title is not what the files have translated.
  if (election.names && title !== election.title?.trim())
    election.names = gatherNames(translationsIn(election).filter(([kind]) => kind !== 'title'));
  const drawn = lots.filter(({ step }) => step === 'districts');
  const notices = [...reading.notices];
  if (election.rules === undefined) notices.push(say(workflowWords).noRules);
  if (election.districts.some(({ votes = {} }) => Object.values(votes).some((count) => count > 0)))
    notices.push(say(workflowWords).votesDropped);
  return {
    plan: { election: { ...election, title, ...(drawn.length > 0 && { lots: drawn }) }, language, circles },
    notices,
  };
}

/** The circle's figures in the file, as far as the form asks for them. What the file lacks stays empty; what fits nowhere is refused. */
export function figuresFrom(
  reading: CirclesReading,
  circle: PlannedCircle,
  ballot: Ballot,
  hasNeighbours: boolean,
): { figures: Figures; notices: Localized[] } {
  const source = pickCircle(reading.circles, circle);
  const candidatesAlone = Object.keys(source.votes).length === 0 && source.candidates !== undefined;
  if (!source.counted && !candidatesAlone) throw refusal('bad-input', (m) => m.notCounted(circle.name));
  const lists = ballot.lists.map(({ party, names, number }) => ({ name: party, names, number }));
  /** Party to what the file calls it. The candidates may come alone, or call their lists otherwise. */
  const namesIn = (byList: Record<string, unknown> = {}): Map<string, string> => {
    const { pairs, strays } = pair(Object.keys(byList), lists);
    // A table for a whole canton has a 0 where a party does not stand.
    const stray = strays.find(({ name, sameAs }) => sameAs !== undefined || own(byList, name) !== 0);
    if (stray) throw new Refusal('bad-input', strayList(stray));
    return new Map([...pairs].map(([given, list]) => [list.name, given]));
  };
  const [named, rosters] = [namesIn(source.votes), namesIn(source.candidates)];
  const { invalidVotes = 0, validBallots } = source;
  const protocol = protocolOf(source);
  if (protocol.blankVotes !== undefined) protocol.blankVotes += invalidVotes;
  const byList = ballot.lists.map((list) => {
    const roster = rosters.get(list.party);
    const people = (roster !== undefined && own(source.candidates, roster)) || [];
    return {
      ...protocol.lists.find(({ party }) => party === named.get(list.party)),
      candidates: placesOf(list, people).map((at) => people[at]?.votes),
    };
  });
  const typed = mapProtocol(
    emptyFigures(ballot, checksMet(ballot.checks, protocol)),
    (field, _, { key, level }) => {
      const [, list, , place] = field.split('.').map(Number);
      if (level === 'circle') return protocol[key as CircleField] ?? null;
      const given = byList[list!]!;
      return (level === 'list' ? given[key as ListField] : given[key as CandidateField]?.[place!]) ?? null;
    },
  ) as Figures;
  const figures = withPanachage(typed, source, ballot, rosters);

  const values = fieldsOf(asAsked(figures, ballot)).map(([, value]) => value);
  const broken = values.find((value) => value !== null && !Number.isInteger(value));
  if (broken) throw refusal('bad-input', (m) => m.notWhole(broken));
  const notices = [...reading.notices];
  // A table of districts gives each as one circle, and a circle can bear its district's name.
  if (
    hasNeighbours &&
    source.id === undefined &&
    source.district !== '' &&
    ['', source.district].includes(source.name)
  )
    notices.push(say(workflowWords).maybeDistrict(source.district));
  const { valid } = balance(figures, ballot);
  const hasBallots = ![figures.ballotsReceived, figures.blankBallots, figures.invalidBallots].includes(null);
  if (validBallots !== undefined && hasBallots && Number(valid) !== validBallots)
    notices.push(say(workflowWords).validDiffers(validBallots, valid));
  if (invalidVotes > 0 && figures.blankVotes !== null)
    notices.push(say(workflowWords).invalidVotes(invalidVotes));
  const empty = values.filter((value) => value === null).length;
  if (empty > 0) notices.push(say(workflowWords).stillEmpty(empty));
  return { figures, notices };
}

/** The set-up's checks for which the file has every field. With only some of them, nothing could be checked. */
function checksMet(checks: Checks | undefined, protocol: Protocol): Checks | undefined {
  const lacking = FIELDS.filter((field) =>
    field.level === 'circle'
      ? protocol[field.key] === undefined
      : protocol.lists.every((list) => list[field.key] === undefined),
  );
  return checks && { ...checks, ...Object.fromEntries(lacking.map(({ asked }) => [asked, false])) };
}

/** Never another circle's results: only a file that names no circle is taken on trust. */
function pickCircle(circles: CountingCircle[], wanted: PlannedCircle): CountingCircle {
  const inDistrict = ({ district }: CountingCircle): boolean =>
    district === '' || [wanted.district, wanted.name].some((name) => nameKey(name) === nameKey(district));
  const [only] = circles;
  if (circles.length === 1 && only!.name === '' && only!.id === undefined && inDistrict(only!)) return only!;

  const numbered = circles.filter(({ id }) => id !== undefined && id === wanted.number);
  // The parts of one municipality share its number.
  let hits = matching(numbered.length > 0 ? numbered : circles, ({ name }) => name, wanted.name);
  if (hits.length === 0) hits = numbered.filter(({ name }) => name === '');
  if (hits.length > 1) hits = hits.filter(inDistrict);
  if (hits.length > 1) throw refusal('bad-input', (m) => m.twiceInFile(wanted.name));
  if (hits[0]) return hits[0];
  const names = circles.map(({ name, id, district }) => name || id || district);
  const text = (language: Language): string =>
    workflowWords[language].notInFile(
      wanted.name,
      series(
        names.map((name) => quoted(name, language)),
        language,
        'and',
        5,
      ),
    );
  throw new Refusal('bad-input', inEveryLanguage(text));
}

/** Only where the file has it for every candidate, and all its headings are lists of the ballot. */
function withPanachage(
  figures: Figures,
  source: CountingCircle,
  ballot: Ballot,
  rosters: Map<string, string>,
): Figures {
  const parties = new Map([
    [NO_HEADING, NO_HEADING],
    ...[...rosters].map(([party, given]) => [given, party] as const),
  ]);
  const lists = [];
  for (const [index, list] of figures.lists.entries()) {
    const given = rosters.get(list.party);
    const sources = given === undefined ? undefined : own(source.sources, given);
    if (!sources || list.candidates.includes(null)) return figures;
    if (sources.flatMap(Object.keys).some((heading) => !parties.has(heading))) return figures;
    const places = placesOf(ballot.lists[index]!, own(source.candidates, given!)!);
    const renamed = (each: Sources): Sources =>
      Object.fromEntries(Object.entries(each).map(([heading, votes]) => [parties.get(heading), votes]));
    lists.push({ ...list, sources: places.map((at) => renamed(sources[at]!)) });
  }
  return { ...figures, lists };
}

/** Where each of the list's candidates stands among those given, or -1. */
function placesOf({ party, candidates }: Ballot['lists'][number], given: Candidate[]): number[] {
  const found = candidates.map(() => -1);
  const places = [...candidates.keys()];
  for (const [at, { name, id }] of given.entries()) {
    const byId = places.filter((place) => id !== undefined && String(candidates[place]!.id) === String(id));
    // Files number candidates in their own ways, so the name decides, and the id only among namesakes.
    let hits = matching(places, (place) => candidates[place]!.name, name);
    if (hits.length > 1 && byId.length > 0) hits = hits.filter((place) => byId.includes(place));
    // Namesakes without ids stand in list order, which holds only if the file has them all.
    else if (hits.length > 1 && matching(given, (other) => other.name, name).length === hits.length)
      hits = hits.filter((place) => found[place] === -1).slice(0, 1);
    if (hits.length !== 1 || found[hits[0]!] !== -1)
      throw refusal('bad-input', (m) => m.noCandidate(name, party));
    found[hits[0]!] = at;
  }
  return found;
}

function matching<Item>(items: readonly Item[], nameOf: (item: Item) => string, name: string): Item[] {
  const exact = items.filter((item) => nameOf(item) === name);
  return exact.length > 0 ? exact : items.filter((item) => nameKey(nameOf(item)) === nameKey(name));
}
