import type * as en from '../en/changes.js';
import { swissDates } from '../writing.js';
import { seatCount, Term } from './glossary.js';
import { percent, series } from './style.js';

export const changeWords: typeof en.changeWords = {
  option:
    'L’élection précédente, pour montrer les gains et les pertes de chaque parti. À répéter si elle tient en plusieurs fichiers',
  unsettled:
    'Les sièges de l’élection précédente ne sont pas établis : elle exige un tirage au sort ou n’admet aucune répartition légale. Indiquez le fichier de son résultat, ou consignez son tirage.',
  title: 'Gains et pertes',
  seats: `± ${Term.seats}`,
  share: '± Points',
  new: 'nouveau',
  since: (election) =>
    `Les gains et les pertes, en sièges et en points de pourcentage, se rapportent à l’élection précédente : ${swissDates(election)}.`,
  sincePrevious:
    'Les gains et les pertes, en sièges et en points de pourcentage, se rapportent à l’élection précédente.',
  recomputed: 'Ses sièges ont été recalculés à partir de ses suffrages.',
  merged: (party, from) => `Pour ${party}, la comparaison se fait avec ${series(from)}.`,
  gone: (parties) => `${parties.length > 1 ? 'Ne sont' : 'N’est'} plus en lice : ${series(parties)}.`,
  had: (party, seats, share) => `${party} (${seatCount(seats)}, ${percent(share)})`,
};
