import type * as en from '../en/details.js';
import { Term, term } from './glossary.js';
import { n, ordinal } from './style.js';

export const detailWords: typeof en.detailWords = {
  index: 'Index de A à Z',
  search: {
    label: 'Rechercher un candidat, une commune, une circonscription ou un parti',
    hint: 'Nom, lieu ou parti',
    found: 'Résultats',
    none: 'Aucun résultat.',
    failed: 'La recherche n’a pas pu être chargée. Tous les noms figurent dans l’index.',
  },
  allMunicipalities: 'Toutes les communes',
  parties: 'Partis',
  lists: Term.lists,
  candidates: 'Candidats',
  candidatesLead: 'Les sièges d’une liste reviennent à ses candidats qui ont obtenu le plus de suffrages.',
  calculation: 'Le calcul',
  calculationLead: 'Chaque ligne se vérifie avec une calculette.',
  wholeCalculation: 'Le calcul pour toutes les circonscriptions',

  elected: 'Personne élue.',
  notElected: 'Personne non élue.',
  substitute: (place) => `Personne non élue : ${ordinal(place)} ${term.substitute}.`,
  votes: (votes, count) => `${votes} ${count < 2 ? 'suffrage' : 'suffrages'}.`,
  rank: (rank, all) => `Au ${ordinal(rank)} rang sur ${n(all)} de la liste.`,
  spare: (votes, name) => `Suffrages d’avance sur ${name}, premier ${term.substitute} : ${votes}.`,
  lacking: (votes, name) => `Suffrages de retard sur ${name}, dernière personne élue : ${votes}.`,
  unrivalled: 'Tous les candidats de la liste sont élus.',
  seatless: 'La liste n’a pas de siège ici.',
  byMunicipality: 'Suffrages par commune',
  bySource: 'Provenance des suffrages',
  ballots: 'Bulletins',
  unchanged: 'Sa liste, sans modification',
  changed: (party) => `${party}, modifiés`,
  noHeading: 'Sans dénomination',

  here: 'Ici',
  overall: 'Ensemble',
  sharesNote: `Parts des ${term.partyVotes}. Pour l’ensemble, la ${term.voterShare} dans toutes les circonscriptions.`,
  uncounted: 'Le dépouillement n’est pas terminé.',
  mostVotesHere: 'En tête ici',

  panachage: {
    title: 'Panachage',
    lead: 'On peut inscrire sur son bulletin des candidats d’autres listes. Chacune de ces lignes fait passer un suffrage d’une liste à une autre.',
    inVoters:
      'Les chiffres comptent des électeurs : les suffrages de chaque circonscription sont divisés par ceux dont y dispose une personne, ce qui permet d’additionner les circonscriptions.',
    inVotes: 'Les suffrages que les bulletins de chaque liste ont donnés aux candidats des autres listes.',
    partial: (known, all) =>
      `Circonscriptions dont le panachage est connu : seulement ${n(known)} sur ${n(all)}.`,
    flows: 'Qui a donné à qui',
    picture:
      'Des rubans relient les listes qui ont donné à celles qui ont reçu. Les chiffres figurent dans le tableau ci-dessous.',
    fromTo: 'De ↓ vers →',
    busiest: (count) => `Seuls figurent les ${n(count)} partis qui ont le plus donné et reçu.`,
    draws: 'Qui a le plus puisé dans les autres listes',
    given: 'Donnés',
    received: 'Reçus',
    balance: 'Solde',
    perThousand: 'Pour 1000',
    perThousandNote:
      'Suffrages provenant des bulletins d’autres listes, puis les mêmes pour 1000 électeurs de ces listes dans la circonscription. Les bulletins sans dénomination ne comptent pas.',
    download: 'Le panachage au format CSV',
  },

  newsroom: {
    nav: 'Données',
    title: 'Données et intégration',
    data: 'Fichiers',
    dataLead: 'Leurs noms et leurs colonnes sont les mêmes dans chaque langue et pour chaque élection.',
    files: {
      'candidates.csv': 'Une ligne par candidat, avec ses suffrages, son rang et son élection éventuelle.',
      'panachage.csv': 'Une ligne par candidat et par liste dont les bulletins lui ont donné des suffrages.',
      'datapackage.json': 'Le sens des colonnes des fichiers CSV, au format Frictionless Data Package.',
      'parliament.svg': 'L’hémicycle, sous forme d’image.',
    },
    embeds: 'Pour votre propre page',
    embedsLead: 'Collez le code dans votre page. Il ne dépose aucun cookie et ne piste personne.',
    relative: 'Faites précéder l’adresse indiquée dans le code de celle de ce site.',
    parliament: 'Le parlement',
    more: 'Le résultat complet',
  },
};
