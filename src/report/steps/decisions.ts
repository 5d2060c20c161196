// What decided a seat besides division and rounding.

import { own } from '../../election/records.js';
import type { ByList, TiedEntry } from '../../election/result.js';
import type { Candidate } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import type { Language, Localized } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { stepWords } from '../../language/words.js';
import { describeDrawnLot, describeEntries, describeTie, describeTiedSubstitutes } from '../describe/lots.js';
import { describeParts } from '../describe/parts.js';
import type { ListView, ResultView } from '../view.js';
import { viewAlliances } from './alliances.js';
import { listMarks } from './lower.js';
import type { Mark } from './table.js';

export interface Decision {
  mark?: Mark;
  title: string;
  text: string;
  /** It shows in the tables, but decides no seat. */
  idle?: boolean;
}

/** Why a candidate stands where they do among others with equal votes. */
export function candidateMark(
  { rules, result }: ResultView,
  list: ListView,
  { votes }: Candidate,
): Mark | undefined {
  if (votes === list.elected.at(-1)?.votes && votes === list.substitutes[0]?.votes)
    return rules.candidateTies === 'lot' ? 'lot' : 'tie-break';
  const rank = indexOf(list.substitutes, (each) => each.votes).get(votes);
  if (!rank || list.substitutes[rank]?.votes !== votes) return undefined;
  const keyOf = ({ district, party, min }: Omit<TiedEntry, 'max'>): string =>
    JSON.stringify([district, party, min]);
  const among = (entries?: readonly TiedEntry[]): boolean =>
    entries !== undefined &&
    indexOf(entries, keyOf).has(keyOf({ district: list.district, party: list.party, min: rank }));
  if (among(result.tiedSubstitutes)) return 'open';
  return among(result.lots?.find(({ step }) => step === 'substitutes')?.tied) ? 'lot' : undefined;
}

/** A quotient below one half does not show this: other divisors may give the list its seat all the same. */
export function owesSeatToGuarantee(list: ListView, unguaranteed: ByList<number> | undefined): boolean {
  return list.guaranteed && unguaranteed !== undefined && !own(own(unguaranteed, list.district), list.party);
}

/** "2024-03-03T19:05:12.345Z" as "2024-03-03 19:05:12 UTC"; other text as it is. */
function readableTime(time: string): string {
  return printable(time).replace(/^([\d-]{10})T([\d:]+)(?:\.\d+)?Z$/, '$1 $2 UTC');
}

export interface Circumstances {
  /** The seats as they would be without the winner guarantee, where there is one and that is settled. */
  unguaranteed?: ByList<number>;
  /** Where a reading of the statute decides a seat. */
  readings?: readonly Localized[];
}

export function reportDecisions(
  view: ResultView,
  language: Language,
  { unguaranteed, readings = [] }: Circumstances = {},
): Decision[] {
  const words = stepWords[language].decisions;
  const marks = listMarks(view, language);
  const lists = view.districts.flatMap((district) => district.lists.filter((list) => list !== undefined));
  const decision = (
    mark: Mark | undefined,
    title: string,
    sentences: (string | false | undefined)[],
  ): Decision[] => {
    const text = sentences.filter(Boolean).join(' ');
    return text === '' ? [] : [{ mark, title, text }];
  };

  const lots = view.lots.flatMap((lot) => {
    const records = view.result.election.lots?.filter(({ step }) => step === lot.step) ?? [];
    const notes = records.flatMap(({ drawnBy, drawnAt }) => [
      drawnBy && words.drawnBy(printable(drawnBy)),
      drawnAt && words.drawnAt(readableTime(drawnAt)),
    ]);
    return decision('lot', words.lot, [
      describeTie(lot, language).cause,
      describeDrawnLot(lot, language),
      ...new Set(notes),
    ]);
  });

  const guaranteed = lists.filter((list) => marks.get(list) === 'guarantee');
  const forgone = (list: ListView): number =>
    (own(own(unguaranteed, list.district), list.party) ?? 0) - list.seats;
  const losers = lists.filter((list) => forgone(list) > 0);
  const moved = sumOf(losers, (list) => forgone(list));
  const otherwise =
    moved > 0 ? words.guaranteeMoves(moved, describeEntries(losers, language)) : words.guaranteeIdle;
  const owed = lists.filter((list) => owesSeatToGuarantee(list, unguaranteed));
  const guarantee = [
    words.guaranteeRule,
    owed.length > 0 && words.guaranteeOwed(describeEntries(owed, language)),
    unguaranteed && otherwise,
    words.guaranteeMarks(guaranteed.length),
  ];

  const equalQuotients = [
    ...view.parts.flatMap((part) =>
      viewAlliances(part)
        .filter(({ division }) => division?.decidedBy === 'tie-break')
        .map(({ name, district }) => ({ party: name, district: part.districts[district]!.name })),
    ),
    ...lists.filter((list) => marks.get(list) === 'tie-break'),
  ];
  const equalVotes = lists.map((list) => {
    const { district, party, elected, substitutes } = list;
    const tied = [...elected, ...substitutes].filter(
      (each) => candidateMark(view, list, each) === 'tie-break',
    );
    const entries = tied.map(({ name }) => ({ district, party, candidate: name }));
    return tied.length > 0 && words.listOrder(describeEntries(entries, language));
  });

  return [
    ...describeParts(view.result, language),
    ...lots,
    ...decision('guarantee', words.guarantee, guaranteed.length > 0 ? guarantee : []).map((each) => ({
      ...each,
      idle: unguaranteed !== undefined && moved === 0,
    })),
    ...decision('tie-break', words.tieBreak, [
      equalQuotients.length > 0 && words.tieBreakRule(describeEntries(equalQuotients, language)),
      ...equalVotes,
    ]),
    ...decision('open', words.substitutes, [describeTiedSubstitutes(view.result, language)]).map((each) => ({
      ...each,
      idle: true,
    })),
    ...decision(
      undefined,
      words.readings,
      readings.map((text) => text[language]),
    ),
  ];
}

const indexes = new WeakMap<object, Map<unknown, number>>();

/** The first rank of each key, from 1. It is kept, since every candidate asks. */
function indexOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Map<unknown, number> {
  if (!indexes.has(items))
    indexes.set(items, new Map(items.map((item, at) => [keyOf(item), at + 1] as const).reverse()));
  return indexes.get(items)!;
}

/** The names that several candidates of a list have. */
export function sharedNames({ elected, substitutes }: ListView): Set<string> {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const { name } of [...elected, ...substitutes]) (seen.has(name) ? shared : seen).add(name);
  return shared;
}
