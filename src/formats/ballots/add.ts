// Ballots join what the other files say: the nominations, and perhaps the totals of other circles.
import { checkElection } from '../../election/check.js';
import type { Place } from '../../election/input-error.js';
import type { CircleProtocol } from '../../election/protocol.js';
import { copyOf, entry, put } from '../../election/records.js';
import { withZeros } from '../../election/zeros.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { ballotFileWords } from '../../language/words.js';
import { withoutPoll } from '../../law/outside.js';
import { seatsOfDistricts } from '../../law/tally.js';
import { assemble } from '../count/assemble.js';
import type { Count, CountedCandidate, CountedDistrict, Tally } from '../count/count.js';
import type { Gathered } from '../gather.js';
import type { ReadOptions } from '../types.js';
import type { BallotFile } from './boxes.js';
import { countBallots } from './read.js';

export { sheetOfBallots } from './table.js';

/** Where no file says who stands, the option `nominations` does. Any votes in it are of another count. */
export function asNominations(gathered: Gathered, { nominations }: ReadOptions): Gathered {
  const { document } = gathered;
  if (document) return { ...gathered, document: { ...document, content: withZeros(document.content) } };
  if (!nominations || gathered.deliveries.length > 0) return gathered;
  const content = copyOf(nominations);
  for (const { votes = {}, candidates = {} } of content.districts) {
    for (const party of Object.keys(votes)) put(votes, party, 0);
    for (const candidate of Object.values(candidates).flat()) candidate.votes = 0;
  }
  return { ...gathered, document: { file: gathered.file, content, root: ['nominations'] } };
}

export async function addBallots(
  files: readonly BallotFile[],
  count: Count,
  options: ReadOptions,
): Promise<void> {
  const { findings } = count;
  const said = say(ballotFileWords);
  if (count.districts.size === 0)
    findings.stop('missing-delivery', { file: files[0]!.file }, said.noNominations);
  for (const district of count.districts.values()) nominateFromCircles(district);
  const { election: document } = assemble(count, { ...options, needs: 'structure' });
  const { rules = document.rules, seats = document.seats } = options;
  const election = checkElection({ ...document, rules, seats }, { needs: 'structure' });
  const { circles, test } = await countBallots(files, election, options, findings);
  if (test) count.test = true;

  const districts = new Map(
    [...count.districts.values()].map((each, index) => [election.districts[index]!, each]),
  );
  const seatsIn = seatsOfDistricts(election);
  for (const [index, district] of [...districts.values()].entries()) {
    awaitBallots(district);
    // No ballots come from a silent election, or from one by majority. Without lists it keeps its empty votes.
    if (withoutPoll(election, index, seatsIn[index]!))
      district.whole.counted = district.whole.votes.size === 0 || undefined;
  }
  for (const { protocol, place } of circles)
    addCircle(protocol, districts.get(protocol.district)!, place, count);
  for (const name of new Set(circles.map(({ protocol }) => protocol.district)))
    requireCandidates(districts.get(name)!, count);
  findings.finish();
}

const firstVotes = ({ votes }: Tally): Place | undefined =>
  [...votes.values()].find(({ value }) => value > 0)?.place;

/** The zeros of nominations are no count. A district that gets no ballots must not pass for one without votes. */
function awaitBallots({ whole, circles }: CountedDistrict): void {
  for (const tally of [whole, ...circles.values()])
    if (!firstVotes(tally) && tally.votes.size + tally.candidates.size > 0) tally.counted = false;
}

/** Where only circles name a list's candidates, those are the ones for whom ballots can be cast. */
function nominateFromCircles({ whole, circles }: CountedDistrict): void {
  for (const { candidates } of circles.values())
    for (const [party, people] of candidates) {
      const roster = entry(whole.candidates, party, () => new Map<string, CountedCandidate>());
      for (const [key, person] of people) entry(roster, key, () => ({ ...person, votes: 0 }));
    }
}

/** The candidates' votes from only some circles would elect the wrong people. */
function requireCandidates({ circles }: CountedDistrict, { findings }: Count): void {
  for (const { name, votes, candidates } of circles.values()) {
    const [, first] = [...votes].find(([party, { value }]) => value > 0 && !candidates.has(party)) ?? [];
    if (first) findings.report('missing-value', first.place, say(ballotFileWords).noCandidateVotes(name));
  }
}

function addCircle(protocol: CircleProtocol, district: CountedDistrict, place: Place, count: Count): void {
  const key = nameKey(protocol.name);
  const known = [...district.circles.values()].find(
    ({ name, id }) => id === protocol.name || nameKey(name) === key,
  );
  const other = firstVotes(district.whole) ?? (known && firstVotes(known));
  if (other) {
    const text = say(ballotFileWords).besideVotes(known?.name ?? district.name, other.file ?? '');
    return void count.findings.report('conflicting-files', place, text);
  }
  if (known) {
    // Its other figures stay: the eligible voters are news, and a count of its ballots is a check.
    for (const zeros of [known.votes, known.candidates, known.listFigures]) zeros.clear();
    for (const [figure, { value }] of known.figures) if (value === 0) known.figures.delete(figure);
  }
  count.addProtocol(district, protocol, place, known);
}
