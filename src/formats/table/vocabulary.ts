import { FOOTNOTE_MARK, wordsOf } from '../../language/spelling.js';
import type { Figure } from '../count/count.js';
import { FIGURE_LABELS, LABELS, OTHER_FIGURES, WORDS } from './headers.js';

type Word = keyof typeof WORDS;

export type LabelRole = keyof typeof LABELS;
export type VotesRole = 'votes' | 'partyVotes' | 'candidateVotes' | 'additionalVotes';
/** `void` is blank or invalid, without saying whether it counts ballots or votes. */
export type Role = LabelRole | VotesRole | Figure | 'void' | 'seats' | 'population' | 'total' | 'other';

const phrase = (text: string): string => wordsOf(text).join(' ');
const phrases = (list: string): string[] => list.split(',').map(phrase);

const LABEL_ROLES = new Map(
  Object.entries(LABELS).flatMap(([role, list]) => phrases(list).map((label) => [label, role as LabelRole])),
);
const FIGURE_ROLES = new Map(
  Object.entries(FIGURE_LABELS).flatMap(([role, list]) =>
    phrases(list).map((label) => [label, role as Role]),
  ),
);
const KINDS = new Map<string, Word[]>();
for (const [kind, list] of Object.entries(WORDS))
  for (const word of phrases(list)) KINDS.set(word, [...(KINDS.get(word) ?? []), kind as Word]);

const PERCENT =
  /(?<!\d ?)%|\b(?:prozent|percent|pct|pourcent|percentual)|(?:anteil|beteiligung|parteistarke)e?\b/;
const NEVER_A_NAME = /\b(?:wahlzettel|stimmzettel|ballots|bulletins|schede|(?:stimm|wahl)berechtigt)/;
const NUMBER_WORD = '(?:nr|no|n|nummer|numero|number|id|code|name|nom)';
const ALLIANCE = new RegExp(
  `^(?:${NUMBER_WORD} (?:d[ei]? |du |der |della )?)?(?:haupt)?(u|unter ?|sous ?|s |sotto ?|sub ?)?(?:lvb?|(?:listen? ?)?verb(?:indung(?:en)?|und)?|(?:list )?(?:alliance|connection)s?|allianz|app(?:arentements?|arent|ar)?|congiunzion[ei]|cong|apparentamento)(?: (?:de|di) listes?)?(?:s? ?${NUMBER_WORD})?$`,
);
/** The lines of ballots without a list's name that no candidate has filled. "Ohne Partei" may be a list. */
const NO_LIST =
  /^(?:\w+ )?(?:ohne|keine?|sans|aucune?|senza|nessuna?|without|no) (?:\w+ )?(?:\w*bez(?:eichnung)?|denomin\w*|designation|intestazione|en tete|label|(?:partei|listen)?name|nom|nome|list[ae]?|affiliation)(?: \w+){0,2}$/;
const EMPTY_LINES =
  /^(?:leer|freie |unbenutzte |unaffiliated |unused )(?:zeilen|linien|lines)$|^(?:lignes|righe|linee) (?:vides|vuote|vute|libres|libere)$|^(?:\w+ )?(?:nicht|non|not|keiner \w+) (?:zugeordnet|zugewiesen|zugeteilt|attribu|emess|emis|assegnat|assigned|allocated)\w*$|^(?:unassigned|unallocated|unbezeichnete?)(?: \w+)?$|^parteilose stimmen$|^o (?:partei|listen)?bez$/;
/** "Nom de la liste", "N. del comune". */
const PROPERTY =
  /^(?:(nom|nome|denomination|denominazione)|n|no|nr|numero) (?:de la |d[eiu] |del |della )?(.+)$/;
const NUMBERS: Partial<Record<Role, Role>> = {
  party: 'listNumber',
  municipality: 'municipalityId',
  candidate: 'candidateId',
};
/** "Diviseur de circonscription", "Part électorale", "Quota di tutti i voti". */
const DERIVED =
  /^(?:diviseur|divisore|quotient|quoziente) |^(?:chiffre de repartition|chiave di ripartizione)$|^(?:meilleure )?part(?:$| (?:electorale|totale|des|de tous|dans))|^quota d|^partecipazione /;
const YEAR = /^(?:19|20)\d\d$/;
const REMAINDER = new Set(
  phrases(
    'other, others, other parties, übrige, übrige parteien, übrige listen, andere, sonstige, diverse, divers, autres, altri, altre, rest, reste, resto, autres listes, autres partis, altre liste, altri partiti',
  ),
);

const is = (word: string | undefined, kind: Word): boolean => KINDS.get(word ?? '')?.includes(kind) === true;

export const isLabelRole = (role: Role | undefined): role is LabelRole =>
  role !== undefined && role in LABELS;

/** The readers ask about each label many times. Emptied when full, since a server reads file after file. */
const roles = new Map<string, Role | undefined>();
const MOST_REMEMBERED = 2000;

