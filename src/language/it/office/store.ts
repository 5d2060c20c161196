import type * as en from '../../en/office/store.js';

export const storeWords: typeof en.storeWords = {
  missing: 'Qui non c’è la banca dati di un ufficio elettorale.',
  foreign: 'Questa non è la banca dati di un ufficio elettorale. È rimasta invariata.',
  damaged: (cause) => `Impossibile leggere la banca dati (${cause}).`,
  newer: (found, known) =>
    `La banca dati ha la versione ${found} dello schema, mentre questo programma conosce solo la versione ${known}. Usare un doppelproporz più recente. La banca dati è rimasta invariata.`,
  lost: (trace) =>
    `La banca dati manca o è vuota, ma «${trace}» mostra che in questa cartella c’era un ufficio elettorale.`,
  failsAudit: 'La banca dati non supera la verifica.',
  wayBack:
    'L’ufficio elettorale non è stato avviato e nulla è stato sovrascritto. Lasciare questa cartella così com’è e ripristinare la copia di sicurezza più recente in una nuova: doppelproporz office restore COPIA --data NUOVA_CARTELLA.',
  behindHead: (file, noted, found) =>
    `La banca dati ha perso modifiche confermate: «${file}» conosce la voce ${noted}, che manca tra le ${found} del registro.`,
  behindVersion: (path) => `La banca dati non conosce la versione pubblicata in «${path}».`,
  behindCount: (path) => `Alla banca dati manca un’approvazione che figura in «${path}».`,
  orWhatIsLeft:
    'Se nessuna copia è più recente, indicare come COPIA questa stessa banca dati. Ciò che le manca andrà allora rifatto.',
  noRecovery:
    'Il disco è pieno o difettoso, per cui un codice di recupero non può essere segnato come usato. Accedere con il codice dell’app, oppure far liberare prima dello spazio.',
  orAfresh: 'Per un nuovo ufficio elettorale indicare una cartella vuota.',
  busy: 'Su questa cartella è già attivo un altro ufficio elettorale. Occorre dapprima arrestarlo.',
  unusable: (cause) => `Qui è impossibile scrivere (${cause}).`,
  exists: 'Esiste già ed è rimasto invariato. Scegliere un altro nome.',
  occupied: 'Questa cartella contiene una banca dati o un sito pubblico. Ripristinare in una cartella vuota.',
  unsound: (fault) => `La copia non supera la verifica e non è stata conservata. ${fault}`,
  sqlite: (cause) => `Secondo SQLite il file è danneggiato: ${cause}`,
  emptyLog: 'Il registro è vuoto.',
  altered: (entry) => `La voce ${entry} non corrisponde al suo hash: è stata alterata.`,
  unchained: (entry) => `La voce ${entry} non discende da quella precedente: la catena è interrotta.`,
  wrongBefore: (entry, key) =>
    `La voce ${entry} parte da uno stato di ${key} diverso da quello che risulta dal registro.`,
  illegal: (entry, key) => `La voce ${entry} modifica ${key} in un modo che la procedura non consente.`,
  unauthorised: (entry) => `La voce ${entry} proviene da qualcuno che non ne aveva la facoltà.`,
  drifted: (key) => `I dati di ${key} differiscono da quelli che risultano dal registro.`,
  fileAltered: (key, name) => `${key}: il file ${name} manca o è stato alterato.`,
  resultDiffers: (key) => `${key}: il risultato pubblicato non è quello che deriva dai voti approvati.`,
  headUnknown: (hash) => `Nessuna voce di questo registro ha l’hash ${hash}.`,
};

export const foundingWords: typeof en.foundingWords = {
  names: {
    administrator: 'Amministrazione',
    clerk: 'Immissione',
    reviewer: 'Controllo',
    commissioner: 'Direzione',
  },
  note: 'Prova generale: questi sono i voti del 2023.',
};
