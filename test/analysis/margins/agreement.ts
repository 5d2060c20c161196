import { expect } from 'vitest';
import { allocateChanged, movesBetween, scan, seatsOf } from './oracle.js';

const least = (values) => (values.some(Boolean) ? Math.min(...values.filter(Boolean)) : null);

/** Every figure in `found` is that of a scan of all losses, and of gains up to `mostGain` votes. */
export function expectScanAgrees(real, found, mostGain) {
  const firsts = [];
  for (const direction of ['gain', 'loss']) {
    const within = (votes) => (votes && (direction === 'loss' || votes <= mostGain) ? votes : null);
    const scans = found.lists.map((list) => {
      const { district, party } = list;
      const place = `${direction} of ${party} in ${district} of ${JSON.stringify(real.election)}`;
      const scanned = scan(real, district, party, direction, direction === 'gain' ? mostGain : list.votes);
      const [votes, moves, undecided] = ['', 'Moves', 'Undecided'].map((key) => list[direction + key]);
      expect(within(votes), place).toBe(scanned.list);
      expect(within(undecided?.votes) && undecided, place).toEqual(scanned.undecided);
      if (scanned.moves) expect(moves, place).toMatchObject(scanned.moves);
      if (direction === 'gain' && scanned.list === null) {
        const far = allocateChanged(real, district, party, votes ?? 1e6);
        const won = far.status === 'complete' && seatsOf(far, district, party) > list.seats;
        expect(won, place).toBe(votes !== null);
      }
      firsts.push(scanned.first);
      return {
        ...scanned,
        of: party,
        region: real.election.districts.find(({ name }) => name === district).region,
      };
    });
    const fewest = (party, key, region) =>
      least(
        scans
          .filter((each) => each.of === party && (!region || each.region === region))
          .map((each) => each[key]),
      );
    const place = `${direction} in ${JSON.stringify(real.election)}`;
    for (const { party, [direction]: change } of found.parties)
      expect(within(change?.votes), `${party}: ${place}`).toBe(fewest(party, 'party'));
    for (const { region, party, qualified, votes } of found.nearQuorum) {
      if (qualified === (direction === 'loss'))
        expect(within(votes), `quorum of ${party}: ${place}`).toBe(fewest(party, 'quorum', region));
    }
  }
  const closest = found.closestSeats[0]?.votes ?? null;
  if (!(closest > mostGain)) expect(closest, JSON.stringify(real.election)).toBe(least(firsts));
  for (const { district, party, direction, votes, moves } of found.closestSeats) {
    const changed = allocateChanged(real, district, party, direction === 'gain' ? votes : -votes);
    expect(moves).toMatchObject(movesBetween(real, changed));
  }
}
