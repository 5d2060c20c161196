// What a label that the vocabulary does not know suggests. Hints are weighed together with the figures.

import { wordsOf } from '../../language/spelling.js';
import { isShortForFigure } from './vocabulary.js';

// The patterns are for `wordsOf`, which drops accents and the e of ae, oe and ue.
/** Parts of words that no party has in its name. */
const CERTAIN = new RegExp(
  [
    /berechtig|stimmber|wahlber|stimmfah|stimmregist|stimmburg|stimmvolk|stimmbevolk|stimmrecht|wahlerzahl|wahlzahl|verteilzahl|zettel/,
    /beteilig|stimmbet|wahlbet|divisor|diviseur|quotient|quozient|zuteilung|verteilung|wahlschlussel|restmandat/,
    /wahljahr|wahltag|wahldatum|legislatur|amtsdaur|amtsperiode|\b(?:gde|gem|gmd|wk) ?(?:nr|id|code)\b|\bbfs/,
    /ayants? (?:le )?droit|corps electoral|role electoral|\binscri[tp]|participation|repartition|attribution/,
    /aventi diritto|corpo elettorale|catalogo elettorale|\biscritt|partecipazione|affl(?:u|ue)nza|ripartizion/,
    /turnout|\belectorat|\belig(?:ible)?\b|electoral roll|entitled|apportionment|allocation|\bcensus/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** Parts of words that figures have more often than parties. */
const LIKELY =
  /stimm|wahl|urne|\bw[zb]\b|\bstb\b|gultig|jahr|nummer|\b(?:gde|gem|nr|no|id|cod|code|key|ref|div|tot|anz)\b|(?:nr|id|code|zahl|total|summe)\b|sitz|mandat|gewonn|einw|\belect|\belett|\bvot|\bbull|suffrag|scrutin|\bsieg|\bsegg|\bsched|\bann(?:ee|o)\b|\byear|\bseat|\bballot|regist|numer|codice|\bpart\b|\bbet\b|\bvalid|\bvalab|\bpoll|\broll\b/;

const PARTIES = new Set(
  wordsOf(
    `SVP UDC SP PS FDP PLR PLRT CVP PDC PPD BDP PBD GLP PVL EVP PEV EDU UDF GPS PES GP CSP PCS AL PdA POP PST LDP SD MCG
    Lega Mitte Centre Centro Grüne Verts Verdi Greens Grünliberale Piraten Pirates JSVP JUSO JGLP Jungfreisinnige Freie`,
  ),
);

const EARLIER =
  /\b(?:vor(?:her|wahl|jahr|periode|ig)|vj\b|letzte|fruher|bisher|alt\b|prec|prev|last|prior|old\b|avant|anc|anter|derni|prima|scors)/;

/** The odds that a label gives for a figure that is no party: 1 says nothing, and Infinity leaves no doubt. */
export function oddsOfFigure(label: string): number {
  if (label.length > 200) return 1;
  const words = wordsOf(label.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));
  const text = words.join(' ');
  if (CERTAIN.test(text) || isShortForFigure(label)) return Infinity;
  if (words.some((word) => PARTIES.has(word))) return 1e-3;
  if (LIKELY.test(text)) return 100;
  return /\.$|_/.test(label) ? 10 : 1;
}

/** As "vorher" or "précédent" beside a party's name. */
export const meansEarlier = (words: string): boolean => EARLIER.test(wordsOf(words).join(' '));

/** "Sans parti" may be the lines of ballots without a list's name, or a list of independents. */
export const mayBeNoParty = (label: string): boolean =>
  /^(?:ohne|keine?|sans|aucune?|senza|nessuna?|without|no) (?:partei|parti|partito|party)$/.test(
    wordsOf(label).join(' '),
  ) || /^(?:ohne|sans|senza|without|nicht|non|not|keine[rm]?) \p{L}/u.test(label);
