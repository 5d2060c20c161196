import type * as en from '../../en/office/setup.js';
import { Term, term } from '../glossary.js';
import { plural, quote } from '../style.js';

export const setupWords: typeof en.setupWords = {
  checks: 'Contrôles du jour du scrutin',
  check: {
    additionalVotes: Term.additionalVotes,
    unchangedBallots: 'Bulletins modifiés et non modifiés',
    secondEntry: 'Seconde saisie',
  },
  checkHint: {
    additionalVotes: `Ajoutés aux ${term.candidateVotes}, ils doivent donner les ${term.partyVotes} de chaque liste.`,
    unchangedBallots: 'Si vos procès-verbaux les indiquent.',
    secondEntry: `Une autre personne ressaisit chaque procès-verbal. Chaque ${term.circle} a besoin de deux comptes.`,
  },
  languages: 'Langues du site public',
  languagesHint: 'Chacune a ses pages, son procès-verbal et son classeur.',
  firstLanguage: 'Langue principale',
  firstLanguageHint: 'Celle de la page d’accueil et du fichier protocol.pdf.',
  translations: 'Noms dans chaque langue',
  translationsHint:
    'Un champ vide laisse le nom tel quel. Les fichiers et les données ouvertes utilisent toujours ce nom-là.',
  nameIn: (name, language) => `${name} (${language})`,
  parties: Term.parties,
  party: (place) => `${Term.party} ${place}`,
  addParties: `Ajouter des ${term.parties}`,
  partyTwice: (name) => `Deux ${term.parties} s’appellent ${quote(name)}.`,
  districtName: 'Nom de la circonscription',
  region: Term.region,
  addDistricts: 'Ajouter des circonscriptions',
  removeDistrict: 'Supprimer cette circonscription',
  districtSummary: (circles, lists, people) =>
    `${plural(circles, 'cercle', 'cercles')} · ${plural(lists, term.list, term.lists)} · ${plural(people, 'candidat', 'candidats')}`,
  circle: (place) => `${Term.circle} ${place}`,
  addCircles: 'Ajouter des cercles',
  lists: Term.lists,
  listOf: (party) => `${Term.list} ${party}`,
  listsHint:
    'Cochez les groupes qui ont une liste ici. Les candidats figurent dans l’ordre de la liste, un nom cumulé une seule fois.',
  number: 'N°',
  numberOf: (name) => `Numéro pour ${name}`,
  candidate: (party, place) => `${party}, position ${place}`,
  addCandidates: 'Ajouter des candidats',
  birthYear: 'Année',
  birthYearOf: (name) => `Année de naissance pour ${name}`,
  incumbent: 'sortant(e)',
  moveUp: (name) => `Faire monter ${name}`,
  remove: (name) => `Supprimer ${name}`,
  add: 'Ajouter',
  names: 'Noms',
  oneALine: 'Un par ligne.',
  emptyName: 'Un nom est vide. Saisissez-le, ou supprimez sa ligne.',
  warningsStand: (warnings) =>
    `La préparation suscite ${plural(warnings, 'avertissement', 'avertissements')}.`,
  correct: 'Rectifier…',
  correctOne: (name) => `Rectifier ${quote(name)}`,
  correctName: 'Rectifier le nom',
  rightSpelling: 'Orthographe correcte',
  correctText:
    'Seulement pour un nom mal orthographié : ses suffrages lui restent acquis. L’ancien nom et votre motif restent au journal.',
  correctLate:
    'Il faudra ensuite refaire la répartition et, si un résultat est publié, en publier une nouvelle version.',
  correctedNames: 'Noms rectifiés',
  corrected: (before, name, by, time) =>
    `Le nom ${quote(before)} est devenu ${quote(name)} (${by}, ${time}) :`,
};
