import type * as en from '../en/site.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

export const siteWords: typeof en.siteWords = {
  languages: 'Langue',
  skip: 'Aller au résultat',
  contents: 'Sommaire',
  final: 'Résultat définitif',
  history: 'Toutes les versions',
  nav: {
    result: 'Résultat',
    districts: Term.districts,
    steps: 'Calcul',
    comparison: 'Comparaison',
    closest: 'Sièges disputés',
    check: 'Vérifier',
  },

  strongest: (party, seats, size) => `En tête : ${party}, avec ${seatCount(seats)} sur ${n(size)}`,
  equallyStrong: (parties, seats, size) =>
    `En tête, à égalité : ${parties}, avec ${seatCount(seats)} chacun sur ${n(size)}`,
  aheadOf: (parties) => `, devant ${parties}`,
  entering: (seated, all) =>
    seated === all
      ? all === 1
        ? 'Un seul parti est en lice.'
        : `Les ${n(all)} partis obtiennent tous des sièges.`
      : `${plural(seated, 'parti', 'partis')} sur ${n(all)} ${seated > 1 ? 'obtiennent' : 'obtient'} des sièges.`,
  majority: (seats) => `La majorité est de ${seatCount(seats)}.`,
  byParty: 'Sièges et parts électorales par parti',
  party: Term.politicalParty,
  voterShare: Term.voterShare,
  seatless: 'Sans siège',
  belowQuorum: 'Quorum non atteint',

  districtsTitle: {
    seats: 'Les sièges par circonscription',
    elected: 'Les personnes élues par circonscription',
  },
  districtsLead: {
    seats: 'Choisissez une circonscription pour voir ses listes et son calcul.',
    elected:
      'Choisissez un nom pour voir ses suffrages, ou une circonscription pour voir tous ses candidats et son calcul.',
  },
  guaranteed: (party) => `${party} : siège obtenu grâce à la ${term.guarantee}`,
  share: 'Part',

  stepsTitle: 'Des suffrages aux sièges',
  stepsLead: 'À chaque étape, on divise et on arrondit : une calculette suffit pour tout vérifier.',
  choose: 'Choisissez une cellule pour en voir le calcul.',
  keys: 'Les flèches du clavier passent d’une cellule à l’autre.',
  sideways: 'Le tableau défile horizontalement.',
  noList: 'pas de liste',

  comparison: {
    title: {
      'hagenbach-bischoff': 'Ce qu’aurait donné la méthode Hagenbach-Bischoff',
      plain: 'Ce qu’aurait donné la méthode biproportionnelle',
    },
    lead: {
      'hagenbach-bischoff':
        'La méthode Hagenbach-Bischoff, celle du Conseil national, répartit les sièges de chaque circonscription séparément. Dans une petite circonscription, les suffrages d’un petit parti ne lui rapportent alors rien.',
      plain:
        'La méthode biproportionnelle attribue d’abord à chaque parti ses sièges pour l’ensemble des circonscriptions, de sorte que ses suffrages comptent où qu’ils aient été exprimés. Elle est appliquée ici sans quorum.',
    },
    moved: (seats) =>
      seats === 0
        ? 'Avec les mêmes suffrages, chaque parti aurait obtenu le même nombre de sièges.'
        : `Avec les mêmes suffrages, ${plural(seats, 'siège serait revenu', 'sièges seraient revenus')} à un autre parti.`,
    tied: (seats) =>
      `${seats > 0 ? `Avec les mêmes suffrages, au moins ${plural(seats, 'siège serait revenu', 'sièges seraient revenus')} à un autre parti. ` : ''}Il aurait fallu tirer au sort ; certains chiffres sont donc des fourchettes.`,
    unsettled:
      'Avec ces suffrages, cette méthode n’aurait pu répartir les sièges que par tirage au sort, voire pas du tout.',
    caveat:
      'Il s’agit d’un calcul, non d’un résultat : sous d’autres règles, partis et électeurs auraient agi autrement.',
    seats: 'Sièges par parti',
    actual: 'Cette élection',
    other: { 'hagenbach-bischoff': 'Hagenbach-Bischoff', plain: 'Biproportionnelle' },
    difference: 'Écart',
    lost: 'Suffrages perdus',
    lostNote: {
      biproportional: 'Électeurs des partis qui n’obtiennent de siège nulle part',
      separate: 'Électeurs des listes sans siège dans leur circonscription',
      'hagenbach-bischoff':
        'Électeurs des listes qui, même apparentées, n’ont pas de siège dans leur circonscription',
    },
    worst: (district, share) =>
      `C’est dans la circonscription ${district} que la méthode Hagenbach-Bischoff en perd le plus : ${share} des électeurs.`,
  },

  closest: {
    title: 'Les sièges les plus disputés',
    lead: `Le plus petit nombre de ${term.partyVotes}, en plus ou en moins pour une seule liste, qui aurait déplacé un siège, toutes choses égales par ailleurs.`,
    skipped: 'Les sièges les plus disputés n’ont pas été calculés pour cette élection.',
    none: 'Aucune variation des suffrages d’une seule liste n’aurait déplacé de siège.',
    gain: (votes) => (votes < 2 ? 'suffrage de plus' : 'suffrages de plus'),
    loss: (votes) => (votes < 2 ? 'suffrage de moins' : 'suffrages de moins'),
    forList: (list) => `pour ${list}`,
    reaches: (party) => `Le quorum serait atteint par ${party}.`,
    misses: (party) => `Le quorum ne serait plus atteint par ${party}.`,
    sameStrength: 'Le total de chaque parti reste le même.',
    totals: (changes) => `Au total : ${changes}.`,
    candidates: 'Les écarts les plus faibles entre candidats',
    votesAhead: 'Suffrages d’avance',
    lastElected: 'Dernière personne élue',
    firstSubstitute: `Premier ${term.substitute}`,
    list: Term.list,
  },

  checkTitle: 'Vérifiez par vous-même',
  checkLead:
    'Vous n’avez pas à croire cette page sur parole. Ces fichiers contiennent tout ce qu’il faut pour refaire la répartition.',
  files: {
    'calculator.html': [
      'Calculateur',
      'Vérifiez ce résultat, ou modifiez des suffrages et voyez les sièges suivre. Fonctionne hors ligne.',
    ],
    'result.xlsx': ['Classeur', 'Chaque quotient, chaque arrondi et chaque somme sous forme de formule.'],
    'protocol.pdf': ['Procès-verbal', 'Le document que signe le bureau électoral.'],
    'result.json': [
      'Fichier du résultat',
      'Suffrages, règles, diviseurs et sièges, à l’usage des logiciels.',
    ],
    'municipalities.csv': [
      'Communes',
      'Électeurs, bulletins et suffrages de chaque liste, commune par commune.',
    ],
    'result.csv': [
      'Données ouvertes',
      'Une ligne par liste, avec ses suffrages, ses diviseurs et ses sièges.',
    ],
    'result.xml': [
      'eCH-0252, résultats',
      'Les chiffres, les sièges et les élus, pour d’autres logiciels électoraux.',
    ],
    'result-information.xml': [
      'eCH-0252, informations',
      'Les circonscriptions, listes et candidats auxquels ces résultats se rapportent.',
    ],
  },
  kilobytes: (size) => `${size}\u00a0ko`,
  inLanguage: (name) => `en ${name}`,
  fingerprintNote:
    'Elle figure aussi au procès-verbal et change à la moindre modification du fichier. Pour la comparer :',
  colophon: (generator) =>
    `Réalisé avec ${generator}. Cette page ne charge rien depuis d’autres serveurs et ne piste personne.`,
};
