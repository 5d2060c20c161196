// What a counting circle's papers say: its protocol, and the blank sheet to count on.
import { namesIn, titleIn } from '../../election/names.js';
import { balance, completed, partsOf, total } from '../../election/protocol/sums.js';
import { CIRCLE_FIELDS, NO_HEADING, sourcesOf } from '../../election/protocol.js';
import { own } from '../../election/records.js';
import { fraction } from '../../exact/fraction.js';
import { formatNumber, formatTime } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import {
  ballotWords,
  bundleWords,
  editionWords,
  figureWords,
  paperWords,
  protocolWords,
  stepWords,
  workflowWords,
} from '../../language/words.js';
import { formatVoterShare } from '../../report/describe/division.js';
import { ballotIn, shownFigures } from '../workflow/count.js';
import { emptyFigures, fieldsOf, findErrors } from '../workflow/figures.js';
import { formSections, listFieldsOf, listName, listOrder } from '../workflow/form.js';
import type { Ballot, Circle, Figures } from '../workflow/model.js';
import type { Records } from '../workflow/records.js';
import { sortingSections } from '../workflow/sorting.js';
import { wholeOf } from '../workflow/whole.js';

export interface Line {
  name: string;
  /** None: a box to write in. */
  value?: string;
  /** `derived` is worked out from the others, and is no field of the form. */
  kind?: 'derived' | 'sum';
}

export interface Block {
  title: string;
  lines: Line[];
}

export interface CirclePaper {
  language: Language;
  kind: string;
  circle: string;
  election: string;
  about: string[];
  /** What is wrong with the figures. */
  faults: string[];
  /** Of the record, for the foot of each page. */
  edition?: string;
  watermark?: string;
  blocks: Block[];
}

type Paper = (records: Records, election: string, circle: Circle, language: Language) => CirclePaper;

/** Every field of the form, in its order. */
export const tallySheet: Paper = (records, election, circle, language) => {
  const p = paperWords[language];
  const ballot = ballotIn(records, election, circle.district);
  const sections = circle.byBallots
    ? sortingSections(ballot, language)
    : formSections(ballot, emptyFigures(ballot, ballot.checks), language);
  const head = headOf(records, election, circle, language);
  return {
    ...head,
    kind: p.tallySheet,
    about: circle.byBallots ? head.about : [...head.about, p.howToFill(ballot.votesPerBallot)],
    faults: [],
    blocks: sections.map(({ title, rows }) => ({ title, lines: rows.map(({ name }) => ({ name })) })),
  };
};

/** The figures that the statutes ask of a municipality (GR 24, NW 21, SH Ord. 35, SZ 15, UR 21, ZG 45). */
export const circleProtocol: Paper = (records, election, circle, language) => {
  const p = paperWords[language];
  const { state, version, changed, enteredBy } = circle;
  const figures = shownFigures(records, election, circle);
  const electronic = records.get('subtotal', election, circle.id)?.figures.ballotsReceived;
  const ballot = ballotIn(records, election, circle.district);
  const { errors } =
    state === 'approved'
      ? { errors: findErrors(figures, ballot) }
      : wholeOf(records, election, circle, ballot);
  const head = headOf(records, election, circle, language);
  const nameOf = (account: string): string => records.get('account', account)!.fullName;
  const time = changed && formatTime(changed.at, language, { dateStyle: 'medium', timeStyle: 'short' });
  const isDraft = state === 'open' || state === 'returned' || state === 'differing';
  const facts = [
    p.state(workflowWords[language].states[state]),
    ...(enteredBy.length > 0 ? [p.enteredBy(enteredBy.map(nameOf).join(', '))] : []),
    ...(electronic && errors.length === 0 ? [bundleWords[language].included(electronic)] : []),
    ...(time ? [p.lastStep(nameOf(changed.by), time)] : []),
  ];
  return {
    ...head,
    kind: p.protocol,
    about: [...head.about, facts.join(' '), ...(isDraft ? [p.draft] : [])],
    faults: errors.map(({ text }) => text[language]),
    edition: [p.record(version), ...(time ? [time] : [])].join(', '),
    watermark: head.watermark ?? (isDraft ? editionWords[language].draftMark : undefined),
    blocks: figureBlocks(figures, ballot, language),
  };
};

