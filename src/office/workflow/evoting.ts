// Electronic ballots. A delivery is the election's one set of subtotals, so it can only be replaced, never added.
import { isDeepStrictEqual } from 'node:util';
import { addProtocols, type CircleProtocol, withParties } from '../../election/protocol.js';
import { copyOf, groupBy } from '../../election/records.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { bundleWords } from '../../language/words.js';
import type { Evoting, Subtotal } from './bundle-model.js';
import type { PlannedCircle, Setup } from './model.js';
import type { ElectionRequest } from './outcome.js';
import type { Records } from './records.js';
import { found, Refusal, refusal } from './refusal.js';
import type { Turn } from './turn.js';
import { asFigures, markOf, paperIn } from './whole.js';

export interface DeliveryRequest extends ElectionRequest {
  /** The SHA-256 of each. */
  files: string[];
  /** Takes a trial delivery into a real count. */
  trial?: boolean;
}

export function evotingOf(records: Records, election: string): Evoting {
  return records.get('evoting', election) ?? { version: 1, files: [], trial: false };
}

/** A circle whose subtotal changes gets a new version, so that nobody approves figures that they have not seen. */
export function deliverBallots(
  turn: Turn,
  { election, version, files, trial }: DeliveryRequest,
  { circles, test = false, setup }: { circles: CircleProtocol[]; test?: boolean; setup: Setup },
): void {
  const { records } = turn;
  const m = say(bundleWords);
  const { state } = found(records.get('election', election));
  turn.admit(evotingOf(records, election), version);
  const counted = records.all('circle', election);
  if (counted.length === 0) throw refusal('wrong-state', (m) => m.wrongState(m.states[state]));
  if (test && !trial && !records.get('office')!.rehearsal) throw new Refusal('trial-delivery', m.trial);

  // The files were read by this set-up, which takes a while.
  if (setup !== records.get('setup', election)) throw new Refusal('stale', m.deliveryOutdated);
  // A district that elects silently may have circles in the set-up, but none that is counted.
  const polled = setup.circles.filter(({ id }) => records.get('circle', election, id));
  const delivered = groupBy(circles, (protocol) => circleOf(protocol, polled));
  const changed = counted.flatMap((circle) => {
    const parts = delivered.get(circle.id);
    let subtotal: Subtotal | null = null;
    if (parts) {
      const paper = paperIn(records, election, circle.district);
      const numbers = new Map(paper.lists.map(({ party, number }) => [party, number]));
      const figures = withParties(asFigures(addProtocols(parts)), (party) => numbers.get(party)!);
      subtotal = copyOf({ figures, paper: markOf(paper) });
    }
    return isDeepStrictEqual(subtotal, records.get('subtotal', election, circle.id) ?? null)
      ? []
      : [{ circle, subtotal }];
  });
  const approved = changed
    .filter(({ circle }) => circle.state === 'approved')
    .map(({ circle }) => circle.name);
  if (approved.length > 0) throw new Refusal('wrong-state', m.approvedAlready(approved));

  turn.put('evoting', [election], { version: version + 1, changed: turn.stamp, files, trial: test });
  for (const { circle, subtotal } of changed) {
    turn.put('subtotal', [election, circle.id], subtotal);
    turn.put('circle', [election, circle.id], { ...circle, version: circle.version + 1 });
  }
}

/** By the municipality's number, else by name. A district's only circle takes all of its ballots. */
function circleOf({ district, name, id }: CircleProtocol, planned: readonly PlannedCircle[]): string {
  const inside = planned.filter((circle) => circle.district === district);
  const numbered = inside.filter(({ number }) => number !== undefined && number === id);
  const named = (numbered.length > 0 ? numbered : inside).filter((circle) =>
    [name, id ?? ''].some((given) => nameKey(given) === nameKey(circle.name)),
  );
  const hits = [inside, numbered, named].find(({ length }) => length === 1);
  if (!hits) throw new Refusal('bad-input', say(bundleWords).unknownCircle(name || id || district, district));
  return hits[0]!.id;
}
