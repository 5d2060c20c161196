// Margins by their definition: `allocate` is run on changed elections, and nothing else is used.
import { allocate } from '../../../src/law/allocate.js';

const nameOf = ({ region, district, party }) => `${region}/${district}/${party}`;

export function withVotes(election, district, party, change) {
  const districts = election.districts.map((each) =>
    each.name === district
      ? { ...each, votes: { ...each.votes, [party]: Number((each.votes[party] + change).toFixed(6)) } }
      : each,
  );
  return { ...election, districts };
}

/** Allocates a changed election. Each tie that the real one had too is decided as it was there. */
export function allocateChanged(real, district, party, change) {
  const changed = withVotes(real.election, district, party, change);
  let lots = (real.election.lots ?? []).filter(({ step }) => step === 'districts');
  for (;;) {
    const result = allocate({ ...changed, lots });
    if (result.status !== 'lot-required') return result;
    if (result.step === 'candidates') return { ...result, status: 'complete' };
    const drawn = real.lots?.find(({ step }) => step === result.step);
    const before = new Set(drawn?.tied.map((entry) => JSON.stringify(entry)));
    if (!result.tied.every((entry) => before.has(JSON.stringify(entry)))) return result;
    const won = new Set(drawn.winners.map(nameOf));
    lots = [...lots, { step: result.step, winners: result.tied.filter((entry) => won.has(nameOf(entry))) }];
    try {
      allocate({ ...changed, lots });
    } catch (error) {
      if (error.code === 'invalid-lot') return result;
      throw error;
    }
  }
}

export const seatsOf = (result, district, party) => result.seats[district]?.[party] ?? 0;

export function movesBetween(real, changed) {
  const parties = Object.keys(real.partySeats);
  const differs = ({ from, to }) => from !== to;
  return {
    lists: real.election.districts
      .flatMap(({ name: district }) =>
        parties.map((party) => ({
          district,
          party,
          from: seatsOf(real, district, party),
          to: seatsOf(changed, district, party),
        })),
      )
      .filter(differs),
    parties: parties
      .map((party) => ({ party, from: real.partySeats[party], to: changed.partySeats[party] }))
      .filter(differs),
  };
}

/** Tries every number of votes up to `most`. What it does not meet on the way stays null. */
export function scan(real, district, party, direction, most) {
  const sign = direction === 'gain' ? 1 : -1;
  const seats = seatsOf(real, district, party);
  const possible = seats !== (sign > 0 ? real.districtSeats[district] : 0);
  const qualifies = (result) =>
    (result.parts.find((part) => part.districts.includes(district)).qualified ?? result.qualified).includes(
      party,
    );
  const wasQualified = qualifies(real);
  const found = { first: null, list: null, moves: null, undecided: null, party: null, quorum: null };
  for (let votes = 1; votes <= most; votes++) {
    const result = allocateChanged(real, district, party, sign * votes);
    if (qualifies(result) !== wasQualified) found.quorum ??= votes;
    if (result.status !== 'complete') {
      if (possible && found.list === null) found.undecided ??= { votes, status: result.status };
      continue;
    }
    if (found.first === null && movesBetween(real, result).lists.length > 0) found.first = votes;
    if (found.list === null && sign * (seatsOf(result, district, party) - seats) > 0)
      Object.assign(found, { list: votes, moves: movesBetween(real, result) });
    if (sign * (result.partySeats[party] - real.partySeats[party]) > 0) found.party ??= votes;
    const quorumOpen = found.quorum === null && wasQualified === sign < 0;
    if ((found.list !== null || !possible) && found.party !== null && !quorumOpen) break;
  }
  return found;
}
