import type * as en from '../../en/files/exports.js';
import { printable } from '../../names.js';
import { seatCount, term } from '../glossary.js';
import { del, il, n, percent, plural, quote, series } from '../style.js';

const THINGS = { election: 'L’elezione', list: 'La lista', candidate: 'La candidatura' };
const some = (names: string[], joiner?: 'or'): string => series(names.map(quote), joiner, 5);

export const exportWords: typeof en.exportWords = {
  noColumn: (system, header) =>
    `In questa esportazione ${system} manca la colonna ${quote(header)}. Usare l’esportazione dei risultati senza modificarla.`,
  columnTwice: (system, header) =>
    `In questa esportazione ${system} la colonna ${quote(header)} compare due volte. Mantenere quella giusta.`,
  noListResult: (party, circle) =>
    `La sezione ${quote(circle)} figura come scrutinata, ma non ha un risultato per ${quote(party)}.`,
  noRows: 'L’esportazione ha un’intestazione, ma nessun’altra riga.',
  noValue: 'Qui manca un valore.',
  cutRow: 'Questa riga ha meno celle dell’intestazione. Il file è forse troncato?',
  noRow: (candidate, party, circle) =>
    `${quote(candidate)} di ${quote(party)} non ha una riga per ${quote(circle)}, quindi i voti della lista sono incompleti. Il file è forse troncato o filtrato?`,
  renamed: (id, names) =>
    `A seconda del circondario, la lista ${quote(id)} si chiama ${some(names, 'or')}. I ${term.parties} si formano in base al nome, quindi queste liste contano separatamente.`,
  noDate: (text) =>
    `È tralasciato il giorno dell’elezione ${quote(text)}. Scriverlo come 2027-03-07 o 7.3.2027.`,
  twoDays: (one, other) =>
    `Qui il giorno dell’elezione è ${printable(other)}, ma nel resto è ${printable(one)}. Indicare solo i file di una stessa elezione.`,
  recordedLot: (winners) =>
    `Alcuni candidati sono in parità per l’ultimo seggio di una lista. L’esportazione annovera tra gli eletti ${some(winners)}, e ciò vale come esito del sorteggio.`,
  recordedSeatLot: (winners) =>
    `Per alcuni seggi vi è parità. L’esportazione li attribuisce a ${series(winners.map(quote), 'and', 5)}, e ciò vale come esito del sorteggio.`,
  listSum: (party, circle, gap) =>
    `Nella sezione ${quote(circle)} i ${term.candidateVotes} e i ${term.additionalVotes} di ${quote(party)} differiscono di ${n(gap)} dai suoi ${term.partyVotes}. Il file è forse troncato o filtrato?`,
  lines: (circle, votes, lines) =>
    `Nella sezione ${quote(circle)} i ${term.partyVotes} e i ${term.emptyVotes} danno ${n(votes)}, ma le schede valide hanno ${n(lines)} righe. Verificare che non manchi nessuna lista.`,
};

