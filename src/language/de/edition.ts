import type * as en from '../en/edition.js';

export const editionWords: typeof en.editionWords = {
  result: 'Ergebnis',
  interim: (counted) => `(Zwischenstand / interim: ${counted})`,
  draft: 'Entwurf, nicht veröffentlicht',
  draftMark: 'ENTWURF',
  notToSign: 'Ein Entwurf wird nicht unterzeichnet. Das veröffentlichte Protokoll hat die Linien dafür.',
  mayBeReplaced: 'Eine Berichtigung würde als spätere Fassung veröffentlicht, die dann diese ersetzt.',
  superseded: 'Diese Fassung ist überholt.',
  toNewest: 'Zur neusten Fassung',
  correcting: 'Eine Berichtigung ist im Gang. Dieses Ergebnis kann sich ändern.',
  toCount: 'Zum Stand der Auszählung',
};
