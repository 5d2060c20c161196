import type * as en from '../../en/office/bundles.js';
import { n, plural, quote, series } from '../style.js';

export const bundleWords: typeof en.bundleWords = {
  countByBallots: 'Dépouiller par bulletins',
  byBallotsText:
    'Les bulletins non modifiés sont seulement comptés, les modifiés sont saisis par liasses. Les totaux déjà saisis sont effacés.',
  countByTotals: 'Saisir les totaux',
  byTotalsText:
    'Le formulaire demande les sommes d’un procès-verbal achevé. Les chiffres déjà saisis sont effacés.',
  sorted: 'Non modifiés, blancs et nuls',
  inBundles: 'Dans les liasses',
  bundles: 'Liasses de bulletins modifiés',
  noBundles: 'Il n’y a pas encore de liasse.',
  newBundle: 'Nouvelle liasse',
  bundle: (number) => `Liasse ${number}`,
  ballot: (place) => `Bulletin ${place}`,
  ballots: (count) => `${plural(count, 'bulletin', 'bulletins')}`,
  heading: 'Dénomination',
  noHeading: 'Sans dénomination',
  states: {
    typing: 'en saisie',
    sampled: 'échantillon à contrôler',
    checked: 'contrôlée',
    discarded: 'abandonnée',
  },
  checkSample: 'Contrôler un échantillon',

  coverSheet: 'Imprimer la page de garde',
  cover: {
    count: 'Nombre de bulletins',
    typedBy: 'Saisie par',
    checkedBy: 'Échantillon contrôlé par',
    text: 'Inscrivez sur chaque bulletin son numéro dans la liasse et conservez cet ordre. Les biffages du bureau se font dans une couleur à part.',
  },
  close: 'Clore la liasse',
  closeText: (count) =>
    `Recomptez : la liasse doit avoir ${plural(count, 'bulletin', 'bulletins')}. Un échantillon est ensuite tiré, qu’une autre personne contrôle.`,
  take: 'Reprendre la liasse pour la corriger',
  takeText:
    'Sa saisie vous revient. Une fois qu’elle est de nouveau close, un nouvel échantillon doit être contrôlé.',
  discard: 'Abandonner la liasse',
  discardText: 'Ses bulletins ne comptent plus, et son numéro n’est pas réattribué.',
  typist: (name) => `Saisie par ${name}.`,
  checked: (name, time) => `L’échantillon a été contrôlé par ${name}, ${time}.`,
  awaitsOther: 'L’échantillon doit être contrôlé par une personne qui n’a rien saisi dans cette liasse.',
  compare: 'Sortez ces bulletins de la liasse et comparez chacun au papier.',
  agrees: 'Conforme au papier',
  differs: 'Diverge',
  recordCheck: 'Enregistrer le contrôle',
  oneIsEnough: 'Un seul bulletin erroné renvoie toute la liasse.',
  sentBack: (name, places) =>
    `${name} a trouvé une divergence au nº ${series(places)}. Comparez toute la liasse au papier, puis fermez-la de nouveau.`,

  entry: 'Ligne ou numéro de candidat',
  keys: {
    name: 'écrit le nom qui porte ce numéro',
    strike: 'biffe ou rétablit la ligne 3 ; 0 vaut pour toutes les lignes imprimées',
    again: 'répète le nom de la ligne 3 ; seul, le dernier nom écrit',
    heading:
      'donne la dénomination de la liste 2 ; 0 pour aucune ; deux fois, part aussi de sa liste imprimée',
    place: 'place les noms suivants sous la ligne 3',
    nobody: 'écrit un nom illisible ou qui ne figure sur aucune liste',
    undo: 'annule la dernière étape',
    next: 'enregistre le bulletin et passe au suivant',
  },
  votes: (count) => `${plural(count, 'nom', 'noms')}`,
  saveBallot: 'Enregistrer le bulletin',
  removeBallot: 'Retirer ce bulletin',
  removeText: 'C’est le dernier de la liasse, qui en compte alors un de moins.',
  dropEdits: 'Abandonner ces modifications',
  faults: {
    number: (typed) => `Le numéro ${typed} ne désigne pas un candidat précis.`,
    line: (typed) => `Le bulletin n’a pas de ligne ${typed}.`,
    list: (typed) => `Aucune liste ne porte le numéro ${typed}.`,
    open: (typed) => `La saisie de ${typed} n’est pas terminée.`,
    unsaved: () => 'Ce bulletin n’est pas encore enregistré.',
  },
  goOn: 'Appuyez deux fois sur − pour continuer.',
  nobody: 'Un nom hors des listes',
  handwritten: 'manuscrit',
  byVoter: 'biffé par l’électeur',
  strikes: {
    'not-nominated': 'à biffer : pas candidat',
    repeated: 'à biffer : trop souvent',
    surplus: 'à biffer : en surnombre',
  },
  strikeOnPaper: (lines) => `À biffer sur le papier : ${series(lines)}.`,
  orderDecides: 'L’ordre est déterminant : les lignes doivent se suivre comme sur le papier.',
  kinds: {
    unchanged: 'Ce bulletin n’est pas modifié.',
    blank: 'Ce bulletin est blanc.',
    invalid: 'Ce bulletin n’a plus aucun nom et il est nul.',
  },
  replaces: (place) => `Cela remplace le bulletin ${place}, déjà enregistré.`,
  enterAgain: 'Appuyez de nouveau sur Entrée pour l’enregistrer ainsi, ou sur − pour y revenir.',
  allSaved: 'Tous les bulletins sont enregistrés.',
  waiting: (count) => `Encore à envoyer : ${n(count)}.`,
  unfinished: (place) =>
    `Le bulletin ${place} a des modifications non enregistrées. Enregistrez-les avec Entrée ou abandonnez-les.`,
  notAllSent: 'Le serveur n’a pas encore tous les bulletins. Fermez la liasse dès qu’ils sont enregistrés.',

  sampleSize: 'Bulletins dans l’échantillon d’une liasse',
  sampleHint:
    'En cas de dépouillement par bulletins, une autre personne en compare autant au papier dans chaque liasse.',

  practice: {
    start: 'S’exercer à saisir des bulletins',
    title: 'Exercice avec des bulletins',
    paper: 'Le papier',
    next: 'Ensuite : ouvrez la liasse et saisissez ses bulletins. Contrôlez l’échantillon avec le second compte de saisie, puis transmettez le cercle.',
    done: 'C’était le dernier bulletin. Fermez la liasse.',
  },

  electronic: 'Bulletins électroniques',
  electronicText:
    'Chargez une seule fois, pour toute l’élection, la livraison eCH-0222 du système de vote électronique. Chaque cercle reçoit sa somme, à côté du papier. Une nouvelle livraison remplace la précédente.',
  deliver: 'Lire la livraison',
  takeTrial: 'La compter bien que ce soit un essai',
  removeDelivery: 'Retirer la livraison',
  removeDeliveryText: 'Aucun cercle n’a plus alors de bulletins électroniques.',
  delivered: (count, by, time) =>
    `${plural(count, 'bulletin', 'bulletins')}, livraison lue par ${by}, ${time}.`,
  isTrial: 'Ils proviennent d’une livraison d’essai.',
  paperOnly: (count) =>
    `Ne saisissez que les bulletins papier. Les bulletins électroniques s’ajoutent d’eux-mêmes : ${n(count)}.`,
  included: (count) => `Bulletins électroniques compris dans ces chiffres : ${n(count)}.`,
  paperAlone: 'N’afficher que les bulletins papier, tels qu’ils ont été saisis',

  notByBallots: 'Ce cercle n’est pas dépouillé par bulletins.',
  hasBundles: 'Le cercle a des liasses. Abandonnez-les d’abord.',
  oneVote: 'Selon ces règles, chaque personne a un seul suffrage ; il n’y a pas de lignes à saisir.',
  numberTwice: (number) => `Deux listes portent le numéro ${number}.`,
  notNext: (next) => `La prochaine liasse porte le numéro ${next}.`,
  bundleIs: (state) => `L’état de la liasse ne le permet pas : ${state}.`,
  othersBundle: (name) => `Cette liasse est saisie par ${name}.`,
  typedElsewhere: (place) =>
    `Le bulletin ${place} a été enregistré autrement entre-temps, peut-être sur un autre appareil.`,
  otherSize: (size) => `Le serveur n’a pas exactement les bulletins 1 à ${size} de cette liasse.`,
  notInSample: (place) => `Le bulletin ${place} ne fait pas partie de l’échantillon.`,
  unchecked: (numbers) =>
    `Ces liasses ne sont pas encore closes et contrôlées : ${series(numbers, 'and', 10)}.`,
  outdated: (numbers) =>
    `Les listes ont été modifiées après la clôture de ces liasses : ${series(numbers, 'and', 10)}. Reprenez chacune, comparez-la au papier et fermez-la de nouveau.`,
  notReceived: (counted, received) =>
    `Les bulletins triés et les liasses font ${n(counted)}, mais il en est rentré ${n(received)}.`,
  numberStays: (circle, number, name) =>
    `Des bulletins de ${quote(circle)} ont été saisis avec le numéro ${number} pour ${quote(name)}, ce qui ne vaudrait plus. Gardez ce numéro et donnez-en un autre aux ajouts, ou faites d’abord abandonner ces liasses. Rectifiez à part un nom mal orthographié.`,
  deliveryOutdated:
    'Les listes ont été modifiées après la lecture des bulletins électroniques. La livraison doit être chargée de nouveau.',
  trial: 'C’est une livraison d’essai, alors que ce dépouillement est réel.',
  unknownCircle: (name, district) =>
    `La livraison a des bulletins pour ${quote(name)} dans ${quote(district)}. Ce numéro ou ce nom n’y désigne pas un cercle précis.`,
  approvedAlready: (names) =>
    `Cela modifierait des cercles approuvés : ${series(names, 'and', 10)}. Rouvrez-les d’abord.`,

  sentences: {
    'choose-method': (by, what) => `${by} a choisi le mode de dépouillement de ${quote(what)}.`,
    'open-bundle': (by, what) => `${by} a ouvert ${quote(what)}.`,
    'type-ballot': (by, what) => `${by} a saisi ${quote(what)}.`,
    'close-bundle': (by, what) => `${by} a clos ${quote(what)}.`,
    'check-bundle': (by, what) => `${by} a contrôlé l’échantillon de ${quote(what)}.`,
    'take-bundle': (by, what) => `${by} a repris ${quote(what)} pour la corriger.`,
    'discard-bundle': (by, what) => `${by} a abandonné ${quote(what)}.`,
    'deliver-ballots': (by, what) => `${by} a modifié les bulletins électroniques de ${quote(what)}.`,
  },
};
