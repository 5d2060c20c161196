import type * as en from '../../en/office/public.js';
import { Term, term } from '../glossary.js';

export const publicWords: typeof en.publicWords = {
  languages: 'Langue',
  rehearsal: 'Exercice. Ces résultats ne sont pas réels.',
  home: 'Résultats des élections',
  none: 'Aucun dépouillement n’a encore commencé.',
  count: 'État du dépouillement',
  stages: {
    counting:
      'La répartition des sièges sera publiée ici dès que la dernière circonscription aura été dépouillée et validée.',
    counted:
      'Toutes les circonscriptions sont dépouillées et validées. La répartition des sièges sera publiée ici.',
    published: 'Le résultat est publié.',
    correcting:
      'Une rectification est en cours. Le résultat publié peut changer ; il paraîtrait alors dans une nouvelle version.',
  },
  interlocked:
    'D’ici là, aucun siège n’est connu, car chacun dépend des suffrages de toutes les circonscriptions.',
  staff: 'Accès au bureau électoral',
  progress: (done, all) => `${Term.circles} validés : ${done} sur ${all}`,
  updated: 'Dernière validation',
  turnout: 'Participation',
  versions: 'Versions publiées',
  version: (number) => `Version ${number}`,
  current: 'en vigueur',
  superseded: 'remplacée',
  corrected: 'Rectification',
  chainHead: 'Dernière empreinte du journal',
  parties: 'Suffrages validés jusqu’ici',
  partiesNote: `Chaque électeur dispose d’autant de suffrages que sa circonscription a de sièges. Les parts se fondent donc sur les ${term.voterNumbers}, qui rendent les circonscriptions comparables. Elles ne sont pas une prévision.`,
  noVotes: 'Aucun résultat n’a encore été validé.',
  party: Term.party,
  votes: Term.partyVotes,
  share: 'Part',
  districts: Term.districts,
  district: Term.district,
  approved: 'Validés',
  pending: 'en attente de validation',
  data: 'Ces chiffres au format JSON',
  missing: 'Cette page n’existe pas',
};
