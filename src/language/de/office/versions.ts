import type * as en from '../../en/office/versions.js';
import { quote } from '../style.js';

export const versionWords: typeof en.versionWords = {
  lotsPublished:
    'Diese Losentscheide gehören zu einer veröffentlichten Fassung. Sie lassen sich weder streichen noch neu ziehen.',
  lotPublished: 'Veröffentlicht und endgültig.',
  drawnBefore:
    'Ein Teil dieses Gleichstands wurde schon ausgelost, und jenes Los gilt. Nennen Sie nur, wer die neuen Gleichstände gewinnt.',
  othersStand: 'Die früheren Losentscheide gelten weiter. Nur dieser Gleichstand ist neu.',
  annulNewer: 'Veröffentlichte Losentscheide bleiben.',
  taken: (path) =>
    `${quote(path)} gibt es schon, und eine veröffentlichte Fassung wird nie überschrieben. Es wurde nichts veröffentlicht.`,
  outdated:
    'Diese Programmversion teilt die Sitze anders zu als jene, die sie zugeteilt hat. Teilen Sie neu zu.',
  allocateAgain: 'Neu zuteilen',
  allocateAgainText:
    'Was veröffentlicht ist, bleibt. Sie sehen, was sich ändert, bevor Sie die Berichtigung veröffentlichen.',
  faulty: (version) => `Fassung ${version} besteht die Prüfung nicht.`,
  toCorrect:
    'Das Journal ist in Ordnung. Die Wahlleitung kann neu zuteilen und eine Berichtigung veröffentlichen.',
  faultyResult: 'Diese Programmversion erhält aus ihren Stimmen ein anderes Ergebnis.',
  faultyFile: (name) => `Ihre Datei ${name} ist in der Datenbank beschädigt.`,
  draftChanged:
    'Seit Sie den Entwurf geöffnet haben, hat sich etwas geändert. Lesen Sie ihn nochmals, bevor Sie veröffentlichen.',
};
