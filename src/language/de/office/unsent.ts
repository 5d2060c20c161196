import type * as en from '../../en/office/unsent.js';
import { plural, series } from '../style.js';

export const unsentWords: typeof en.unsentWords = {
  slow: 'Der Server hat noch nicht geantwortet. Bitte warten…',
  notSaved: (titles) => `Noch nicht gespeichert: ${series(titles, 'and', 3)}.`,
  keptOnDevice: 'Es bleibt auf diesem Gerät und wird von selbst nachgesendet.',
  keptInTab: 'Lassen Sie diesen Tab offen: Der Browser speichert nichts.',
  refused: 'Der Server hat es abgelehnt.',
  show: 'Anzeigen',
  showWhy: 'Grund zeigen',
  discard: 'Verwerfen',
  discardText: (title) =>
    `Was Sie für ${title} getippt haben und der Server abgelehnt hat, wird von diesem Gerät gelöscht.`,
  keptFor: (accounts) =>
    `Eingetippte Zahlen bleiben auf diesem Gerät und werden bei der nächsten Anmeldung von ${series(accounts)} gesendet.`,
  notSubmitted:
    'Das Einreichen ist fehlgeschlagen: Der Server hat nicht geantwortet. Ihre Zahlen bleiben auf diesem Gerät. Reichen Sie sie nochmals ein.',
  noProtocol: 'Im Protokoll würden Ihre letzten Zahlen fehlen. Öffnen Sie es, sobald sie gespeichert sind.',
  leave: 'Ihre Änderungen sind nicht gespeichert. Seite trotzdem verlassen?',
  slipsWaiting: (slips) =>
    `${plural(slips, 'Zugangsblatt', 'Zugangsblätter')} zu drucken. Lassen Sie diesen Tab bis dahin offen.`,
  dropSlips: 'Die Passwörter auf den Zugangsblättern lassen sich nicht nochmals anzeigen. Trotzdem abmelden?',
};
