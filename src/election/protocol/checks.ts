// What cannot be in a protocol, and what is unlikely. The office's form runs these as the clerk types, its server
// again, and the projection on what it is fed.
import { type Language, type Localized, localize, say } from '../../language/language.js';
import { figureWords } from '../../language/words.js';
import type { Translations } from '../names.js';
import { type Draft, mapProtocol } from '../protocol.js';
import { panachageFault } from './panachage.js';
import { balance, completed, type Figure, isKnown, partsOf, total, voidBallots } from './sums.js';

/** What the checks need to know of a district's ballot. Its lists are those of the protocol, in the same order. */
export interface BallotPaper {
  votesPerBallot: number;
  /** How often a name may stand on it. */
  cumulation?: number;
  lists: { party: string; names?: Translations; candidates: { name: string }[] }[];
}

export interface Finding {
  code: string;
  /** As `blankVotes` or `lists.2.candidates.0`. */
  field: string;
  text: Localized;
}

type Report = (code: string, field: string, text: Localized) => void;

function collect(check: (report: Report) => void): Finding[] {
  const findings: Finding[] = [];
  check((code, field, text) => void findings.push({ code, field, text }));
  return findings;
}

/** Each sum is checked as soon as all its figures are there. */
export function findErrors(protocol: Draft, ballot: BallotPaper): Finding[] {
  return collect((report) => {
    const empty: string[] = [];
    mapProtocol(protocol, (field, value) => value === null && empty.push(field));
    if (empty.length > 0) report('missing', empty[0]!, say(figureWords).missing(empty.length));

    const { validBallots } = completed(protocol);
    const valid = isKnown(validBallots) && validBallots >= 0 ? BigInt(validBallots) : undefined;
    checkBallots(protocol, report);
    checkLines(protocol, ballot, valid, report);
    for (const index of protocol.lists.keys()) checkList(protocol, index, ballot, report);
    if (valid !== undefined) checkKinds(protocol, valid, report);
    if (valid !== undefined) checkNames(protocol, ballot, valid, report);
    const fault = empty.length === 0 && panachageFault(protocol, ballot);
    if (fault) report('panachage-does-not-add-up', fault.field, fault.text);
  });
}

/** Void ballots ≤ ballots received ≤ eligible voters. */
function checkBallots(protocol: Draft, report: Report): void {
  const { eligibleVoters, ballotsReceived } = completed(protocol);
  if (!isKnown(ballotsReceived)) return;
  const m = say(figureWords);
  if (isKnown(eligibleVoters) && ballotsReceived > eligibleVoters)
    report('ballots-exceed-voters', 'ballotsReceived', m.overVoters(ballotsReceived, eligibleVoters));
  if (total(voidBallots(protocol)) > ballotsReceived)
    report('void-exceed-ballots', 'invalidBallots', m.overBallots(ballotsReceived));
}

/** Party votes + empty votes = valid ballots × seats. A file that lacks some of these still has an upper bound. */
function checkLines(protocol: Draft, ballot: BallotPaper, valid: bigint | undefined, report: Report): void {
  const { votesPerBallot } = ballot;
  const parts = partsOf('lines', protocol);
  const entered = total(parts);
  if (valid !== undefined && parts.every(isKnown)) {
    if (entered !== valid * BigInt(votesPerBallot))
      report(
        'votes-do-not-add-up',
        'blankVotes',
        say(figureWords).unbalanced(entered, valid, votesPerBallot),
      );
    return;
  }
  const full = completed(protocol);
  // A form has all fields, and waits until they are filled in.
  if (![...parts, full.validBallots].includes(undefined)) return;
  const bound = (['validBallots', 'ballotsReceived', 'eligibleVoters'] as const).find((key) =>
    isKnown(full[key]),
  );
  if (bound && entered > total([full[bound]]) * BigInt(votesPerBallot))
    report(
      'votes-exceed-voters',
      bound,
      localize(figureWords, (m) => m.overLines(entered, m.fields[bound], full[bound]!, votesPerBallot)),
    );
}

