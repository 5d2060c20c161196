import type * as en from '../../en/commands/program.js';
import { LANGUAGES } from '../../language.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

export const programWords: typeof en.programWords = {
  about:
    'Convertit des suffrages en sièges selon la méthode biproportionnelle zurichoise : de manière exacte, avec des diviseurs que chacun peut vérifier à la calculette.',
  usage: 'Utilisation',
  placeholders: {
    options: 'options',
    COMMAND: 'COMMANDE',
    FILE: 'FICHIER',
    NAME: 'NOM',
    RULES: 'RÈGLES',
    ROWS: 'LIGNES',
    ROLE: 'RÔLE',
    HEADER: 'TITRE',
    LABEL: 'LIBELLÉ',
    MARK: 'SIGNE',
    WHICH: 'ÉLECTION',
    LANGUAGE: 'LANGUE',
    DAY: 'JOUR',
    OLD: 'ANCIEN',
    NEW: 'NOUVEAU',
    LIST: 'LISTE',
    FORMAT: 'FORMAT',
    RESULT: 'RÉSULTAT',
    ADDRESS: 'ADRESSE',
  },
  commandsTitle: 'Commandes',
  optionsTitle: 'Options',
  examplesTitle: 'Exemples',
  exitCodesTitle: 'Codes de sortie',
  commands: {
    allocate: `Répartir les sièges entre circonscriptions, ${term.parties}, listes et candidats`,
    districts: 'Répartir les sièges entre les seules circonscriptions, selon leur population',
    verify: 'Vérifier un résultat annoncé à l’aide de ses diviseurs',
    convert: 'Écrire n’importe quelle entrée en JSON, CSV, XLSX ou BAZI',
    explain: 'Le calcul à la main, pas à pas',
    compare: 'La loi face à Hagenbach-Bischoff et à d’autres méthodes',
    margins: 'Combien de suffrages feraient gagner ou perdre un siège à chaque liste',
    project: 'Le parlement probable, d’après un dépouillement partiel',
    members: 'Qui siège, qui vient ensuite et quels sièges sont vacants',
    tally: 'Procès-verbaux et panachage, d’après les bulletins ou un export',
    rules: 'Les jeux de règles, chacun avec sa loi',
    publish: 'Produire le site public, le classeur et le procès-verbal',
    calculator: 'Ouvrir le calculateur dans un navigateur',
    office: 'Conduire la soirée électorale : saisir, valider, répartir, publier',
  },
  exitCodes: [
    'Résultat complet ou confirmé',
    'Le résultat annoncé est faux',
    'Données ou commande incorrectes',
    'Il faut tirer au sort',
    'Aucune répartition légale n’est possible',
  ],
  aboutAllocate:
    'Répartit les sièges d’un parlement et affiche les diviseurs qui en font la preuve. FICHIER est une élection en JSON, un tableau (CSV, TSV, XLSX), un export de OneGov, de SESAM, de WabstiC ou de l’Office fédéral de la statistique, une livraison eCH-0252 ou un fichier BAZI ; - désigne l’entrée standard.\nSe termine par le code 3 s’il faut tirer au sort, par le code 4 si aucune répartition légale n’est possible.',
  aboutDistricts:
    'Répartit les sièges d’un parlement entre ses circonscriptions, selon leur population. Les suffrages ne sont pas nécessaires.',
  wantsResult:
    '"verify" attend un fichier result.json, et ce n’en est pas un. Un site publié le propose en téléchargement, et "allocate --json" en écrit un.',
  aboutVerify:
    'Vérifie un résultat en divisant et en arrondissant, sans recourir au code qui répartit les sièges. Le fichier doit contenir "election", "seats" et "divisors" ; on peut donc y recopier un tableau imprimé.\nSe termine par le code 0 si le résultat est juste, par le code 1 s’il est faux.',
  helpOption: 'Afficher cette aide',
  versionOption: 'Afficher la version',
  langOption: 'Langue de la sortie (par défaut : celle du système, sinon l’anglais)',
  jsonOption: 'Afficher du JSON au lieu de texte',
  moreHelp: '« doppelproporz COMMANDE --help » affiche les options d’une commande.',
  unknownCommand: (name) => `Commande inconnue : ${quote(name)}.`,
  unknownOption: (name) => `Option inconnue : ${quote(name)}.`,
  suggestion: (name) => `Vouliez-vous dire ${quote(name)} ?`,
  seeHelp: 'Ajoutez --help pour voir les possibilités.',
  needsValue: (name) => `--${name} attend une valeur.`,
  takesNoValue: (name) => `--${name} ne prend pas de valeur.`,
  givenTwice: (name) => `L’option --${name} figure deux fois. Ne l’indiquez qu’une fois.`,
  notWhole: (name, value, least, most) =>
    `--${name} doit être un nombre entier entre ${least} et ${most}, et non ${quote(value)}.`,
  unknownLanguage: (value) => `--lang doit valoir ${series(LANGUAGES, 'or')}, et non ${quote(value)}.`,
  noFile: 'Indiquez un fichier, ou - pour l’entrée standard.',
  oneFile: 'N’indiquez qu’un seul fichier.',
  missingFile: 'Ce fichier n’existe pas.',
  folder: 'C’est un dossier. Indiquez un fichier.',
  unreadable: (cause) => `Impossible de lire le fichier (${cause}).`,
  working: 'Calcul en cours',
  fault:
    'C’est une erreur de doppelproporz, et non de vos données. Merci de la signaler en joignant ces lignes :',
};
