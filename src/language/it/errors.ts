import type * as en from '../en/errors.js';
import { quote as literal } from '../names.js';
import { seatCount, term } from './glossary.js';
import { n, quote, quoteNames, series } from './style.js';

export const documentWords: typeof en.documentWords = {
  place: { sheet: 'foglio', line: 'riga', row: 'riga', column: 'colonna', district: 'circondario' },
  kinds: {
    object: 'un oggetto, nella forma {…}',
    array: 'un elenco, nella forma […]',
    text: 'un testo tra virgolette',
    boolean: 'true o false',
    name: 'un nome: un testo non vuoto tra virgolette',
    date: 'una data come "2023-02-12"',
    wholeNumber: 'un piccolo numero intero',
    year: 'un anno come 1975, senza virgolette',
    color: 'un colore come "#3a8b2f"',
    weight: '0 o un numero da 1e-15 a 1e15',
    printed: 'il numero di volte che il nome è prestampato, per esempio 1 o 2',
    percent: 'una percentuale da 0 a 100',
    divisor: 'un divisore maggiore di 0, come "12100", "1.02" o "200/3"',
  },
  quantities: {
    votes: 'un numero di voti',
    population: 'un numero di abitanti',
    seats: 'un numero di seggi',
    ballots: 'un numero di schede',
    position: 'una posizione sulla lista',
  },
  limited: {
    districts: term.districts,
    parties: term.parties,
    cells: `circondari × ${term.parties}`,
    lists: term.lists,
    seats: term.seats,
    count: 'per un numero di voti o di abitanti',
    decimals: 'cifre decimali',
  },
  missing: (key) => `Manca "${key}".`,
  wrongKind: (found, kind) => `Qui figura ${found}, ma occorre ${kind}.`,
  badCount: (found, quantity, least, whole) =>
    `${found} non è ${quantity}. Occorre un numero ${whole ? 'intero ' : ''}da ${least} in su, senza virgolette.`,
  pastLimit: (limit, what) => `È superato il limite di ${n(limit)} ${what}.`,
  unknownKey: (key) => `Chiave sconosciuta: ${literal(key)}.`,
  unknownRule: (key) => `Regola sconosciuta: ${literal(key)}.`,
  unknownRuleSet: (name) => `Normativa sconosciuta: ${name}.`,
  unknownValue: (value) => `Valore sconosciuto: ${value}.`,
  unknownParty: (name) => `L’elezione non ha un ${term.party} ${quote(name)}.`,
  unknownDistrict: (name) => `L’elezione non ha un circondario ${quote(name)}.`,
  unknownRegion: (name) => `L’elezione non ha una regione ${quote(name)}.`,
  unknownLanguage: (code) => `Lingua sconosciuta: ${literal(code)}.`,
  sameInLanguage: (name, first, second) =>
    `In questa lingua ${quote(first)} e ${quote(second)} avrebbero lo stesso nome, ${quote(name)}. Dare loro nomi diversi.`,
  suggestion: (name) => `Forse si intende ${literal(name)}?`,
  choices: (known) => `Usare ${series(known.map(literal), 'or', 14)}.`,
  noList: (party) => `${quote(party)} non ha una lista in questo circondario. Aggiungerla sotto "votes".`,
  duplicate: (name) => `${quote(name)} compare due volte, ma può comparire una volta sola.`,
  lookalike: (name, other) =>
    `${quote(name)} e ${quote(other)} differiscono solo negli spazi o nella codifica degli accenti. Scriverli allo stesso modo o distinguerli chiaramente.`,
  personTwice: (person, first) =>
    `La persona ${quote(person)} si candida già per ${quoteNames(first)}. Nessuno può figurare su due liste, e un nome cumulato va indicato una volta sola, con tutti i suoi voti.`,
  noRegion: 'Manca "region". Indicare una regione per ogni circondario, o per nessuno.',
  noDistricts: 'L’elezione è vuota: occorre almeno un circondario.',
  noLists: 'L’elezione è vuota: nessun circondario ha voti.',
  format: (found) =>
    `Questa versione legge il formato 1, non ${found}. Un formato più recente richiede una versione più recente.`,
  seatsOrPopulation:
    'Indicare "seats" per ogni circondario, oppure "population" per ogni circondario e "seats" per l’intero Parlamento.',
  noPopulation: 'Manca "population". I seggi vanno ai circondari in base alla popolazione.',
  noSize: 'Manca il numero di seggi del Parlamento. Indicare "seats" accanto a "districts" o usare --seats.',
  sizeMismatch: (size, total) =>
    `Il Parlamento ha ${seatCount(size)}, ma la somma dei seggi dei circondari è ${n(total)}.`,
  wrongLength: (due, found) => `Il numero degli elementi deve essere ${due}, non ${found}.`,
  totalsDiffer: (rows, columns) => `I totali delle righe danno ${rows}, ma quelli delle colonne ${columns}.`,
  belowMinimum: 'Il valore è inferiore al minimo.',
  smallAlliance: `Una ${term.alliance} o una ${term.subAlliance} deve avere almeno due membri.`,
  boundsCrossed: '"maximumDistrictSeats" è inferiore a "minimumDistrictSeats".',
  remainderForLists: `Il metodo dei resti maggiori non può rispettare insieme le somme dei circondari e quelle dei ${term.parties}. Usarlo solo per "districts" e "parties".`,
  notInSystem: (rule, system) => `La regola "${rule}" non ha significato nel sistema "${system}". Va tolta.`,
  clash: (rule, value, other) =>
    `"${rule}": ${value} non è compatibile con questo valore di "${other}". Cambiare uno dei due.`,
  notComplete: (status) => `Lo stato è ${status}: il documento non contiene quindi seggi da verificare.`,
};