/** Candidate votes + additional votes = party votes, and unchanged ballots × seats ≤ party votes. */
function checkList(protocol: Draft, index: number, ballot: BallotPaper, report: Report): void {
  const list = protocol.lists[index]!;
  const { votes, candidates, unchangedBallots } = list;
  if (votes === null) return;
  const party = (language: Language): string =>
    ballot.lists.find((each) => each.party === list.party)?.names?.[language] ?? list.party;
  const parts = partsOf('votes', { lists: [list] });
  if (parts.every(isKnown)) {
    if (total(parts) !== BigInt(votes))
      report(
        'list-does-not-add-up',
        `lists.${index}.votes`,
        localize(figureWords, (m, language) =>
          m.listUnbalanced(party(language), total(parts), BigInt(votes)),
        ),
      );
  } else if (total(candidates) > votes)
    report(
      'candidates-exceed-list',
      `lists.${index}.votes`,
      localize(figureWords, (m, language) => m.overList(party(language), total(candidates), votes)),
    );
  if (isKnown(unchangedBallots) && BigInt(unchangedBallots) * BigInt(ballot.votesPerBallot) > votes)
    report(
      'unchanged-exceed-list',
      `lists.${index}.unchangedBallots`,
      localize(figureWords, (m, language) =>
        m.overUnchanged(party(language), unchangedBallots, ballot.votesPerBallot, votes),
      ),
    );
}

/** Unchanged + changed ballots = valid ballots, and each kind is the sum of its parts. */
function checkKinds(protocol: Draft, valid: bigint, report: Report): void {
  const differ = (parts: Figure[], sum: bigint): boolean =>
    parts.every(isKnown) ? total(parts) !== sum : total(parts) > sum;
  const kinds = partsOf('validBallots', protocol);
  if (differ(kinds, valid))
    report(
      'ballots-do-not-add-up',
      'changedBallots',
      say(figureWords).ballotsUnbalanced(total(kinds), valid),
    );
  for (const key of ['unchangedBallots', 'changedBallots'] as const) {
    const [given, parts] = [protocol[key], partsOf(key, protocol)];
    if (isKnown(given) && differ(parts, BigInt(given)))
      report(
        'ballots-do-not-add-up',
        key,
        localize(figureWords, (m) => m.partsUnbalanced(m.fields[key], total(parts), BigInt(given))),
      );
  }
}

/** Only lists with additional votes are held to these, so that a program which sends none is not refused. */
function checkNames({ blankVotes, lists }: Draft, ballot: BallotPaper, valid: bigint, report: Report): void {
  const { cumulation, votesPerBallot } = ballot;
  if (cumulation === undefined) return;
  const detailed = [...lists.entries()].filter(
    ([, { additionalVotes, candidates }]) => additionalVotes !== undefined && candidates.length > 0,
  );
  // A valid ballot names at least one candidate.
  const unnamed = total([blankVotes, ...detailed.map(([, { additionalVotes }]) => additionalVotes)]);
  if (detailed.length > 0 && unnamed > valid * BigInt(votesPerBallot - 1))
    report('too-few-names', 'blankVotes', say(figureWords).tooFewNames(unnamed, valid, votesPerBallot - 1));
  for (const [index, { candidates }] of detailed)
    for (const [place, votes] of candidates.entries())
      if (votes !== null && votes > valid * BigInt(cumulation))
        report(
          'candidate-exceeds-ballots',
          `lists.${index}.candidates.${place}`,
          say(figureWords).overCumulation(
            ballot.lists[index]!.candidates[place]!.name,
            votes,
            valid,
            cumulation,
          ),
        );
}

/** Percent of the ballots, or of the votes. */
const MANY = { voidBallots: 10, blankVotes: 25 };

/** Figures that are possible, but unlikely in any circle. They decide no seat, so doubles will do. */
export function findOddities(protocol: Draft, { votesPerBallot }: BallotPaper): Finding[] {
  return collect((report) => {
    const { ballotsReceived, blankVotes } = protocol;
    const m = say(figureWords);
    if (ballotsReceived === 0) report('no-ballots', 'ballotsReceived', m.noBallots);
    const spoilt = tooMany(Number(total(voidBallots(protocol))), ballotsReceived, 1, MANY.voidBallots);
    if (spoilt) report('many-void-ballots', 'invalidBallots', m.manyVoid(spoilt));
    const { due } = balance(protocol, { votesPerBallot });
    const blank = tooMany(blankVotes, Number(due), votesPerBallot, MANY.blankVotes);
    if (blank) report('many-blank-votes', 'blankVotes', m.manyBlank(blank));
  });
}

/** The part in percent, if it is over the limit by more than the chance of a few ballots explains. */
function tooMany(part: Figure, whole: Figure, perBallot: number, limit: number): number | undefined {
  if (!isKnown(part) || !isKnown(whole) || whole <= 0) return undefined;
  const percent = (100 * part) / whole;
  return percent > limit + 2 * Math.sqrt((limit * (100 - limit) * perBallot) / whole) ? percent : undefined;
}
