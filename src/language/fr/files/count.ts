import type * as en from '../../en/files/count.js';
import { quote as typed } from '../../names.js';
import type { Spot } from '../../writing.js';
import { documentWords } from '../errors.js';
import { seatCount, term } from '../glossary.js';
import { earlierSpot, n, plural, quote, series } from '../style.js';

const at = (place: Spot, from?: Spot): string => earlierSpot(documentWords.place, place, from);

export const countWords: typeof en.countWords = {
  twice: (name, first, place) =>
    `${quote(name)} figure deux fois (première mention : ${at(first, place)}). Conservez la bonne${first.sheet === place.sheet ? '' : ', ou choisissez avec --sheet'}.`,
  otherSeats: (district, seats, first) =>
    `La circonscription${district === '' ? '' : ` ${quote(district)}`} a ici ${seatCount(seats)}, mais ${n(first.value)} ailleurs (${at(first.place)}). Indiquez les sièges de toute la circonscription. S’il s’agit des sièges obtenus par les listes, écartez-les avec --ignore.`,
  otherValue: (value, first) =>
    `${n(value)} diffère de la valeur ${n(first.value)} déjà indiquée pour la même chose (${at(first.place)}).`,
  unmatched: (name, party, first, near) =>
    `${quote(name)} ne correspond pas clairement à un candidat de la liste ${quote(party)} (${at(first)}). ${near ? `Vouliez-vous dire ${quote(near)} ?` : 'Écrivez le nom de la même façon, et indiquez l’identifiant ou le numéro des homonymes.'}`,
  uncounted: (name, party) =>
    `Il manque les suffrages pour ${quote(name)} sur la liste ${quote(party)}. S’il n’y en a pas, écrivez 0.`,
  onlyNames:
    'Là où aucun fichier ne donne les suffrages des candidats, ceux-ci sont laissés de côté, et personne n’est déclaré élu.',
  otherCandidates: (party) => `Les candidats de ${quote(party)} ne sont pas ceux des candidatures.`,
  sameName: (written, name) => `${quote(written)} est lu comme ${quote(name)}.`,
  alike: (one, other) =>
    `${quote(one)} et ${quote(other)} comptent comme deux ${term.parties}. S’ils n’en font qu’un, écrivez-les de la même façon.`,
  alikeDistricts: (one, other) =>
    `${quote(one)} n’a qu’une liste, qui manque dans ${quote(other)}. S’il s’agit de la même circonscription, écrivez-la de la même façon.`,
  onlyZeros: (name) =>
    `Il n’y a que des zéros ${name === '' ? 'dans le tableau' : `pour ${quote(name)}`}. Vérifiez que le dépouillement a eu lieu.`,
  notTheSum: (what, value, sum) =>
    `${quote(what)} vaut ici ${n(value)}, mais les communes de la circonscription totalisent ${n(sum)}.`,
  noList: (party, district) =>
    `Le groupe ${quote(party)} a des candidats dans la circonscription ${quote(district)}, mais pas de ${term.partyVotes}. Ajoutez le tableau des ${term.partyVotes}. Si les noms sont ceux de listes, indiquez --column party=TITRE.`,
  noVotes: (district) => `Aucun tableau ne donne de suffrages pour ${quote(district)}.`,
  noVotesAtAll:
    'Aucun suffrage n’a été trouvé. Ajoutez un tableau avec les suffrages de chaque liste dans chaque circonscription.',
  noSeats: (district) => `Il manque les sièges de la circonscription ${quote(district)}.`,
  noPopulation: (district) => `Il manque la population de la circonscription ${quote(district)}.`,
  noSeatsAtAll:
    'Il manque les sièges des circonscriptions. Ajoutez une colonne « Sièges », ou une colonne « Population » et --seats N, ici, dans une autre feuille ou dans un autre fichier.',
  noSeatsAlone: 'Il manque le nombre de sièges. Indiquez --seats N, ou ajoutez une colonne « Sièges ».',
  noPopulationAtAll:
    'Il manque les chiffres de la population. Ajoutez une colonne « Population », ou désignez-la avec --column population=TITRE.',
  suggestion: (name) => `Faut-il lire ${quote(name)} ? Dans ce cas, écrivez les deux noms de la même façon.`,
  unfinished: (counted, all, open) =>
    `Le dépouillement n’est pas terminé : ${plural(counted, term.circle, term.circles)} sur ${n(all)} ; en attente : ${series(open.map(quote), 'and', 5)}.`,
  provisional: 'Le fichier qualifie ses chiffres de provisoires.',
  noFinalResult: 'Il n’y a pas encore de résultat définitif. --interim prend les suffrages déjà dépouillés.',
  interimOnly: 'Ces suffrages ne donnent pas un résultat définitif.',
  choose: (choices) =>
    `Il y a plusieurs élections : ${choices.join(' ; ')}. Choisissez-en une avec --election.`,
  noSuchElection: (wanted, choices) =>
    `${typed(wanted)} ne désigne pas une élection précise. Au choix : ${choices.join(' ; ')}. Désignez-la avec --election.`,
  choice: (number, name, districts) =>
    `${number} pour ${quote(name)} (${plural(districts, term.district, term.districts)})`,
  majority: (names) =>
    `${names.length === 1 ? 'Élection majoritaire ignorée' : 'Élections majoritaires ignorées'} : ${series(names.map(quote), 'and', 5)}.`,
  noProportional:
    'Le fichier ne contient aucune élection proportionnelle. Au système majoritaire, il n’y a pas de listes entre lesquelles répartir les sièges.',
};
