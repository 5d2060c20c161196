import type * as en from '../../en/commands/office.js';
import { plural, quote } from '../style.js';

export const officeCommandWords: typeof en.officeCommandWords = {
  about: `Conduit la soirée électorale : saisie, contrôle et validation des résultats, puis répartition et publication. Tout est conservé dans le dossier DIR.
« audit » vérifie le journal de DIR ou d’une sauvegarde FICHIER et refait la répartition de chaque version publiée. « backup FICHIER » copie la base de données, même en cours d’exploitation. « restore FICHIER » crée un nouveau dossier DIR à partir d’une sauvegarde. « password NOM » donne un nouveau mot de passe à un compte et supprime son second facteur, lorsque le bureau est à l’arrêt.`,
  options: {
    data: 'Le dossier de la base de données et du site public statique',
    port: 'Par défaut : 8023. Avec 0, n’importe quel port libre',
    host: 'L’adresse d’écoute. Par défaut : 127.0.0.1, cette machine seulement',
    origin: 'L’adresse qu’utilisent les navigateurs, derrière un proxy avec TLS',
    proxy: 'L’adresse d’un proxy situé sur une autre machine',
    demo: 'Préparer ou reprendre un exercice avec Zurich 2023, presque entièrement dépouillé',
    head: 'Avec audit : une empreinte tirée d’un procès-verbal, que le journal doit contenir',
    json: 'Avec audit : afficher du JSON au lieu de texte',
  },
  noData: 'Indiquez le dossier du bureau électoral avec --data DIR.',
  dataOrFile: 'Indiquez soit un dossier avec --data DIR, soit un fichier de sauvegarde.',
  unknownTask: (name) =>
    `Tâche inconnue : ${quote(name)}. Les tâches sont audit, backup, restore et password.`,
  wrongCall: (usage) => `Utilisation : doppelproporz office ${usage}`,
  strayOption: (name) => `--${name} ne s’applique pas à cette tâche.`,
  badOrigin: (value) =>
    `--origin doit être de la forme https://elections.example.ch, sans chemin, et non ${quote(value)}.`,
  badProxy: (value) => `--proxy doit être une adresse IP, et non ${quote(value)}.`,
  badHead: '--head doit être une empreinte de 64 chiffres hexadécimaux.',
  notRehearsal: 'Ce dossier contient un vrai bureau électoral. Un exercice a besoin de son propre dossier.',
  portTaken: (port) => `Le port ${port} est occupé. Choisissez-en un autre avec --port.`,
  cannotListen: (host, cause) => `Impossible de démarrer le serveur sur ${quote(host)} (${cause}).`,
  noAccount: (name) => `Le compte ${quote(name)} n’existe pas.`,
  factorRemoved:
    'Le second facteur du compte est également supprimé. Configurez-en un nouveau après la connexion.',
  running: 'Le bureau électoral est en service. Ctrl+C l’arrête.',
  rehearsal: 'EXERCICE. Le bureau électoral est en service. Ctrl+C l’arrête.',
  staffAddress: 'Personnel',
  publicAddress: 'Public',
  staticFiles: 'Fichiers statiques',
  account: 'Compte',
  password: 'Mot de passe',
  shownOnce:
    'Notez ce mot de passe : il ne s’affiche qu’une fois. « office password administrator » en crée un nouveau.',
  allRoles: 'Ce lien vous connecte, vous permet de changer de rôle et vous indique l’étape suivante :',
  resumed: (folder) =>
    `L’exercice reprend là où il en était, avec de nouveaux mots de passe. Pour recommencer, supprimez le dossier ${quote(folder)}.`,
  withoutTls:
    'Avertissement : d’autres machines peuvent joindre le bureau, et les mots de passe circulent en clair. Protégez-le par TLS.',
  chain: (entries) => `La chaîne du journal est intacte : ${plural(entries, 'entrée', 'entrées')}.`,
  head: 'Dernière empreinte du journal',
  replayed: 'En rejouant le journal, on retrouve les enregistrements de la base de données.',
  holdsHead: 'Le journal contient l’empreinte indiquée.',
  nothingPublished: 'Rien n’a encore été publié.',
  version: (title, number) => `${title}, version ${number}`,
  reproduced: (entry) =>
    `Les suffrages validés du journal donnent le résultat publié. Son procès-verbal porte l’empreinte de l’entrée ${entry} :`,
  failed: 'L’audit a échoué.',
  backedUp: (file, entries) =>
    `Le fichier ${quote(file)} a été écrit et vérifié : ${plural(entries, 'entrée', 'entrées')}.`,
  restored: (folder, entries) =>
    `${plural(entries, 'entrée restaurée', 'entrées restaurées')} dans ${quote(folder)}. Tout le monde doit se reconnecter.`,
};
