import type * as en from '../../en/office/accounts.js';
import { Term, term } from '../glossary.js';
import { plural } from '../style.js';

export const accountWords: typeof en.accountWords = {
  // Signing in
  signIn: 'Accedi',
  accountName: 'Account',
  password: 'Password',
  code: 'Codice',
  codeOrRecovery: 'Le sei cifre dell’app di autenticazione, o uno dei codici di recupero.',

  // One's own password
  choosePassword: 'Scelta della password',
  whyChoose: 'Altri hanno visto la password che Le è stata consegnata. Ne scelga una che conosce solo Lei.',
  changePassword: 'Cambia password',
  currentPassword: 'Password attuale',
  newPassword: 'Nuova password',
  repeatPassword: 'Ripetere la nuova password',
  passwordRule: 'Almeno 12 caratteri.',
  passwordsDiffer: 'Le due nuove password non coincidono.',
  samePassword: 'La nuova password deve essere diversa da quella attuale.',
  passwordChanged: 'La password è stata cambiata. Le Sue altre sessioni sono terminate.',

  // One's own second factor
  secondFactor: 'Secondo fattore',
  whyFactor: 'Per il Suo ruolo l’ufficio elettorale richiede un secondo fattore.',
  aboutFactor: 'Per accedere occorrerà anche un codice generato da un’app di autenticazione sul telefono.',
  hasFactor:
    'Ne ha già uno. Configurarlo di nuovo, ad esempio per un nuovo telefono, lo sostituisce insieme ai suoi codici di recupero.',
  codesLeft: (codes) =>
    `${codes === 1 ? 'Resta' : 'Restano'} ${plural(codes, 'codice', 'codici')} di recupero.`,
  yourPassword: 'La Sua password',
  setUp: 'Configura un secondo fattore',
  setUpAgain: 'Configura di nuovo',
  scan: 'Scansionare questo codice con l’app di autenticazione.',
  qrCode: 'Codice QR per l’app di autenticazione',
  orType: 'Oppure digitarvi questa chiave:',
  openApp: 'Apri l’app su questo dispositivo',
  codeHint: 'Le sei cifre che l’app mostra ora.',
  confirmCode: 'Conferma',
  factorSet: 'Il secondo fattore è configurato. Le Sue altre sessioni sono terminate.',
  recoveryCodesOf: (name) => `Codici di recupero di ${name}`,
  keepCodes:
    'Ognuno sostituisce l’app una volta. Sono mostrati solo ora: stamparli o annotarli, e conservarli lontano dal telefono.',
  codesKept: 'Li ho conservati',

  // All accounts
  accounts: 'Account',
  newAccount: 'Nuovo account',
  accountNameRule: 'Lettere minuscole, cifre, punti e trattini. Ogni persona deve avere il proprio.',
  fullName: 'Nome',
  rolesTitle: 'Ruoli',
  circles: Term.circles,
  edit: 'Modifica',
  disable: 'Blocca questo account',
  disabled: 'bloccato',
  withFactor: 'secondo fattore',
  factorDue: 'manca il secondo fattore',
  revoke: 'Termina le sessioni',
  revokeText: (name) => `Tutte le sessioni di ${name} terminano; potrà accedere di nuovo.`,
  resetText: (name) => `La password attuale di ${name} cessa di valere e tutte le sue sessioni terminano.`,
  resetFactor: 'Reimposta il secondo fattore',
  resetFactorText: (name) =>
    `L’app e i codici di recupero di ${name} cessano di valere e tutte le sue sessioni terminano. Per accedere basterà poi la password: accertarsi dell’identità di chi lo chiede.`,
  vacantCircles: (circles) =>
    `${plural(circles, `${term.circle} non ha`, `${term.circles} non hanno`)} ancora un account per l’immissione.`,
  staffVacant: 'Crea un account per ciascuna',
  requireFactor: 'Richiedi un secondo fattore',
  requireHint: 'Chi ha uno di questi ruoli e non ha un secondo fattore deve dapprima configurarlo.',
  requiredOf: (roles) => `Un secondo fattore è richiesto per: ${roles}.`,
  notRequired: 'Nessun ruolo richiede un secondo fattore.',

  // Slips
  slips: 'Fogli di accesso da consegnare',
  shownOnce: 'Sono visibili solo finché non si lascia questa pagina. Ognuno è stampato su una pagina a sé.',
  print: 'Stampa',
  printAll: 'Stampa tutti',
  printFor: (name) => `Stampa il foglio di ${name}`,
  slipsDone: 'Metti via',
  slipTitle: 'Accesso all’ufficio elettorale',
  address: 'Indirizzo',
  slipSteps: 'Al primo accesso sceglierà una password personale. In seguito distrugga questo foglio.',
  slipFactor:
    'Tenga a portata di mano un telefono con un’app di autenticazione: il Suo ruolo richiede un secondo fattore.',

  // Sign-ins
  signIns: 'Accessi',
  everyone: 'Tutti gli account',
  onlyFailed: 'Solo i tentativi falliti',
  noSignIns: 'Non ve ne sono.',
  newest: 'Più recenti',
  older: 'Precedenti',
  outcomes: {
    'signed-in': 'accesso riuscito',
    'recovery-code': 'con un codice di recupero',
    'code-asked': 'codice richiesto',
    'wrong-password': 'password errata',
    'wrong-code': 'codice errato',
    'unknown-name': 'nome sconosciuto',
    disabled: 'account bloccato',
    'too-many-attempts': 'troppi tentativi',
  },
};
