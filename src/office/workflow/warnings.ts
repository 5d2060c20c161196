// Figures that are possible but unlikely. They decide no seat, so doubles will do.
import { checkCount } from '../../analysis/projection/count.js';
import { type Night, nightAlone, nightOf } from '../../analysis/projection/night.js';
import { judgeOf } from '../../analysis/projection/surprises.js';
import { InputError } from '../../election/input-error.js';
import { own } from '../../election/records.js';
import { type Localized, localize } from '../../language/language.js';
import { figureWords, surpriseWords } from '../../language/words.js';
import { type Ballot, balance, total } from './figures.js';
import type { Circle, Warning } from './model.js';
import { countWith, previousOf } from './previous.js';
import type { Records } from './records.js';

/** Percent of the ballots, or of the votes. */
const MANY = { voidBallots: 10, blankVotes: 25 };
/** A request waits for the fit, so it rests on no more circles than this. */
const MOST_PEERS = 300;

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

function surprises(records: Records, election: string, circle: Circle): Warning[] {
  const peers = records
    .all('circle', election)
    .filter(({ id, state }) => id !== circle.id && (state === 'submitted' || state === 'approved'))
    .sort((a, b) => Number(b.district === circle.district) - Number(a.district === circle.district))
    .slice(0, MOST_PEERS);
  const { lists, eligibleVoters, ballotsReceived } = circle.figures;
  const index = records.get('setup', election)!.circles.findIndex(({ id }) => id === circle.id);
  const count = countWith(records, election, peers);
  const circles = count.circles!.with(index, {
    ...count.circles![index]!,
    eligibleVoters: eligibleVoters || undefined,
  });
  const night = nightFor(records, election, { ...count, circles });
  const place = night.places[index]!;
  const places = night.places.filter((other) => other.counted || other === place);
  const { parties } = night.election;
  const votes = Object.fromEntries(lists.map(({ party, votes }) => [party, votes!]));

  const found = judgeOf({ ...night, places })(place)(parties.map((party) => own(votes, party) ?? 0));
  const basis = night.past ? 'withPrevious' : 'alone';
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
