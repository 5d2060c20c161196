import { Term, term } from './glossary.js';

export const protocolWords = {
  protocol: 'Protocol of the allocation of seats',
  watermark: 'REHEARSAL',
  result: 'Result',
  inputs: Term.partyVotes,
  inputsNote: 'The counts on which the allocation rests. A dash: the party has no list in that district.',
  inputsBelow: 'The counts on which the allocation rests stand in the table of each district.',
  decisions: 'Lots and special rules',
  noLot: 'No lot was needed.',
  candidates: `The elected and their ${term.substitutes}`,
  candidatesNote: 'In order of votes, which stand in brackets.',
  others: `Not elected; ${term.substitutes} where the list has a seat`,
  noCandidates: 'The input names no candidates.',
  part: (part: number, parts: number) => `part ${part} of ${parts}`,
  page: (page: number, pages: number) => `Page ${page} of ${pages}`,
  attestation: 'Attestation',
  verified: (generator: string) =>
    `The seats were allocated with ${generator}, and checked against the divisors printed here by its separate verifier.`,
  statement:
    'The undersigned confirm that the votes above are the approved result, and establish the allocation of seats as recorded.',
  chainHead: "Head of the election office's log",
  placeAndDate: 'Place and date',
  signers: ['Chair: name and signature', 'Secretary: name and signature', 'Member: name and signature'],
};
