import type * as en from '../../en/office/second-entry.js';
import { term } from '../glossary.js';
import { plural, series } from '../style.js';

export const secondEntryWords: typeof en.secondEntryWords = {
  typeAgain:
    'Zweiterfassung: Tippen Sie das unterschriebene Protokoll ab. Von der Ersterfassung sehen Sie nur, wo Ihre abweicht.',
  compare: 'Mit der Ersterfassung vergleichen',
  notYet: (names) =>
    `Die Ersterfassung liegt bei ${series(names)}. Sobald sie eingereicht ist, können Sie die zweite tippen.`,
  takeOver: 'Ersterfassung übernehmen',
  takeOverText:
    'Sie sehen dann, was bisher getippt ist. Die Zweiterfassung muss danach jemand anders tippen.',
  correction: 'Dies ist eine Berichtigung. Tippen Sie das ganze Protokoll nochmals ab, wie es jetzt lautet.',
  keptFromYou:
    'Andere haben diesen Kreis erfasst. Sie sehen seine Zahlen nicht, damit Sie bei einer Berichtigung noch die Zweiterfassung tippen können.',
  takeOverFirst:
    'Die Ersterfassung bleibt Ihnen verborgen, weil Sie die zweite tippen dürfen. Um daran zu arbeiten, übernehmen Sie sie zuerst.',
  lastForSecond:
    'Nur Sie können hier die Zweiterfassung tippen. Übernehmen Sie die erste, lässt sich der Kreis erst abschliessen, wenn die Administration ihm ein weiteres Konto gibt.',
  lastAccount: (circles) =>
    `Nur dieses Konto kann die Zweiterfassung von ${series(circles, 'and', 5)} tippen. Erhält es eine weitere Rolle, verliert es den Kreis oder wird es gesperrt, bleibt niemand dafür.`,
  typeForMe: 'Probelauf: für mich abtippen',
  awaited: 'Nun muss eine andere Person das Protokoll nochmals abtippen.',
  differ: (differences) => `Die beiden Erfassungen weichen in ${plural(differences, 'Zahl', 'Zahlen')} ab`,
  decideText: 'Schlagen Sie jede im unterschriebenen Protokoll nach. Ihre Entscheide kommen ins Journal.',
  firstHas: (figure) => `Ersterfassung: ${figure}`,
  secondHas: (figure) => `Zweiterfassung: ${figure}`,
  neither: 'Keine von beiden',
  remark: 'Allfällige Bemerkung',
  decide: 'Entscheiden und einreichen',
  compared: (by, time, differences) =>
    `Zweiterfassung von ${by}, ${time}: ${differences === 0 ? 'in allen Zahlen gleich' : plural(differences, 'Abweichung', 'Abweichungen')}.`,
  decided: (by, time) => `Entschieden von ${by}, ${time}.`,
  first: 'Erste',
  second: 'Zweite',
  decision: 'Entscheid',
  lackClerk: (circles) =>
    `${term.circles} ohne Konto für die Zweiterfassung: ${series(circles, 'and', 5)}. Jeder ${term.circle} braucht zwei Konten der Erfassung, und das zweite darf keine weitere Rolle haben.`,
};