export const echWords: typeof en.echWords = {
  broken: {
    closing: 'XML non valido: questo marcatore di chiusura non è quello dell’elemento aperto.',
    entity: 'XML non valido: questa entità è sconosciuta o scritta male. Scrivere &amp; al posto di &.',
    attribute: 'XML non valido: un attributo compare due volte, o manca il suo valore tra virgolette.',
    root: 'XML non valido: occorre un solo elemento radice, senza testo attorno.',
    other: 'XML non valido: ciò che figura qui non è ammesso in questo punto.',
  },
  endsEarly: 'L’XML termina troppo presto. Il file è forse troncato?',
  doctype:
    'L’XML ha un tipo di documento (DOCTYPE). eCH-0252 non ne prevede, e le entità non sono mai lette. Va tolto.',
  tooDeep: (limit) => `L’XML è annidato oltre il limite di ${limit} livelli.`,
  longGap: (megabytes) => `L’XML supera il limite di ${megabytes} MB tra due elementi.`,
  webPage:
    'Questa è una pagina web. Selezionarne la tabella in un browser, copiarla e incollarla in un foglio di calcolo o in un file di testo.',
  otherStandard: (standard) =>
    `Questo è ${standard}. Si leggono solo eCH-0252 versione 2 per i risultati, eCH-0157 versioni 4 e 5 per le candidature ed eCH-0222 versioni 1 e 3 per le schede: richiedere una di queste esportazioni.`,
  otherXml: 'Questo XML non è una fornitura secondo eCH-0252 versione 2, eCH-0157 o eCH-0222.',
  missing: (parent, name) => `In <${parent}> manca <${name}>.`,
  notACount: (name, text) =>
    `${quote(text)} in <${name}> non è un numero valido. Sono ammesse fino a 15 cifre.`,
  twice: (thing, id) =>
    `${THINGS[thing]} ${quote(id)} è descritta due volte. Indicare solo la fornitura più recente.`,
  unknown: (thing, id) =>
    `${THINGS[thing]} ${quote(id)} ha qui dei risultati, ma nella fornitura delle informazioni non figura in questo punto. I file vanno davvero insieme?`,
  twoUnions: (id) => `La lista ${quote(id)} appartiene a due ${term.alliances} o a due ${term.subAlliances}.`,
  noElection: 'La fornitura non contiene elezioni. Nelle votazioni popolari non vi sono seggi.',
  noInformation:
    'Questa fornitura dei risultati non contiene seggi, liste o nomi. Indicare anche la fornitura delle informazioni.',
  noResults: (name) => `Non vi sono risultati per ${quote(name)}. Indicare anche la fornitura dei risultati.`,
  undescribed: (id) =>
    `L’elezione ${quote(id)} ha dei risultati, ma nessuna fornitura delle informazioni. Se è un circondario di questo Parlamento, aggiungere quella fornitura; altrimenti indicare il Parlamento con --election.`,
  passedOver: (id) =>
    `Sono ignorati i risultati dell’elezione ${quote(id)}, che nessuna fornitura delle informazioni descrive.`,
  noCandidateResult: (party, circle) =>
    `Nella sezione ${quote(circle)} mancano i voti di un candidato di ${quote(party)}.`,
  trial: 'Il mittente ha contrassegnato questa fornitura come test.',
  quorum: (share) =>
    `La fornitura indica un quorum ${del(percent(share))}, ma non di che cosa. Vale solo il quorum delle regole.`,
  emptyList: (name) =>
    `Sono tralasciati i voti di ${quote(name)}, cioè delle schede senza denominazione di lista.`,
  spellings: (number, names) =>
    `Le liste con il numero ${quote(number)} formano un solo gruppo, benché si chiamino ${some(names)}.`,
  numberReused: (number, names) =>
    `A seconda del circondario, il numero ${quote(number)} designa ${some(names, 'or')}. Contano come ${term.parties} diversi. Se sono uno solo, dare loro lo stesso nome.`,
  renumbered: (name, numbers) =>
    `Le liste denominate ${quote(name)} formano un solo gruppo, benché abbiano i numeri ${some(numbers)}.`,
  noPositions: (party, district) =>
    `Nel circondario ${quote(district)}, ${quote(party)} non ha <candidatePosition>. I candidati sono stati ricavati dai loro risultati o numeri: verificarne l’ordine.`,
  noCandidates: (party, district) =>
    `Nel circondario ${quote(district)}, ${quote(party)} non ha <candidatePosition>, e nient’altro dice chi siano i suoi candidati. Aggiungere questo dato o la fornitura dei risultati.`,
  twoCantons: (one, other) =>
    `Questi risultati sono del Cantone ${other}, ma la fornitura delle informazioni è del Cantone ${one}. Indicare solo i file di una stessa elezione.`,
  sameTranslation: (code, names) =>
    `Nella lingua ${quote(code)} i nomi di ${some(names)} non si distinguerebbero da altri e restano non tradotti.`,
  badExtension: (name) => `<${name}> è stato alterato e non è leggibile. Toglierlo e usare --rules.`,
  namesakes: (name, numbers) =>
    `Le liste denominate ${quote(name)} contano come più gruppi, perché hanno i numeri ${some(numbers)}.`,
};

