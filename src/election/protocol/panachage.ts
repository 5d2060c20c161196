// The sums that tie panachage to the rest of a protocol.
import { sumOf } from '../../exact/sum.js';
import { type Localized, say } from '../../language/language.js';
import { figureWords } from '../../language/words.js';
import { type Draft, NO_HEADING, type Protocol } from '../protocol.js';
import { isKnown } from './sums.js';

interface Paper {
  /** Unknown where the seats are still to be worked out. */
  votesPerBallot?: number;
  lists: { candidates: { name: string }[] }[];
}

/** The first sum that does not come out, in a protocol without empty fields. */
export function panachageFault(draft: Draft, paper: Paper): { field: string; text: Localized } | undefined {
  const { lists, ballotsWithoutList, blankVotes } = draft as Protocol;
  if (lists.every(({ sources }) => sources === undefined)) return undefined;
  const m = say(figureWords).panachage;
  const given = new Map([NO_HEADING, ...lists.map(({ party }) => party)].map((heading) => [heading, 0]));
  const fromUnchanged = lists.map(() => 0);

  // A candidate's votes = times printed × the list's unchanged ballots + their sources.
  for (const [index, { party, candidates, sources, unchangedBallots, unchangedVotes }] of lists.entries()) {
    if (sources?.length !== candidates.length)
      return { field: `lists.${index}.votes`, text: m.incomplete(party) };
    for (const [place, votes] of candidates.entries()) {
      const field = `lists.${index}.candidates.${place}`;
      let rest = votes;
      for (const [heading, count] of Object.entries(sources[place]!)) {
        if (!given.has(heading)) return { field, text: m.noList(heading) };
        given.set(heading, given.get(heading)! + count);
        rest -= count;
      }
      // Few files say how often a name is printed, so any whole number of times will do.
      const isPrinted =
        !isKnown(unchangedBallots) || (unchangedBallots === 0 ? rest : rest % unchangedBallots) === 0;
      if (rest < 0 || !isPrinted || rest !== (unchangedVotes?.[place] ?? rest))
        return { field, text: m.candidate(paper.lists[index]!.candidates[place]!.name, votes - rest, votes) };
      fromUnchanged[index]! += rest;
    }
  }

  // Each line of a ballot is a vote for a candidate, or else an additional or an empty vote.
  const { votesPerBallot } = paper;
  if (votesPerBallot === undefined) return undefined;
  for (const [index, { party, votes, candidates, unchangedBallots, changedBallots }] of lists.entries()) {
    if (!isKnown(unchangedBallots) || !isKnown(changedBallots)) continue;
    const lines = given.get(party)! + fromUnchanged[index]! + votes - sumOf(candidates);
    const ballots = unchangedBallots + changedBallots;
    if (lines !== ballots * votesPerBallot)
      return { field: `lists.${index}.votes`, text: m.heading(party, lines, ballots, votesPerBallot) };
  }
  if (!isKnown(ballotsWithoutList) || !isKnown(blankVotes)) return undefined;
  const lines = given.get(NO_HEADING)! + blankVotes;
  if (lines === ballotsWithoutList * votesPerBallot) return undefined;
  return { field: 'blankVotes', text: m.noHeading(lines, ballotsWithoutList, votesPerBallot) };
}
