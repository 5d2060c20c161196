import type * as en from '../../en/files/reading.js';
import { quote as typed } from '../../names.js';
import { seatCount, term } from '../glossary.js';
import { n, plural, quote, series } from '../style.js';

export const fileWords: typeof en.fileWords = {
  summary: (e) =>
    [
      plural(e.districts, term.district, term.districts),
      e.parties > 0 && plural(e.parties, term.party, term.parties),
      seatCount(e.seats),
      e.votes !== '0' && `${n(e.votes)} suffrages`,
      e.population !== '0' && `${n(e.population)} habitants`,
      e.circles > 0 && plural(e.circles, term.circle, term.circles),
      e.candidates > 0 && plural(e.candidates, 'candidat', 'candidats'),
    ]
      .filter(Boolean)
      .join(', ') +
    (e.names.length > 0 ? ` ; les ${term.parties} : ${series(e.names.map(quote), 'and', 30)}` : ''),
  moreNotices: (count) => `Il y a encore ${plural(count, 'autre avis', 'autres avis')}.`,
  noFiles: 'Il n’y a aucun fichier à lire.',
  empty: 'Le fichier est vide.',
  tooLarge: (megabytes) => `Le fichier dépasse la limite de ${megabytes} Mo.`,
  unpacksTooLarge: (megabytes) => `Une fois décompressé, le fichier dépasse la limite de ${megabytes} Mo.`,
  declaresTooLarge: (megabytes) =>
    `L’archive annonce un contenu qui dépasse la limite de ${megabytes} Mo. S’il devait être plus petit, elle est tronquée ou endommagée.`,
  damaged: 'L’archive est tronquée ou endommagée. Procurez-vous à nouveau le fichier.',
  foreign: {
    xls: 'Ce fichier Office est protégé par un mot de passe, est endommagé ou n’est pas un classeur. Enregistrez-le au format XLSX ou CSV, sans mot de passe.',
    pdf: 'C’est un PDF. Copiez son tableau dans un tableur et enregistrez-le au format XLSX ou CSV.',
    binary: 'Ce n’est pas un fichier de suffrages. Utilisez CSV, TSV, XLSX, JSON, eCH-0252 ou BAZI.',
  },
  unknownEncoding: (name) =>
    `Encodage inconnu : ${quote(name)}. Utilisez un nom tel que utf-8, windows-1252 ou macintosh.`,
  badEncoding: (name) =>
    `Le texte n’est pas correctement encodé en ${name}. Réenregistrez le fichier, ou indiquez --encoding.`,
  mixedEncoding:
    'Cette ligne n’est pas en UTF-8, contrairement à d’autres parties du fichier. Retapez ses lettres accentuées et enregistrez le fichier en UTF-8.',
  zeroByte:
    'Cette ligne contient un octet nul, ce qui n’arrive dans aucun texte. Le fichier est peut-être endommagé : réenregistrez-le.',
  legacyEncoding:
    'Le fichier n’est pas en UTF-8 ; il est donc lu en Windows-1252. Si des noms s’affichent mal, indiquez --encoding.',
  notJson: 'C’est du XML, alors qu’il faut ici un document JSON.',
  resultDocument: 'C’est le fichier d’un résultat. Sa partie "election" est lue.',
  twoDocuments:
    'Un seul des fichiers peut être une élection en JSON ou en BAZI. Des tableaux peuvent la compléter.',
  unusedOption: (option) => `--${option} est sans effet sur ces fichiers.`,
  idleAlliances: `Les ${term.alliances} sont sans effet : ils ne comptent qu’avec les règles "hagenbach-bischoff".`,
  official: {
    agree: (seats, elected) =>
      `Le résultat officiel du fichier concorde : ${seatCount(seats)}${elected > 0 ? ` et ${plural(elected, 'élu', 'élus')}` : ''}.`,
    seatsDiffer: (lists) =>
      `Les sièges officiels du fichier DIFFÈRENT de ceux-ci : ${series(lists, 'and', 6)}. Vérifiez les règles.`,
    list: (party, district, official, ours) =>
      `${quote(party)} dans ${quote(district)} (${official} dans le fichier, ${ours} ici)`,
    electedDiffer: (names) =>
      `Les sièges concordent avec le résultat officiel du fichier, mais les élus DIFFÈRENT : ${series(names, 'and', 6)}.`,
    onlyThere: (name, district) => `${quote(name)} dans ${quote(district)} (seulement dans le fichier)`,
    onlyHere: (name, district) => `${quote(name)} dans ${quote(district)} (seulement ici)`,
  },
};

export const jsonWords: typeof en.jsonWords = {
  tooLong: (megabytes) =>
    `En JSON, ces données dépassent la limite de ${megabytes} Mo. Abrégez les noms les plus longs, qui y sont répétés.`,
  empty: 'Le fichier est vide.',
  endsEarly:
    'Le JSON se termine trop tôt. Le fichier est-il tronqué, ou manque-t-il un crochet ou une accolade de fermeture ?',
  broken: (found, expected) => `JSON mal formé à l’endroit ${quote(found)} : ${expected}`,
  expected: {
    comma: 'une virgule, un crochet ou une accolade de fermeture manque juste avant.',
    colon: 'un deux-points manque juste avant.',
    key: 'il faut ici un nom entre guillemets droits doubles. Y a-t-il une virgule de trop ?',
    value: 'il faut ici un nombre, un texte entre guillemets droits doubles, […] ou {…}.',
    text: 'un texte doit se terminer sur sa ligne, et une barre oblique inverse s’y écrit \\\\.',
    comment: 'le format JSON n’admet pas de commentaires.',
    end: 'le document est déjà terminé.',
  },
  duplicateKey: (key) => `La clé ${typed(key)} figure deux fois dans un même objet. Conservez la bonne.`,
  inexact: (literal) =>
    `${quote(literal)} a trop de chiffres pour être lu exactement. Utilisez-en 15 au plus.`,
  tooDeep: (limit) => `Le JSON dépasse la limite de ${limit} niveaux d’imbrication.`,
};
