import type * as en from '../en/term.js';
import { swissDates } from '../writing.js';
import { Term, term } from './glossary.js';
import { n, plural, quote, series } from './style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Vouliez-vous dire ${quote(near)} ?`);

export const termWords: typeof en.termWords = {
  fields: {
    date: 'Date',
    event: 'Événement',
    district: Term.district,
    party: Term.list,
    candidate: 'Nom',
    id: 'Identifiant',
    position: 'Rang sur la liste',
    forGood: 'Définitivement',
    reason: 'Motif',
    birthYear: 'Année de naissance',
    occupation: 'Profession',
    residence: 'Domicile',
    origin: 'Lieu d’origine',
  },
  events: {
    leaves: 'se retire',
    declines: 'refuse',
    fills: 'occupe un siège vacant',
    drawn: 'gagne le tirage au sort',
  },
  noCandidates:
    'Ce résultat ne nomme aucun candidat et ne peut donc pas dire qui siège. Répartissez les sièges avec les candidats et leurs suffrages.',
  notWhole: (party) =>
    `Le résultat ne classe pas tous les candidats de ${quote(party)} parmi les élus ou les ${term.substitutes}. Utilisez le résultat tel quel.`,
  beforeElection: (day) => `Cette date précède le jour de l’élection, le ${swissDates(day)}.`,
  nothingToDecline: (name) =>
    `${quote(name)} n’a ce jour-là aucun siège à refuser. Un ${term.substitute} qui renonce se retire.`,
  noOpenSeat: (name) =>
    `${quote(name)} n’a ici aucun siège vacant ce jour-là. Un siège ne reste vacant que si personne ne vient ensuite.`,
  sitsAlready: (name, district) =>
    `${quote(name)} siège déjà pour ${quote(district)}. S’il s’agit d’un homonyme, donnez-lui son propre identifiant.`,
  waitsElsewhere: (name, party, district) =>
    `${quote(name)} est ${term.substitute} de ${quote(party)} dans ${quote(district)}. Saisissez d’abord son retrait de cette liste. S’il s’agit d’un homonyme, donnez-lui son propre identifiant.`,
  noTie: (name) =>
    `${quote(name)} n’est ce jour-là à égalité avec aucun autre ${term.substitute}. Il n’y a pas lieu de tirer au sort.`,
  namesakes: (name) =>
    `Plusieurs personnes de cette liste s’appellent ${quote(name)}. Indiquez l’identifiant ou le rang sur la liste.`,
  goneAlready: (name) => `Le retrait de ${quote(name)} est déjà effectif ce jour-là.`,
  otherList: (name, party) => `${quote(name)} appartient à la liste ${quote(party)}.`,
  unknownPerson: (name, near) =>
    `Ce jour-là, personne du nom de ${quote(name)} ne siège pour cette liste ni n’y figure.${meant(near)}`,
  noHeader:
    'Aucune mutation n’a été trouvée. Un tableau doit avoir les colonnes "Date", "Événement", "Circonscription", "Liste" et "Nom".',
  passedOver: 'Ignoré : cette feuille ne contient pas de tableau de mutations.',
  footnote: 'Ignoré en tant que note de bas de page.',
  columnTwice: 'Cette colonne figure deux fois. Gardez la bonne.',
  noColumn: 'Cette cellule ne se trouve sous aucun en-tête.',
  unknownColumn: (near) => `Cette colonne est inconnue.${meant(near)}`,
  columnLeftOut: 'Ignoré : cette colonne est inconnue.',
};

