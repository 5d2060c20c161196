import type * as en from '../../en/office/app.js';
import { seatCount, Term, term } from '../glossary.js';
import { n, plural, quote, series } from '../style.js';

export const officeWords: typeof en.officeWords = {
  // The frame
  office: 'Bureau électoral',
  noScript: 'Le bureau électoral nécessite JavaScript.',
  loading: 'Chargement…',
  tryAgain: 'Réessayer',
  cancel: 'Annuler',
  save: 'Enregistrer',
  find: 'Rechercher un cercle',
  more: (number) => `et ${plural(number, 'autre', 'autres')}`,
  offline: 'Le serveur ne répond pas ; l’affichage n’est peut-être plus à jour.',
  tooLarge: (megabytes) => `Les fichiers dépassent la limite de ${megabytes} Mo.`,
  publicPage: 'Page publique',
  roles: {
    administrator: 'Administration',
    clerk: 'Saisie',
    reviewer: 'Contrôle',
    commissioner: 'Présidence',
  },

  // The rehearsal
  rehearsal: 'Exercice',
  notReal: 'Ces résultats ne sont pas réels.',
  secondClerk: 'Seconde saisie',
  switchRole: 'Changer de rôle',
  steps: {
    enter: 'À faire : dans le rôle Saisie, ouvrez le cercle en attente et transmettez-le.',
    'second-entry':
      'À faire : dans le rôle Seconde saisie, ouvrez le cercle. Faites-le saisir à votre place, puis comparez-le à la première saisie.',
    differing:
      'À faire : tranchez chaque divergence. La première saisie de l’exercice intervertit deux candidats, ce qu’aucun total ne peut révéler.',
    approve: 'À faire : dans le rôle Contrôle, validez les cercles et les circonscriptions en attente.',
    ready: 'À faire : dans le rôle Présidence, répartissez les sièges.',
    allocated: 'À faire : dans le rôle Présidence, publiez le résultat.',
    published: 'Terminé. Pour essayer une rectification, rouvrez un cercle dans le rôle Présidence.',
  },
  signOut: 'Se déconnecter',

  // Set-up
  elections: 'Élections',
  noElections: 'Aucune élection n’est encore préparée.',
  newElection: 'Nouvelle élection',
  progress: (done, all) => `${plural(done, 'cercle validé', 'cercles validés')} sur ${n(all)}`,
  files: 'Fichiers',
  filesHint:
    'Circonscriptions, cercles, listes et candidats : eCH-0252, OneGov, SESAM, WabstiC, Excel, CSV, JSON ou BAZI. Les suffrages qu’ils contiennent ne sont pas repris.',
  title: 'Titre',
  date: 'Date du scrutin',
  asInFile: 'Si le champ reste vide, comme dans le fichier.',
  rules: 'Règles',
  rulesOfFile: 'Comme dans le fichier',
  size: 'Sièges du parlement',
  sizeHint: 'Seulement si le fichier indique la population au lieu des sièges.',
  whichElection: 'Élection dans le fichier',
  whichElectionHint: 'Seulement s’il en contient plusieurs : le numéro ou le nom de celle à lire.',
  create: 'Lire et préparer',
  setup: 'Préparation',
  setupSummary: (seats, districts, circles, parties) =>
    `${seatCount(seats)}, ${plural(districts, term.district, term.districts)}, ${plural(circles, term.circle, term.circles)}, ${plural(parties, term.party, term.parties)}.`,
  unsavedSetup: 'Les modifications ne sont pas encore enregistrées.',
  frozen: 'La préparation est close. Seul un nom mal orthographié peut être rectifié.',
  earlierRules:
    'Le jeu de règles a été modifié depuis l’ouverture de ce dépouillement, qui conserve les règles d’alors.',
  population: Term.population,
  circles: Term.circles,
  discard: 'Abandonner l’élection',
  discardText: 'Elle disparaît de toutes les vues et ne subsiste que dans le journal.',
  openCounting: 'Ouvrir le dépouillement',
  openText:
    'Les règles, les circonscriptions, les cercles, les listes et les candidats ne pourront plus être modifiés, et la page publique sera mise en ligne.',

  // The board
  board: 'Tableau de bord',
  district: Term.district,
  districts: Term.districts,
  districtsApproved: (done, all) =>
    `${plural(done, 'circonscription validée', 'circonscriptions validées')} sur ${n(all)}`,
  seatCount: (seats) => seatCount(seats),
  warningCount: (warnings) => plural(warnings, 'avertissement', 'avertissements'),
  uncounted: (districts) =>
    `Aucun chiffre n’est saisi pour ${series(districts, 'and', 20)} : on y élit des personnes, et non des listes.`,
  noMatch: 'Aucun cercle ne correspond.',
  yourTasks: 'Vos tâches',
  noTasks: 'Rien pour le moment. Cette page se met à jour d’elle-même.',
  tasks: {
    open: 'Saisir',
    'second-entry': 'Saisir à nouveau',
    differing: 'Trancher',
    returned: 'Corriger',
    check: 'Contrôler',
    district: 'Valider la circonscription',
  },
  correcting: (version) =>
    `Une rectification est en cours. La version ${version} reste publique jusqu’à la parution de la suivante.`,
  outlook: {
    setup: 'Le dépouillement n’est pas encore ouvert.',
    ready: 'Toutes les circonscriptions sont validées. La présidence peut répartir les sièges.',
    'lot-required': 'La répartition bute sur une égalité. Il faut tirer au sort.',
    'no-solution': 'Ces suffrages ne permettent aucune répartition légale.',
    allocated: 'La répartition est faite et vérifiée, mais pas encore publique.',
    published: 'Le résultat est publié.',
    discarded: 'Cette élection a été abandonnée.',
  },

  // Entry
  validBallots: 'Bulletins valables',
  total: 'Total',
  listSum: `${Term.candidateVotes} + ${term.additionalVotes}`,
  mine: 'Les vôtres',
  theirs: (by) => `Enregistrés par ${by}`,
  noAdditionalVotes: `Ces chiffres ont été fournis sans ${term.additionalVotes} ; aucun total n’a donc permis de contrôler les ${term.candidateVotes}.`,
  circleNumber: (number) => `N° ${number}`,
  check: 'Recoupement',
  due: (valid, seats) => `${valid} bulletins valables × ${seats}`,
  entered: `${Term.partyVotes} + ${term.emptyVotes}`,
  difference: 'Écart',
  submit: 'Transmettre',
  upload: 'Depuis un fichier…',
  fileRead: 'Les chiffres du fichier sont dans le formulaire. Comparez-les avant de les transmettre.',
  unsaved: 'Pas encore enregistré…',
  saved: (time) => `Brouillon enregistré, ${time}.`,
  nothingTyped: 'Rien n’est encore saisi.',
  unreadable: (text) => `${quote(text)} n’est pas un nombre entier. Utilisez des chiffres.`,
  keys: 'Entrée ou ↓ passe au champ suivant, ↑ au précédent.',
  error: 'Erreur :',
  warning: 'Avertissement :',
  warnings: 'Chiffres inhabituels',
  note: 'Pourquoi les chiffres sont justes',
  noteHint: 'Cette remarque est lue lors du contrôle et reste au journal.',
  acknowledge: 'Confirmer et transmettre',
  takeTheirs: 'Charger les chiffres plus récents',
  keepMine: 'Les remplacer par les miens',
  withdraw: 'Reprendre pour modifier',

  // Approval
  approve: 'Valider',
  approveDistrict: 'Valider la circonscription',
  approvedSum: 'Total validé',
  approvedBy: (by, time) => `Validation par ${by}, ${time}.`,
  districtOutlook: {
    counting: 'La circonscription pourra être validée lorsque tous ses cercles le seront.',
    ready: 'Tous les cercles sont validés. Le total de la circonscription attend sa validation.',
  },
  return: 'Renvoyer',
  returnText: 'La personne chargée de la saisie voit le motif et transmet à nouveau les chiffres.',
  returnedBy: (by, time) => `Renvoyé par ${by}, ${time} :`,
  reopen: 'Rouvrir pour rectification',
  reopenText:
    'Le cercle retourne à la saisie. Il faudra valider à nouveau sa circonscription et refaire la répartition. Ce qui est publié reste consultable.',
  reason: 'Motif',
  lastChange: (version, by, time) => `Version ${version}, par ${by}, ${time}.`,
  enteredBy: (names) => `Saisi par ${names}.`,
  ownEntry: 'Vous avez saisi des chiffres ici ; une autre personne doit donc les contrôler.',
  clerksNote: 'Remarque de la personne chargée de la saisie :',
  changedMeanwhile: 'Ces données ont changé depuis que vous les avez ouvertes.',
  showNewest: 'Afficher l’état actuel',

  // Allocation
  allocation: 'Répartition',
  allocate: 'Répartir les sièges',
  showResult: 'Voir la répartition',
  stillCounting: 'Les sièges pourront être répartis lorsque toutes les circonscriptions seront validées.',
  verified: 'La vérification indépendante a confirmé ce résultat. Il n’est pas encore public.',
  drawOutcome: (outcomes) =>
    `Tirez au sort, à la main, l’une de ces ${outcomes} issues. Chacune indique à qui revient un siège en jeu.`,
  drawWinners:
    'Tirez au sort à la main, en respectant les conditions ci-dessus, puis cochez tous ceux à qui revient un siège en jeu.',
  drawnBy: 'Tirage effectué par',
  drawnAt: 'Date et heure du tirage',
  drawn: (by, time) => `Tirage effectué par ${by}, ${time}.`,
  recordLot: 'Consigner le tirage',
  recordedLots: 'Tirages au sort consignés',
  lotsStay: 'Un tirage antérieur ne vaut à nouveau que si la même égalité se reproduit exactement.',
  annulLots: 'Annuler les tirages',
  annulText:
    'Seulement pour un tirage mal consigné. Le journal en garde la trace, et il faudra refaire la répartition.',
  party: Term.party,
  voters: Term.voterNumber,
  share: 'Part',
  seats: Term.seats,
  belowQuorum: 'quorum non atteint',
  seatsByDistrict: 'Sièges par circonscription',
  elected: 'Personnes élues',
  vacant: (party, seats) => `${party} : ${plural(seats, 'siège vacant', 'sièges vacants')}`,
  publish: (version) => `Publier la version ${version}`,
  publishText:
    'Les sièges seront aussitôt visibles de tous. Une version publiée ne peut pas être retirée, mais seulement remplacée par une nouvelle.',
  beforePublishing: 'À lire avant de publier',
  withComparison: 'Montrer sur le site ce qu’aurait donné une autre méthode',
  publishedAs: (version) => `Ce résultat est publié en version ${version}.`,
  versions: 'Versions publiées',
  version: (number) => `Version ${number}`,
  protocol: 'Procès-verbal',
  shifts: (version) => `Changements par rapport à la version ${version}`,

  // The log
  log: 'Journal',
  chainHead: 'Dernière empreinte du journal',
  before: 'Avant',
};