export const bfsWords: typeof en.bfsWords = {
  noLists:
    'Questo file dell’Ufficio federale di statistica non contiene voti di liste. Usare i risultati delle liste, non quelli dei partiti o dei candidati.',
  listsAsParties: `Queste regole sommano le liste di tutti i circondari, e ogni nome di lista conta come un ${term.party} a sé. Il Consiglio nazionale è eletto Cantone per Cantone.`,
  open: (cantons) =>
    `Cantoni tralasciati perché ancora senza risultato: ${series(cantons.map(quote), 'and', 26)}.`,
  unnamed: (canton) =>
    `In ${quote(canton)} l’elezione è stata tacita. Il file non contiene nomi; gli eletti sono quindi indicati con la lista e un numero.`,
  someCantons: (cantons, all) => `Il file contiene solo ${plural(cantons, 'Cantone', 'Cantoni')} su ${all}.`,
  shares: (canton, share) =>
    `Le liste di ${quote(canton)} hanno solo ${il(percent(share))} dei voti, quindi ne manca una. Il file è forse troncato o filtrato?`,
};

export const wabstiWords: typeof en.wabstiWords = {
  passedOver: 'Ignorato: questo file dell’esportazione WabstiC non contiene nulla da cui dipendano i seggi.',
  fileTwice: (name, first) =>
    `Questo è un secondo ${name} di un’esportazione WabstiC, dopo ${quote(first)}. Indicare i file di una sola esportazione.`,
  missingFiles: (names) =>
    `Nell’esportazione WabstiC ${names.length === 1 ? 'manca' : 'mancano'} ${series(names)}. Indicare insieme tutti i suoi file.`,
  unknown: (key, file) =>
    `${quote(key)} non ha una riga in ${file}. Quel file è forse troncato o di un’altra esportazione?`,
  municipalityTwice: (name, district) =>
    `${quote(name)} appartiene già a ${quote(district)}, e i file per comune non distinguono i due casi. Esportare un Parlamento alla volta.`,
  noState: 'Senza WP_Wahl.csv nulla indica che lo spoglio sia concluso.',
};

export const onegovWords: typeof en.onegovWords = {
  noTitle: 'Questa riga non indica un’elezione, a differenza di altre.',
  status: (status) =>
    `Lo stato dello spoglio è ${quote(status)}, quindi nulla indica che sia concluso. Verificare che non manchi nessun comune.`,
  seatsWon: 'Il file non indica il numero dei seggi, quindi vale la somma di "list_number_of_mandates".',
  noOrder:
    'L’ordine dei candidati sulle liste non è indicato, quindi vale quello delle righe. Se decide una parità, aggiungere una colonna "candidate_position".',
  twoLists: (party, district) =>
    `Due liste del circondario ${quote(district)} si chiamano ${quote(party)}. Dare a ciascuna un nome proprio.`,
  twoConnections: (party) =>
    `Qui ${quote(party)} ha una ${term.alliance} diversa da quella della sua prima riga.`,
  notAccounted: (circle, lists, accounted) =>
    `Nella sezione ${quote(circle)} le liste hanno ${plural(lists, 'voto', 'voti')}, ma "entity_accounted_votes" è ${n(accounted)}. Verificare che non manchi nessuna lista.`,
  missingDistricts: (seats, size) =>
    `Il Parlamento ha ${seatCount(size)}, ma i circondari del file ne hanno ${n(seats)}. Usare l’esportazione di tutti i circondari.`,
};