export const memberWords: typeof en.memberWords = {
  afterAll: 'Le parlement après toutes les mutations',
  onDay: (day) => `Le parlement au ${day}`,
  summary: (sitting, size, open) =>
    `${plural(sitting, 'siège', 'sièges')} sur ${n(size)} ${sitting < 2 ? 'est pourvu' : 'sont pourvus'}${open > 0 ? `, et ${n(open)} ${open === 1 ? 'est vacant' : 'sont vacants'}` : ''}.`,
  lot: (list, names) =>
    `Un tirage au sort doit désigner qui succède dans ${list} : ${series(names.map(quote), 'or')}.`,
  stopped: (change) =>
    `La mutation ${n(change)} suppose ce tirage au sort. Ni elle ni les suivantes ne sont prises en compte.`,
  exhausted: (count, lists) =>
    `${plural(count, 'liste n’a', 'listes n’ont')} plus de ${term.substitute} : ${lists}.`,
  open: 'Sièges vacants',
  moves: 'Mutations',
  members: 'Membres',
  substitutes: 'Qui vient ensuite sur chaque liste',
  columns: {
    district: Term.district,
    list: Term.list,
    name: 'Nom',
    since: 'Depuis le',
    inPlaceOf: 'À la place de',
    next: 'Suite de la procédure',
    date: 'Date',
    change: 'Mutation',
    nextInLine: 'En premier',
    waiting: Term.substitutes,
  },
  noList: 'sans liste',
  byLot: (names) => `${names}, par tirage au sort`,
  origin: (place) => `originaire de ${place}`,
  givenUp: (name, list) => `Le siège de ${name} dans ${list} devient vacant.`,
  notTaken: (name) => `${name} ne prend pas le siège.`,
  movesUp: (name, list) => `${name} entre au parlement pour ${list}`,
  takesSeat: (name, list) => `${name} occupe un siège vacant dans ${list}`,
  replacing: (name) => `à la place de ${name}`,
  noListSeat: 'Le siège n’appartient à aucune liste.',
  next: {
    lot: `Un tirage au sort doit départager des ${term.substitutes} à égalité de suffrages`,
    nomination: 'Les signataires de la liste proposent quelqu’un ; à défaut, la circonscription vote',
    signatory:
      'Le siège revient aux signataires de la liste dans l’ordre des signatures ; à défaut, la circonscription vote',
    'substitute-deputy':
      'Le siège revient à un député-suppléant de la liste ; à défaut, quelqu’un est proposé ; à défaut, la circonscription vote',
    'by-election': 'La circonscription procède à une élection complémentaire',
    unknown: 'Nous ne connaissons pas ici la suite de la procédure : voyez la loi',
  },
  statutes: {
    'national-council':
      'Trois cinquièmes des signataires de la liste, ou la direction du parti, proposent quelqu’un ; à défaut, le canton vote',
    aargau: 'Huit signataires de la liste proposent quelqu’un ; à défaut, la circonscription vote',
    'basel-landschaft':
      'Dix signataires de la liste proposent quelqu’un ; à défaut, la circonscription élit au scrutin majoritaire',
    nidwalden:
      'La majorité des signataires de la liste propose quelqu’un dans les 30 jours ; à défaut, la circonscription élit au scrutin majoritaire',
    schaffhausen:
      'La majorité des signataires de la liste, ou la direction du parti, propose quelqu’un ; à défaut, la circonscription vote',
    schwyz: 'La circonscription procède à une élection complémentaire, à la majorité relative',
  },
  quiet: (months) => `Aucun scrutin n’a lieu dans les ${months} mois qui précèdent la prochaine élection.`,
  noticeTitle: 'Avis de substitution',
  noticeVacancy: (name, party, district) =>
    `Le siège de ${name}, de la liste ${party} dans la circonscription ${district}, est devenu vacant.`,
  noticeElected: (person, votes, day) =>
    `${person}, qui vient ensuite sur la liste avec ${votes} suffrages, lui succède. Son élection est proclamée avec effet au ${day}.`,
  noticeBasis: (law) => `Base légale : ${law}.`,
  command: {
    about:
      'Dit qui siège, qui vient ensuite sur chaque liste et quels sièges sont vacants, d’après un résultat et les mutations de la législature.',
    on: 'Le jour, comme 1.5.2028 (par défaut : après toutes les mutations)',
    notices: 'Afficher l’avis de chaque substitution, pour le bulletin officiel',
    twoFiles: 'Indiquez le résultat, et au plus un fichier de mutations.',
    jsonOrNotices: 'Indiquez --json ou --notices, pas les deux.',
    noNotices: 'Il n’y a eu aucune substitution.',
    recordLot: 'Saisissez la personne tirée au sort comme une mutation, avec l’événement "drawn".',
    unverified: 'Ce résultat ne passe pas "verify". Aucun membre n’en est donc tiré.',
  },
};
