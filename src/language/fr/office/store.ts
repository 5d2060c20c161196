import type * as en from '../../en/office/store.js';
import { quote } from '../style.js';

export const storeWords: typeof en.storeWords = {
  missing: 'Il n’y a pas ici de base de données d’un bureau électoral.',
  foreign: 'Ce n’est pas la base de données d’un bureau électoral. Elle n’a pas été modifiée.',
  damaged: (cause) => `Impossible de lire la base de données (${cause}).`,
  newer: (found, known) =>
    `La base de données suit la version ${found} du schéma, et ce programme ne connaît que la version ${known}. Utilisez un doppelproporz plus récent. La base de données n’a pas été modifiée.`,
  lost: (trace) =>
    `La base de données est absente ou vide, mais ${quote(trace)} montre que ce dossier a abrité un bureau électoral.`,
  failsAudit: 'La base de données échoue à l’audit.',
  wayBack:
    'Le bureau électoral n’a pas démarré, et rien n’a été écrasé. Laissez ce dossier tel quel et restaurez la dernière sauvegarde dans un nouveau dossier : doppelproporz office restore SAUVEGARDE --data NOUVEAU_DOSSIER.',
  behindHead: (file, noted, found) =>
    `La base de données a perdu des modifications confirmées : ${quote(file)} connaît l’entrée ${noted}, qui manque parmi les ${found} du journal.`,
  behindVersion: (path) => `La base de données ne connaît pas la version publiée dans ${quote(path)}.`,
  behindCount: (path) => `Il manque à la base de données une validation que montre ${quote(path)}.`,
  orWhatIsLeft:
    'Si aucune sauvegarde n’est plus récente, indiquez cette base elle-même comme SAUVEGARDE. Ce qui lui manque sera alors à refaire.',
  noRecovery:
    'Le disque est plein ou défectueux, et un code de secours ne peut donc pas être marqué comme utilisé. Connectez-vous avec le code de l’application, ou faites d’abord libérer de la place.',
  orAfresh: 'Pour un nouveau bureau électoral, indiquez un dossier vide.',
  busy: 'Un autre bureau électoral est en service sur ce dossier. Arrêtez-le d’abord.',
  unusable: (cause) => `Impossible d’écrire ici (${cause}).`,
  exists: 'Ce fichier existe déjà et n’a pas été modifié. Choisissez un autre nom.',
  occupied: 'Ce dossier contient une base de données ou un site public. Restaurez dans un dossier vide.',
  unsound: (fault) => `La copie échoue à l’audit ; elle n’a donc pas été conservée. ${fault}`,
  sqlite: (cause) => `Selon SQLite, le fichier est endommagé : ${cause}`,
  emptyLog: 'Le journal est vide.',
  altered: (entry) => `L’entrée ${entry} ne correspond pas à son empreinte : elle a été altérée.`,
  unchained: (entry) => `L’entrée ${entry} ne découle pas de la précédente : la chaîne est rompue.`,
  wrongBefore: (entry, key) =>
    `L’entrée ${entry} part d’un état de l’enregistrement ${key} autre que celui qui ressort du journal.`,
  illegal: (entry, key) => `L’entrée ${entry} modifie ${key} d’une manière que la procédure interdit.`,
  unauthorised: (entry) => `L’entrée ${entry} émane d’une personne qui n’y était pas autorisée.`,
  drifted: (key) => `L’enregistrement ${key} diffère de ce qui ressort du journal.`,
  fileAltered: (key, name) => `${key} : le fichier ${name} manque ou a été altéré.`,
  resultDiffers: (key) => `${key} : le résultat publié ne découle pas des suffrages validés.`,
  headUnknown: (hash) => `Aucune entrée de ce journal n’a l’empreinte ${hash}.`,
};

export const foundingWords: typeof en.foundingWords = {
  names: {
    administrator: 'Administration',
    clerk: 'Saisie',
    reviewer: 'Contrôle',
    commissioner: 'Présidence',
  },
  note: 'Exercice : ce sont les suffrages de 2023.',
};
