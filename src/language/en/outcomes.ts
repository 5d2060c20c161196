import { seatCount, Term, term } from './glossary.js';

/** A dead end in words. The names are followed by their seats where those are part of the proof. */
interface Proof {
  parties: string;
  districts: string;
  needed: string;
  available: string;
}

export const lotWords = {
  required: 'A lot must be drawn',
  causes: {
    districts: 'Several districts have exactly the same claim to a seat.',
    parties: 'Several parties have exactly the same claim to a seat.',
    lists: 'The seats can be placed on the lists in more than one way, and each is equally legal.',
    guarantee: `The ${term.guarantee} cannot hold for all of these lists, and there are several equal ways to meet it as often as can be. Those that win the lot keep it.`,
    substitutes: `${Term.substitutes} of one list have equal votes.`,
    candidates: "Candidates with equal votes stand at their list's last seat.",
  },
  list: (party: string, place: string) => `${party} in ${place}`,
  position: (place: number) => `no. ${place} on the list`,
  draw: (group: string, min: number, max: number, among: string) =>
    `${group}${min === max ? min : `${min} or ${max}`} of these ${max === 1 ? 'gets' : 'get'} the seat in question: ${among}.`,
  onlySome: 'Not every such choice leaves an allocation. If yours is refused, draw again.',
  ordered: (names: string) => `The lot put them in this order: ${names}.`,
  unordered: (lists: string) =>
    `In ${lists}, ${term.substitutes} have equal votes. They stand in list order until a lot is drawn. That changes no seat.`,
  drawn: (tied: string, winners: string) => `A lot was drawn between ${tied}. It fell to ${winners}.`,
};

export const deadEndWords = {
  heading: 'No legal allocation exists',
  seats: (count: number) => seatCount(count),
  kinds: {
    'parties-exceed-districts': (p) =>
      `The ${term.upper} gives ${p.needed} to ${p.parties}. The only districts with votes for them, ${p.districts}, can give no more than ${p.available}.`,
    'districts-exceed-parties': (p) =>
      `${p.needed} must be filled in ${p.districts}. The only qualified parties with votes there, ${p.parties}, can take no more than ${p.available}.`,
    'party-minimums': (p) =>
      `The rules guarantee ${p.parties} ${p.needed}, in ${p.districts}. The ${term.upper} gives it only ${p.available}.`,
    'district-minimums': (p) =>
      `The rules guarantee ${p.needed} in ${p.districts}, to ${p.parties}. The district has only ${p.available}.`,
    'minimums-exceed-seats': (p) =>
      `The rules guarantee ${p.needed} in all to ${p.districts}${p.parties}. The parliament has only ${p.available}.`,
    'seats-exceed-maximums': (p) =>
      `The parliament has ${p.needed}. The rules allow no more than ${p.available} in all for ${p.districts}${p.parties}.`,
  } satisfies Record<string, (proof: Proof) => string>,
  noList: (p: Proof) =>
    `${p.needed} must be filled in ${p.districts}, but no qualified party has votes there.`,
  noParty: (p: Proof) =>
    `The parliament has ${p.needed}, but no party qualifies with a ${term.voterNumber} above zero.`,
  reserved: (seats: string) => `That leaves out ${seats} that the rules guarantee to other lists.`,
  advice: 'Check the votes, the seats and the rules. If they are right, the election authority must decide.',
};
