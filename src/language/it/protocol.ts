import type * as en from '../en/protocol.js';
import { Term, term } from './glossary.js';

export const protocolWords: typeof en.protocolWords = {
  protocol: 'Verbale della ripartizione dei seggi',
  watermark: 'PROVA',
  result: 'Risultato',
  inputs: Term.partyVotes,
  inputsNote: `Le cifre su cui si fonda la ripartizione. Un trattino: il ${term.party} non ha una lista in quel circondario.`,
  inputsBelow: 'Le cifre su cui si fonda la ripartizione figurano nella tabella di ogni circondario.',
  decisions: 'Sorteggi e regole particolari',
  noLot: 'Non è stato necessario alcun sorteggio.',
  candidates: `Eletti e ${term.substitutes}`,
  candidatesNote: 'Nell’ordine dei voti ottenuti, indicati tra parentesi.',
  others: `Non eletti; ${term.substitutes} se la lista ha un seggio`,
  noCandidates: 'I dati non indicano alcun candidato.',
  part: (part, parts) => `parte ${part} di ${parts}`,
  page: (page, pages) => `Pagina ${page} di ${pages}`,
  attestation: 'Attestazione',
  verified: (generator) =>
    `I seggi sono stati ripartiti con ${generator} e ricontrollati dal suo verificatore indipendente in base ai divisori qui riportati.`,
  statement:
    'I sottoscritti attestano che i voti sopra indicati costituiscono il risultato approvato e accertano la ripartizione dei seggi come messa a verbale.',
  chainHead: 'Ultimo hash del registro dell’ufficio elettorale',
  placeAndDate: 'Luogo e data',
  signers: ['Presidenza: nome e firma', 'Segreteria: nome e firma', 'Membro: nome e firma'],
};
