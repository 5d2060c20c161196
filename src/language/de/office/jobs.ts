import type * as en from '../../en/office/jobs.js';

export const jobWords: typeof en.jobWords = {
  overLimit:
    'Das brauchte mehr Zeit oder Speicher, als der Server zulässt, und wurde abgebrochen. Nichts wurde geändert.',
  stopping:
    'Der Server wird gerade beendet. Nichts wurde geändert. Versuchen Sie es nach dem Neustart wieder.',
};
