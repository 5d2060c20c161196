// What decided a seat besides division and rounding.
import { own } from '../../election/records.js';
import type { ByList } from '../../election/result.js';
import type { Candidate } from '../../election/types.js';
import type { Language } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { stepWords } from '../../language/words.js';
import { describeDrawnLot, describeEntries, describeTie } from '../describe/lots.js';
import type { ListView, ResultView } from '../view.js';
import { viewAlliances } from './alliances.js';
import { listOutcomes } from './lower.js';
import type { Mark } from './table.js';

export interface Decision {
  mark: Mark;
  title: string;
  text: string;
  /** The rule shows in the arithmetic, but the seats would be the same without it. */
  idle?: boolean;
}

/** Why a candidate with as many votes as the last one elected is, or is not, elected. */
export function candidateMark({ rules }: ResultView, list: ListView, { votes }: Candidate): Mark | undefined {
  if (votes !== list.elected.at(-1)?.votes || votes !== list.substitutes[0]?.votes) return undefined;
  return rules.candidateTies === 'lot' ? 'lot' : 'tie-break';
}

/** A quotient below one half does not show this: other divisors may give the list its seat all the same. */
export function owesSeatToGuarantee(list: ListView, unguaranteed: ByList<number> | undefined): boolean {
  return list.guaranteed && unguaranteed !== undefined && !own(own(unguaranteed, list.district), list.party);
}

/** "2024-03-03T19:05:12.345Z" as "2024-03-03 19:05:12 UTC"; other text as it is. */
function readableTime(time: string): string {
  return printable(time).replace(/^([\d-]{10})T([\d:]+)(?:\.\d+)?Z$/, '$1 $2 UTC');
}

/** `unguaranteed`: the seats as they would be without the winner guarantee, where that is settled. */
export function reportDecisions(
  view: ResultView,
  language: Language,
  unguaranteed?: ByList<number>,
): Decision[] {
  const words = stepWords[language].decisions;
  const lists = view.districts.flatMap((district) => {
    const outcomes = listOutcomes(view, district, language);
    return district.lists.flatMap((list, party) => (list ? [{ ...list, mark: outcomes[party]?.mark }] : []));
  });
  const decision = (mark: Mark, title: string, sentences: (string | false | undefined)[]): Decision[] => {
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

  const guaranteed = lists.filter(({ mark }) => mark === 'guarantee');
  const forgone = (list: ListView): number =>
    (own(own(unguaranteed, list.district), list.party) ?? 0) - list.seats;
  const losers = lists.filter((list) => forgone(list) > 0);
  const moved = losers.reduce((seats, list) => seats + forgone(list), 0);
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
    ...viewAlliances(view)
      .filter(({ division }) => division?.decidedBy === 'tie-break')
      .map(({ name, district }) => ({ party: name, district: view.districts[district]!.name })),
    ...lists.filter(({ mark }) => mark === 'tie-break'),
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
    ...lots,
    ...decision('guarantee', words.guarantee, guaranteed.length > 0 ? guarantee : []).map((each) => ({
      ...each,
      idle: unguaranteed !== undefined && moved === 0,
    })),
    ...decision('tie-break', words.tieBreak, [
      equalQuotients.length > 0 && words.tieBreakRule(describeEntries(equalQuotients, language)),
      ...equalVotes,
    ]),
  ];
}
