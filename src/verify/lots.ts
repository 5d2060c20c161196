import type { Election, Entry, Step } from '../election/types.js';
import type { ClaimedTie, Findings } from './verdict.js';

/** Whether a lot's winner, of the right district and party, means this entry. */
export function means(winner: Entry, { region, candidate, id, position }: Entry): boolean {
  return (
    (winner.region === undefined || winner.region === region) &&
    (winner.candidate === candidate || (id !== undefined && winner.candidate === String(id))) &&
    (winner.id === undefined || String(winner.id) === String(id)) &&
    (winner.position === undefined || winner.position === position)
  );
}

export function recordedWinners({ lots = [] }: Election, step: Step): Entry[] {
  return lots.flatMap((lot) => (lot.step === step ? lot.winners : []));
}

/** The recorded winners of a step must be exactly the tied entries to which the claim gives the seat. */
export function checkLot(
  step: Step,
  lots: readonly { step: Step; winners: Entry[] }[],
  findings: Findings,
): void {
  const drawn = lots.filter((lot) => lot.step === step);
  if (drawn.length === 0) return;
  const key = ({ district, party }: Entry): string => JSON.stringify([district, party]);
  const unexplained = new Map<string, ClaimedTie[]>();
  for (const tie of findings.ties) {
    if (tie.step === step && tie.won && !unexplained.get(key(tie))?.push(tie))
      unexplained.set(key(tie), [tie]);
  }
  if (unexplained.size === 0) findings.fault('lot', {}, (m) => m.noTie(step));

  for (const winner of unexplained.size > 0 ? drawn.flatMap(({ winners }) => winners) : []) {
    const ties = unexplained.get(key(winner)) ?? [];
    const found = ties.findIndex((tie) => means(winner, tie));
    if (found >= 0) ties.splice(found, 1);
    else
      findings.fault(
        'lot',
        { district: winner.district, party: winner.party, candidate: winner.candidate },
        (m) => m.wonButRefused,
      );
  }
  for (const { step: _step, won: _won, ...entry } of [...unexplained.values()].flat())
    findings.fault('lot', entry, (m) => m.lostButSeated);
}
