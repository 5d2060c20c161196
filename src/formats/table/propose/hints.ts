// What a label that the vocabulary does not know suggests. Hints are weighed together with the figures.

import { wordsOf } from '../../../language/spelling.js';
import { isShortForFigure, isTerm, NEVER_A_NAME, roleOf } from '../vocabulary.js';

// The patterns are for `wordsOf`, which drops accents and the e of ae, oe and ue.
/** Parts of words that few parties have in their names. */
const SUSPECT = new RegExp(
  [
    /berechtig|stimmber|wahlber|stimmfah|stimmregist|stimmburg|stimmvolk|stimmbevolk|stimmrecht|wahlerzahl|wahlzahl|verteilzahl|zettel/,
    /beteilig|stimmbet|wahlbet|divisor|diviseur|quotient|quozient|zuteilung|verteilung|wahlschlussel|restmandat/,
    /wahljahr|wahltag|wahldatum|legislatur|amtsdaur|amtsperiode|\b(?:gde|gem|gmd|wk) ?(?:nr|id|code)\b|\bbfs/,
    /ayants? (?:le )?droit|corps electoral|role electoral|\binscri[tp]|participation|repartition|attribution/,
    /aventi diritto|corpo elettorale|catalogo elettorale|\biscritt|partecipazione|affl(?:u|ue)nza|ripartizion/,
    /turnout|\belectorat|\belig(?:ible)?\b|electoral roll|entitled|apportionment|allocation|\bcensus/,
    /panasch|panach|kumulier|\bcumul|\bun(?:verbraucht|[bg]enutzt|ausgefullt|used|filled)|blanko|\bleer|inutili[sz]/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** Parts of words that figures have more often than parties. */
const LIKELY =
  /stimm|wahl|urne|\bw[zb]\b|\bstb\b|gultig|jahr|nummer|\b(?:gde|gem|nr|no|id|cod|code|key|ref|div|tot|anz)\b|(?:nr|id|code|zahl|total|summe)\b|sitz|mandat|gewonn|einw|\belect|\belett|\bvot|\bbull|suffrag|scrutin|\bsieg|\bsegg|\bsched|\bann(?:ee|o)\b|\byear|\bseat|\bballot|regist|numer|codice|\bpart\b|\bbet\b|\bvalid|\bvalab|\bpoll|\broll\b/;

/** A count of votes or lines, as "Fremdstimmen" or "lignes inutilisées". "Freie Stimmen" may be a party. */
const COUNT =
  /\w(?:stimmen|zeilen|linien)\b|\b(?:zeilen|linien|lignes|righe|lines|suffrages|suffragi|voti|votes)\b|(?<!^(?:frei|jung|neu|stark|grun)e?) stimmen\b|^stimmen /;

/** Each party in German, French, Italian and English. */
const TRANSLATIONS =
  `SVP UDC, SP PS, FDP PLR PLRT, CVP PDC PPD, BDP PBD, GLP PVL Grünliberale Vertlibéraux, EVP PEV, EDU UDF,
  GPS PES GP Grüne Verts Vertes Verdi Greens, CSP PCS, PdA POP PST, SD DS, Mitte Centre Centro, Piraten Pirates, JSVP JUDC, JUSO JS`
    .split(',')
    .map(wordsOf);
const PARTIES = new Set([...TRANSLATIONS.flat(), ...wordsOf('AL LDP MCG Lega JGLP Jungfreisinnige Freie')]);
const bareName = (name: string): string =>
  wordsOf(name)
    .join('')
    .replace(/^(?:die|les?|il?|the)(?=mitte|grun|cent|ver|green)/, '');

export const isWellKnown = (name: string): boolean => PARTIES.has(bareName(name));

/** The same for a well-known party in every language. */
export const familyOf = (name: string): string | undefined =>
  TRANSLATIONS.find((all) => all.includes(bareName(name)))?.[0];

/** CVP and BDP became "Die Mitte". */
export const successorOf = (name: string): RegExp | undefined =>
  /^(?:cvp|bdp)$/.test(familyOf(name) ?? '')
    ? /^(?:(?:die|le|il|the) )?(?:mitte|centre|centro)$/i
    : undefined;

const EARLIER =
  /\b(?:vor(?:her|wahl|jahr|periode|ig|mals|gang)|vj\b|letzte|fruher|bisher|ehem|ex\b|former|alt\b|prec|prev|last|prior|old\b|avant|anc|anter|derni|prima|scors)/;

const spaced = (label: string): string =>
  wordsOf(label.slice(0, 200).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).join(' ');

/** A whole word of it names ballots, voters or votes, so a header of parties above it does not settle it. */
export const isPlainlyFigure = (label: string): boolean =>
  NEVER_A_NAME.test(spaced(label)) ||
  (COUNT.test(spaced(label)) &&
    !spaced(label)
      .split(' ')
      .some((word) => word !== 'freie' && PARTIES.has(word)));

export const soundsLikeFigure = (label: string): boolean =>
  roleOf(label) === 'other' || SUSPECT.test(spaced(label)) || isPlainlyFigure(label);

/** The odds that a label gives for a figure that is no party: 1 says nothing, and Infinity leaves no doubt. */
export function oddsOfFigure(label: string): number {
  if (label.length > 200) return 1;
  const text = spaced(label);
  if ((roleOf(label) === 'other' && isTerm(label)) || isShortForFigure(label)) return Infinity;
  if (soundsLikeFigure(label)) return NEVER_A_NAME.test(text) ? 10_000 : 100;
  if (text.split(' ').some((word) => PARTIES.has(word))) return 1e-3;
  if (LIKELY.test(text)) return 100;
  return /\.$|_/.test(label) ? 10 : 1;
}

/** As "vorher" or "précédent" beside a party's name. */
export const meansEarlier = (words: string): boolean => EARLIER.test(wordsOf(words).join(' '));

/** "Sans parti" may be the lines of ballots without a list's name, or a list of independents. */
export const mayBeNoParty = (label: string): boolean =>
  /^(?:ohne|keine?|sans|aucune?|senza|nessuna?|without|no) (?:partei|parti|partito|party)$/.test(
    wordsOf(label).join(' '),
  ) ||
  /^(?:listes? (?:blanche|neutre)s?|neutrale liste|lista (?:bianca|neutra))$/i.test(label) ||
  /^(?:ohne|sans|senza|without|nicht|non|not|keine[rm]?) \p{L}/u.test(label);
