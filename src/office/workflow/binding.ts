// A later act, as of the parliament or the government, makes a published result binding.
import { say } from '../../language/language.js';
import { bindingWords } from '../../language/words.js';
import type { Binding } from './model.js';
import { type ElectionRequest, seenElection } from './outcome.js';
import { Refusal } from './refusal.js';
import type { Turn } from './turn.js';

/** The furthest that a place's clock is ahead of UTC. */
const ZONE_MILLISECONDS = 14 * 3600_000;

/** It is the newest version that is declared, and only while no correction is under way. */
export function declareBinding(turn: Turn, request: ElectionRequest & Pick<Binding, 'date' | 'body'>): void {
  const { id, publications: number, bindings = [] } = seenElection(turn, request);
  const { date, body } = request;
  const m = say(bindingWords);
  if (bindings.some((each) => each.number === number)) throw new Refusal('wrong-state', m.already(number));
  if (Date.parse(date) > Date.parse(turn.stamp.at) + ZONE_MILLISECONDS)
    throw new Refusal('bad-input', m.inFuture);
  if (date < (turn.records.get('setup', id)!.election.date ?? '')) throw new Refusal('bad-input', m.tooEarly);
  turn.move('election', [id], {
    bindings: [...bindings, { number, date, body: body.trim(), recorded: turn.stamp }],
  });
}

/** For the last declaration, if it was recorded wrongly. The log keeps it. */
export function annulBinding(turn: Turn, request: ElectionRequest): void {
  const { id, publications, bindings = [] } = seenElection(turn, request);
  if (bindings.at(-1)?.number !== publications)
    throw new Refusal('wrong-state', say(bindingWords).none(publications));
  turn.move('election', [id], { bindings: bindings.slice(0, -1) });
}
