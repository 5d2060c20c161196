import type * as en from '../../en/office/delivery.js';
import { Term } from '../glossary.js';
import { n } from '../style.js';

export const officeDeliveryWords: typeof en.officeDeliveryWords = {
  title: 'Fornitura in eCH-0252',
  about:
    'La fornitura completa è pensata per un destinatario come la piattaforma dei risultati del Cantone. Non va pubblicata: a differenza dei file pubblici, contiene la data di nascita e il sesso dei candidati e il panachage di ogni comune.',
  information: 'Liste e candidati (XML)',
  results: 'Risultati (XML)',
  leftOut: 'Il sito non avrà file in eCH-0252.',
  noCanton: 'eCH-0252 richiede il Cantone, e le regole non ne indicano alcuno. Sceglierlo qui sotto.',
  noDate: 'eCH-0252 richiede il giorno dell’elezione. Aggiungerlo nella configurazione.',
  add: 'Aggiungere il Cantone, o le date di nascita e il sesso',
  canton: 'Cantone',
  byRuleSet: 'Secondo le regole',
  people: 'File con le date di nascita e il sesso',
  table: 'Tabella da compilare (CSV)',
  save: 'Salva',
  nobody:
    'I file non indicano la data di nascita o il sesso di alcun candidato di questa elezione. Compilare la tabella dell’ufficio elettorale, con date come 31.01.1970 e f, m o x per il sesso.',
  peopleHint: (known) =>
    `Candidature in eCH-0157 o eCH-0252, oppure la tabella. Candidati di cui sono noti entrambi: ${n(known)}.`,
  columns: {
    district: Term.district,
    list: Term.list,
    name: 'Candidato',
    dateOfBirth: 'Data di nascita',
    sex: 'Sesso',
  },
  sexes: { male: 'm', female: 'f', undetermined: 'x' },
};
