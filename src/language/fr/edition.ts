import type * as en from '../en/edition.js';

export const editionWords: typeof en.editionWords = {
  result: 'Résultat',
  interim: (counted) => `(résultat intermédiaire : ${counted})`,
  draft: 'Projet, non publié',
  draftMark: 'PROJET',
  notToSign: 'Un projet ne se signe pas. Les lignes de signature figurent au procès-verbal publié.',
  mayBeReplaced: 'Toute rectification ferait l’objet d’une nouvelle version, qui remplacerait celle-ci.',
  superseded: 'Cette version a été remplacée.',
  toNewest: 'Voir la version la plus récente',
  correcting: 'Une rectification est en cours. Ce résultat peut encore changer.',
  toCount: 'Voir l’état du dépouillement',
};
