import type * as en from '../../en/commands/files.js';
import { quote, series } from '../style.js';

export const inputWords: typeof en.inputWords = {
  options: {
    rules: (known) =>
      `À la place des règles du fichier : vos propres règles en JSON (texte ou fichier), ou ${series(known, 'or')}`,
    seats: 'Le nombre de sièges du parlement',
    sheet: 'Lire cette feuille d’un classeur (répétable ; par défaut : toutes celles qui ont un tableau)',
    layout: 'Ce que sont les lignes d’un tableau : districts, parties ou lists',
    column: (known) => `La colonne pour ${series(known, 'or')} (répétable)`,
    ignore: 'Écarter cette colonne ou cette ligne d’un tableau (répétable)',
    keep: 'C’est une circonscription ou une liste, même si cela ressemble par exemple à un total (répétable)',
    map: 'Lire les tableaux selon ce plan de lecture, sans rien deviner',
    'save-map':
      'Enregistrer le rôle de chaque ligne et colonne, tel que lu ou proposé, à modifier puis à donner à --map',
    decimal: 'Le séparateur décimal d’un tableau : point ou comma',
    encoding: 'Celui des fichiers texte (par défaut : UTF-8 ou UTF-16, sinon Windows-1252)',
    election: 'Si un export contient plusieurs élections : le numéro ou le nom de celle à lire',
    names: 'Langue des noms dans un export : de (par défaut), fr, it, rm ou en',
    nominations:
      'Une élection, dans tout format. Les données doivent avoir exactement ses circonscriptions, sièges et listes',
    interim: 'Prendre en l’état un dépouillement inachevé',
  },
  mapSaved: (file) => `Le plan de lecture est dans ${file}. Modifiez-le au besoin, puis donnez-le à --map.`,
  noMap: 'Aucun plan de lecture n’est enregistré : aucun tableau n’en a besoin.',
  tryMap:
    'Pour fixer vous-même le rôle de chaque ligne et colonne, indiquez --save-map FICHIER, modifiez ce fichier, puis lisez avec --map FICHIER.',
  standardInput: 'entrée standard',
  fileTwice: 'Ce fichier est indiqué deux fois. Ne l’indiquez qu’une fois.',
  waiting: 'Collez le tableau, puis appuyez sur Ctrl-D (sous Windows, Ctrl-Z puis Entrée).',
  notOneOf: (option, value, known) =>
    `--${option} doit valoir ${series(known, 'or')}, et non ${quote(value)}.`,
  badColumn: (value, known) =>
    `--column attend RÔLE=TITRE, une fois par rôle, et non ${quote(value)}. Les rôles sont ${series(known)}.`,
  reading: (file) => `Lecture du fichier ${file}`,
  read: (summary) => `Données lues : ${summary}.`,
  plain:
    'Aucune règle n’est indiquée ; "plain" s’applique donc, sans quorum. Choisissez-en d’autres avec --rules.',
};

export const outputWords: typeof en.outputWords = {
  sameFile: (option) => `Ce fichier sert aussi d’entrée et serait perdu. Donnez un autre nom à --${option}.`,
  notAFile: (option) => `C’est un dossier ou un périphérique. Donnez à --${option} le nom d’un fichier.`,
  noFolder: 'Son dossier n’existe pas.',
  unwritable: (cause) => `Impossible d’écrire le fichier (${cause}). Rien n’a été modifié.`,
};

export const convertWords: typeof en.convertWords = {
  about:
    'Lit n’importe quelle entrée et l’écrit en JSON, CSV, XLSX, BAZI ou eCH-0252, selon l’extension donnée à --out. En eCH-0252, NOM.xml reçoit les résultats et NOM-information.xml les listes et les candidats. Seul le format JSON contient tout ; un avis signale ce qu’un autre format omet.\nUn dépouillement inachevé est pris en l’état, et son titre le précise.',
  out: 'Le fichier à écrire : .json, .csv, .xlsx, .bazi ou .xml, ou - pour la sortie standard',
  to: 'Le format, si le nom du fichier ne l’indique pas (pour - : json). ech-0157-4 et ech-0157-5 écrivent les candidatures pour le vote électronique',
  noOut: 'Indiquez le fichier à écrire avec --out, par exemple --out election.json.',
  unknownEnding: 'Le nom doit se terminer par .json, .csv, .xlsx, .bazi ou .xml. Sinon, ajoutez --to FORMAT.',
  workbookOnTerminal:
    'Un classeur ne peut pas s’afficher dans un terminal. Donnez à --out le nom d’un fichier.',
  circles: 'Les communes sont additionnées par circonscription.',
  official: 'Le résultat officiel qui figure dans les données d’entrée n’est pas repris.',
  written: (file) => `Fichier écrit : ${file}.`,
};
