import type * as en from '../en/readings.js';
import { term } from './glossary.js';

export const readingWords: typeof en.readingWords = {
  readings: {
    'lot-by-default': 'Se la legge non disciplina una parità, decide la sorte.',
    nearest: `Se la legge non dice come arrotondare, vale l’intero più vicino. Un ${term.voterNumber} che termina con un mezzo è arrotondato per eccesso.`,
    'whole-quota': 'Un quoziente di ripartizione già intero non è arrotondato per eccesso.',
    'constructed-step-one':
      'Dove la legge non disciplina per intero la fase 1, l’abbiamo completata noi. Se un circondario resta sotto il suo minimo, la fase termina con un errore.',
    'quorum-base': `Le quote per un quorum contano anche i ${term.parties} che non lo raggiungono. La fase 2 assegna solo i seggi dei circondari che partecipano.`,
    'qualified-holder': `La ${term.guarantee} vale per la lista più votata tra quelle che raggiungono il quorum.`,
    'equal-ways': `Due modi di limitare la ${term.guarantee} si equivalgono se vi derogano lo stesso numero di volte, indipendentemente dai voti.`,
    'no-runner-up': `Se il gruppo della lista più votata non ottiene seggi, la ${term.guarantee} non passa alla seconda lista.`,
    'strict-conflict': `Ogni altro conflitto tra la ${term.guarantee} e le somme esclude una ripartizione conforme alla legge.`,
    'tied-strongest': `Se le liste in testa sono più dei seggi del circondario, la ${term.guarantee} non vale per nessuna.`,
    'one-lot': `Il sorteggio tra liste di pari forza designa solo quelle con cui si deroga il meno possibile alla ${term.guarantee}.`,
    'fallback-quorum': 'Se i seggi sono ripartiti per circondario, il quorum continua a valere.',
    'fallback-list-order':
      'Se i seggi sono ripartiti per circondario, tra candidati a parità di voti continua a decidere l’ordine sulla lista.',
    'silent-stays-out':
      'Un circondario con elezione tacita non ha voti e resta fuori dalle fasi 2 e 3. Se sono indicati voti, si è votato e sono questi a decidere.',
    'quorum-again':
      'Un circondario in cui nessuna lista raggiunge il quorum resta fuori con i suoi voti; il quorum è allora misurato senza di essi.',
    'dead-ends': 'Un vicolo cieco che la legge non disciplina esclude una ripartizione conforme alla legge.',
    'tied-substitutes': `Per i ${term.substitutes} a parità di voti vale la stessa regola che per i candidati.`,
    'total-quorum': `Il quorum del 3 % è misurato in ${term.partyVotes}. Un progetto di legge (n. 5951) potrebbe aver cambiato questo punto, ma non abbiamo potuto accertarlo.`,
  },
};

export const noticeWords: typeof en.noticeWords = {
  reading: (ours, other, outcome) =>
    `La nostra interpretazione: ${ours[0]!.toLowerCase()}${ours.slice(1)} ${other}, ${outcome}.`,
  others: {
    'qualified-holder': 'Se potesse valere solo per la più votata di tutte le liste',
    'equal-ways': 'Se fossero i voti a ordinare questi modi',
    'no-runner-up': 'Se invece passasse a quest’ultima',
    'strict-conflict': 'Se la clausola fosse limitata',
    'tied-strongest': 'Se la sorte ne designasse una',
    'fallback-quorum': 'Senza il quorum',
    'fallback-list-order': 'Con la regola del Consiglio nazionale',
    'total-quorum': `Se fosse misurato in ${term.voterNumbers}`,
    'quorum-again': 'Se quei voti contassero ancora per il quorum',
  },
  otherwise: {
    moves: (gains, losses) => `dei seggi andrebbero a ${gains} anziché a ${losses}`,
    lot: (tied) => `un sorteggio tra ${tied} potrebbe eleggere un’altra persona`,
    'no-lot': (tied) => `non vi sarebbe sorteggio tra ${tied}`,
    solution: 'esisterebbe una ripartizione',
    'no-solution': 'non esisterebbe una ripartizione conforme alla legge',
  },
  noRegions:
    'Queste regole ripartiscono i seggi separatamente in ogni regione, ma i circondari non hanno una regione e sono quindi stati considerati tutti insieme. Indicare la regione di ogni circondario.',
  regionsByName: (regions) =>
    `Non sono indicate regioni; sono state quindi ricavate dai nomi dei circondari, secondo la legge: ${regions}.`,
  unfillable: (article) =>
    `Secondo la legge (${article}) i seggi che non possono essere assegnati vanno a un’elezione a maggioranza relativa, ma non è detto quali. La decisione spetta all’autorità.`,
  longLists: (lists) =>
    `Per ${lists} i candidati sono più dei seggi del circondario. Nessuna legge lo consente: verificare le liste.`,
  listOrderDecides: (winners) =>
    `Il sorteggio che ha designato ${winners} non è considerato: per legge decide l’ordine sulla lista. Verificare chi è eletto.`,
  lapsedLot: (winners) =>
    `Il sorteggio che ha designato ${winners} non è considerato: secondo le regole odierne non c’è parità.`,
};
