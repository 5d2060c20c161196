import type * as en from '../../en/office/jobs.js';

export const jobWords: typeof en.jobWords = {
  overLimit:
    'L’operazione richiedeva più tempo o memoria di quanto il server conceda ed è stata interrotta. Nulla è stato modificato.',
  stopping: 'Il server si sta arrestando. Nulla è stato modificato. Riprovare dopo il riavvio.',
};
