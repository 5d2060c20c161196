// The baseline: a list's previous votes in the uncounted places, times its ratio of now to before in the
// counted ones, shrunk toward its party's overall ratio. It gets the model's matching of places and parties.

import { countedVotes, type Votes } from '../../src/analysis/projection/draws.js';
import { byDistrict, type Expected, type Night } from '../../src/analysis/projection/night.js';
import { sumOf } from '../../src/exact/sum.js';

/** The party's overall ratio counts for as much as this part of the district. From 0.02 to 1, it matters little. */
const SHRINKAGE = 0.1;

export function proportionalSwing(night: Night): Votes {
  const votes = countedVotes(night);
  const groups = byDistrict(night);
  for (const party of night.election.parties.keys()) {
    const before = (places: Expected[]): number =>
      sumOf(places.map((place) => place.size * place.baseline[party]!));
    const now = (places: Expected[]): number =>
      sumOf(places.map((place) => place.votes[party]! / night.votesEach[place.district]!));
    const all = night.places.filter(({ counted }) => counted);
    const overall = before(all) > 0 ? now(all) / before(all) : 1;
    for (const [district, places] of groups.entries()) {
      if (!(before(places) > 0)) continue;
      const done = places.filter(({ counted }) => counted);
      const weight = SHRINKAGE * before(places);
      const ratio = (now(done) + weight * overall) / (before(done) + weight);
      votes[district]![party]! += Math.round(
        (before(places) - before(done)) * ratio * night.votesEach[district]!,
      );
    }
  }
  return votes;
}
