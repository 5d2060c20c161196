// Figures that are possible but unlikely. They decide no seat, so doubles will do.
import { checkCount } from '../../analysis/projection/count.js';
import { type Night, nightAlone, nightOf } from '../../analysis/projection/night.js';
import { type Judge, judgeOf } from '../../analysis/projection/surprises.js';
import { InputError } from '../../election/input-error.js';
import { type Localized, localize } from '../../language/language.js';
import { figureWords, surpriseWords } from '../../language/words.js';
import { type Ballot, balance, total } from './figures.js';
import type { Circle, Setup, Warning } from './model.js';
import { countWith, previousOf } from './previous.js';
import type { Records } from './records.js';

/** Percent of the ballots, or of the votes. */
const MANY = { voidBallots: 10, blankVotes: 25 };
/** A request waits for the fit, so it rests on no more circles than this. */
const MOST_PEERS = 100;
const MOST_KEPT = 64;

const warning = (code: string, field: string, text: Localized): Warning => ({
  id: `${code}:${field}`,
  code,
  field,
  text,
});

/** The circle is compared with the submitted and the approved ones, and with the previous election if there is one. */
export function findWarnings(records: Records, election: string, circle: Circle, ballot: Ballot): Warning[] {
  const { figures } = circle;
  const { ballotsReceived, blankBallots, invalidBallots, blankVotes } = figures;
  const warnings: Warning[] = [];
  if (ballotsReceived === 0)
    warnings.push(
      warning(
        'no-ballots',
        'ballotsReceived',
        localize(figureWords, (m) => m.noBallots),
      ),
    );
  const spoilt = tooMany(Number(total([blankBallots, invalidBallots])), ballotsReceived, 1, MANY.voidBallots);
  if (spoilt)
    warnings.push(
      warning(
        'many-void-ballots',
        'invalidBallots',
        localize(figureWords, (m) => m.manyVoid(spoilt)),
      ),
    );
  const blank = tooMany(
    blankVotes,
    Number(balance(figures, ballot).due),
    ballot.votesPerBallot,
    MANY.blankVotes,
  );
  if (blank)
    warnings.push(
      warning(
        'many-blank-votes',
        'blankVotes',
        localize(figureWords, (m) => m.manyBlank(blank)),
      ),
    );
  const typed = figures.lists.every(({ votes }) => votes !== null);
  return typed ? [...warnings, ...surprises(records, election, circle)] : warnings;
}

/** The part in percent, if it is over the limit by more than the chance of a few ballots explains. */
function tooMany(
  part: number | null,
  whole: number | null,
  perBallot: number,
  limit: number,
): number | undefined {
  if (part === null || whole === null || whole <= 0) return undefined;
  const percent = (100 * part) / whole;
  return percent > limit + 2 * Math.sqrt((limit * (100 - limit) * perBallot) / whole) ? percent : undefined;
}

/** What the model expects of one circle. It holds while the records that it rests on are the same. */
interface Expectation {
  restsOn: unknown[];
  parties: string[];
  basis: 'withPrevious' | 'alone';
  judge: ReturnType<Judge>;
}

/** By an election's set-up, then by circle. Screens ask every two seconds, and a form at every save. */
const expectations = new WeakMap<Setup, Map<string, Expectation>>();

function expectationOf(records: Records, election: string, circle: Circle): Expectation {
  const setup = records.get('setup', election)!;
  const peers = records
    .all('circle', election)
    .filter(({ id, state }) => id !== circle.id && (state === 'submitted' || state === 'approved'))
    .sort((a, b) => Number(b.district === circle.district) - Number(a.district === circle.district))
    .slice(0, MOST_PEERS);
  const eligibleVoters = circle.figures.eligibleVoters || undefined;
  const restsOn = [eligibleVoters, records.get('previous', election), ...peers];
  const kept = expectations.get(setup) ?? new Map<string, Expectation>();
  const old = kept.get(circle.id);
  if (old?.restsOn.length === restsOn.length && restsOn.every((each, at) => each === old.restsOn[at]))
    return old;

  const index = setup.circles.findIndex(({ id }) => id === circle.id);
  const count = countWith(records, election, peers);
  const circles = count.circles!.with(index, { ...count.circles![index]!, eligibleVoters });
  const night = nightFor(records, election, { ...count, circles });
  const place = night.places[index]!;
  const places = night.places.filter((other) => other.counted || other === place);
  const expectation: Expectation = {
    restsOn,
    parties: night.election.parties,
    basis: night.past ? 'withPrevious' : 'alone',
    judge: judgeOf({ ...night, places })(place),
  };
  kept.delete(circle.id);
  if (kept.size >= MOST_KEPT) kept.delete(kept.keys().next().value!);
  expectations.set(setup, kept.set(circle.id, expectation));
  return expectation;
}

function surprises(records: Records, election: string, circle: Circle): Warning[] {
  const { lists, eligibleVoters, ballotsReceived } = circle.figures;
  const { parties, basis, judge } = expectationOf(records, election, circle);
  const found = judge(parties.map((party) => lists.find((list) => list.party === party)?.votes ?? 0));
  const share = (party: number, actual: number, expected: number, other?: number): Warning =>
    warning(
      'unusual-share',
      `lists.${lists.findIndex((list) => list.party === parties[party])}.votes`,
      localize(surpriseWords, (m) => {
        const sentence = m.share[basis](parties[party]!, 100 * actual, 100 * expected);
        return other === undefined ? sentence : `${sentence} ${m.swapped(parties[other]!)}`;
      }),
    );
  return found.flatMap((each) => {
    if (each.kind === 'share') return [share(each.party, each.found, each.expected)];
    if (each.kind === 'swap')
      return each.parties.map((party, at) =>
        share(party, each.found[at]!, each.expected[at]!, each.parties[1 - at]),
      );
    if (!ballotsReceived) return [];
    // The model counts those who voted for a list, and the form all ballots.
    const turnout = (100 * ballotsReceived) / eligibleVoters!;
    const expected = Math.min(100, (turnout * each.expected) / each.found);
    return [
      warning(
        'unusual-turnout',
        'ballotsReceived',
        localize(surpriseWords, (m) => m.turnout[basis](turnout, expected)),
      ),
    ];
  });
}

function nightFor(records: Records, election: string, count: Parameters<typeof checkCount>[0]): Night {
  const current = checkCount(count, 'current');
  const previous = previousOf(records, election);
  try {
    if (previous)
      return nightOf(current, checkCount(previous, 'previous', current.election.rules), previous.successors);
  } catch (error) {
    // The set-up was changed and no longer fits. The projection's screen says so; the count must go on.
    if (!(error instanceof InputError)) throw error;
  }
  return nightAlone(current);
}
