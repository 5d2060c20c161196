import type { Path } from '../election/check/checker.js';
import { groupBy } from '../election/records.js';
import type { TiedEntry } from '../election/result.js';
import { type Election, type Entry, STEPS, type Step } from '../election/types.js';
import type { Findings } from './findings.js';

const ENTRY_KEYS = ['region', 'district', 'party', 'candidate', 'id', 'position', 'min', 'max'];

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

/** Pairs off entries that are said with those that are due. Returns what is left of each. */
function pairOff(
  said: readonly Partial<TiedEntry>[],
  due: readonly TiedEntry[],
): { surplus: Entry[]; missing: Entry[] } {
  const listOf = ({ district, party }: Entry): string => JSON.stringify([district, party]);
  const left = groupBy(due, listOf);
  const surplus = said.filter((entry) => {
    const others = left.get(listOf(entry)) ?? [];
    const found = others.findIndex((other) => agrees(entry, other));
    if (found >= 0) others.splice(found, 1);
    return found < 0;
  });
  return { surplus, missing: [...left.values()].flat().map(({ min: _min, max: _max, ...entry }) => entry) };
}

function agrees(said: Partial<TiedEntry>, due: TiedEntry): boolean {
  return means(said, due) && (said.min ?? due.min) === due.min && (said.max ?? due.max) === due.max;
}

function coverEntries(path: Path, entries: readonly Entry[], findings: Findings): void {
  findings.cover(path, []);
  for (const index of entries.keys()) findings.cover([...path, index], ENTRY_KEYS);
}

/** Whether the entries at a place in the claim are exactly those that are due, in any order. */
export function hasExactly(
  path: Path,
  said: readonly Partial<TiedEntry>[],
  due: readonly TiedEntry[],
  findings: Findings,
): boolean {
  coverEntries(path, said, findings);
  const { surplus, missing } = pairOff(said, due);
  return surplus.length + missing.length === 0;
}

/** The winners of a step's lots must be exactly the tied entries to which the claim gives the seat. */
export function checkLot(
  step: Step,
  lots: readonly { step: Step; winners: Entry[] }[],
  findings: Findings,
): void {
  const seated = findings.ties.filter((tie) => tie.step === step && tie.won).map(({ entry }) => entry);
  if (seated.length === 0) {
    findings.fault('lot', {}, (m) => m.noTie(step));
    return;
  }
  // An election's winners may have any `min` and `max`: the law does not read them.
  const winners = lots.flatMap((lot) => (lot.step === step ? lot.winners : []));
  const { surplus, missing } = pairOff(
    winners.map((each) => ({ ...each, min: undefined, max: undefined })),
    seated,
  );
  for (const { district, party, candidate } of surplus)
    findings.fault('lot', { district, party, candidate }, (m) => m.wonButRefused);
  for (const entry of missing) findings.fault('lot', entry, (m) => m.lostButSeated);
}

/** A result's own `lots` have every lot that decided something, with all who were in it. */
export function checkClaimedLots(drawnSubstitutes: readonly TiedEntry[], findings: Findings): void {
  const { lots, election } = findings.claim;
  if (!lots) return;
  findings.cover(['lots'], []);
  for (const step of STEPS) {
    const ties = findings.ties.filter((tie) => tie.step === step);
    const tied = step === 'substitutes' ? drawnSubstitutes : ties.map(({ entry }) => entry);
    const own = [...lots.entries()].filter(([, lot]) => lot.step === step);
    if (own.length === 0) {
      if (tied.length > 0 && recordedWinners(election, step).length > 0)
        findings.fault('lot', {}, (m) => m.lotLeftOut(step));
      continue;
    }
    if (step !== 'substitutes') checkLot(step, lots, findings);
    if (findings.faults.length > 0) return;

    const winners = own.flatMap(([, lot]) => lot.winners);
    const inOrder = (entry: Entry, at: number): boolean =>
      pairOff([entry], tied.slice(at, at + 1)).surplus.length === 0;
    let isRight =
      step === 'substitutes'
        ? winners.length === tied.length && winners.every(inOrder)
        : pairOff(winners, tied).surplus.length === 0;
    for (const [index, lot] of own) {
      findings.cover(['lots', index, 'step']);
      coverEntries(['lots', index, 'winners'], lot.winners, findings);
      if (lot.tied && !hasExactly(['lots', index, 'tied'], lot.tied, tied, findings)) isRight = false;
    }
    if (!isRight) findings.fault('lot', {}, (m) => m.wrongLot(step));
  }
}
