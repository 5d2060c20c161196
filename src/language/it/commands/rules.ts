import type * as en from '../../en/commands/rules.js';
import { swissDates } from '../../writing.js';
import { seatCount } from '../glossary.js';

export const statuteWords: typeof en.statuteWords = {
  about:
    'Elenca le normative. Con NOME ne descrive una a parole: le regole con i loro articoli, le nostre interpretazioni dove la legge tace e i dati con cui è stata verificata.',
  oneName: 'Indicare una sola normativa.',
  more: '"doppelproporz rules NOME" ne descrive una. --rules accetta anche regole proprie, come testo o file JSON.',
  unvetted:
    'Nessuna autorità elettorale ha esaminato quanto precede. Fa stato il diritto applicabile alla singola elezione.',
  read: (act, version) => `${act}, stato ${swissDates(version)}`,
  unread: (act) => `${act}, solo in base a fonti secondarie`,
  constitution: 'Cost.',
  noStatute: 'Le regole predefinite. Non seguono una legge in particolare',
  size: (seats) => `Il Parlamento ha ${seatCount(seats)}.`,
  titles: {
    rules: 'Regole',
    readings: 'Le nostre interpretazioni, dove la legge tace o non è chiara',
    checked: 'Verificata con',
  },
  checked: {
    plain: 'Le elezioni di Uster del 2006 e di Uri del 2020.',
    aargau: 'Nessuna elezione reale.',
    'basel-landschaft':
      'Nessuna elezione reale: le regole dovrebbero essere applicate per la prima volta nel 2027.',
    grisons: 'I seggi e gli eletti del 2022.',
    nidwalden: 'I seggi dei comuni per il 2026. Nessun voto reale.',
    schaffhausen: 'I seggi dei circondari del 2024. Nessun voto reale.',
    schwyz: 'I seggi dei comuni del 2024. Nessun voto reale.',
    uri: 'I seggi del 2020 nei quattro comuni di cui abbiamo i voti.',
    valais: 'Nessuna elezione reale.',
    zug: 'I seggi e gli eletti del 2018, e i seggi dei comuni per il 2026.',
    zurich: 'I seggi del 2023, come li calcola il programma VOTING Ausmittlung.',
    'zurich-2006': 'I seggi del Cantone nel 2015 e della Città nel 2018.',
    'zurich-city': 'Nessuna elezione reale.',
    'national-council': 'Tutti i 200 seggi del 2019 e del 2023.',
    'hagenbach-bischoff': 'Le elezioni del Consiglio nazionale a Zugo nel 2015 e nei Grigioni nel 2023.',
  },
};
