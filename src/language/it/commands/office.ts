import type * as en from '../../en/commands/office.js';
import { plural, quote } from '../style.js';

const entryCount = (entries: number): string => plural(entries, 'voce', 'voci');

export const officeCommandWords: typeof en.officeCommandWords = {
  about: `Gestisce la giornata elettorale: i risultati sono immessi, controllati e approvati, poi si ripartiscono i seggi e si pubblica. Tutto è conservato nella cartella DIR.
"audit" verifica il registro di DIR, o di una copia di sicurezza FILE, e ripete la ripartizione di ogni versione pubblicata. "backup FILE" copia la banca dati, anche mentre l’ufficio è attivo. "restore FILE" crea una nuova DIR da una copia di sicurezza. "password NOME" assegna una nuova password a un account e ne rimuove il secondo fattore, mentre l’ufficio è fermo.`,
  options: {
    data: 'La cartella della banca dati e del sito pubblico statico',
    port: 'Predefinita: 8023. Con 0, una libera qualsiasi',
    host: 'L’indirizzo di ascolto. Predefinito: 127.0.0.1, solo questo computer',
    origin: 'L’indirizzo usato dai browser, dietro un proxy con TLS',
    proxy: 'L’indirizzo di un proxy che si trova su un altro computer',
    demo: 'Prepara o riprende una prova generale con Zurigo 2023, a spoglio quasi concluso',
    head: 'Con audit: un hash tratto da un verbale, che il registro deve contenere',
    json: 'Con audit: scrive JSON anziché testo',
  },
  noData: 'Indicare la cartella dell’ufficio elettorale con --data DIR.',
  dataOrFile: 'Indicare o una cartella con --data DIR, o una copia di sicurezza.',
  unknownTask: (name) =>
    `Operazione sconosciuta: ${quote(name)}. Esistono audit, backup, restore e password.`,
  wrongCall: (usage) => `Uso: doppelproporz office ${usage}`,
  strayOption: (name) => `--${name} non fa parte di questa operazione.`,
  badOrigin: (value) =>
    `--origin deve avere la forma https://elezioni.example.ch, senza percorso, non ${quote(value)}.`,
  badProxy: (value) => `--proxy deve essere un indirizzo IP, non ${quote(value)}.`,
  badHead: '--head deve essere un hash di 64 cifre esadecimali.',
  notRehearsal:
    'Questa cartella contiene un ufficio elettorale reale. Una prova generale richiede una cartella a sé.',
  portTaken: (port) => `La porta ${port} è occupata. Sceglierne un’altra con --port.`,
  cannotListen: (host, cause) => `Impossibile avviare il server su ${quote(host)} (${cause}).`,
  noAccount: (name) => `Non esiste un account ${quote(name)}.`,
  factorRemoved:
    'È stato rimosso anche il secondo fattore dell’account. Configurarne uno nuovo dopo l’accesso.',
  running: 'L’ufficio elettorale è attivo. Per arrestarlo: Ctrl+C.',
  rehearsal: 'PROVA GENERALE. L’ufficio elettorale è attivo. Per arrestarlo: Ctrl+C.',
  staffAddress: 'Personale',
  publicAddress: 'Pubblico',
  staticFiles: 'File statici',
  account: 'Account',
  password: 'Password',
  shownOnce:
    'Annotare questa password: è mostrata una volta sola. "office password administrator" ne genera una nuova.',
  allRoles: 'Questo link esegue l’accesso, permette di cambiare ruolo e indica il prossimo passo:',
  resumed: (folder) =>
    `La prova generale riprende da dove era rimasta, con nuove password. Per ricominciare, eliminare la cartella ${quote(folder)}.`,
  withoutTls:
    'Attenzione: altri computer possono raggiungere l’ufficio elettorale, e le password viaggiano in chiaro. Proteggerlo con TLS.',
  chain: (entries) => `La catena del registro è integra: ${entryCount(entries)}.`,
  head: 'Ultimo hash del registro',
  replayed: 'Ripercorrendo il registro si ottengono il contenuto della banca dati.',
  holdsHead: 'Il registro contiene l’hash indicato.',
  nothingPublished: 'Non è ancora stato pubblicato nulla.',
  version: (title, number) => `${title}, versione ${number}`,
  reproduced: (entry) =>
    `I voti approvati nel registro danno il risultato pubblicato. Il suo verbale reca l’hash della voce ${entry}:`,
  failed: 'La verifica non è stata superata.',
  backedUp: (file, entries) => `Il file ${quote(file)} è stato scritto e verificato: ${entryCount(entries)}.`,
  restored: (folder, entries) =>
    `Ripristino in ${quote(folder)} concluso: ${entryCount(entries)}. Tutti devono accedere di nuovo.`,
};
