import type * as en from '../../en/files/nominated.js';
import { seatCount } from '../glossary.js';
import { n, quote, series } from '../style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Vouliez-vous dire ${quote(near)} ?`);

export const nominatedWords: typeof en.nominatedWords = {
  noSuchDistrict: (name, near) =>
    `Les candidatures ne connaissent pas de circonscription ${quote(name)}.${meant(near)}`,
  noSuchList: (name, near) =>
    `Aucune liste ${quote(name)} n’a été déposée dans cette circonscription.${meant(near)}`,
  twice: (name, first) =>
    `${quote(name)} et ${quote(first)} ne font qu’un dans les candidatures. Écrivez-les de la même façon, et donnez chaque chiffre une seule fois.`,
  districtMissing: (name) => `Il manque la circonscription ${quote(name)}, qui figure dans les candidatures.`,
  listMissing: (name) => `Il manque la liste déposée ${quote(name)}. Si elle n’a aucun suffrage, écrivez 0.`,
  otherSeats: (seats, due) => `Elle a ici ${seatCount(seats)}, mais ${n(due)} selon les candidatures.`,
  seatsLent: 'Les sièges sont ceux du fichier des candidatures.',
  rulesLent: 'Les règles sont celles du fichier des candidatures.',
  zeros: (names) =>
    `Là où aucune liste ${series(names.map(quote), 'or', 5)} n’a été déposée, 0 signifie qu’il n’y a pas de liste.`,
};
