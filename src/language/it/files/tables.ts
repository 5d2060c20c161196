import type * as en from '../../en/files/tables.js';
import { quote as literal } from '../../names.js';
import { term } from '../glossary.js';
import { n, quote, series, sheetOrFile } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
const numbers = (all: number[]): string => series(all.map(String), 'and', 8);

export const tableWords: typeof en.tableWords = {
  brokenQuotes:
    'Qui delle virgolette aprono una cella senza chiuderla correttamente. All’interno di una cella tra virgolette vanno raddoppiate.',
  tooManyCells: (rows, cells) => `La tabella supera il limite di ${n(rows)} righe o ${n(cells)} celle.`,
  notAWorkbook:
    'Questo archivio non è una cartella di lavoro. Salvare il foglio di calcolo come XLSX, ODS o CSV; gli altri file ZIP vanno decompressi.',
  noSuchSheet: (name, all) => `Non esiste un foglio ${quote(name)}, solo ${names(all)}.`,
  sheetPassedOver: 'Ignorato: non contiene tabelle di voti, seggi o candidati.',
  noTable:
    'Non è stata trovata alcuna tabella. Occorre un’intestazione come «Circondario; Seggi; Partito A; Partito B», con virgole, punti e virgola o tabulazioni tra le celle.',
  noRows: 'La tabella ha un’intestazione, ma nessun’altra riga.',
  noLabels:
    'Nessuna colonna indica i circondari. Intitolarne una «Circondario», o usare --column district=TITOLO.',
  noColumn: (role, others = []) =>
    `Nessun titolo è noto come quello ${role === 'party' ? 'delle liste' : 'dei voti'}.${others.length > 0 ? ` Titoli sconosciuti: ${names(others)}.` : ''} Usare --column ${role}=TITOLO.`,
  noSuchLabel: (option, label) =>
    `--${option} indica ${quote(label)}, ma nessuna tabella ha una colonna o una riga con questo nome.`,
  twoColumns: (headers) =>
    `${names(headers)} sembrano contenere la stessa cosa. Scegliere una colonna con --column RUOLO=TITOLO, o tralasciarne una con --ignore.`,
  severalYears: (labels) =>
    `${names(labels)} sembrano un solo ${term.party}. Tralasciare gli altri con --ignore, o usare --keep per ogni vero gruppo.`,
  whichLayout: `Non è chiaro se le righe siano circondari o ${term.parties}. Intitolare la loro colonna «Circondario» o «Partito», oppure usare --layout districts o --layout parties.`,
  asPopulation: (header) => `La colonna ${quote(header)} è letta come popolazione.`,
  maybeDistrict: (header) =>
    `La colonna ${quote(header)} indica forse i circondari dei comuni. In tal caso usare --column district=${literal(header)}, altrimenti tralasciarla con --ignore.`,
  totalsChecked: (labels) =>
    `I totali tornano e sono tralasciati${labels.length > 0 ? `: ${series(labels.map(quote), 'and', 5)}` : ''}.`,
  asDistrict: (header) => `La colonna ${quote(header)} è letta come ${term.district}.`,
  asRegion: (header) =>
    `La colonna ${quote(header)} è letta come regione: in ciascuna i seggi sono ripartiti separatamente. Se descrive soltanto i circondari, usare --ignore ${literal(header)}.`,
  asCandidates: (header) => `La colonna ${quote(header)} è letta come nome dei candidati.`,
  asListVotes: (header) =>
    `La colonna ${quote(header)} è uguale in tutte le righe di una lista ed è letta una volta sola, come voti della lista.`,
  subtotalsAsDistricts: (districts) =>
    `I circondari sono ${names(districts)}. Le righe di cui sono la somma sono lette come loro comuni.`,
  listNumbers: (one, other, party) =>
    `I numeri delle liste variano da un circondario all’altro e non fanno parte dei nomi: ${quote(one)} e ${quote(other)} sono entrambe ${quote(party)}.`,
  asParties: (header) => `La colonna ${quote(header)} è letta come nome delle liste.`,
  asMunicipalities: (header) => `La colonna ${quote(header)} è letta come i comuni, sommati per circondario.`,
  asSeats: (header) => `La colonna ${quote(header)} è letta come seggi dei circondari.`,
  asNoList: (marks) => `Letto come una cella vuota, cioè nessuna lista: ${names(marks)}.`,
  latestYear: (header, label) =>
    `La colonna ${quote(header)} distingue più elezioni, ed è letta solo l’ultima: ${quote(label)}. Con --ignore ${literal(label)} si ha la precedente.`,
  tableForEach: (labels) => `Ciascuno di questi nomi ha la propria tabella: ${names(labels)}.`,
  sameParty: (labels, party) =>
    `Letto come ${quote(party)}: ${names(labels)}. Con --keep una denominazione diventa un ${term.party} a sé.`,
  totalsAsVotes: `Il totale sotto i candidati di una lista è letto come i suoi ${term.partyVotes}. Verificare che comprenda i ${term.additionalVotes}.`,
  whoseTable:
    'Le altre tabelle di questo tipo riguardano ciascuna un circondario, ma nulla indica quello di questa. Scriverne il nome sopra la tabella o sul foglio, oppure tralasciarla con --ignore.',
  seatsFromWon: 'I seggi di ogni circondario sono la somma di quelli ottenuti dalle sue liste.',
  severalRows: (header, labels, column) =>
    `Gli stessi nomi si ripetono, e la colonna ${header ? quote(header) : column} ne distingue le righe: ${series(labels.map(quote), 'and', 4)}.${header && ` Se sono liste usare --column party=${literal(header)}; se vanno sommate, --column municipality=${literal(header)}.`}`,
  maybeSeats: (headers) =>
    `Nessun titolo è noto come quello dei seggi dei circondari, ma le cifre di ${names(headers)} potrebbero esserlo. In tal caso usare --column seats=${literal(headers[0]!)}, altrimenti aggiungere una colonna «Seggi».`,
  interim: (name, status) =>
    `Lo spoglio${name === '' ? '' : ` di ${quote(name)}`} non è concluso: la tabella indica ${quote(status)}. Con --interim si prendono i voti contati finora.`,
  cutOff:
    'Il file sembra troncato in questa riga. Procurarselo di nuovo. Se la riga è completa, terminarla andando a capo.',
  checkLastCell:
    'Il file termina senza andare a capo, e la sua ultima cella è vuota o insolitamente piccola. Verificare che non sia troncato.',
  interimTitle: (title) =>
    `Il titolo indica ${quote(title)}. Le cifre sono lette come definitive: se lo spoglio è in corso, usare --interim.`,
  groupedColumns: (column, above) =>
    `${quote(column)} è un comune del circondario ${quote(above)}? In tal caso intitolare le due righe d’intestazione «Circondario» e «Comune» e mettere i seggi in una riga «Seggi» più sotto, oppure dare a ogni colonna il suo circondario in uno schema di lettura. Altrimenti togliere la riga superiore e dare a ogni colonna i suoi seggi.`,
  twoRegions: (district) =>
    `Qui ${quote(district)} appartiene a una regione diversa da quella di una riga precedente.`,
  noCommonMark: (header) =>
    `Sotto ${quote(header)} non vi sono due liste di questo circondario con lo stesso segno. Dare un segno comune alle liste congiunte, o tralasciare la colonna con --ignore ${literal(header)}.`,
  alliancesAstray: (header) =>
    `La colonna ${quote(header)} non si può leggere se ogni lista ha la propria colonna. Farne una riga, con lo stesso segno sotto le liste congiunte, o tralasciarla con --ignore ${literal(header)}.`,
  ignoreTable: (title) => `Con --ignore ${literal(title)} questa tabella è tralasciata.`,
  tablePassedOver: 'Una delle tabelle è ignorata: non contiene voti, seggi o candidati.',
  leftOut: (labels) => `Si tralascia: ${names(labels)}.`,
  unknownNames: (labels) =>
    `Senza traduzione, perché l’elezione non ha titolo, circondario, lista o regione con questo nome: ${names(labels)}.`,
  noParties: (labels) => `Cifre lette, ma non come liste: ${names(labels)}.`,
  notesLeftOut: (rows) =>
    `${rows.length > 1 ? 'Righe tralasciate' : 'Riga tralasciata'} come titolo o nota: ${numbers(rows)}.`,
  shortRows: (rows) =>
    `${rows.length > 1 ? 'Le righe' : 'La riga'} ${numbers(rows)} ${rows.length > 1 ? 'hanno' : 'ha'} meno celle dell’intestazione. Le ultime sono lette come vuote: verificare che non ne manchi nessuna.`,
  remainder: (label) =>
    `${quote(label)} conta come un solo ${term.party}. Se ne riunisce diversi, può ottenere seggi che non spetterebbero a nessuno di essi: indicare le cifre di ciascuno.`,
  repeatedPopulation:
    'Tutti i comuni di un circondario hanno la stessa popolazione; è quindi letta una volta sola, come quella del circondario.',
  namesakes: (name) =>
    `Il nome ${quote(name)} figura più volte sulla lista, con voti diversi, ed è letto come più persone.`,
  quantities: {
    votes: 'numero di voti',
    population: 'numero di abitanti',
    seats: 'numero di seggi',
    count: 'numero',
  },
  notACount: (cell, quantity) =>
    `${quote(cell)} non è un ${quantity}. Usare cifre, con o senza separatore delle migliaia.`,
  formula: (_cell, quantity) =>
    `Questa formula non ha un risultato salvato da usare come ${quantity}. Aprire la cartella di lavoro in un foglio di calcolo e salvarla di nuovo.`,
  notWhole: (cell, quantity) => `${quote(cell)} non è un ${quantity} valido: deve essere intero.`,
  ambiguousMark: (cell) =>
    `Dalla tabella non risulta se il segno in ${quote(cell)} separi le migliaia o i decimali. Se separa le migliaia usare --decimal ${cell.includes(',') ? 'point' : 'comma'}, altrimenti --decimal ${cell.includes(',') ? 'comma' : 'point'}.`,
  noSeat: 'Un circondario deve avere almeno un seggio.',
  notYesOrNo: (cell) => `${quote(cell)} non è né sì né no.`,
  twoAlliances: (party) =>
    `Qui ${quote(party)} appartiene a una ${term.alliance} diversa da quella di una riga precedente.`,
  noName: 'Qui manca un nome.',
  noCandidateVotes: (name) => `Mancano i voti di ${quote(name)}. Se non ne ha, scrivere 0.`,
  namelessRow: 'Queste cifre non hanno un nome e non sono nemmeno il totale. Aggiungere il nome.',
  namelessColumn:
    'Queste cifre non hanno un titolo e non sono nemmeno il totale. Aggiungere il titolo. Se le celle sono separate da virgole, i nomi e i numeri che contengono una virgola vanno tra virgolette.',
  notTheSum: (total, sum) =>
    `Il totale è ${n(total)}, ma la somma delle cifre è ${n(sum)}. Correggere l’uno o le altre. Se il totale comprende più di quanto la tabella mostra, tralasciarlo con --ignore.`,
  votesTwice: (name, first) =>
    `I voti${name === '' ? '' : ` di ${quote(name)}`} figurano già in ${sheetOrFile(first)}. Leggere una sola delle tabelle (--sheet sceglie un foglio), o tralasciare con --ignore le colonne che non sono liste.`,
};
