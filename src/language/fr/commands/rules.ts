import type * as en from '../../en/commands/rules.js';
import { swissDates } from '../../writing.js';
import { seatCount } from '../glossary.js';

export const statuteWords: typeof en.statuteWords = {
  about:
    'Énumère les jeux de règles. Avec NOM, en décrit un en clair : ses règles et leurs articles, nos interprétations là où la loi est muette, et ce sur quoi il a été vérifié.',
  oneName: 'N’indiquez qu’un seul jeu de règles.',
  more: '« doppelproporz rules NOM » en décrit un. --rules accepte aussi vos propres règles en JSON, sous forme de texte ou de fichier.',
  unvetted:
    'Aucune autorité électorale n’a examiné ces règles. Seul fait foi le droit applicable à votre élection.',
  read: (act, version) => `${act}, état au ${swissDates(version)}`,
  unread: (act) => `${act}, d’après des sources secondaires uniquement`,
  constitution: 'Cst.',
  noStatute: 'Les règles par défaut. Elles ne suivent aucune loi en particulier',
  size: (seats) => `Le parlement compte ${seatCount(seats)}.`,
  titles: {
    rules: 'Règles',
    readings: 'Nos interprétations, là où la loi est muette ou équivoque',
    checked: 'Vérifié sur',
  },
  checked: {
    plain: 'Les élections d’Uster en 2006 et d’Uri en 2020.',
    aargau: 'Aucune élection réelle.',
    'basel-landschaft':
      'Aucune élection réelle : ces règles devraient s’appliquer pour la première fois en 2027.',
    grisons: 'Les sièges et les élus de 2022.',
    nidwalden: 'Les sièges des communes pour 2026, sans suffrages réels.',
    schaffhausen: 'Les sièges des circonscriptions en 2024, sans suffrages réels.',
    schwyz: 'Les sièges des communes en 2024, sans suffrages réels.',
    uri: 'Les sièges de 2020 dans les quatre communes dont nous avons les suffrages.',
    valais: 'Aucune élection réelle.',
    zug: 'Les sièges et les élus de 2018, ainsi que les sièges des communes pour 2026.',
    zurich: 'Les sièges de 2023, tels que les calcule le logiciel VOTING Ausmittlung.',
    'zurich-2006': 'Les sièges du canton en 2015 et de la ville en 2018.',
    'zurich-city': 'Aucune élection réelle.',
    'national-council': 'Les 200 sièges de 2019 et de 2023.',
    'hagenbach-bischoff': 'Les élections au Conseil national à Zoug en 2015 et aux Grisons en 2023.',
  },
};