function headOf(
  records: Records,
  election: string,
  circle: Circle,
  language: Language,
): Pick<CirclePaper, 'language' | 'circle' | 'election' | 'about' | 'watermark'> {
  const p = paperWords[language];
  const { election: planned, circles } = records.get('setup', election)!;
  const { name, seats } = records.get('district', election, circle.district)!;
  const { number } = circles.find(({ id }) => id === circle.id)!;
  const { rehearsal } = records.get('office')!;
  const day = planned.date && formatTime(planned.date, language, { dateStyle: 'long', timeZone: 'UTC' });
  const [title, district] = [titleIn(planned, language)!, namesIn(planned, language)('district', name)];
  const line = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');
  return {
    language,
    circle: circle.name === name ? district : circle.name,
    election: title,
    about: [
      line(title, day, rehearsal && stepWords[language].rehearsal),
      line(p.district(district, seats), number && p.number(number)),
    ],
    watermark: rehearsal ? protocolWords[language].watermark : undefined,
  };
}

function figureBlocks(figures: Figures, ballot: Ballot, language: Language): Block[] {
  const [p, m] = [paperWords[language], figureWords[language]];
  const values = new Map(fieldsOf(figures));
  type Count = number | bigint | null | undefined;
  const line = (name: string, count: Count, kind?: Line['kind']): Line => ({
    name,
    value: count === null || count === undefined ? '–' : formatNumber(count, language),
    kind,
  });
  /** A sum with a part missing would pass for a result. */
  const once = (parts: Count[], value: bigint): bigint | null => (parts.includes(null) ? null : value);
  const full = completed(figures);
  const { eligibleVoters, ballotsReceived, validBallots } = full;
  const { due, entered } = balance(figures, ballot);
  const votes = figures.lists.map((list) => list.votes);
  const turnout =
    eligibleVoters && ballotsReceived !== null
      ? formatVoterShare(fraction(BigInt(ballotsReceived), BigInt(eligibleVoters)), language)
      : '–';
  const circleLines = (ofVotes: boolean): Line[] =>
    CIRCLE_FIELDS.filter(
      ({ key, partOf }) => full[key] !== undefined && ofVotes === (partOf === 'lines'),
    ).flatMap(({ key, asked }): Line[] => [
      line(m.fields[key], full[key], key === 'validBallots' ? 'sum' : asked ? undefined : 'derived'),
      ...(key === 'ballotsReceived'
        ? [{ name: ballotWords[language].turnoutColumn, value: turnout, kind: 'derived' } as const]
        : []),
    ]);

  const nameOf = (list: number): string => listName(ballot.lists[list]!, language);
  const overview = [
    ...listOrder(ballot).map((list) => line(nameOf(list), votes[list])),
    line(p.allPartyVotes, once(votes, total(votes)), 'derived'),
    ...circleLines(true),
    line(p.allVotes, once(partsOf('lines', figures), entered), 'sum'),
    line(p.due(ballot.votesPerBallot), once([validBallots], due), 'derived'),
  ];
  const lists = formSections(ballot, figures, language).flatMap(({ list: index, rows }): Block[] => {
    if (index === undefined) return [];
    const list = figures.lists[index]!;
    const { votes, candidates } = list;
    const named = total(candidates);
    const people = rows.filter(({ field }) => field.includes('.candidates.'));
    const listLines = (ofVotes: boolean): Line[] =>
      listFieldsOf(list)
        .filter(({ partOf }) => ofVotes === (partOf === 'votes'))
        .map(({ key }) => line(m.fields[key], list[key]));
    const lines = [
      ...listLines(false),
      ...people.map(({ name, field }) => line(name, values.get(field))),
      ...(people.length > 0 ? [line(p.candidateVotes, once(candidates, named), 'derived')] : []),
      ...listLines(true),
      ...(list.additionalVotes === undefined && people.length > 0
        ? [line(p.derivedAdditional, once([votes, ...candidates], total([votes]) - named), 'derived')]
        : []),
      line(m.fields.votes, votes, 'sum'),
    ];
    return [{ title: nameOf(index), lines }];
  });
  const panachage = listOrder(ballot).flatMap((index): Block[] => {
    const sources = sourcesOf(figures.lists[index]!);
    if (!sources) return [];
    const lines = [
      ...listOrder(ballot).map((giver) => line(nameOf(giver), own(sources, ballot.lists[giver]!.party) ?? 0)),
      line(m.fields.ballotsWithoutList, own(sources, NO_HEADING) ?? 0),
      line(p.fromChanged, total(Object.values(sources)), 'sum'),
    ];
    return [{ title: p.panachage(nameOf(index)), lines }];
  });
  return [
    { title: m.ballots, lines: circleLines(false) },
    { title: m.fields.votes, lines: overview },
    ...lists,
    ...panachage,
  ];
}
