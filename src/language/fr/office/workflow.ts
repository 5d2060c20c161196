import type * as en from '../../en/office/workflow.js';
import { term } from '../glossary.js';
import { n, plural, quote } from '../style.js';

export const workflowWords: typeof en.workflowWords = {
  states: {
    open: 'à saisir',
    submitted: 'transmis',
    returned: 'renvoyé',
    approved: 'validé',
    'second-entry': '2e saisie à faire',
    differing: 'saisies divergentes',
    setup: 'en préparation',
    counting: 'en dépouillement',
    ready: 'prête',
    'lot-required': 'tirage au sort requis',
    'no-solution': 'aucune répartition légale',
    allocated: 'sièges répartis',
    published: 'résultat publié',
    discarded: 'abandonnée',
  },
  notSignedIn: 'Connectez-vous d’abord. Votre session a peut-être expiré.',
  wrongPassword: 'Le nom ou le mot de passe est erroné.',
  wrongCurrentPassword: 'Le mot de passe actuel est erroné.',
  codeRequired: 'Ce compte exige aussi le code de son application d’authentification, ou un code de secours.',
  wrongCode: 'Le code est erroné ou a déjà servi. Attendez le suivant.',
  codeDoesNotFit:
    'Ce code ne correspond pas à la clé affichée. Vérifiez l’entrée dans l’application ainsi que l’horloge de l’appareil.',
  noSecretOffered: 'Aucune clé n’attend de confirmation. Recommencez la configuration.',
  secondFactorRequired: 'Votre rôle exige un second facteur. Configurez-en un d’abord.',
  protocolHidden:
    'Le procès-verbal contient la première saisie, que ne peut pas voir une personne habilitée à faire la seconde.',
  tooManyAttempts: (seconds) =>
    `Trop de tentatives. Réessayez dans ${plural(seconds, 'seconde', 'secondes')}.`,
  forbidden: 'Votre rôle ne le permet pas.',
  notYourCircle: `Ce ${term.circle} ne vous est pas attribué.`,
  ownEntry: 'Vous avez saisi des chiffres ici ; une autre personne doit donc les contrôler.',
  seenFirstEntry:
    'La seconde saisie revient à quelqu’un qui n’a pas pu voir la première : une autre personne chargée de la saisie, sans autre rôle.',
  typedSecondEntry:
    'Vous avez fait ici la seconde saisie ; une autre personne doit donc s’occuper de la première.',
  decideEach: (differences) => `Tranchez chaque divergence une fois, et une seule. Il y en a ${differences}.`,
  decisionsWrong:
    'Avec ces décisions, les chiffres comportent des erreurs. Si le procès-verbal lui-même est faux, reprenez la saisie ou faites-la renvoyer.',
  noSuchName: `Ce nom n’existe pas. Indiquez un cercle, un arrondissement, une circonscription ou un ${term.party} ; pour un candidat, la circonscription, le groupe et la position.`,
  regionTwice: (name) => `Il existe déjà un ${term.region} ${quote(name)}.`,
  sameName: 'Le nom s’écrit déjà ainsi.',
  circleOfWhich: 'Pour filtrer par cercle, indiquez aussi son élection.',
  crossSite:
    'Les requêtes provenant d’autres sites sont refusées. Derrière un proxy, démarrez le bureau électoral avec --origin.',
  notFound: 'Cet élément n’existe pas.',
  stale: (seen, now, by) =>
    `Ces données ont été modifiées entre-temps${by ? ` par ${quote(by)}` : ''} : vous avez vu la version ${seen}, et la version actuelle est la ${now}. Rien n’a été enregistré. Réexaminez-les.`,
  noPrevious: 'L’élection précédente n’a pas été ajoutée.',
  notRehearsal: 'Seul un exercice permet de rejouer une soirée électorale.',
  wrongState: (state) => `Ce n’est pas possible dans l’état ${quote(state)}.`,
  nameTaken: (name) => `Il existe déjà un compte ${quote(name)}.`,
  lastAdministrator: 'Le bureau électoral doit conserver un compte d’administration capable de se connecter.',
  unknownCircle: (name) => `Il n’y a pas de ${term.circle} ${quote(name)}.`,
  badRequest: (cause) => `La requête n’est pas valable : ${cause}`,
  requestFaults: {
    missing: (at, keys) => `il manque ${keys} dans ${at}.`,
    unknown: (at, keys) => `${at} n’admet pas ${keys}.`,
    type: (at, type) => `${at} doit être du type ${type}.`,
    least: (at, limit) => `${at} doit valoir au moins ${n(limit)}.`,
    most: (at, limit) => `${at} doit valoir au plus ${n(limit)}.`,
    shortest: (at, limit) => `${at} doit avoir une longueur d’au moins ${n(limit)}.`,
    longest: (at, limit) => `${at} doit avoir une longueur d’au plus ${n(limit)}.`,
    other: (at) => `${at} a une valeur qui n’est pas admise.`,
    notJson: 'son contenu n’est pas du JSON.',
  },
  badInput: 'Ces données ne sont pas utilisables en l’état.',
  tooLarge: (megabytes) => `La requête dépasse la limite de ${megabytes} Mo.`,
  tooHeavy: 'La lecture du fichier demande trop de temps ou de mémoire.',
  unsupportedType: 'Envoyez du JSON, avec l’en-tête "Content-Type: application/json".',
  figuresWrong: 'Les chiffres comportent des erreurs et ne peuvent pas être transmis.',
  unacknowledged: 'Examinez les avertissements et confirmez par écrit.',
  noList: (party) => `Il n’y a pas de liste ${quote(party)} dans cette circonscription.`,
  listOnce: (party) => `La liste ${quote(party)} doit figurer une fois, et une seule.`,
  candidateCount: (party, count) =>
    `La liste ${quote(party)} compte ${plural(count, 'candidat', 'candidats')} ; il faut un chiffre par candidat.`,
  noCandidate: (name, party) =>
    `${quote(name)} ne correspond pas à un candidat précis de la liste ${quote(party)}.`,
  notWhole: (value) => `${n(value)} n’est pas un nombre entier de suffrages ou de bulletins.`,
  notInFile: (name, found) => `Le fichier n’a pas de résultats pour ${quote(name)}, seulement pour ${found}.`,
  twiceInFile: (name) => `Le fichier contient plus d’un résultat pour ${quote(name)}.`,
  notCounted: (name) => `Selon le fichier, le cercle ${quote(name)} n’est pas encore dépouillé.`,
  maybeDistrict: (name) =>
    `Ces chiffres sont peut-être ceux de toute la circonscription ${quote(name)}. Vérifiez qu’ils ne concernent que ce cercle.`,
  stillEmpty: (fields) => `Champs que le fichier laisse vides : ${fields}. Complétez-les.`,
  invalidVotes: (votes) =>
    `${plural(votes, 'suffrage nul du fichier a été ajouté', 'suffrages nuls du fichier ont été ajoutés')} aux ${term.emptyVotes}.`,
  validDiffers: (stated, computed) =>
    `Le fichier indique ${plural(stated, 'bulletin valable', 'bulletins valables')}, mais ses autres chiffres en donnent ${n(computed)}.`,
  unpublishable: (cells) =>
    `Le produit circonscriptions × ${term.parties} dépasse la limite de ${n(cells)} fixée pour une publication.`,
  noTitle: 'L’élection doit avoir un titre.',
  noRules:
    'Le fichier n’indique pas de règles ; la méthode s’applique donc telle quelle, sans quorum. Vérifiez ce point.',
  votesDropped: 'Les suffrages du fichier n’ont pas été repris : ils seront saisis le jour du scrutin.',
  noDistrict: (circle, district) =>
    `Le ${term.circle} ${quote(circle)} se trouve dans ${quote(district)}, qui n’est pas une circonscription.`,
  circleTwice: (name) => `Le ${term.circle} ${quote(name)} figure deux fois.`,
  noCircles: (district) => `La circonscription ${quote(district)} n’a pas de ${term.circle}.`,
  noLists: (district) => `La circonscription ${quote(district)} n’a pas de liste.`,
  nothingToCount:
    'Toutes les circonscriptions élisent des personnes, et non des listes ; il n’y a donc rien à dépouiller ici.',
  laterLot:
    'La préparation n’admet qu’un tirage au sort entre circonscriptions. Les autres ont lieu après le dépouillement.',
  seatsUnsettled:
    'Les sièges des circonscriptions ne sont pas encore fixés. La préparation en indique la raison.',
  noLots: 'Aucun tirage au sort n’a été consigné.',
  noTie: 'Il n’y a pas d’égalité à trancher par tirage au sort.',
  noOrder: `Nommez les ${term.substitutes} dans l’ordre du tirage.`,
  lotInFuture: 'La date du tirage ne peut pas être dans le futur.',
  notVerified:
    'La vérification indépendante a rejeté le résultat, qui n’est donc pas communiqué. Signalez cette erreur.',
  diskFull:
    'Le disque est plein. Rien de cette modification n’a été enregistré. Libérez de l’espace et réessayez.',
  storageFault: (cause) =>
    `Impossible d’écrire dans la base de données (${cause}) ; le disque est peut-être plein ou défectueux. La modification n’a pas été acceptée.`,
  staticFault: (cause) =>
    `Impossible d’écrire les fichiers statiques (${cause}). Les pages du serveur lui-même sont à jour, et il continue d’essayer.`,
  fault: 'C’est une erreur du programme. Le serveur en a affiché les détails.',
};
