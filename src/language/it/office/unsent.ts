import type * as en from '../../en/office/unsent.js';
import { plural, series } from '../style.js';

export const unsentWords: typeof en.unsentWords = {
  slow: 'Il server non ha ancora risposto. Attendere…',
  notSaved: (titles) => `Non ancora salvato: ${series(titles, 'and', 3)}.`,
  keptOnDevice: 'I dati restano su questo dispositivo e vengono inviati di nuovo automaticamente.',
  keptInTab: 'Lasciare aperta questa finestra: il browser non conserva nulla.',
  refused: 'Il server ha rifiutato i dati.',
  show: 'Mostra',
  showWhy: 'Mostra il motivo',
  discard: 'Scarta',
  discardText: (title) =>
    `Quanto digitato per ${title} e rifiutato dal server viene cancellato da questo dispositivo.`,
  keptFor: (accounts) =>
    `Le cifre digitate restano su questo dispositivo e vengono inviate al prossimo accesso di ${series(accounts)}.`,
  notSubmitted:
    'La trasmissione non è riuscita: il server non ha risposto. Le cifre restano su questo dispositivo. Trasmetterle di nuovo.',
  noProtocol: 'Nel verbale mancherebbero le ultime cifre digitate. Aprirlo non appena sono salvate.',
  leave: 'Le modifiche non sono salvate. Uscire comunque?',
  slipsWaiting: (slips) =>
    `${plural(slips, 'foglio di accesso', 'fogli di accesso')} da stampare. Fino ad allora lasciare aperta questa finestra.`,
  dropSlips: 'Le password sui fogli di accesso non possono essere mostrate di nuovo. Uscire comunque?',
};
