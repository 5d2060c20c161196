import type * as en from '../../en/office/public.js';
import { term } from '../glossary.js';

export const publicWords: typeof en.publicWords = {
  languages: 'Sprache',
  rehearsal: 'Probelauf. Das sind keine echten Ergebnisse.',
  home: 'Wahlergebnisse',
  none: 'Es hat noch keine Auszählung begonnen.',
  count: 'Stand der Auszählung',
  stages: {
    counting:
      'Die Sitzverteilung erscheint hier, sobald der letzte Wahlkreis ausgezählt und freigegeben ist.',
    counted: 'Alle Wahlkreise sind ausgezählt und freigegeben. Die Sitzverteilung wird hier veröffentlicht.',
    published: 'Das Ergebnis ist veröffentlicht.',
    correcting:
      'Eine Berichtigung ist im Gang. Das veröffentlichte Ergebnis kann sich ändern; es erscheint dann als neue Fassung.',
  },
  interlocked: 'Vorher steht kein Sitz fest, denn jeder hängt von den Stimmen aller Wahlkreise ab.',
  staff: 'Zum Wahlbüro',
  progress: (done, all) => `${done} von ${all} ${term.circles}n freigegeben`,
  updated: 'Letzte Freigabe',
  turnout: 'Beteiligung',
  versions: 'Veröffentlichte Fassungen',
  version: (number) => `Fassung ${number}`,
  current: 'aktuell',
  superseded: 'überholt',
  corrected: 'Berichtigt',
  chainHead: 'Stand des Journals',
  parties: 'Bisher freigegebene Stimmen',
  partiesNote: `Wer wählt, hat so viele Stimmen, wie der Wahlkreis Sitze hat. Die Anteile beruhen darum auf ${term.voterNumbers}, die Wahlkreise vergleichbar machen. Sie sind keine Hochrechnung.`,
  noVotes: 'Es ist noch kein Ergebnis freigegeben.',
  party: term.party,
  votes: term.partyVotes,
  share: 'Anteil',
  districts: term.districts,
  district: term.district,
  approved: 'Freigegeben',
  pending: 'noch nicht freigegeben',
  data: 'Diese Zahlen als JSON',
  missing: 'Diese Seite gibt es nicht',
};
