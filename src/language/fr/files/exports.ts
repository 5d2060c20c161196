import type * as en from '../../en/files/exports.js';
import { printable } from '../../names.js';
import { seatCount, term, voteCount } from '../glossary.js';
import { n, percent, plural, quote, series } from '../style.js';

const THINGS = { election: 'L’élection', list: 'La liste', candidate: 'La candidature' };

export const exportWords: typeof en.exportWords = {
  noColumn: (system, header) =>
    `Il manque la colonne ${quote(header)} dans cet export ${system}. Utilisez l’export des résultats tel quel.`,
  columnTwice: (system, header) =>
    `La colonne ${quote(header)} figure deux fois dans cet export ${system}. Conservez la bonne.`,
  noListResult: (party, circle) =>
    `Le cercle ${quote(circle)} est marqué comme dépouillé, mais n’a pas de résultat pour ${quote(party)}.`,
  noRows: 'L’export a un en-tête, mais aucune ligne.',
  noValue: 'Il manque ici une valeur.',
  cutRow: 'Cette ligne a moins de cellules que l’en-tête. Le fichier est-il tronqué ?',
  noRow: (candidate, party, circle) =>
    `${quote(candidate)}, de la liste ${quote(party)}, n’a pas de ligne pour ${quote(circle)} ; les suffrages de la liste sont donc incomplets. Le fichier est-il tronqué ou filtré ?`,
  renamed: (id, names) =>
    `La liste ${quote(id)} s’appelle ${series(names.map(quote), 'or', 5)} selon la circonscription. Les ${term.parties} se forment d’après le nom ; ces listes comptent donc séparément.`,
  noDate: (text) =>
    `La date du scrutin ${quote(text)} est ignorée. Écrivez-la sous la forme 2027-03-07 ou 7.3.2027.`,
  twoDays: (one, other) =>
    `Ces données concernent le scrutin du ${printable(other)}, les autres celui du ${printable(one)}. N’indiquez que les fichiers d’une même élection.`,
  recordedLot: (winners) =>
    `Des candidats sont à égalité pour le dernier siège d’une liste. L’export déclare l’élection acquise pour ${series(winners.map(quote), 'and', 5)}, ce qui est tenu pour l’issue du tirage au sort.`,
  recordedSeatLot: (winners) =>
    `Il y a égalité pour des sièges. L’export les attribue à ${series(winners.map(quote), 'and', 5)}, ce qui est tenu pour l’issue du tirage au sort.`,
  listSum: (party, circle, gap) =>
    `Dans le cercle ${quote(circle)}, les suffrages des candidats et les ${term.additionalVotes} de la liste ${quote(party)} s’écartent de ${n(gap)} de ses ${term.partyVotes}. Le fichier est-il tronqué ou filtré ?`,
  lines: (circle, votes, lines) =>
    `Dans le cercle ${quote(circle)}, les ${term.partyVotes} et les ${term.emptyVotes} totalisent ${n(votes)}, alors que les bulletins valables comptent ${plural(lines, 'ligne', 'lignes')}. Vérifiez qu’il ne manque aucune liste.`,
};

