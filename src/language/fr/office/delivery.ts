import type * as en from '../../en/office/delivery.js';
import { Term } from '../glossary.js';
import { n } from '../style.js';

export const officeDeliveryWords: typeof en.officeDeliveryWords = {
  title: 'Livraison en eCH-0252',
  about:
    'La livraison complète est destinée à un destinataire tel que la plateforme de résultats du canton. Ne la publiez pas : contrairement aux fichiers publics, elle contient la date de naissance et le sexe des candidats, ainsi que le panachage de chaque commune.',
  information: 'Listes et candidats (XML)',
  results: 'Résultats (XML)',
  leftOut: 'Le site n’aura pas de fichiers en eCH-0252.',
  noCanton: 'eCH-0252 demande le canton, et les règles n’en nomment aucun. Choisissez-le ci-dessous.',
  noDate: 'eCH-0252 demande le jour du scrutin. Ajoutez-le à la configuration.',
  add: 'Ajouter le canton, ou les dates de naissance et le sexe',
  canton: 'Canton de l’élection',
  byRuleSet: 'Selon les règles',
  people: 'Fichier avec les dates de naissance et le sexe',
  table: 'Tableau à remplir (CSV)',
  save: 'Enregistrer',
  nobody:
    'Les fichiers ne donnent la date de naissance ou le sexe d’aucun candidat de cette élection. Remplissez le tableau du bureau électoral, avec des dates comme 31.01.1970 et f, m ou x pour le sexe.',
  peopleHint: (known) =>
    `Des candidatures en eCH-0157 ou eCH-0252, ou le tableau. Candidats pour lesquels les deux sont connus : ${n(known)}.`,
  columns: {
    district: Term.district,
    list: Term.list,
    name: 'Nom',
    dateOfBirth: 'Date de naissance',
    sex: 'Sexe',
  },
  sexes: { male: 'm', female: 'f', undetermined: 'x' },
};
