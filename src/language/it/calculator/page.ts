import type * as en from '../../en/calculator/page.js';
import { Term, term } from '../glossary.js';
import { n, plural } from '../style.js';

export const pageWords: typeof en.pageWords = {
  title: 'Calcolatore dei seggi',
  lead: [
    'Come si passa dai voti ai seggi? Qui si può ',
    { to: '#votes', text: 'cambiare una cifra' },
    ', ',
    { to: '#by-hand', text: 'rifare il calcolo a mano' },
    ' o verificare un risultato pubblicato.',
  ],
  noScript: 'Il calcolatore dei seggi richiede JavaScript.',
  failed:
    'Non è stato possibile avviare il calcolatore dei seggi. Salvare la pagina e aprire il file in un browser aggiornato.',
  skip: 'Vai ai voti',
  languages: 'Lingua',
  back: 'Al risultato',

  rehearsal: 'Prova generale: queste non sono le cifre di uno spoglio reale.',
  unsaved:
    'Questo browser non può conservare l’elezione: è troppo grande o la memorizzazione è disattivata. Scaricarla prima di lasciare la pagina.',
  footer:
    'Tutto è calcolato in modo esatto, su questo dispositivo. Nulla viene trasmesso. Le modifiche restano in questo browser e la pagina funziona anche offline.',
  download: {
    title: 'Da scaricare',
    result: 'Il risultato',
    election: 'I voti, da riaprire',
    none: 'Non c’è nulla da scaricare finché la tabella qui sopra non è in ordine.',
    marks: { changed: 'con modifiche nel calcolatore', unofficial: 'non è un risultato pubblicato' },
    kinds: {
      'result.json': 'Seggi, divisori e voti. Chiunque può verificarlo.',
      'result.csv': 'Una riga per ogni lista.',
      'result.xlsx': 'Una cartella di lavoro con una formula per ogni passaggio.',
    },
  },
};

export const parliamentWords: typeof en.parliamentWords = {
  untitled: 'Nuova elezione',
  kickers: {
    own: 'Calcolato dal file aperto',
    unofficial: 'Calcolo proprio · non è un risultato pubblicato',
    example: 'Esempio',
    published: 'Il risultato pubblicato',
    changed: 'Ipotesi · con le modifiche apportate',
  },
  facts: (districts, parties) =>
    `${plural(districts, term.district, term.districts)}, ${plural(parties, term.politicalParty, 'partiti')}.`,
  table: 'Seggi per partito',
  party: Term.politicalParty,
  share: Term.voterShare,
  seats: Term.seats,
  belowQuorum: 'quorum mancato',
  others: (count) => (count === 1 ? 'un altro partito' : `altri ${n(count)} partiti`),
  electionKey: (key) =>
    `Un partito ottiene un seggio ogni ${n(key)} elettori, arrotondando. È la ${term.electionKey}.`,
  waiting: 'Il Parlamento appare qui non appena i suoi seggi sono stabiliti.',
  fault:
    'Il calcolatore ha avuto un guasto, che non dipende dalle cifre inserite. Si prega di segnalare quanto segue:',
  lot: {
    lead: 'Il programma non decide mai una parità. Eseguire il sorteggio e indicare chi ottiene i seggi in questione.',
    legend: 'La sorte ha designato',
    enter: 'Registra il sorteggio',
    ticked: (count) => `Caselle selezionate: ${count}.`,
    met: 'Così va bene.',
    tooMany:
      'La parità riguarda troppe voci per elencarle qui. Si trovano in result.json; registrare il sorteggio sotto "lots" nel file dell’elezione.',
    again: 'Ripeti il sorteggio',
  },
  rules: {
    set: 'Regole',
    own: 'Regole personalizzate',
    none: 'Non ancora indicate',
    adjust: 'Adatta le regole',
    title: 'Titolo',
    system: 'Sistema',
    systems: {
      biproportional: 'Biproporzionale',
      separate: 'Ogni circondario a sé',
      'hagenbach-bischoff': 'Hagenbach-Bischoff',
    },
    general: 'Elezione',
    quorum: 'Quorum: ne basta uno',
    shares: {
      district: '% dei voti in un circondario',
      total: '% di tutti i voti',
      voters: `% della somma dei ${term.voterNumbers}`,
    },
    voterNumbers: Term.voterNumbers,
    countings: {
      exact: 'Voti ÷ seggi, valore esatto',
      rounded: 'Voti ÷ seggi, arrotondando',
      votes: 'Le cifre sono già elettori',
    },
    winnerGuarantee: `${Term.guarantee}: la lista più votata di ogni circondario ottiene un seggio`,
    yields: 'È limitata se le somme lo esigono',
    procedure: 'Procedura',
    regions: 'La regione di ogni circondario',
    candidateTies: 'A parità di voti tra candidati vale l’ordine sulla lista',
    rounding: 'Arrotondamento',
    steps: { districts: Term.toDistricts, parties: Term.toParties, lists: Term.toLists },
    districts: 'Seggi dei circondari',
    basis: 'Sono',
    bases: { seats: 'Prestabiliti', population: 'Calcolati dalla popolazione' },
    size: 'Seggi in Parlamento',
    minimumDistrictSeats: 'Minimo per circondario',
    maximumDistrictSeats: 'Massimo per circondario',
  },
};

export const handWords: typeof en.handWords = {
  title: 'Rifare il calcolo a mano',
  lead: 'Da dove vengono i divisori? Da tentativi per i quali basta una calcolatrice: si divide, si arrotonda, si conta e si ritocca un divisore dove una somma non torna.',
  start: 'Mostra passo per passo',
  none: 'Per la tabella qui sopra, così com’è, non vi sono passaggi da mostrare.',
  given: 'La fase 1 non occorre: i seggi dei circondari sono prestabiliti.',
  back: 'Indietro',
  next: 'Avanti',
  position: 'Punto della procedura',
  page: (number, count) => `${number} di ${count}`,
  table: 'Le cifre a questo punto',
  legend:
    'Ogni cella mostra il quoziente, poi i seggi che dà una volta arrotondato. ▲ indica troppi seggi, ▼ troppo pochi.',
  entries: { districts: 'Circondario', parties: Term.party },
  amounts: { districts: Term.population, parties: Term.voterNumber },
  seats: Term.seats,
  sums: 'Totale dei seggi',
  outOf: (due) => `su ${due}`,
  tooMany: 'troppi:',
  tooFew: 'troppo pochi:',
};
