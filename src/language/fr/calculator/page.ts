import type * as en from '../../en/calculator/page.js';
import { Term, term } from '../glossary.js';
import { n, plural } from '../style.js';

export const pageWords: typeof en.pageWords = {
  title: 'Calculateur de sièges',
  lead: [
    'Comment passe-t-on des suffrages aux sièges ? ',
    { to: '#votes', text: 'Modifiez un chiffre' },
    ', ',
    { to: '#by-hand', text: 'refaites le calcul à la main' },
    ' ou vérifiez un résultat publié.',
  ],
  noScript: 'Le calculateur de sièges nécessite JavaScript.',
  failed:
    'Le calculateur de sièges n’a pas pu démarrer. Enregistrez la page et ouvrez le fichier dans un navigateur récent.',
  skip: 'Aller aux suffrages',
  languages: 'Langue',
  back: 'Voir le résultat',

  rehearsal: 'Exercice : ces chiffres ne proviennent pas d’un dépouillement réel.',
  unsaved:
    'Ce navigateur ne peut pas conserver votre élection : elle est trop volumineuse, ou le stockage est désactivé. Téléchargez-la avant de quitter la page.',
  footer:
    'Tout est calculé de manière exacte, sur votre appareil. Rien n’est transmis. Vos modifications restent dans ce navigateur, et la page fonctionne hors ligne.',
  download: {
    title: 'Télécharger',
    result: 'Le résultat',
    election: 'Les suffrages, pour les rouvrir',
    none: 'Il n’y a rien à télécharger tant que le tableau ci-dessus n’est pas en ordre.',
    marks: { changed: 'avec modifications dans le calculateur', unofficial: 'pas un résultat publié' },
    kinds: {
      'result.json': 'Sièges, diviseurs et suffrages. Chacun peut les vérifier.',
      'result.csv': 'Une ligne par liste.',
      'result.xlsx': 'Un classeur avec une formule pour chaque étape.',
    },
  },
};

export const parliamentWords: typeof en.parliamentWords = {
  untitled: 'Votre élection',
  kickers: {
    own: 'Calculé à partir de votre fichier',
    unofficial: 'Votre propre calcul · pas un résultat publié',
    example: 'Exemple',
    published: 'Le résultat publié',
    changed: 'Simulation · avec vos modifications',
  },
  facts: (districts, parties) =>
    `${plural(districts, term.district, term.districts)}, ${plural(parties, term.politicalParty, 'partis')}.`,
  table: 'Sièges par parti',
  party: Term.politicalParty,
  share: Term.voterShare,
  seats: Term.seats,
  belowQuorum: 'quorum non atteint',
  others: (count) => plural(count, 'autre parti', 'autres partis'),
  electionKey: (key) =>
    `Un parti obtient un siège pour ${n(key)} électeurs, après arrondi. C’est le ${term.electionKey}.`,
  waiting: 'Le parlement apparaît ici dès que ses sièges sont répartis.',
  fault: 'Le calculateur a rencontré une erreur ; vos chiffres n’y sont pour rien. Merci de signaler ceci :',
  lot: {
    lead: 'Le programme ne tranche jamais une égalité. Tirez vous-même au sort, puis indiquez à qui reviennent les sièges en jeu.',
    legend: 'Le sort a désigné',
    enter: 'Enregistrer le tirage',
    ticked: (count) => `Cases cochées : ${count}.`,
    met: 'Le compte est bon.',
    tooMany:
      'Les ex æquo sont trop nombreux pour figurer ici. Téléchargez result.json pour les voir, et consignez le tirage sous "lots" dans le fichier de l’élection.',
    again: 'Refaire le tirage',
  },
  rules: {
    set: 'Règles',
    own: 'Vos propres règles',
    none: 'Aucune n’est encore indiquée',
    adjust: 'Adapter les règles',
    title: 'Titre',
    system: 'Système',
    systems: {
      biproportional: 'Biproportionnel',
      separate: 'Par circonscription',
      'hagenbach-bischoff': 'Hagenbach-Bischoff',
    },
    general: 'Élection',
    quorum: 'Quorum : un seul suffit',
    shares: {
      district: '% des suffrages d’une circonscription',
      total: '% de tous les suffrages',
      voters: `% de tous les ${term.voterNumbers}`,
    },
    voterNumbers: Term.voterNumbers,
    countings: {
      exact: 'Suffrages ÷ sièges, sans arrondi',
      rounded: 'Suffrages ÷ sièges, avec arrondi',
      votes: 'Les chiffres sont déjà pondérés',
    },
    winnerGuarantee: `${Term.guarantee} : la liste la plus forte de chaque circonscription obtient un siège`,
    yields: 'Il y est dérogé lorsque les totaux l’exigent',
    procedure: 'Procédure',
    regions: 'L’arrondissement de chaque circonscription',
    candidateTies: 'À égalité de suffrages, l’ordre de la liste départage les candidats',
    rounding: 'Arrondi',
    steps: { districts: Term.toDistricts, parties: Term.toParties, lists: Term.toLists },
    districts: Term.toDistricts,
    basis: 'Ils sont',
    bases: { seats: 'Fixés d’avance', population: 'Répartis selon la population' },
    size: 'Sièges du parlement',
    minimumDistrictSeats: 'Minimum par circonscription',
    maximumDistrictSeats: 'Maximum par circonscription',
  },
};

export const handWords: typeof en.handWords = {
  title: 'Refaire le calcul à la main',
  lead: 'D’où viennent les diviseurs ? D’essais successifs, pour lesquels une calculette suffit : diviser, arrondir, compter, puis ajuster un diviseur partout où un total n’est pas juste.',
  start: 'Suivre pas à pas',
  none: 'En l’état, il n’y a pas d’étapes à montrer pour le tableau ci-dessus.',
  given: 'L’étape 1 est sans objet : les sièges des circonscriptions sont fixés d’avance.',
  back: 'Précédent',
  next: 'Suivant',
  position: 'Position dans la procédure',
  page: (number, count) => `${number} sur ${count}`,
  table: 'Les chiffres à ce stade',
  legend:
    'Chaque cellule indique le quotient, puis les sièges après arrondi. ▲ signale trop de sièges, ▼ trop peu.',
  entries: { districts: Term.district, parties: Term.party },
  amounts: { districts: Term.population, parties: Term.voterNumber },
  seats: Term.seats,
  sums: 'Total des sièges',
  outOf: (due) => `sur ${due}`,
  tooMany: 'trop :',
  tooFew: 'trop peu :',
};
