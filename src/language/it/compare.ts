import type * as en from '../en/compare.js';
import { Term, term } from './glossary.js';
import { il, n } from './style.js';

export const compareWords: typeof en.compareWords = {
  names: { law: 'Legge', 'hagenbach-bischoff': 'Hagenbach-Bischoff', 'least-squares': 'Minimi quadrati' },
  span: (low, high) => `da ${low} a ${high}`,
  subjects: { old: 'Il metodo Hagenbach-Bischoff', plain: 'Il metodo biproporzionale senza quorum' },
  headline: (subject, seats, one, lost, law) =>
    `${subject} avrebbe spostato ${seats} ${one ? term.seat : term.seats} tra i partiti e lasciato senza peso ${il(lost)} degli elettori, contro ${il(law)} secondo la legge.`,
  onlyLaw:
    'Solo la colonna «Legge» è il risultato legale. Le altre servono da confronto, con gli stessi voti.',
  byParty: `Seggi per ${term.party}`,
  figures: {
    movedBetweenParties: 'Seggi a un altro gruppo',
    movedBetweenLists: 'Seggi a un’altra lista',
    lostShare: 'Voti senza peso',
    gallagher: 'Indice di Gallagher',
    loosemoreHanby: 'Indice di Loosemore-Hanby',
  },
  definitions:
    'Sono senza peso i voti che non contribuiscono ad alcun seggio, in rapporto a tutti coloro che hanno votato. I due indici misurano quanto le quote di seggi si scostano dalle quote di elettori; 0 indica una corrispondenza perfetta.',
  tied: (entries) => `Tra ${entries} deciderebbe la sorte. Gli intervalli comprendono tutti gli esiti.`,
  tiedEarly: (entries) => `Occorrerebbe dapprima un sorteggio tra ${entries}, perciò i seggi restano aperti.`,
  noSolution: 'Queste regole non ammettono alcuna ripartizione.',
  moves: (method) => `Seggi che si spostano: ${method}`,
  gains: 'Guadagnerebbe',
  losses: 'Perderebbe',
  byLot: 'Per sorteggio',
  same: 'Ogni lista ottiene gli stessi seggi che le assegna la legge.',
  districts: 'Quorum naturale e voti senza peso per circondario',
  threshold: 'Quorum nat.',
  lost: (method) => `Senza peso: ${method}`,
  thresholdNote:
    'Il quorum naturale è 1 ÷ (seggi + 1): se i seggi di un circondario sono ripartiti separatamente secondo Hagenbach-Bischoff, una lista con una quota di voti superiore ha la certezza di un seggio.',
  models: 'I modelli dei minimi quadrati',
  modelsNote:
    'Ogni modello cerca i seggi con la minima somma di (seggi − seggi ideali)² e riprende dalla legge le fasi precedenti. Servono solo da confronto: fa stato unicamente la legge.',
  modelColumns: ['Fase', 'Somma minima', 'Somma per legge', Term.seats],
  steps: { districts: `1: ${term.toDistricts}`, parties: `2: ${term.upper}`, lists: `3: ${term.lower}` },
  agrees: 'come per legge',
  agreesInTie: 'a pari merito con la legge',
  differs: 'diversi da quelli legali',
  instead: (name, seats, law) => `${name} ${seats} anziché ${n(law)}`,
  modelTie: (entries) => `Più ripartizioni si equivalgono. Differiscono per ${entries}.`,
  allAgree: 'Qui i modelli concordano con la legge. Nella maggior parte delle elezioni reali non è così.',
  someDiffer: 'Qui, come nella maggior parte delle elezioni reali, i modelli si scostano dalla legge.',
};