export const lawWords: typeof en.lawWords = {
  noSeat: (district) =>
    `Il circondario ${quote(district)} è troppo piccolo per ottenere un seggio. Impostare a 1 la regola "minimumDistrictSeats" o unirlo a un altro.`,
  noTopUp: (district, least) =>
    `I seggi restanti non bastano a portare ${quote(district)} al minimo di ${seatCount(least)}, e la legge non dice chi debba cederne uno. Indicare "seats" per ogni circondario.`,
  noAllocation: 'Con questi vincitori nessuna ripartizione rispetta le somme. Ripetere il sorteggio.',
  whichRegion: (winner) => `${quoteNames(winner)} è in parità in più regioni. Aggiungere "region".`,
  unordered: (missing) =>
    `Manca ${quoteNames(missing)}. Indicare tutti i ${term.substitutes} con questo numero di voti, nell’ordine estratto.`,
  regionUnknown: (district) =>
    `Le regioni si ricavano dai nomi dei circondari, ma la legge non conosce ${quote(district)}. Correggere il nome, oppure indicare la regione di ogni circondario.`,
  noTie: (step) =>
    `Nella fase "${step}" non c’è parità, quindi non può decidere la sorte. Togliere questo sorteggio.`,
  notTied: (winner) =>
    `${quoteNames(winner)} non è in parità. Un calcolo senza questo sorteggio mostra chi lo è.`,
  ambiguous: (winner) =>
    `${quoteNames(winner)} corrisponde a più candidati in parità. Aggiungere "id" o "position".`,
  winsTwice: (winner) => `${quoteNames(winner)} compare due volte, ma può vincere una volta sola.`,
  wrongCount: (group, min, max, found) =>
    `Questo esito non è conforme alla legge: il numero dei vincitori${quoteNames(group) && ` per ${quoteNames(group)}`} deve essere ${min === max ? min : `${min} o ${max}`}, non ${found}.`,
};

export const listChoiceWords: typeof en.listChoiceWords = {
  district: (name) => `Non esiste un circondario ${name}.`,
  party: (name) => `Non esiste un ${term.party} ${name}.`,
  near: (name) => `Forse si intende ${name}?`,
  choices: (names) => `Scegliere ${series(names, 'or')}.`,
  noList: (party, district) => `${party} non ha una lista nel circondario ${district}.`,
};

export const marginOptionWords: typeof en.marginOptionWords = {
  noList: (names) => `L’elezione non ha una lista di ${names.map(quote).join(' nel circondario ')}.`,
  badClosest: (found) => `Qui figura ${found}, ma occorre un numero intero da 0 in su.`,
  badProgress: (found) => `Qui figura ${found}, ma occorre una funzione.`,
};

export const modelFileWords: typeof en.modelFileWords = {
  tooLarge: (limit) =>
    `Il modello dei minimi quadrati supera il limite di ${n(limit)} vincoli per un file .lp. Il confronto in sé non ha questo limite.`,
};
