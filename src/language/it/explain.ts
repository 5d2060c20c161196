import type * as en from '../en/explain.js';
import { seatCount, term } from './glossary.js';
import { il, n, plural } from './style.js';

/** With its verb, which «nessun» negates. */
const seatsAfter = (verb: string, count: number): string =>
  count === 0 ? `non ${verb} seggi` : `${verb} ${seatCount(count)}`;
const seatsOrNone = (count: number): string => (count === 0 ? 'nessun seggio' : seatCount(count));

export const explainWords: typeof en.explainWords = {
  seatsToDistricts: `Fase 1: ${term.toDistricts}`,
  seatsToParties: `Fase 2: ${term.upper} tra i ${term.parties}`,
  seatsToLists: `Fase 3: ${term.toLists}`,
  givenSeats: 'I seggi dei circondari sono prestabiliti, quindi la fase 1 non occorre.',
  divisorNames: { seatsToDistricts: term.allocationDivisor, seatsToParties: term.electionKey },
  amounts: { seatsToDistricts: 'abitanti', seatsToParties: 'elettori' },
  voterNumbers: `Il ${term.voterNumber} di un ${term.party} è la somma dei ${term.partyVotes} delle sue liste, divisi ogni volta per i seggi del circondario.`,
  roundedVoters: `Il ${term.voterNumber} di ogni lista è dapprima arrotondato.`,
  missed: (parties) => `Fuori per mancato quorum: ${parties}.`,
  firstTry: (name, total, amounts, due, result) =>
    `Come ${name} si prova dapprima ${total} ${amounts} ÷ ${seatCount(due)} ${result}.`,
  rounds: {
    standard: 'Dividere per questo valore e arrotondare all’intero più vicino, le metà per eccesso.',
    down: 'Dividere per questo valore e arrotondare per difetto.',
    up: 'Dividere per questo valore e arrotondare per eccesso.',
    geometric:
      'Dividere per questo valore e arrotondare secondo la media geometrica dei due interi più vicini.',
    harmonic: 'Dividere per questo valore e arrotondare secondo la media armonica dei due interi più vicini.',
    'largest-remainder': 'Dividere per questo valore e prendere le parti intere.',
  },
  bounds: 'Per ogni circondario valgono il minimo e il massimo di seggi previsti dalle regole.',
  fits: (due) => `Il totale è di ${seatCount(due)}: non serve alcuna correzione.`,
  misses: (sum, due) => `Il totale è di ${seatCount(sum)} anziché ${n(due)}.`,
  retry: (raises, name, to) =>
    `${raises ? 'Aumentare' : 'Ridurre'} ${name === term.electionKey ? 'la' : 'il'} ${name} a ${to}.`,
  sumFits: 'Ora la somma torna.',
  remainders: 'I seggi restanti vanno ai resti maggiori.',
  surplus: 'I seggi in eccesso sono tolti ai resti minori.',

  start: 'Inizio',
  starts: {
    biproportional: `Porre ogni ${term.partyDivisor} uguale a 1 e ogni ${term.districtDivisor} uguale ai suoi ${term.partyVotes} ÷ i suoi seggi. Il divisore di una lista è il prodotto dei due.`,
    separate: `Porre il divisore di ogni circondario uguale ai suoi ${term.partyVotes} ÷ i suoi seggi.`,
    'hagenbach-bischoff': `Porre il divisore di ogni circondario uguale all’intero immediatamente superiore ai suoi ${term.partyVotes} ÷ (seggi + 1).`,
  },
  qualifiedOnly: `Contano solo i voti dei ${term.parties} che raggiungono il quorum.`,
  seatless: (parties) => `Si tralascia chi non ha seggi dalla fase 2: ${parties}.`,
  guarantee: 'La lista più votata di ogni circondario ottiene almeno un seggio.',
  except: (lists) => `Ciò non vale per ${lists}.`,
  tooMany: (lines) => `Troppi seggi: ${lines}.`,
  tooFew: (lines) => `Troppo pochi seggi: ${lines}.`,
  has: (count, due) => `${n(count)} anziché ${n(due)}`,

  correction: (number) => `Correzione ${number}`,
  lineHas: (name, count, due) => `${name} ha ${seatCount(count)} anziché ${n(due)}.`,
  change: (raises, side, from, to) =>
    `${raises ? 'Aumentare' : 'Ridurre'} il ${side === 'party' ? term.partyDivisor : term.districtDivisor} da ${from} a ${to}.`,
  pooled: (divisor) =>
    `Contare le liste congiunte come una sola e porre il ${term.districtDivisor} uguale a ${divisor}.`,
  shared: (divisors) =>
    `Ogni ${term.alliance} ripartisce poi i suoi seggi con un proprio divisore: ${divisors}.`,
  divisorFor: (divisor, names) => `${divisor} per ${names}`,
  several: {
    each: 'Molte somme non tornano: correggere questi divisori in una sola passata, ciascuno per sé.',
    group:
      'Cambiando un divisore alla volta qui non si avanza: un seggio passa soltanto di mano in mano. Occorre cambiarne diversi insieme.',
    stalled:
      'Cambiando un divisore alla volta qui non si avanza, perché le pretese sono uguali o quasi. Portare tutti insieme i divisori ai valori pubblicati.',
    lengthy:
      'Restano troppe correzioni per mostrarle una a una. Portare tutti insieme i divisori ai valori pubblicati.',
    tie: 'Non esistono divisori che facciano tornare ogni somma con il solo arrotondamento. Portare tutti insieme i divisori ai valori pubblicati, che mostrano la parità.',
    remainders: 'In ogni circondario i seggi restanti vanno ai resti maggiori.',
  },
  raise: (changes) => `Aumentare il divisore per ${changes}.`,
  lower: (changes) => `Ridurre il divisore per ${changes}.`,
  fromTo: (name, from, to) => `${name} da ${from} a ${to}`,
  takes: (count, names, lists) =>
    `Così ${names} ${lists === 1 ? 'perde' : 'perdono in tutto'} ${seatCount(count)}.`,
  gives: (count, names, lists) =>
    `Così ${names} ${lists === 1 ? 'guadagna' : 'guadagnano in tutto'} ${seatCount(count)}.`,
  onBoundary: (names) => `I quozienti di ${names} cadono esattamente su una soglia di arrotondamento.`,
  equalRemainders: (names) => `I resti di ${names} sono uguali.`,
  lotOpen: 'Tra loro deve decidere la sorte. Fino ad allora vale per ciascuno il numero di seggi più basso.',
  lotDrawn: (winners) => `La sorte ha designato ${winners}.`,
  tieBreaks: (names) =>
    `${names} hanno quozienti uguali. Decide il resto maggiore della prima ripartizione, poi il maggior numero di ${term.partyVotes}, poi il candidato successivo più votato.`,
  stillOff: (districts, parties) =>
    `Ancora da correggere: ${[districts && plural(districts, 'circondario', 'circondari'), parties && plural(parties, term.party, term.parties)].filter(Boolean).join(' e ')}.`,
  settled: 'Tutte le somme tornano.',
  ending: (corrections) =>
    `Questi sono i seggi secondo la legge, ${corrections === 0 ? 'senza correzioni' : `dopo ${plural(corrections, 'correzione', 'correzioni')}`}.`,
  otherDivisors:
    'Tutti i divisori che fanno tornare ogni somma danno gli stessi seggi; quelli pubblicati possono quindi essere diversi.',

  columns: { due: 'Spettanti', has: 'Attuali' },
  cells: 'Ogni cella mostra il quoziente, poi i seggi. ▲ indica troppi seggi, ▼ troppo pochi.',
  end: 'Risultato',
  open: '? deve decidere la sorte',
};

