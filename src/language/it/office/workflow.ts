import type * as en from '../../en/office/workflow.js';
import { term } from '../glossary.js';
import { n, plural, quote } from '../style.js';

export const workflowWords: typeof en.workflowWords = {
  states: {
    open: 'aperto',
    submitted: 'trasmesso',
    returned: 'rinviato',
    approved: 'approvato',
    'second-entry': '2ª immissione',
    differing: 'divergenze',
    setup: 'in preparazione',
    counting: 'spoglio in corso',
    ready: 'pronto',
    'lot-required': 'sorteggio necessario',
    'no-solution': 'nessuna ripartizione legale',
    allocated: 'ripartito',
    published: 'pubblicato',
    discarded: 'scartato',
  },
  notSignedIn: 'Occorre dapprima accedere. La sessione è forse scaduta.',
  wrongPassword: 'Il nome o la password non sono corretti.',
  wrongCurrentPassword: 'La password attuale non è corretta.',
  codeRequired:
    'Questo account richiede anche il codice della sua app di autenticazione o un codice di recupero.',
  wrongCode: 'Il codice è errato o è già stato usato. Attendere il prossimo.',
  codeDoesNotFit:
    'Questo non è il codice della chiave mostrata. Controllare la voce nell’app e l’orologio del dispositivo.',
  noSecretOffered: 'Nessuna chiave è in attesa di conferma. Ricominciare la configurazione.',
  secondFactorRequired: 'Il Suo ruolo richiede un secondo fattore. Occorre dapprima configurarlo.',
  protocolHidden:
    'Il verbale contiene la prima immissione, che non è visibile a chi può eseguire la seconda.',
  tooManyAttempts: (seconds) => `Troppi tentativi. Riprovare tra ${plural(seconds, 'secondo', 'secondi')}.`,
  forbidden: 'Il Suo ruolo non lo consente.',
  notYourCircle: `Questa ${term.circle} non Le è assegnata.`,
  ownEntry: 'Lei ha immesso delle cifre qui, perciò deve controllarle un’altra persona.',
  seenFirstEntry:
    'La seconda immissione spetta a chi non può aver visto la prima: un’altra persona addetta all’immissione, senza altri ruoli.',
  typedSecondEntry:
    'Lei ha eseguito qui la seconda immissione, perciò della prima deve occuparsi un’altra persona.',
  decideEach: (differences) =>
    `Ogni divergenza va decisa esattamente una volta. Divergenze in tutto: ${differences}.`,
  decisionsWrong:
    'Con queste decisioni le cifre contengono errori. Se è il verbale stesso a essere errato, ritirare l’immissione o farla rinviare.',
  noSuchName: `Questo nome non esiste. Indicare una ${term.circle}, una ${term.region}, un circondario o un ${term.party}; per un candidato, circondario, ${term.party} e posizione sulla lista.`,
  regionTwice: (name) => `Esiste già una ${term.region} ${quote(name)}.`,
  sameName: 'Il nome è già scritto così.',
  circleOfWhich: `Per filtrare per ${term.circle} occorre indicare anche la sua elezione.`,
  crossSite:
    'Le richieste da altri siti sono respinte. Dietro un proxy, avviare l’ufficio elettorale con --origin.',
  notFound: 'Qui non esiste nulla di simile.',
  stale: (seen, now, by) =>
    `Nel frattempo c’è stata una modifica${by ? ` da parte di ${quote(by)}` : ''}: Lei ha visto la versione ${seen}, ora vale la versione ${now}. Nulla è stato salvato. Occorre riesaminare i dati.`,
  noPrevious: 'L’elezione precedente non è stata aggiunta.',
  notRehearsal: 'Solo una prova generale può riprodurre una giornata elettorale.',
  wrongState: (state) => `Ciò non è possibile nello stato «${state}».`,
  nameTaken: (name) => `Esiste già un account ${quote(name)}.`,
  lastAdministrator: 'L’ufficio elettorale deve avere un account di amministrazione in grado di accedere.',
  unknownCircle: (name) => `Non esiste una ${term.circle} ${quote(name)}.`,
  badRequest: (cause) => `La richiesta non è valida: ${cause}`,
  requestFaults: {
    missing: (at, keys) => `in ${at} manca ${keys}.`,
    unknown: (at, keys) => `${at} non ammette ${keys}.`,
    type: (at, type) => `${at} deve essere di tipo ${type}.`,
    least: (at, limit) => `${at} deve essere almeno ${n(limit)}.`,
    most: (at, limit) => `${at} deve essere al massimo ${n(limit)}.`,
    shortest: (at, limit) => `${at} deve avere una lunghezza minima di ${n(limit)}.`,
    longest: (at, limit) => `${at} deve avere una lunghezza massima di ${n(limit)}.`,
    other: (at) => `${at} ha un valore non ammesso.`,
    notJson: 'il suo contenuto non è JSON.',
  },
  badInput: 'Questi dati non sono utilizzabili così come sono.',
  tooLarge: (megabytes) => `La richiesta supera il limite di ${megabytes} MB.`,
  tooHeavy: 'La lettura del file richiede troppo tempo o troppa memoria.',
  unsupportedType: 'Inviare JSON, con l’intestazione Content-Type: application/json.',
  figuresWrong: 'Le cifre contengono errori e non possono essere trasmesse.',
  unacknowledged: 'Esaminare gli avvertimenti e confermarli per iscritto.',
  noList: (party) => `In questo circondario non si presenta alcuna lista ${quote(party)}.`,
  listOnce: (party) => `La lista ${quote(party)} va indicata esattamente una volta.`,
  candidateCount: (party, count) =>
    `La lista ${quote(party)} richiede una cifra per ogni candidato, ${count} in tutto.`,
  noCandidate: (name, party) =>
    `${quote(name)} non corrisponde esattamente a un candidato della lista ${quote(party)}.`,
  notWhole: (value) => `${value} non è un numero intero di voti o di schede.`,
  notInFile: (name, found) => `Il file non contiene risultati per ${quote(name)}, solo per ${found}.`,
  twiceInFile: (name) => `Il file contiene più di un risultato per ${quote(name)}.`,
  notCounted: (name) => `Secondo il file, la sezione ${quote(name)} non è ancora scrutinata.`,
  maybeDistrict: (name) =>
    `Potrebbero essere le cifre dell’intero circondario ${quote(name)}. Verificare che riguardino solo questa sezione.`,
  stillEmpty: (fields) => `Campi che il file lascia vuoti: ${fields}. Vanno compilati a mano.`,
  invalidVotes: (votes) =>
    `I voti nulli del file, ${votes} in tutto, sono stati aggiunti ai ${term.emptyVotes}.`,
  validDiffers: (stated, computed) =>
    `Il file indica ${plural(stated, 'scheda valida', 'schede valide')}, ma dalle altre sue cifre ne risultano ${n(computed)}.`,
  unpublishable: (cells) =>
    `Il prodotto circondari × ${term.parties} supera il limite di ${n(cells)} per una pubblicazione.`,
  noTitle: 'L’elezione deve avere un titolo.',
  noRules:
    'Il file non indica regole, quindi vale il metodo puro, senza quorum. Verificare che sia corretto.',
  votesDropped: 'I voti del file non sono stati ripresi: saranno immessi il giorno dell’elezione.',
  noDistrict: (circle, district) =>
    `La ${term.circle} ${quote(circle)} è attribuita a ${quote(district)}, che non è un circondario.`,
  circleTwice: (name) => `La ${term.circle} ${quote(name)} è indicata due volte.`,
  noCircles: (district) => `Il circondario ${quote(district)} non ha ${term.circles}.`,
  noLists: (district) => `Il circondario ${quote(district)} non ha liste.`,
  nothingToCount:
    'Tutti i circondari eleggono persone anziché liste, quindi qui non c’è nulla da scrutinare.',
  laterLot: 'La preparazione ammette solo un sorteggio tra circondari. Gli altri seguono dopo lo spoglio.',
  seatsUnsettled: 'I seggi dei circondari non sono ancora stabiliti. La preparazione ne indica il motivo.',
  noLots: 'Non è stato registrato alcun sorteggio.',
  noTie: 'Non c’è alcuna parità da decidere per sorteggio.',
  noOrder: `Indicare i ${term.substitutes} nell’ordine in cui sono stati estratti.`,
  lotInFuture: 'Il sorteggio non può essere avvenuto nel futuro.',
  notVerified:
    'La verifica indipendente ha respinto il risultato, che è quindi trattenuto. Segnalarlo come errore del programma.',
  diskFull: 'Il disco è pieno. Nulla di questa modifica è stato salvato. Liberare spazio e riprovare.',
  storageFault: (cause) =>
    `Impossibile scrivere nella banca dati (${cause}); il disco è forse pieno o difettoso. La modifica non è stata accettata.`,
  staticFault: (cause) =>
    `Impossibile scrivere i file statici (${cause}). Le pagine del server sono aggiornate e il server continua a provare.`,
  fault: 'È un errore del programma. Il server ne ha riportato i dettagli.',
};
