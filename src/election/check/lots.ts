import { STEPS, type Step } from '../types.js';
import type { Checker } from './checker.js';

const NAMES: Record<Step, readonly string[]> = {
  districts: ['district'],
  parties: ['party'],
  guarantee: ['district', 'party'],
  lists: ['district', 'party'],
  candidates: ['district', 'party', 'candidate'],
  substitutes: ['district', 'party', 'candidate'],
};

/** The shape of the lots. Whether they fit a tie shows only when the seats are allocated. */
export function checkLots(input: unknown, check: Checker): void {
  if (!check.array(input, ['lots'])) return;
  for (const [index, lot] of input.entries()) {
    const path = ['lots', index];
    if (!check.object(lot, path, ['step', 'winners', 'drawnBy', 'drawnAt'])) continue;
    check.optionalText(lot.drawnBy, [...path, 'drawnBy']);
    check.optionalText(lot.drawnAt, [...path, 'drawnAt']);
    const { step, winners } = lot;
    if (!check.oneOf(step, [...path, 'step'], STEPS) || !check.array(winners, [...path, 'winners'])) continue;
    // `min` and `max` are allowed, so that an entry of `tied` can be copied whole.
    const keys = [
      ...NAMES[step],
      'min',
      'max',
      ...(NAMES[step].includes('candidate') ? ['id', 'position'] : []),
      ...(step === 'parties' ? ['region'] : []),
    ];
    for (const [place, winner] of winners.entries()) {
      const at = [...path, 'winners', place];
      if (!check.object(winner, at, keys)) continue;
      for (const key of NAMES[step]) check.name(winner[key], [...at, key]);
      if (winner.region !== undefined) check.name(winner.region, [...at, 'region']);
      check.optionalId(winner.id, [...at, 'id']);
      if (winner.position !== undefined)
        check.count(winner.position, [...at, 'position'], 'position', { least: 1 });
      for (const key of ['min', 'max']) {
        if (winner[key] !== undefined) check.count(winner[key], [...at, key], 'seats');
      }
    }
  }
}
