import type * as en from '../en/margins.js';
import { Term, term } from './glossary.js';
import { il, n, plural } from './style.js';

export const marginWords: typeof en.marginWords = {
  about: `Indica per ogni lista il minor numero di ${term.partyVotes} in più che le darebbe un seggio e il minor numero in meno che gliene costerebbe uno, con i seggi che si sposterebbero. Dapprima vengono i seggi più contesi, i ${term.parties} vicini al quorum e i distacchi minimi tra candidati.`,
  options: {
    party: `Solo le liste di questo ${term.party}`,
    district: 'Solo le liste di questo circondario',
    closest: 'Quanti seggi contesi e distacchi mostrare (predefinito: 10)',
    steps:
      'Il budget della ricerca, che le parità possono esaurire (predefinito: un milione, più 1000 per lista)',
  },
  progress: 'Margini',
  meaning: `Ogni cifra modifica soltanto i ${term.partyVotes} di una lista e segue l’intera procedura. Una parità non conta né come guadagno né come perdita.`,
  lotsStand: 'Un sorteggio già eseguito vale finché sussiste la sua parità.',
  only: (lists) => `Qui cambiano solo i voti di ${lists}.`,
  closestSeats: 'I seggi più contesi',
  noSeatMoves: 'Nessuna variazione dei voti di una sola lista sposta un seggio.',
  change: {
    gain: (votes, list) => `${plural(votes, 'voto', 'voti')} in più per ${list}`,
    loss: (votes, list) => `${plural(votes, 'voto', 'voti')} in meno per ${list}`,
  },
  partySeats: (changes) => `Seggi in totale: ${changes}.`,
  samePartySeats: `Tutti i ${term.parties} mantengono il loro totale.`,
  wouldQualify: (party) => `${party} raggiungerebbe il quorum.`,
  wouldMiss: (party) => `${party} non raggiungerebbe il quorum.`,
  undecided: {
    'lot-required': (change) => `Con ${change} occorrerebbe un sorteggio.`,
    'no-solution': (change) => `Con ${change} non esisterebbe una ripartizione conforme alla legge.`,
  },
  nearQuorum: `${Term.parties} vicini al quorum`,
  noneNear: `Nessun ${term.party} si situa tra la metà del quorum e una volta e mezza il quorum.`,
  shares: {
    district: (share, district) => `${il(share)} nel suo miglior circondario (${district})`,
    total: (share) => `${il(share)} di tutti i voti`,
    voters: (share) => `${il(share)} della somma dei ${term.voterNumbers}`,
  },
  reaches: (shares) => `Lo raggiunge, con ${shares}.`,
  misses: (shares) => `Non lo raggiunge, con ${shares}.`,
  wouldReachWith: (change) => `Lo raggiungerebbe con ${change}.`,
  wouldMissWith: (change) => `Lo mancherebbe con ${change}.`,
  noListCrosses: 'Nessuna lista può cambiare questo esito da sola.',
  closestCandidates: 'I distacchi minimi tra candidati',
  race: (list, elected, substitute) => `${list}: ${elected} ottiene il seggio davanti a ${substitute}.`,
  lead: (votes) => `per ${votes}`,
  level: 'pari',
  parties: `Margini dei ${term.parties}`,
  partiesMeaning: `Il minor numero di voti, tutti su una sola lista, che cambia i seggi di un ${term.party} nell’intero Parlamento.`,
  lists: 'Margini di tutte le liste',
  listsMeaning:
    'Guadagno: i voti in più che danno un seggio, e da chi proviene nel circondario. Perdita: i voti in meno che ne costano uno, e a chi va.',
  columns: { gain: 'Guadagno', loss: 'Perdita', in: 'dove', from: 'da', to: 'a' },
  unsettled: {
    title: 'Non determinato',
    notice: (steps) =>
      `Alcuni margini non sono determinati, perché la ricerca ha esaurito i suoi ${n(steps)} passi. Limitarla con --party o --district, oppure concederle più passi con --steps.`,
    closestSeats: (votes) =>
      `La ricerca non ha determinato le variazioni di ${plural(votes, 'voto', 'voti')} o più.`,
    parties: (names) => `La ricerca non ha determinato i margini di questi partiti: ${names}.`,
    lists: 'Di queste liste è noto solo un limite inferiore.',
  },
  notes: {
    none: '– con nessun numero di voti.',
    'lot-required': '* lungo il percorso occorrerebbe un sorteggio, la prima volta con i voti tra parentesi.',
    'no-solution':
      '! lungo il percorso mancherebbe una ripartizione conforme alla legge, la prima volta con i voti tra parentesi.',
  },
};
