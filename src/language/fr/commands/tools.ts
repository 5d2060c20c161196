import type * as en from '../../en/commands/tools.js';
import { term } from '../glossary.js';

export const explainCommandWords: typeof en.explainCommandWords = {
  about:
    'Montre les essais successifs que prévoit la loi : la première valeur de chaque diviseur, puis chaque correction avec les sièges qu’elle déplace. Avec --party et --district, explique pourquoi une liste a obtenu ses sièges.',
  party: 'Avec --district : la liste à expliquer',
  district: 'Avec --party : la circonscription de cette liste',
  tables: 'Afficher le tableau après chaque correction',
  both: `Une liste se désigne par son ${term.party} et sa circonscription. Indiquez à la fois --party et --district.`,
  progress: 'Corrections',
};

export const compareCommandWords: typeof en.compareCommandWords = {
  about: `Compare la loi à la méthode Hagenbach-Bischoff, aux moindres carrés et à d’autres règles : sièges par ${term.party}, sièges déplacés, suffrages perdus, indices et quorums naturels. Seule la loi fait foi.`,
  with: (known) =>
    `Une autre méthode, ou plusieurs séparées par des virgules : un fichier de règles en JSON, ou un nom parmi ${known.join(', ')}`,
  exportModel: 'Écrire le modèle des moindres carrés de l’étape 3, pour n’importe quel solveur',
  ending:
    'Les solveurs reconnaissent le modèle à son extension. Donnez à --export-model un nom qui se termine par .lp.',
  written: (file) => `Le modèle des moindres carrés de l’étape 3 a été écrit dans ${file}.`,
  notWritten: 'Aucun modèle n’a été écrit, car la loi laisse les sièges des listes indéterminés.',
  progress: 'Comparaison',
};

export const calculatorCommandWords: typeof en.calculatorCommandWords = {
  about:
    'Met le calculateur à disposition sur ce seul ordinateur et affiche son adresse. Il fonctionne hors ligne.',
  port: (usual) =>
    `Le port (par défaut : ${usual}, ou un port libre s’il est occupé ; 0 : n’importe quel port libre)`,
  noFiles: 'Cette commande ne prend pas de fichier. Lancez-la seule, puis déposez le fichier sur la page.',
  cannotListen: (port, cause) =>
    `Le port ${port} est occupé ou interdit (${cause}). Choisissez-en un autre avec --port.`,
  running: 'Ouvrez cette adresse dans un navigateur. Ctrl+C arrête le calculateur.',
};