export const echWords: typeof en.echWords = {
  broken: {
    closing: 'XML mal formé : cette balise fermante n’est pas celle de l’élément ouvert.',
    entity: 'XML mal formé : cette entité est inconnue ou mal écrite. Écrivez &amp; pour &.',
    attribute: 'XML mal formé : un attribut figure deux fois, ou il lui manque sa valeur entre guillemets.',
    root: 'XML mal formé : il faut un seul élément racine, sans texte autour.',
    other: 'XML mal formé : ce qui figure ici n’est pas admis à cet endroit.',
  },
  endsEarly: 'Le XML se termine trop tôt. Le fichier est-il tronqué ?',
  doctype:
    'Le XML déclare un type de document (DOCTYPE). eCH-0252 n’en prévoit pas, et les entités ne sont jamais lues. Supprimez-le.',
  tooDeep: (limit) => `Le XML dépasse la limite de ${limit} niveaux d’imbrication.`,
  longGap: (megabytes) => `Le XML dépasse la limite de ${megabytes} Mo entre deux éléments.`,
  webPage:
    'C’est une page web. Sélectionnez son tableau dans un navigateur, copiez-le et collez-le dans un tableur ou un fichier texte.',
  otherStandard: (standard) =>
    `Ce fichier suit la norme ${standard}. Seules sont lues la version 2 de la norme eCH-0252 pour les résultats, les versions 4 et 5 de la norme eCH-0157 pour les candidatures et les versions 1 et 3 de la norme eCH-0222 pour les bulletins : demandez un tel export.`,
  otherXml:
    'Ce XML n’est pas une livraison selon la version 2 de la norme eCH-0252, ni selon eCH-0157 ou eCH-0222.',
  missing: (parent, name) => `Il manque <${name}> dans <${parent}>.`,
  notACount: (name, text) =>
    `${quote(text)}, dans <${name}>, n’est pas un nombre entier de 15 chiffres au plus.`,
  twice: (thing, id) =>
    `${THINGS[thing]} ${quote(id)} est décrite deux fois. N’indiquez que la livraison la plus récente.`,
  unknown: (thing, id) =>
    `${THINGS[thing]} ${quote(id)} a ici des résultats, mais ne figure pas à cet endroit dans la livraison d’informations. Ces fichiers vont-ils ensemble ?`,
  twoUnions: (id) =>
    `La liste ${quote(id)} appartient à deux ${term.alliances} ou à deux ${term.subAlliances}.`,
  noElection: 'La livraison ne contient aucune élection. Une votation n’attribue pas de sièges.',
  noInformation:
    'Cette livraison de résultats ne contient ni sièges, ni listes, ni noms. Indiquez aussi sa livraison d’informations.',
  noResults: (name) =>
    `Il n’y a pas de résultats pour ${quote(name)}. Indiquez aussi sa livraison de résultats.`,
  undescribed: (id) =>
    `L’élection ${quote(id)} a des résultats, mais pas de livraison d’informations. S’il s’agit d’une circonscription de ce parlement, ajoutez cette livraison ; sinon, désignez le parlement avec --election.`,
  passedOver: (id) =>
    `Les résultats de l’élection ${quote(id)} sont ignorés : aucune livraison d’informations ne la décrit.`,
  noCandidateResult: (party, circle) =>
    `Dans le cercle ${quote(circle)}, il manque les suffrages d’un candidat de la liste ${quote(party)}.`,
  trial: 'L’expéditeur a marqué cette livraison comme test.',
  quorum: (share) =>
    `La livraison mentionne un quorum de ${percent(share)}, sans en préciser la base. Seul s’applique le quorum des règles.`,
  emptyList: (name) =>
    `Les suffrages figurant sous ${quote(name)} sont écartés : ce sont ceux des bulletins sans dénomination de liste.`,
  spellings: (number, names) =>
    `Les listes portant le numéro ${quote(number)} forment un seul ${term.party}, bien qu’elles s’appellent ${series(names.map(quote), 'and', 5)}.`,
  numberReused: (number, names) =>
    `Le numéro ${quote(number)} désigne ${series(names.map(quote), 'or', 5)} selon la circonscription. Ces listes comptent comme des groupes distincts. Si elles n’en forment qu’un, donnez-leur le même nom.`,
  renumbered: (name, numbers) =>
    `Les listes nommées ${quote(name)} forment un seul ${term.party}, bien qu’elles portent les numéros ${series(numbers.map(quote), 'and', 5)}.`,
  noPositions: (party, district) =>
    `La liste ${quote(party)} de la circonscription ${quote(district)} n’a pas de <candidatePosition>. Ses candidats ont été retrouvés d’après leurs résultats ou leurs numéros : vérifiez leur ordre.`,
  noCandidates: (party, district) =>
    `La liste ${quote(party)} de la circonscription ${quote(district)} n’a pas de <candidatePosition>, et rien d’autre n’indique qui sont ses candidats. Ajoutez cet élément, ou la livraison de résultats.`,
  twoCantons: (one, other) =>
    `Ces résultats proviennent du canton ${other}, mais la livraison d’informations du canton ${one}. N’indiquez que les fichiers d’une même élection.`,
  sameTranslation: (code, names) =>
    `Dans la langue ${quote(code)}, la traduction se confondrait avec un autre nom pour ${series(names.map(quote), 'and', 5)} ; elle n’est donc pas reprise.`,
  badExtension: (name) =>
    `L’élément <${name}> a été modifié et n’est plus lisible. Supprimez-le et indiquez --rules.`,
  namesakes: (name, numbers) =>
    `Les listes nommées ${quote(name)} comptent comme plusieurs ${term.parties}, car elles portent les numéros ${series(numbers.map(quote), 'and', 5)}.`,
};

