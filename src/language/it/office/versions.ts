import type * as en from '../../en/office/versions.js';
import { quote } from '../style.js';

export const versionWords: typeof en.versionWords = {
  lotsPublished:
    'Questi sorteggi fanno parte di una versione pubblicata. Non possono essere né stralciati né ripetuti.',
  lotPublished: 'Pubblicato e definitivo.',
  drawnBefore:
    'Una parte di questa parità è già stata sorteggiata e quel sorteggio resta valido. Indicare solo chi vince le nuove parità.',
  othersStand: 'I sorteggi precedenti restano validi. Solo questa parità è nuova.',
  annulNewer: 'I sorteggi pubblicati restano.',
  taken: (path) =>
    `${quote(path)} esiste già e una versione pubblicata non viene mai sovrascritta. Nulla è stato pubblicato.`,
  outdated:
    'Questa edizione del programma ripartisce i seggi diversamente da quella che li ha ripartiti. Occorre ripartirli di nuovo.',
  allocateAgain: 'Ripartisci di nuovo',
  allocateAgainText: 'Quanto è pubblicato resta. Prima di pubblicare la rettifica si vedrà che cosa cambia.',
  faulty: (version) => `La versione ${version} non supera la verifica.`,
  toCorrect: 'Il registro è integro. È possibile ripartire di nuovo i seggi e pubblicare una rettifica.',
  faultyResult: 'Questa edizione del programma ricava dai suoi voti un altro risultato.',
  faultyFile: (name) => `Il suo file ${name} è danneggiato nella banca dati.`,
  draftChanged:
    'Qualcosa è cambiato da quando la bozza è stata aperta. Occorre rileggerla prima di pubblicare.',
};
