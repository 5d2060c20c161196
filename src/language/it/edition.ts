import type * as en from '../en/edition.js';

export const editionWords: typeof en.editionWords = {
  result: 'Risultato',
  interim: (counted) => `(risultato intermedio: ${counted})`,
  draft: 'Bozza, non pubblicata',
  draftMark: 'BOZZA',
  notToSign: 'Una bozza non va firmata. Le righe per le firme si trovano nel verbale pubblicato.',
  mayBeReplaced:
    'Un’eventuale rettifica sarebbe pubblicata come nuova versione, che sostituirebbe la presente.',
  superseded: 'Questa versione è superata.',
  toNewest: 'Vai alla versione più recente',
  correcting: 'È in corso una rettifica. Questo risultato può cambiare.',
  toCount: 'Vai allo stato dello spoglio',
};
