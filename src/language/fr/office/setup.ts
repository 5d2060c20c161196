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

  within: (whose, text) => `${whose} : ${text}`,
  withoutFiles: 'Sans fichier, vous partez d’une préparation vide.',
  startEmpty: 'Commencer sans fichier',
  sizeHint: 'Seulement si les circonscriptions reçoivent leurs sièges selon leur population.',
  choose: 'Choisir…',
  address: (path) =>
    `L’adresse publique est ${path}. Elle suit le titre jusqu’à l’ouverture du dépouillement.`,
  basis: 'Les sièges des circonscriptions',
  bases: { seats: 'Sont donnés', population: 'Découlent de leur population' },
  partiesFirst: `Ajoutez ci-dessus les ${term.parties}. Cochez ensuite ici ceux qui ont une liste.`,
  circlesHint: 'Qui reçoit les résultats au format eCH-0252 ne reconnaît une commune qu’à son numéro OFS.',
  showDetails: 'Afficher les numéros, professions et lieux des candidats',
  unticked: (people) =>
    `Cette liste disparaîtra à l’enregistrement, avec ${plural(people, 'candidat', 'candidats')}. Cochez-la de nouveau pour la garder.`,
  fromOrigin: (place) => `origine : ${place}`,
  printedTimes: (times) => `imprimé ${times} fois`,
  columns: {
    name: 'Nom',
    firstName: 'Prénom',
    number: 'Numéro',
    birthYear: 'Année de naissance',
    incumbent: 'Sortant(e)',
    printed: 'Imprimé',
    occupation: 'Profession',
    residence: 'Domicile',
    origin: 'Lieu d’origine',
    municipality: 'No OFS',
    size: 'Sièges ou population',
  },
  orColumns: 'Ou collez des cellules d’un tableur, avec ou sans leurs en-têtes.',
  pastedRows: (rows) => `${plural(rows, 'ligne', 'lignes')}. Vérifiez le contenu de chaque colonne.`,
  column: (place) => `Colonne ${place}`,
  leaveOut: 'Écarter',
  noNameInRow: (row) => `La ligne ${row} n’a pas de nom. Choisissez la colonne qui contient les noms.`,
  notYesOrNo: (row, text) =>
    `Ligne ${row} : ${quote(text)} ne dit pas si la personne est sortante. Écrivez oui ou non, ou écartez la colonne.`,

  dropEdits: 'Abandonner les modifications',
  dropEditsText: 'Tout ce que vous avez modifié depuis le dernier enregistrement sera perdu.',
  overtaken:
    'Quelqu’un a modifié la préparation entre-temps. Annulez pour voir sa version, ou remplacez-la par la vôtre.',
  keepMine: 'Continuer avec la mienne',
  tooLate:
    'Le dépouillement a été ouvert entre-temps, et vous ne pouvez plus enregistrer ces modifications. La présidence peut amender la préparation.',
  withoutClerk: (circles, names) =>
    `${plural(circles, 'cercle n’a', 'cercles n’ont')} pas de compte de saisie : ${names}.`,
  withoutTwoClerks: (circles, names) =>
    `${plural(circles, 'cercle n’a', 'cercles n’ont')} pas les deux comptes qu’exige une seconde saisie : ${names}.`,
  withoutNumber: (circles, names) =>
    `${plural(circles, 'cercle n’a', 'cercles n’ont')} pas de numéro OFS, qu’exige pourtant eCH-0252 : ${names}.`,
  openText:
    'La page publique sera mise en ligne. La préparation ne changera plus que par un amendement motivé.',
  noDistricts: 'L’élection n’a pas encore de circonscription.',
  annulText: `Seulement pour un ${term.lot} mal consigné. Il reste dans le journal.`,
  replaceLot: `Remplacer le ${term.lot}…`,
  noLotDate: (text) => `${quote(text)} n’est pas une date pour le ${term.lot}.`,
  lotTooEarly: (drawn, day) =>
    `Le ${term.lot} ne peut pas avoir eu lieu le ${drawn} : l’élection a lieu le ${day}.`,

  frozen: 'Le dépouillement est ouvert. Les noms se rectifient un à un, tout le reste par un amendement.',
  amend: 'Amender…',
  amendSetup: 'Amender la préparation',
  amendHint:
    'Ajoutez ce qui a été oublié, ou corrigez les règles. Avant d’enregistrer, vous verrez les cercles concernés.',
  goBack: (circles, names) =>
    `${plural(circles, 'cercle retourne', 'cercles retournent')} à la saisie, avec les chiffres déjà saisis : ${names}.`,
  noneGoBack:
    'Aucun cercle ne retourne à la saisie. Un nouveau cercle a besoin de comptes, que l’administration attribue.',
  nothingAmended: 'Rien n’a changé.',
  checksStay: 'Les contrôles et les langues restent tels qu’à l’ouverture du dépouillement.',
  circleStays: (name) =>
    `${quote(name)} garde son nom et sa circonscription. Rectifiez à part un nom mal orthographié, ou retirez le cercle et ajoutez-en un nouveau.`,
  circleHasFigures: (name) =>
    `${quote(name)} ne serait plus dépouillé, mais a des chiffres. La saisie doit d’abord les effacer.`,
  votesWouldGo: (circle) =>
    `${quote(circle)} a des suffrages pour une liste ou une personne qui disparaîtrait. Rectifiez à part un nom mal orthographié, ou faites d’abord mettre ces suffrages à 0.`,
  publishedStays: (name) => `Le résultat est publié, et ${quote(name)} ne peut donc pas être retiré.`,
  lotStays: `Le résultat est publié, et le ${term.lot} entre circonscriptions reste donc acquis.`,
  withdraw: 'Retirer l’élection',
  withdrawText:
    'Seulement pour une élection ouverte par erreur. Elle disparaît de tous les aperçus et du site public, avec tous ses chiffres, et ne reste que dans le journal. C’est irréversible.',
  publishedElection: 'Une élection publiée ne peut pas être retirée.',
};
