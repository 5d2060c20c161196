// Figures that are possible but unlikely. They decide no seat, so doubles will do.
import { localize } from '../../language/language.js';
import { type FigureWords, figureWords } from '../../language/words.js';
import { type Ballot, balance, total } from './figures.js';
import type { Circle, Figures, Warning } from './model.js';

/** Distances from the other circles' median, in percentage points. */
const FAR = { turnout: 15, share: 20 };
/** Percent of the ballots, or of the votes. */
const MANY = { voidBallots: 10, blankVotes: 25 };
/** With fewer circles to compare with, nobody can say which one is odd. */
const LEAST_PEERS = 2;

/** `circles` are all those of the election. The submitted and the approved ones are compared with. */
export function findWarnings(circle: Circle, ballot: Ballot, circles: readonly Circle[]): Warning[] {
  const { figures } = circle;
  const warnings: Warning[] = [];
  const warn = (code: string, field: string, sentence: (m: FigureWords) => string): void => {
    warnings.push({ id: `${code}:${field}`, code, field, text: localize(figureWords, sentence) });
  };
  const others = circles.filter(
    ({ id, state }) => id !== circle.id && (state === 'submitted' || state === 'approved'),
  );
  const neighbours = others.filter(({ district }) => district === circle.district);

  if (figures.ballotsReceived === 0) warn('no-ballots', 'ballotsReceived', (m) => m.noBallots);
  const own = turnout(figures);
  const usual = median(others.map((other) => turnout(other.figures)));
  if (own !== undefined && usual !== undefined && Math.abs(own - usual) > FAR.turnout)
    warn('unusual-turnout', 'ballotsReceived', (m) => m.turnout(own, usual));

  const spoilt = percent(
    Number(total([figures.blankBallots, figures.invalidBallots])),
    figures.ballotsReceived,
  );
  if (spoilt !== undefined && spoilt > MANY.voidBallots)
    warn('many-void-ballots', 'invalidBallots', (m) => m.manyVoid(spoilt));
  const blank = percent(figures.blankVotes, Number(balance(figures, ballot).due));
  if (blank !== undefined && blank > MANY.blankVotes)
    warn('many-blank-votes', 'blankVotes', (m) => m.manyBlank(blank));

  if (figures.lists.some(({ votes }) => votes === null)) return warnings;
  // The same lists stand only within a district, so its circles are the better measure.
  const peers = (neighbours.length >= LEAST_PEERS ? neighbours : others).map((peer) => shares(peer.figures));
  for (const [index, [party, share]] of [...shares(figures)].entries()) {
    const elsewhere = median(peers.map((peer) => peer.get(party)));
    if (share !== undefined && elsewhere !== undefined && Math.abs(share - elsewhere) > FAR.share)
      warn('unusual-share', `lists.${index}.votes`, (m) => m.share(party, share, elsewhere));
  }
  return warnings;
}

function percent(part: number | null, whole: number | null): number | undefined {
  return part === null || whole === null || whole <= 0 ? undefined : (100 * part) / whole;
}

function turnout({ ballotsReceived, eligibleVoters }: Figures): number | undefined {
  return percent(ballotsReceived, eligibleVoters);
}

function shares({ lists }: Figures): Map<string, number | undefined> {
  const all = lists.reduce((sum, { votes }) => sum + (votes ?? 0), 0);
  return new Map(lists.map(({ party, votes }) => [party, percent(votes, all)]));
}

function median(values: (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  if (known.length < LEAST_PEERS) return undefined;
  return (known[(known.length - 1) >> 1]! + known[known.length >> 1]!) / 2;
}
