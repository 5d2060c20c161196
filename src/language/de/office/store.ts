import type * as en from '../../en/office/store.js';

export const storeWords: typeof en.storeWords = {
  missing: 'Hier liegt keine Datenbank eines Wahlbüros.',
  foreign: 'Das ist keine Datenbank eines Wahlbüros. Sie blieb unverändert.',
  damaged: (cause) => `Die Datenbank lässt sich nicht lesen (${cause}).`,
  newer: (found, known) =>
    `Die Datenbank hat die Schemaversion ${found}, dieses Programm kennt nur ${known}. Verwenden Sie ein neueres doppelproporz. Die Datenbank blieb unverändert.`,
  lost: (trace) =>
    `Die Datenbank fehlt oder ist leer, aber «${trace}» zeigt, dass in diesem Ordner ein Wahlbüro war.`,
  failsAudit: 'Die Datenbank besteht die Prüfung nicht.',
  wayBack:
    'Das Wahlbüro wurde nicht gestartet, und nichts wurde überschrieben. Lassen Sie diesen Ordner, wie er ist, und stellen Sie die neuste Sicherung in einem neuen wieder her: doppelproporz office restore SICHERUNG --data NEUER_ORDNER.',
  behindHead: (file, noted, found) =>
    `Die Datenbank hat bestätigte Änderungen verloren: «${file}» kennt Eintrag ${noted}, der unter den ${found} des Journals fehlt.`,
  behindVersion: (path) => `Die Datenbank kennt die Fassung nicht, die in «${path}» veröffentlicht ist.`,
  behindCount: (path) => `Der Datenbank fehlt eine Freigabe, die «${path}» zeigt.`,
  orWhatIsLeft:
    'Ist keine Sicherung neuer, nennen Sie diese Datenbank selbst als SICHERUNG. Was ihr fehlt, ist dann zu wiederholen.',
  noRecovery:
    'Der Datenträger ist voll oder defekt, darum lässt sich kein Notfallcode als verbraucht vermerken. Melden Sie sich mit dem Code der App an, oder lassen Sie zuerst Platz schaffen.',
  orAfresh: 'Für ein neues Wahlbüro nennen Sie einen leeren Ordner.',
  busy: 'Auf diesem Ordner läuft schon ein Wahlbüro. Beenden Sie es zuerst.',
  unusable: (cause) => `Das lässt sich nicht schreiben (${cause}).`,
  exists: 'Das gibt es schon; es blieb unverändert. Wählen Sie einen anderen Namen.',
  occupied: 'Dieser Ordner enthält eine Datenbank oder eine Website. Wählen Sie einen leeren Ordner.',
  unsound: (fault) => `Die Kopie besteht die Prüfung nicht und wurde nicht behalten. ${fault}`,
  sqlite: (cause) => `SQLite hält die Datei für beschädigt: ${cause}`,
  emptyLog: 'Das Journal ist leer.',
  altered: (entry) => `Eintrag ${entry} passt nicht zu seinem Hash: Er wurde verändert.`,
  unchained: (entry) => `Eintrag ${entry} folgt nicht aus dem vorangehenden: Die Kette ist unterbrochen.`,
  wrongBefore: (entry, key) => `Eintrag ${entry} geht von einem anderen ${key} aus, als das Journal ergibt.`,
  illegal: (entry, key) => `Eintrag ${entry} ändert ${key} so, wie es der Ablauf nicht erlaubt.`,
  unauthorised: (entry) => `Eintrag ${entry} stammt von jemandem, der ihn nicht machen durfte.`,
  drifted: (key) => `Der Datensatz ${key} weicht von dem ab, was das Journal ergibt.`,
  fileAltered: (key, name) => `${key}: Die Datei ${name} fehlt oder wurde verändert.`,
  resultDiffers: (key) => `${key}: Das veröffentlichte Ergebnis folgt nicht aus den freigegebenen Stimmen.`,
  headUnknown: (hash) => `Kein Eintrag dieses Journals hat den Hash ${hash}.`,
};

export const foundingWords: typeof en.foundingWords = {
  names: {
    administrator: 'Administration',
    clerk: 'Erfassung',
    reviewer: 'Prüfung',
    commissioner: 'Wahlleitung',
  },
  note: 'Probelauf: Das sind die Stimmen von 2023.',
};