export const storyWords: typeof en.storyWords = {
  outcome: (list, count) => `${list}: ${seatsOrNone(count)}`,
  votes: (votes, share, due, ideal) =>
    `La lista ha ${votes} ${term.partyVotes}, ${il(share)} di quelli del circondario. Su ${seatCount(due)}, questa quota ne varrebbe ${ideal}.`,
  outside: 'Il suo circondario resta fuori dalle fasi 2 e 3, quindi non c’è nulla da dividere.',
  noVotes: 'Una lista senza voti non ottiene seggi.',
  missed: (party) => `${party} non raggiunge il quorum, quindi nessuna delle sue liste ottiene seggi.`,
  upper: (own, party, all, count) =>
    `Il suo ${term.voterNumber}, ${own}, confluisce nel totale di ${party} in tutti i circondari, ${all}, con il quale il ${term.party} ${seatsAfter('ottiene', count)}.`,
  where: 'La fase 3 decide soltanto in quali circondari.',
  allied: (allies) => `È congiunta con ${allies}: i voti sono sommati e i seggi poi ripartiti tra le liste.`,
  seatlessAlliance: 'Insieme non ottengono seggi.',
  byRemainder:
    'Ogni lista ottiene la parte intera della sua quota; i seggi restanti vanno ai resti maggiori.',
  guaranteed: 'Come lista più votata tra quelle ammesse nel suo circondario, ha un seggio garantito.',

  history: 'Come ci si è arrivati',
  start: (division) => `All’inizio: ${division}.`,
  step: (number, cause, division) => `Correzione ${number}, perché ${cause}: ${division}.`,
  lineHad: (name, count, due) => `${name} aveva ${seatCount(count)} anziché ${n(due)}`,
  together: 'più divisori sono cambiati insieme',
  pooled: 'le liste congiunte sono state riunite',
  unmoved: 'Nessuna correzione ha cambiato i suoi seggi.',
  published: (division) => `Con i divisori pubblicati: ${division}.`,

  surprise: (strong, weak) => `Perché qui ${strong} ha più voti di ${weak}, ma meno seggi`,
  list: (party, division) => `${party}: ${division}.`,
  standing: (party, votes, count) => `${party}: ${votes} ${term.partyVotes}, ${seatsOrNone(count)}.`,
  seatless: (party) =>
    `Nell’insieme dei circondari ${party} ha troppo pochi elettori per un seggio, quindi nessuna delle sue liste ne ottiene.`,
  divisors: (strong, high, weak, low) =>
    `Le due liste hanno lo stesso ${term.districtDivisor}. La differenza sta nei ${term.partyDivisors}: ${high} per ${strong} contro ${low} per ${weak}.`,
  purpose: `Essi fanno sì che ogni ${term.party} ottenga esattamente i seggi che gli spettano per i suoi elettori in tutti i circondari.`,
  atStart: (strong, weak) => `Quando erano tutti uguali a 1, ${strong} e ${weak}.`,
  had: (party, count, due) =>
    `${party} aveva ${seatCount(count)} ${count === due ? 'come dovuto' : `anziché ${n(due)}`}`,
  claims: `I seggi di un ${term.party} vanno alle sue pretese più forti in tutti i circondari, misurate con il divisore di ciascun circondario.`,
  refused: (party, seat, rank, count) =>
    `Tra le pretese di ${party}, quella al ${n(seat)}º seggio in questo circondario è la ${n(rank)}ª, e il gruppo ${seatsAfter(count === 0 ? 'ha' : 'ha solo', count)}.`,
  granted: (party, seat, rank, count) =>
    `Tra quelle di ${party}, la pretesa al ${n(seat)}º seggio in questo circondario è la ${n(rank)}ª, e il gruppo ${seatsAfter('ha', count)}.`,
  notLost: (party, count) =>
    `I voti per ${party} non sono persi: contano per intero per ${count === 1 ? 'il suo seggio' : `i suoi ${seatCount(count)}`}, in qualunque circondario.`,
  alliances: `I seggi vanno dapprima alle ${term.alliances} e alle liste singole; una lista può quindi ottenere un seggio con i voti delle liste congiunte.`,
};
