import type * as en from '../../en/office/workflow.js';
import { term } from '../glossary.js';
import { n, quote } from '../style.js';

export const workflowWords: typeof en.workflowWords = {
  states: {
    open: 'offen',
    submitted: 'eingereicht',
    returned: 'zurückgewiesen',
    approved: 'freigegeben',
    'second-entry': 'Zweiterfassung offen',
    differing: 'Abweichungen',
    setup: 'in Vorbereitung',
    counting: 'in Auszählung',
    ready: 'bereit',
    'lot-required': 'Losentscheid nötig',
    'no-solution': 'keine gesetzmässige Zuteilung',
    allocated: 'zugeteilt',
    published: 'veröffentlicht',
    discarded: 'verworfen',
  },
  notSignedIn: 'Melden Sie sich zuerst an. Ihre Sitzung ist vielleicht abgelaufen.',
  wrongPassword: 'Der Name oder das Passwort ist falsch.',
  wrongCurrentPassword: 'Das bisherige Passwort ist falsch.',
  codeRequired: 'Dieses Konto braucht auch den Code seiner Authenticator-App oder einen Notfallcode.',
  wrongCode: 'Der Code ist falsch oder wurde schon verwendet. Warten Sie auf den nächsten.',
  codeDoesNotFit:
    'Das ist nicht der Code des gezeigten Schlüssels. Prüfen Sie den Eintrag in der App und die Uhr des Geräts.',
  noSecretOffered: 'Kein Schlüssel wartet auf die Bestätigung. Beginnen Sie die Einrichtung neu.',
  secondFactorRequired: 'Ihre Rolle braucht einen zweiten Faktor. Richten Sie zuerst einen ein.',
  protocolHidden:
    'Das Protokoll enthält die Ersterfassung. Wer die Zweiterfassung machen darf, sieht sie nicht.',
  tooManyAttempts: (seconds) => `Zu viele Versuche. Versuchen Sie es in ${seconds} Sekunden wieder.`,
  forbidden: 'Ihre Rolle erlaubt das nicht.',
  notYourCircle: `Dieser ${term.circle} ist Ihnen nicht zugewiesen.`,
  ownEntry: 'Sie haben hier Zahlen erfasst; darum muss eine andere Person sie prüfen.',
  seenFirstEntry:
    'Die Zweiterfassung ist für jemanden, der die erste nicht gesehen haben kann: eine andere Person der Erfassung, ohne weitere Rolle.',
  typedSecondEntry:
    'Sie haben hier die Zweiterfassung getippt; um die erste muss sich eine andere Person kümmern.',
  decideEach: (differences) => `Entscheiden Sie jede Abweichung genau einmal. Es sind ${differences}.`,
  decisionsWrong:
    'Mit diesen Entscheiden enthalten die Zahlen Fehler. Ist das Protokoll selbst falsch, ziehen Sie die Erfassung zurück oder lassen Sie sie zurückweisen.',
  noSuchName: `Diesen Namen gibt es nicht. Nennen Sie einen ${term.circle}, eine ${term.region}, einen Wahlkreis oder eine ${term.party}; für eine Person Wahlkreis, ${term.party} und Listenplatz.`,
  regionTwice: (name) => `Es gibt schon eine ${term.region} ${quote(name)}.`,
  sameName: 'Der Name ist schon so geschrieben.',
  circleOfWhich: `Um nach einem ${term.circle} zu filtern, nennen Sie auch seine Wahl.`,
  crossSite: 'Anfragen fremder Websites werden abgewiesen. Hinter einem Proxy braucht das Wahlbüro --origin.',
  notFound: 'Das gibt es hier nicht.',
  stale: (seen, now, by) =>
    `Das wurde inzwischen${by ? ` von ${quote(by)}` : ''} geändert: Sie sahen Stand ${seen}, jetzt gilt Stand ${now}. Es wurde nichts gespeichert. Sehen Sie es sich nochmals an.`,
  noPrevious: 'Die letzte Wahl ist nicht hinzugefügt.',
  notRehearsal: 'Nur ein Probelauf kann einen Wahltag nachspielen.',
  wrongState: (state) => `Das ist im Zustand "${state}" nicht möglich.`,
  nameTaken: (name) => `Es gibt schon ein Konto ${quote(name)}.`,
  lastAdministrator: 'Das Wahlbüro braucht ein Konto der Administration, das sich anmelden kann.',
  unknownCircle: (name) => `Es gibt keinen ${term.circle} ${quote(name)}.`,
  badRequest: (cause) => `Die Anfrage ist ungültig: ${cause}`,
  requestFaults: {
    missing: (at, keys) => `${at} braucht ${keys}.`,
    unknown: (at, keys) => `${at} kennt kein ${keys}.`,
    type: (at, type) => `${at} muss den Typ ${type} haben.`,
    least: (at, limit) => `${at} muss mindestens ${n(limit)} sein.`,
    most: (at, limit) => `${at} darf höchstens ${n(limit)} sein.`,
    shortest: (at, limit) => `${at} muss mindestens die Länge ${n(limit)} haben.`,
    longest: (at, limit) => `${at} darf höchstens die Länge ${n(limit)} haben.`,
    other: (at) => `${at} hat einen Wert, der nicht erlaubt ist.`,
    notJson: 'Ihr Inhalt ist kein JSON.',
  },
  badInput: 'Das lässt sich so nicht verwenden.',
  tooLarge: (megabytes) => `Die Anfrage überschreitet die Grenze von ${megabytes} MB.`,
  tooHeavy: 'Das Lesen der Datei braucht zu viel Zeit oder Speicher.',
  unsupportedType: 'Senden Sie JSON, mit dem Header Content-Type: application/json.',
  figuresWrong: 'Die Zahlen enthalten Fehler und lassen sich nicht einreichen.',
  unacknowledged: 'Prüfen Sie die Warnungen und bestätigen Sie sie schriftlich.',
  noList: (party) => `In diesem Wahlkreis tritt keine Liste ${quote(party)} an.`,
  listOnce: (party) => `Die Liste ${quote(party)} muss genau einmal angegeben sein.`,
  candidateCount: (party, count) =>
    `Die Liste ${quote(party)} braucht je eine Zahl für ihre ${count} Kandidierenden.`,
  noCandidate: (name, party) => `${quote(name)} passt nicht zu genau einer Person der Liste ${quote(party)}.`,
  notWhole: (value) => `${value} ist keine ganze Zahl von Stimmen oder Wahlzetteln.`,
  notInFile: (name, found) => `Die Datei enthält kein Ergebnis für ${quote(name)}, nur für ${found}.`,
  twiceInFile: (name) => `Die Datei enthält mehr als ein Ergebnis für ${quote(name)}.`,
  notCounted: (name) => `Laut der Datei ist ${quote(name)} noch nicht ausgezählt.`,
  maybeDistrict: (name) =>
    `Das könnten die Zahlen des ganzen Wahlkreises ${quote(name)} sein. Prüfen Sie, ob sie nur diesen ${term.circle} betreffen.`,
  stillEmpty: (fields) => `Felder, die die Datei leer lässt: ${fields}. Tippen Sie diese ein.`,
  invalidVotes: (votes) => `Die ${votes} ungültigen Stimmen der Datei wurden zu den leeren gezählt.`,
  validDiffers: (stated, computed) =>
    `Die Datei nennt ${stated} gültige Wahlzettel, ihre übrigen Zahlen ergeben aber ${computed}.`,
  unpublishable: (cells) =>
    `Wahlkreise × ${term.parties} überschreitet die Grenze von ${cells}, die sich veröffentlichen lässt.`,
  noTitle: 'Die Wahl braucht einen Titel.',
  noRules: 'Die Datei nennt keine Regeln; darum gilt die blosse Methode, ohne Quorum. Prüfen Sie das.',
  votesDropped: 'Die Stimmen der Datei wurden nicht übernommen: Sie werden am Wahltag erfasst.',
  noDistrict: (circle, district) =>
    `Der ${term.circle} ${quote(circle)} liegt in ${quote(district)}; das ist kein Wahlkreis.`,
  circleTwice: (name) => `Der ${term.circle} ${quote(name)} ist zweimal angegeben.`,
  noCircles: (district) => `Der Wahlkreis ${quote(district)} hat keinen ${term.circle}.`,
  noLists: (district) => `Der Wahlkreis ${quote(district)} hat keine Liste.`,
  nothingToCount: 'Alle Wahlkreise wählen Personen statt Listen; hier gibt es nichts auszuzählen.',
  laterLot:
    'Die Vorbereitung nimmt nur ein Los unter Wahlkreisen an. Die anderen folgen nach der Auszählung.',
  seatsUnsettled: 'Die Sitze der Wahlkreise stehen noch nicht fest. Die Vorbereitung nennt den Grund.',
  noLots: 'Es ist kein Losentscheid festgehalten.',
  noTie: 'Es gibt keinen Gleichstand, den das Los entscheiden müsste.',
  noOrder: `Nennen Sie die ${term.substitutes} in der gelosten Reihenfolge.`,
  lotInFuture: 'Das Los kann nicht in der Zukunft gezogen worden sein.',
  notVerified:
    'Die unabhängige Prüfung hat das Ergebnis verworfen; es wird zurückgehalten. Melden Sie das als Fehler.',
  diskFull:
    'Der Datenträger ist voll. Von dieser Änderung wurde nichts gespeichert. Schaffen Sie Platz und versuchen Sie es nochmals.',
  storageFault: (cause) =>
    `Die Datenbank lässt sich nicht schreiben (${cause}); der Datenträger ist vielleicht voll oder defekt. Die Änderung wurde nicht angenommen.`,
  staticFault: (cause) =>
    `Die statischen Dateien lassen sich nicht schreiben (${cause}). Die Seiten des Servers sind aktuell, und er versucht es weiter.`,
  fault: 'Das ist ein Fehler des Programms. Der Server hat die Einzelheiten ausgegeben.',
};