export const bfsWords: typeof en.bfsWords = {
  noLists:
    'Ce fichier de l’Office fédéral de la statistique ne contient pas les suffrages des listes. Utilisez les résultats des listes, et non ceux des partis ou des candidats.',
  listsAsParties: `Ces règles additionnent les listes de toutes les circonscriptions, et chaque nom de liste compte comme un ${term.party} distinct. Le Conseil national est élu canton par canton.`,
  open: (cantons) =>
    `${cantons.length > 1 ? 'Cantons écartés' : 'Canton écarté'}, faute de résultat pour l’instant : ${series(cantons.map(quote), 'and', 26)}.`,
  unnamed: (canton) =>
    `Le canton ${quote(canton)} a élu tacitement. Le fichier ne donne pas de noms ; les élus sont donc désignés par leur liste et un numéro.`,
  someCantons: (cantons, all) =>
    `Le fichier ne contient que ${plural(cantons, 'canton', 'cantons')} sur ${all}.`,
  shares: (canton, share) =>
    `Les listes du canton ${quote(canton)} ne réunissent que ${percent(share)} de ses suffrages ; il en manque donc une. Le fichier est-il tronqué ou filtré ?`,
};

export const wabstiWords: typeof en.wabstiWords = {
  passedOver: 'Ce fichier de l’export WabstiC est ignoré : il ne contient rien qui influe sur les sièges.',
  fileTwice: (name, first) =>
    `C’est un second fichier ${name} d’un export WabstiC, après ${quote(first)}. N’indiquez que les fichiers d’un même export.`,
  missingFiles: (names) =>
    `Il manque ${series(names)} dans l’export WabstiC. Indiquez tous ses fichiers ensemble.`,
  unknown: (key, file) =>
    `${quote(key)} n’a pas de ligne dans ${file}. Ce fichier est-il tronqué, ou provient-il d’un autre export ?`,
  municipalityTwice: (name, district) =>
    `La commune ${quote(name)} figure déjà dans la circonscription ${quote(district)}, et les fichiers par commune ne permettent pas de distinguer les deux. Exportez un seul parlement à la fois.`,
  noState: 'Sans WP_Wahl.csv, rien n’indique que le dépouillement est terminé.',
};

export const onegovWords: typeof en.onegovWords = {
  noTitle: 'Cette ligne ne mentionne aucune élection, contrairement à d’autres.',
  status: (status) =>
    `L’état du dépouillement est ${quote(status)} ; rien n’indique donc qu’il est définitif. Vérifiez qu’il ne manque aucune commune.`,
  seatsWon:
    'Le fichier n’indique pas le nombre de sièges ; c’est donc la somme de la colonne "list_number_of_mandates" qui vaut.',
  noOrder:
    'Rien n’indique l’ordre des candidats sur leur liste ; c’est donc celui des lignes qui vaut. S’il doit départager des ex æquo, ajoutez une colonne "candidate_position".',
  twoLists: (party, district) =>
    `Deux listes de la circonscription ${quote(district)} s’appellent ${quote(party)}. Donnez à chacune son propre nom.`,
  twoConnections: (party) =>
    `La liste ${quote(party)} a ici un autre ${term.alliance} que sur sa première ligne.`,
  notAccounted: (circle, lists, accounted) =>
    `Dans le cercle ${quote(circle)}, les listes réunissent ${voteCount(lists)}, mais "entity_accounted_votes" vaut ${n(accounted)}. Vérifiez qu’il ne manque aucune liste.`,
  missingDistricts: (seats, size) =>
    `Le parlement compte ${seatCount(size)}, mais les circonscriptions du fichier en ont ${n(seats)}. Utilisez l’export de toutes les circonscriptions.`,
};
