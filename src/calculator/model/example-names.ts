// What the real elections among the examples are called in the other languages. Their files have the cantons' own names.
import { type Bearer, gatherNames, translationsIn } from '../../election/names.js';
import type { Election } from '../../election/types.js';

/** The words of their German names. Districts and parties keep those in English, where the press does too. */
const WORDS: Record<string, [fr: string, it: string, en?: string]> = {
  Kantonsratswahl: [
    'Élection du Grand Conseil,',
    'Elezione del Gran Consiglio,',
    'Cantonal Council election,',
  ],
  Grossratswahlen: ['Élection du Grand Conseil,', 'Elezione del Gran Consiglio,', 'Grand Council election,'],
  Gemeinderatswahl: [
    'Élection du Conseil communal,',
    'Elezione del Consiglio comunale,',
    'City Parliament election,',
  ],
  Nationalratswahl: [
    'Élection du Conseil national',
    'Elezione del Consiglio nazionale',
    'National Council election',
  ],
  Graubünden: ['Grisons', 'Grigioni', 'Grisons'],
  Zürich: ['Zurich', 'Zurigo', 'Zurich'],
  Zug: ['Zoug', 'Zugo'],
  Stadt: ['Ville de', 'Città di', 'City of'],
  Bezirk: ['District de', 'Distretto di'],
  Kreis: ['Arrondissement', 'Circondario'],
  und: ['et', 'e'],
  Land: ['Campagne', 'Campagna'],
  Winterthur: ['Winterthour', 'Winterthur'],
  Chur: ['Coire', 'Coira'],
  Oberengadin: ['Haute-Engadine', 'Alta Engadina'],
  'Fünf Dörfer': ['Cinq-Villages', 'Cinque Villaggi'],
  SVP: ['UDC', 'UDC'],
  SP: ['PS', 'PS'],
  FDP: ['PLR', 'PLR'],
  GLP: ['PVL', 'PVL'],
  glp: ['pvl', 'pvl'],
  CVP: ['PDC', 'PPD'],
  EVP: ['PEV', 'PEV'],
  EDU: ['UDF', 'UDF'],
  BDP: ['PBD', 'PBD'],
  PdA: ['PST', 'PdL'],
  'Die Mitte': ['Le Centre', 'Il Centro'],
  Mitte: ['Centre', 'Centro'],
  Grüne: ['Verts', 'Verdi'],
  GRÜNE: ['VERTS', 'VERDI'],
  Piraten: ['Pirates', 'Pirati'],
};
const WORD = new RegExp(`(?<!\\p{L})(?:${Object.keys(WORDS).join('|')})(?!\\p{L})`, 'gu');

/** What the file translates itself stays. */
export function withNames(election: Election): Election {
  const bearers = translationsIn(election).map(([kind, name, given]): Bearer => {
    const translated = (['fr', 'it', 'en'] as const).flatMap((language, at) => {
      const text = name.replace(WORD, (word) => WORDS[word]![at] ?? word).replace(/ de (?=[AU])/, ' d’');
      return text === name || (language === 'en' && kind !== 'title') ? [] : [[language, text]];
    });
    return [kind, name, { ...Object.fromEntries(translated), ...given }];
  });
  return { ...election, names: gatherNames(bearers) };
}