/** What a header or a row's label stands for. Undefined: a name, as of a party. */
export function roleOf(text: string): Role | undefined {
  if (text.length > 200) return undefined;
  if (roles.has(text)) return roles.get(text);
  if (roles.size >= MOST_REMEMBERED) roles.clear();
  const role = judgeLabel(text);
  // A copy, as a piece of a file's text would keep all of it in memory.
  roles.set([...text].join(''), role);
  return role;
}

function judgeLabel(text: string): Role | undefined {
  const label = text
    .replace(FOOTNOTE_MARK, '')
    .replace(/\bn[°º]/i, 'nr')
    .replace(/ [àa] pourvoir/i, '');
  const words = wordsOf(label.replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' '));
  const whole = words.join(' ');
  const known = LABEL_ROLES.get(whole) ?? FIGURE_ROLES.get(whole.replace(/ (?:19|20)\d\d$/, ''));
  if (known) return known;
  const allied = ALLIANCE.exec(whole);
  if (allied) return allied[1] ? 'subAlliance' : 'alliance';
  if (
    NO_LIST.test(whole) ||
    EMPTY_LINES.test(whole) ||
    /^(?:ohne [Pp]artei|sans parti|senza partito|no party|without party|WoP|SSI)$/.test(label)
  )
    return NEVER_A_NAME.test(whole) || words[0] === 'wz' ? 'ballotsWithoutList' : 'blankVotes';
  if (
    /^(?:listen|partei)(?:total|summe)$|^total[e]? (?:de la |di |della |der )?list[ae]$|^(?:list|party) total$/.test(
      whole,
    )
  )
    return 'partyVotes';
  const [, named, bearer = ''] = PROPERTY.exec(whole) ?? [];
  const of = LABEL_ROLES.get(bearer);
  // The "nom" of a candidate may have a "prénom" beside it.
  if (of && named) return of === 'candidate' ? 'name' : of;
  if (of) return NUMBERS[of] ?? 'other';
  if (DERIVED.test(whole)) return 'other';
  if (PERCENT.test(label) || PERCENT.test(whole) || /^(?:#|\+ ?\/? ?-|±)$/.test(label)) return 'other';
  // "Wahlkreis / Circonscription"
  const [first, ...others] = label.includes('/') ? label.split('/').map(roleOf) : [];
  if (first && others.every((role) => role === first)) return first;

  const kinds = new Set(words.flatMap((word) => KINDS.get(word) ?? []));
  if (words.every((word) => KINDS.has(word) || /^\d+$/.test(word))) {
    // "Liste 7" is a name, and so is "Liste Nr. 7".
    const numbered = words.some((word) => /^\d/.test(word) && !YEAR.test(word)) && !words.includes('unnamed');
    return numbered &&
      (kinds.has('party') || kinds.has('other') || kinds.has('statistic')) &&
      !kinds.has('seats')
      ? undefined
      : figureRole(kinds, words);
  }
  if (NEVER_A_NAME.test(whole) || (kinds.has('votes') && (kinds.has('blank') || kinds.has('invalid'))))
    return 'other';
  if (words.length > 1 && /^(?:nr|no|nummer|id|code)$/.test(words.at(-1)!) && LABEL_ROLES.has(words[0]!))
    return 'other';
  if (words.includes('bfs') || kinds.has('seats')) return 'other';
  if (is(words[0], 'population') && label.includes('(')) return 'population';
  // "Elettori liberi" are a party, as "Freie Wähler" are.
  if (
    kinds.has('population') ||
    (kinds.has('eligible') && !/\b(?:libres|liberi|free|in?d[ei]pend)/.test(whole))
  )
    return 'other';
  return totalOf(label) === undefined ? undefined : 'total';
}

function figureRole(kinds: Set<Word>, words: string[]): Role | undefined {
  const has = (kind: Word): boolean => kinds.has(kind);
  if (has('other') || has('statistic')) return 'other';
  if (has('seats')) return has('party') || has('votes') ? 'other' : 'seats';
  if (has('population')) return 'population';
  if (has('eligible')) return 'eligibleVoters';
  if (has('blank') && has('invalid')) return 'void';
  if (has('ballots')) {
    if (has('blank')) return 'blankBallots';
    return has('invalid') ? 'invalidBallots' : has('valid') ? 'validBallots' : 'ballotsReceived';
  }

  if (has('blank')) return has('votes') ? 'blankVotes' : 'void';
  if (has('invalid')) return has('votes') ? 'invalidVotes' : 'void';
  if (has('additional')) return 'additionalVotes';
  if (has('votes')) {
    if (has('candidate')) return 'candidateVotes';
    return has('party') ? 'partyVotes' : has('total') || has('valid') ? 'total' : 'votes';
  }
  if (has('total')) return 'total';
  if (has('valid') || words.some((word) => /^(?:number|numero|received|eingegangene)$/.test(word)))
    return 'other';
  return words.join(' ') === 'anzahl' ? 'votes' : undefined;
}

const SHORTENED = (
  ['eligible', 'ballots', 'statistic', 'blank', 'invalid', 'valid', 'seats'] as const
).flatMap((kind) => phrases(WORDS[kind]));

/** As "Stimmber." or "Bull. valables": words of figures, some of them cut short. */
export function isShortForFigure(label: string): boolean {
  const parts = label.split(/[ -]+|(?<=\.)/).filter(Boolean);
  const cut = (part: string, least: number): boolean => {
    const [word = ''] = wordsOf(part);
    return part.endsWith('.') && word.length >= least && SHORTENED.some((long) => long.startsWith(word));
  };
  return (
    parts.some((part) => cut(part, parts.length > 1 ? 4 : 5)) &&
    parts.every((part) => cut(part, 3) || KINDS.has(phrase(part)))
  );
}

/** What a label such as "Total Uster" or "Uster total" is the total of. */
export function totalOf(label: string): string | undefined {
  const parts = label.split(/[\s:,()]+/).filter(Boolean);
  const totals = (part = ''): boolean => {
    const [word = '', more] = wordsOf(part);
    // Too many names start with "All" or "Alle".
    return (
      more === undefined &&
      word.length > 4 &&
      is(word, 'total') &&
      !/^(?:zusammen|tutti|somme|somma)$/.test(word)
    );
  };
  if (totals(parts[0])) return parts.slice(1).join(' ');
  return totals(parts.at(-1)) ? parts.slice(0, -1).join(' ') : undefined;
}

/** A label as its name and the words around it, as "SVP" with "Stimmen", or "SVP" with "2019". */
export function splitLabel(label: string): { name: string; qualifier?: 'votes' | 'year' | 'other' } {
  const parts = label.split(/[ _]+/);
  for (const at of parts.length > 1 ? [parts.length - 1, 0] : []) {
    const [word = '', more] = wordsOf(parts[at]!);
    const other = is(word, 'other') || is(word, 'statistic') || /^[+±/-]+$/.test(parts[at]!);
    const qualifier = YEAR.test(word) ? 'year' : is(word, 'votes') ? 'votes' : other ? 'other' : undefined;
    if (qualifier && more === undefined) return { name: parts.toSpliced(at, 1).join(' '), qualifier };
  }
  return { name: label };
}

const OTHER_FIGURE = new RegExp(`\\b(?:${phrases(OTHER_FIGURES).join('|')})\\b`, 'g');
/** "Kandidaten- und Zusatzstimmen", "inkl. Zusatzstimmen". */
const BOTH_VOTES =
  /\b(?:und|and|et|e|plus|inkl\w*|incl\w*|mit|with|avec|compris|con) (?:\w+ )?(?:zusatzstimmen|additional|complementaires|supplementari|di complemento)\b/;
/** "54'321 Wahlzettel" tells of the election, and not of the table below. */
const COUNT = /(?<!\d)(?!(?:19|20)\d\d\b)\d{3,}(?!\d| (?:sitze|seats|si[èe]ges|seggi))/i;

/** Whether a title names party votes, or only another figure that each party has in each district. */
export function figureIn(title: string): 'votes' | 'other' | undefined {
  if (title.length > 300 || COUNT.test(title)) return undefined;
  const whole = phrase(title);
  const rest = whole.replace(OTHER_FIGURE, '');
  if (BOTH_VOTES.test(whole) || rest.split(' ').some((word) => is(word, 'votes'))) return 'votes';
  return rest === whole ? undefined : 'other';
}

/** As "Anteil in %" or "Average", under the districts. */
export const isStatistic = (label: string): boolean =>
  PERCENT.test(label) || PERCENT.test(phrase(label)) || wordsOf(label).some((word) => is(word, 'statistic'));

/** "Others": several parties in one figure. */
export const isRemainder = (label: string): boolean => REMAINDER.has(phrase(label));

/** The whole area, as "Kanton Zürich" under its districts. */
export const isWholeArea = (label: string): boolean =>
  /^(?:(?:ganzer|gesamter|whole|entire|ensemble du) )?(?:kanton|canton|cantone)\b|^(?:schweiz|suisse|svizzera|switzerland|ganze stadt)$/.test(
    phrase(label),
  );

export const isFootnote = (label: string): boolean =>
  /^(?:[*†#¹²³⁴]|\(?\d\) |\[\d\]|©|(?:quellen?|sources?|fonte|fonti|stand|état|stato|notes?|nota|hinweise?|anmerkung(?:en)?|bemerkung(?:en)?|remarques?|osservazion[ei]|erstellt|exported|generated|updated)(?::| |$))/i.test(
    label,
  );

export function truthOf(cell: string): boolean | undefined {
  const word = phrase(cell);
  if (/^(?:tru|wahr|vrai|vero|yes|ja|oui|si|x|1|gewahlt|elected|elu|elu e|elett[oa]|eletto a)$/.test(word))
    return true;
  return /^(?:false|falsch|faux|falso|no|nein|non|0|nicht gewahlt|not elected|)$/.test(word)
    ? false
    : undefined;
}
