import type * as en from '../en/protocol.js';
import { Term, term } from './glossary.js';

export const protocolWords: typeof en.protocolWords = {
  protocol: 'Procès-verbal de la répartition des sièges',
  watermark: 'EXERCICE',
  result: 'Résultat',
  inputs: Term.partyVotes,
  inputsNote: `Les chiffres sur lesquels repose la répartition. Un tiret signifie que le ${term.party} n’a pas de liste dans la circonscription.`,
  inputsBelow:
    'Les chiffres sur lesquels repose la répartition figurent dans le tableau de chaque circonscription.',
  decisions: 'Tirages au sort et règles particulières',
  noLot: 'Aucun tirage au sort n’a été nécessaire.',
  candidates: `Personnes élues et ${term.substitutes}`,
  candidatesNote: 'Dans l’ordre des suffrages obtenus, indiqués entre parenthèses.',
  others: `Personnes non élues ; ${term.substitutes} si la liste a un siège`,
  noCandidates: 'Les données ne mentionnent aucun candidat.',
  part: (part, parts) => `partie ${part} sur ${parts}`,
  page: (page, pages) => `Page ${page} sur ${pages}`,
  attestation: 'Attestation',
  verified: (generator) =>
    `Les sièges ont été répartis avec ${generator}, puis contrôlés par son vérificateur indépendant à l’aide des diviseurs imprimés ici.`,
  statement:
    'Les personnes soussignées attestent que les suffrages ci-dessus sont le résultat validé et constatent la répartition des sièges telle qu’elle est consignée.',
  chainHead: 'Dernière empreinte du journal du bureau électoral',
  placeAndDate: 'Lieu et date',
  signers: ['Présidence : nom et signature', 'Secrétariat : nom et signature', 'Membre : nom et signature'],
};
