import type * as en from '../../en/office/jobs.js';

export const jobWords: typeof en.jobWords = {
  overLimit:
    'Cette opération demandait plus de temps ou de mémoire que le serveur n’en accorde et a été interrompue. Rien n’a été modifié.',
  stopping: 'Le serveur est en train de s’arrêter. Rien n’a été modifié. Réessayez après son redémarrage.',
};
