import { translate, translateElection } from '../../election/names.js';
import { completed } from '../../election/protocol/sums.js';
import {
  CIRCLE_FIELDS,
  type CircleProtocol,
  LIST_FIELDS,
  type ListProtocol,
  NO_HEADING,
  type Sources,
  sourcesOf,
} from '../../election/protocol.js';
import { own } from '../../election/records.js';
import type { District, Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { colon, formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { figureWords, glossaryWords, tallyWords } from '../../language/words.js';
import { capitalised } from '../../language/writing.js';
import { describeTitle } from '../describe/title.js';
import { Page } from './layout.js';

/** What `tally` prints: each circle's ballots, lists and panachage, and with `candidates` their votes too. */
export function tallyText(
  document: Election,
  given: readonly CircleProtocol[],
  candidates: boolean,
  language: Language,
  color = false,
): string {
  const election = translateElection(document, language);
  const circles = translate(given, document, language);
  const districts = new Map(election.districts.map((district) => [district.name, district]));
  const [m, { fields }] = [tallyWords[language], figureWords[language]];
  const Term = capitalised(glossaryWords[language]);
  const n = (count: number | undefined): string => (count === undefined ? '' : formatNumber(count, language));
  const page = new Page(color);

  const headingsOf = ({ lists }: CircleProtocol): string[] => [
    ...lists.map(({ party }) => party),
    NO_HEADING,
  ];
  const label = (heading: string): string => heading || m.noHeading;
  const cells = (sources: Sources, headings: string[]): string[] =>
    headings.map((each) => n(own(sources, each) ?? 0));

  function addPanachage(
    circle: CircleProtocol,
    about: string,
    pick: (list: ListProtocol) => Sources | undefined,
  ): void {
    const sources = circle.lists.map(pick);
    if (!sources.some(Boolean)) return;
    const headings = headingsOf(circle);
    page.paragraph(about).table({
      head: [Term.list, ...headings.map(label)],
      rows: circle.lists.map(({ party }, at) => [
        party,
        ...(sources[at] ? cells(sources[at], headings) : []),
      ]),
      foot: [[m.total, ...headings.map((heading) => n(sumOf(sources, (each) => own(each, heading) ?? 0)))]],
    });
  }

  function addCandidates(circle: CircleProtocol, list: ListProtocol, district: District): void {
    const people = own(district.candidates, list.party) ?? [];
    if (list.candidates.length === 0) return;
    const headings = list.sources ? headingsOf(circle) : [];
    page.table({
      head: [figureWords[language].candidatesOf(list.party), m.votes, ...headings.map(label)],
      rows: list.candidates.map((votes, at) => [
        [people[at]?.number, people[at]?.name].filter(Boolean).join(' '),
        n(votes),
        ...cells(list.sources?.[at] ?? {}, headings),
      ]),
    });
  }

  if (election.title) page.heading(describeTitle(election.title, language));
  for (const [index, circle] of circles.entries()) {
    const { district, name, lists } = circle;
    page.heading(name === district ? name : `${district}${colon(language)}${name}`);
    const figures = completed(circle);
    const known = CIRCLE_FIELDS.filter(({ key }) => figures[key] !== undefined);
    const width = Math.max(...known.map(({ key }) => n(figures[key]).length));
    if (known.length > 0) page.list(known.map(({ key }) => [fields[key], n(figures[key]).padStart(width)]));
    const columns = LIST_FIELDS.flatMap((field) =>
      field.level === 'list' && lists.some((list) => list[field.key] !== undefined) ? field.key : [],
    );
    page.table({
      head: [Term.list, ...columns.map((key) => fields[key])],
      rows: lists.map((list) => [list.party, ...columns.map((key) => n(list[key]))]),
      foot: [[m.total, ...columns.map((key) => n(sumOf(lists, (list) => list[key] ?? 0)))]],
    });
    addPanachage(circle, m.panachage, sourcesOf);
    if (candidates) for (const list of lists) addCandidates(circle, list, districts.get(district)!);
    // Some exports have it only for the district, and repeat it in each circle.
    if (circles[index + 1]?.district !== district)
      addPanachage(circle, m.districtPanachage(district), (list) =>
        list.sources ? undefined : list.districtSources,
      );
  }
  return String(page);
}
