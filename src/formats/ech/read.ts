import type { Bearer } from '../../election/names.js';
import { groupBy, own } from '../../election/records.js';
import { localize, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { ballotFileWords, echWords, exportWords } from '../../language/words.js';
import { chooseParliament } from '../count/choose.js';
import type { Count } from '../count/count.js';
import { type Findings, refuse } from '../findings.js';
import type { ReadOptions } from '../types.js';
import { type Delivery, isTrue, textIn } from './delivery.js';
import { type Results, readDistrict } from './district.js';
import { parseSettings, type Settings } from './extension.js';
import { cantonOf, dayOf, type Information, readInformation } from './information.js';
import { findParties } from './parties.js';
import { districtTranslations, namesOf, partyTranslations } from './translations.js';
import { child, children } from './xml.js';

/** Joins information and result deliveries, and reads one parliament of them. */
export function readDeliveries(deliveries: Delivery[], count: Count, options: ReadOptions): void {
  const { findings } = count;
  const { elections, parliaments } = readInformation(deliveries, options);
  const results = groupBy(
    deliveries.flatMap(({ file, root, circles }) =>
      children(root, 'electionResultDelivery').flatMap((part) => {
        const [date, canton] = [dayOf(part), cantonOf(part)?.code ?? ''];
        return children(part, 'electionGroupResult')
          .flatMap((group) => children(group, 'electionResult'))
          .map((element): Results => ({ file, date, canton, element, circles: circles.get(element) ?? [] }));
      }),
    ),
    ({ element }) => textIn(element, 'electionIdentification'),
  );
  const place = { file: (elections[0] ?? deliveries[0]!).file };
  if (elections.length === 0)
    findings.stop(
      'missing-delivery',
      place,
      localize(echWords, (m) => (results.size > 0 ? m.noInformation : m.noElection)),
    );
  const majority = elections
    // Those in a delivery of our own are districts, which its extension has.
    .filter(({ proportional, extension }) => !proportional && !extension)
    .map(({ description }) => description);
  const { name, titles, districts, quorum } = chooseParliament(
    parliaments,
    majority,
    options.election,
    place,
    findings,
  );
  checkTogether(districts, results, findings);
  const { contest } = districts[0]!;
  if (contest && districts.length > 1 && !districts[0]!.extension)
    findings.notice(
      place,
      say(ballotFileWords).oneParliament(districts.map(({ description }) => description)),
    );
  if ((options.needs ?? 'votes') === 'votes' && !districts.some(({ id }) => results.has(id)))
    findings.stop(
      'no-votes',
      place,
      contest ? say(ballotFileWords).onlyNominations : say(echWords).noResults(name),
    );
  for (const [id, [first]] of results) {
    if (elections.some((election) => election.id === id)) continue;
    // It may be a district of this parliament, and then all seats would be wrong.
    const at = { file: first!.file, line: first!.element.line };
    if (
      first!.circles.some(({ lists }) => lists.length > 0) &&
      districts[0]!.association &&
      options.election === undefined
    )
      findings.report('missing-delivery', at, say(echWords).undescribed(id));
    else findings.notice(at, say(echWords).passedOver(id));
  }
  for (const { file, root } of deliveries)
    if (isTrue(child(root, 'deliveryHeader'), 'testDeliveryFlag')) {
      count.test = true;
      findings.notice({ file }, say(echWords).trial);
    }
  if (Number(quorum) > 0) findings.notice(place, say(echWords).quorum(String(Number(quorum))));

  const { date, canton } = districts[0]!;
  const settings = readSettings(districts[0]!, count);
  count.canton ??= canton || undefined;
  const title = settings?.untranslated?.title ?? name;
  for (const list of districts.flatMap(({ lists }) => lists))
    list.name = own(settings?.untranslated?.lists, list.id) ?? list.name;
  count.head = { title, ...(/^\d{4}-\d\d-\d\d$/.test(date) && { date }), ...count.head };
  // Identifications that we made ourselves are made again.
  const keepsIds = contest !== undefined || settings === undefined || settings.keptIds === true;
  const { association } = districts[0]!;
  if (keepsIds && association) count.head.associationId ??= association;
  const majorities = new Map(settings?.majorities);
  const addMajorities = (): void => {
    for (let next = majorities.get(count.districts.size); next; next = majorities.get(count.districts.size)) {
      majorities.delete(count.districts.size);
      count.addElection({ ...count.head, districts: [next] }, place);
    }
  };
  const parties = findParties(districts, count, settings !== undefined);
  const distinct = (names: string[]): boolean =>
    new Set(names.map(nameKey)).size === names.length && !names.includes('');
  const names = [
    ({ area }: Information) => area,
    ({ description }: Information) => description,
    ({ id }: Information) => id,
  ]
    .map((pick) => districts.map(pick))
    .find(distinct);
  if (!names) refuse('duplicate-name', place, say(echWords).twice('election', districts[0]!.id));
  const bearers: Bearer[] = count.head.title === title ? [['title', title, titles]] : [];
  for (const [index, information] of districts.entries()) {
    addMajorities();
    const district = count.district(names[index]!, { file: information.file, line: information.line });
    district.region ??= own(settings?.regions, district.name);
    const translations = settings?.untranslated
      ? information.descriptions
      : districtTranslations(names[index]!, information);
    bearers.push(['district', district.name, translations]);
    readDistrict(
      information,
      district,
      results.get(information.id) ?? [],
      { parties, people: settings?.people, keepsIds },
      count,
    );
  }
  addMajorities();
  const lists = groupBy(parties.keys(), (list) => parties.get(list)!);
  for (const party of count.parties.values())
    bearers.push(['party', party, partyTranslations(party, lists.get(party) ?? [])]);
  for (const region of new Set([...count.districts.values()].flatMap(({ region }) => region ?? [])))
    bearers.push(['region', region, own(settings?.regionNames, region)]);
  const translated = count.head.names ?? namesOf(bearers, place.file, findings);
  if (translated) count.head.names = translated;
}

/** An office keeps its identifications from one election to the next, so only the day tells them apart. */
function checkTogether(districts: Information[], results: Map<string, Results[]>, findings: Findings): void {
  const { date } = districts[0]!;
  for (const district of districts) {
    for (const other of [district, ...(results.get(district.id) ?? [])]) {
      const place = { file: other.file };
      if (date && other.date && other.date !== date)
        findings.stop('conflicting-files', place, say(exportWords).twoDays(date, other.date));
      if (district.canton && other.canton && other.canton !== district.canton)
        findings.stop('conflicting-files', place, say(echWords).twoCantons(district.canton, other.canton));
    }
  }
}

/** Takes over what a delivery of our own says besides the standard. */
function readSettings({ extension, file }: Information, count: Count): Settings | undefined {
  if (!extension) return undefined;
  const settings = parseSettings(extension.text, { file, line: extension.line });
  const { rules, colors, lots, parties = [] } = settings;
  count.head = { ...(rules && { rules }), ...(colors && { colors }), ...(lots && { lots }), ...count.head };
  for (const party of parties) count.list(party, { file }, true);
  return settings;
}
