import type { CandidateRace, QuorumMargin, SeatMoves, VoteChange } from '../../analysis/margins/types.js';
import type { Candidate } from '../../election/types.js';
import { colon, formatExactPercent, formatNumber, semicolon, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { marginWords } from '../../language/words.js';
import { formatVotes } from './division.js';
import { describeEntry } from './lots.js';

/** A count of votes with all its decimals. */

/** "12 votes more for SP in Uster". */
export function describeChange(change: Omit<VoteChange, 'moves'>, language: Language): string {
  const { district, party, direction, votes } = change;
  return marginWords[language].change[direction](votes, describeEntry({ district, party }, language));
}

/** The parties of these lists that win (`sign` 1) or lose (-1): "SP + FDP (2)". */
export function movers(lists: SeatMoves['lists'], sign: number): string {
  return lists
    .map(({ party, from, to }) => ({ party, seats: sign * (to - from) }))
    .filter(({ seats }) => seats > 0)
    .map(({ party, seats }) => (seats > 1 ? `${party} (${seats})` : party))
    .join(' + ');
}

/** Two sentences: the moves within the districts, then what they come to for the parties. */
export function describeMoves({ lists, parties, quorum }: SeatMoves, language: Language): [string, string] {
  const m = marginWords[language];
  const within = [...new Set(lists.map(({ district }) => district))].map((district) => {
    const here = lists.filter((list) => list.district === district);
    return `${district}${colon(language)}${movers(here, -1)} → ${movers(here, 1)}`;
  });
  const n = (seats: number): string => formatNumber(seats, language);
  const totals = parties.map(({ party, from, to }) => `${party} ${n(from)} → ${n(to)}`);
  const crossings = quorum.map(({ party, qualified }) => (qualified ? m.wouldQualify : m.wouldMiss)(party));
  return [
    within.join(semicolon(language)).replace(/\.?$/, '.'),
    [...crossings, totals.length > 0 ? m.partySeats(totals.join(', ')) : m.samePartySeats].join(' '),
  ];
}

/** For a place beside the party's name, under a heading that names the quorum. */
export function describeQuorumMargin(margin: QuorumMargin, language: Language): string {
  const { party, qualified, votes, district } = margin;
  const m = marginWords[language];
  const shares = margin.shares.map(({ kind, percent, district: best }) =>
    m.shares[kind](formatExactPercent(percent.toFixed(3), language), best!),
  );
  const standing = (qualified ? m.reaches : m.misses)(series(shares, language));
  if (votes === null || district === null) return `${standing} ${m.noListCrosses}`;
  const change = describeChange({ district, party, votes, direction: qualified ? 'loss' : 'gain' }, language);
  return `${standing} ${(qualified ? m.wouldMissWith : m.wouldReachWith)(change)}`;
}

export function describeRace(
  { district, party, elected, substitute }: CandidateRace,
  language: Language,
): string {
  const person = ({ name, id, votes }: Candidate): string => {
    const mark = elected.name === substitute.name && id !== undefined ? ` [${id}]` : '';
    return `${name}${mark} (${formatVotes(votes, language)})`;
  };
  const list = describeEntry({ district, party }, language);
  return marginWords[language].race(list, person(elected), person(substitute));
}
