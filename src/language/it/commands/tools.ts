import type * as en from '../../en/commands/tools.js';
import { term } from '../glossary.js';

export const explainCommandWords: typeof en.explainCommandWords = {
  about:
    'Mostra i tentativi previsti dalla legge: il primo per ogni divisore, e ogni correzione con i seggi che sposta. Con --party e --district spiega perché una lista ha ottenuto i suoi seggi.',
  party: 'Con --district: la lista di cui si tratta',
  district: 'Con --party: il circondario di quella lista',
  tables: 'Mostra la tabella dopo ogni correzione',
  both: `Una lista è designata dal suo ${term.party} e dal suo circondario. Indicare sia --party sia --district.`,
  progress: 'Correzioni',
};

export const compareCommandWords: typeof en.compareCommandWords = {
  about: `Confronta la legge con Hagenbach-Bischoff, i minimi quadrati e altre regole: seggi per ${term.party}, seggi che si spostano, voti senza peso, indici e quorum naturali. Fa stato unicamente la legge.`,
  with: (known) =>
    `Un altro metodo, o più metodi separati da virgole: un file JSON di regole, o uno tra ${known.join(', ')}`,
  exportModel: 'Scrive il modello dei minimi quadrati della fase 3, per qualsiasi risolutore',
  ending:
    'I risolutori riconoscono il modello dall’estensione. Indicare con --export-model un nome che termini in .lp.',
  written: (file) => `Il modello dei minimi quadrati della fase 3 è stato scritto in ${file}.`,
  notWritten: 'Non è stato scritto alcun modello, perché la legge lascia aperti i seggi delle liste.',
  progress: 'Confronto',
};

export const calculatorCommandWords: typeof en.calculatorCommandWords = {
  about:
    'Mette a disposizione il calcolatore solo su questo computer e ne mostra l’indirizzo. Funziona offline.',
  port: (usual) => `La porta (predefinita: ${usual}, o una libera se è occupata; 0: una libera qualsiasi)`,
  noFiles: 'Questo comando non accetta file. Avviarlo senza e trascinare il file sulla pagina.',
  cannotListen: (port, cause) =>
    `La porta ${port} è occupata o non consentita (${cause}). Sceglierne un’altra con --port.`,
  running: 'Aprire questo indirizzo in un browser. Ctrl+C arresta il calcolatore.',
};
