import type * as en from '../../en/commands/office.js';
import { plural, quote } from '../style.js';

export const officeCommandWords: typeof en.officeCommandWords = {
  about: `Führt den Wahlabend: Ergebnisse erfassen, prüfen und freigeben, dann zuteilen und veröffentlichen. Alles liegt im Ordner DIR.
"audit" prüft das Journal von DIR oder einer Sicherung DATEI und teilt jede veröffentlichte Fassung nochmals zu. "backup DATEI" sichert die Datenbank, auch im Betrieb. "restore DATEI" macht aus einer Sicherung ein neues DIR. "password NAME" gibt einem Konto ein neues Passwort und entfernt seinen zweiten Faktor, wenn das Wahlbüro nicht läuft.`,
  options: {
    data: 'Der Ordner der Datenbank und der statischen Website',
    port: 'Vorgabe: 8023. Mit 0 irgendein freier',
    host: 'Die Adresse des Servers. Vorgabe: 127.0.0.1, nur dieser Rechner',
    origin: 'Die Adresse, die Browser hinter einem Proxy mit TLS verwenden',
    proxy: 'Die Adresse eines Proxys auf einem anderen Rechner',
    demo: 'Einen Probelauf mit Zürich 2023, fast ausgezählt, einrichten oder fortsetzen',
    head: 'Mit audit: ein Hash aus einem Protokoll, den das Journal enthalten muss',
    json: 'Mit audit: JSON statt Text ausgeben',
  },
  noData: 'Nennen Sie den Ordner des Wahlbüros mit --data DIR.',
  dataOrFile: 'Nennen Sie entweder einen Ordner mit --data DIR oder eine Sicherungsdatei.',
  unknownTask: (name) => `Unbekannte Aufgabe ${quote(name)}. Es gibt audit, backup, restore und password.`,
  wrongCall: (usage) => `Aufruf: doppelproporz office ${usage}`,
  strayOption: (name) => `--${name} gehört nicht zu dieser Aufgabe.`,
  badOrigin: (value) =>
    `--origin muss wie https://wahlen.example.ch lauten, ohne Pfad, nicht ${quote(value)}.`,
  badProxy: (value) => `--proxy muss eine IP-Adresse sein, nicht ${quote(value)}.`,
  badHead: '--head muss ein Hash aus 64 Hexadezimalziffern sein.',
  notRehearsal: 'Dieser Ordner enthält ein echtes Wahlbüro. Ein Probelauf braucht einen eigenen Ordner.',
  portTaken: (port) => `Port ${port} ist belegt. Wählen Sie mit --port einen anderen.`,
  cannotListen: (host, cause) => `Der Server lässt sich auf ${quote(host)} nicht starten (${cause}).`,
  noAccount: (name) => `Es gibt kein Konto ${quote(name)}.`,
  factorRemoved:
    'Auch der zweite Faktor des Kontos ist entfernt. Richten Sie nach der Anmeldung einen neuen ein.',
  running: 'Das Wahlbüro läuft. Beenden mit Ctrl+C.',
  rehearsal: 'PROBELAUF. Das Wahlbüro läuft. Beenden mit Ctrl+C.',
  staffAddress: 'Wahlbüro',
  publicAddress: 'Öffentlich',
  staticFiles: 'Statische Dateien',
  account: 'Konto',
  password: 'Passwort',
  shownOnce:
    'Notieren Sie dieses Passwort: Es erscheint nur einmal. "office password administrator" erzeugt ein neues.',
  allRoles: 'Dieser Link meldet Sie an, lässt Sie die Rolle wechseln und nennt den nächsten Schritt:',
  resumed: (folder) =>
    `Der Probelauf geht mit neuen Passwörtern weiter, wo er stand. Für einen Neubeginn löschen Sie den Ordner ${quote(folder)}.`,
  withoutTls:
    'Warnung: Andere Rechner erreichen das Wahlbüro, und Passwörter reisen unverschlüsselt. Betreiben Sie es hinter TLS.',
  chain: (entries) => `Die Kette des Journals ist ganz: ${plural(entries, 'Eintrag', 'Einträge')}.`,
  head: 'Stand des Journals',
  replayed: 'Das Nachspielen des Journals ergibt die Datensätze der Datenbank.',
  holdsHead: 'Das Journal enthält den angegebenen Hash.',
  nothingPublished: 'Es ist noch nichts veröffentlicht.',
  version: (title, number) => `${title}, Fassung ${number}`,
  reproduced: (entry) =>
    `Die freigegebenen Stimmen des Journals ergeben das veröffentlichte Ergebnis. Sein Protokoll trägt den Hash von Eintrag ${entry}:`,
  failed: 'Die Prüfung ist fehlgeschlagen.',
  backedUp: (file, entries) => `${quote(file)} geschrieben und geprüft: ${entries} Einträge.`,
  restored: (folder, entries) =>
    `${entries} Einträge in ${quote(folder)} wiederhergestellt. Alle müssen sich neu anmelden.`,
};
