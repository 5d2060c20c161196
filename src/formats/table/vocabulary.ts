import { FOOTNOTE_MARK, wordsOf } from '../../language/spelling.js';
import type { Figure } from '../count/count.js';
import { ALSO_NAMES, FIGURE_LABELS, LABELS, OTHER_FIGURES, QUALIFIERS, WORDS } from './headers.js';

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
export const NEVER_A_NAME = /\b(?:wahlzettel|stimmzettel|ballots|bulletins|schede|(?:stimm|wahl)berechtigt)/;
const NUMBER_WORD = '(?:nr|no|n|nummer|numero|number|id|code|name|nom)';
const ALLIANCE = new RegExp(
  `^(?:${NUMBER_WORD} (?:d[ei]? |du |der |della )?)?(?:haupt)?(u|unter ?|sous ?|s |sotto ?|sub ?)?(?:lvb?|(?:listen? ?)?verb(?:indung(?:en)?|und)?|(?:list )?(?:alliance|connection)s?|allianz|app(?:arentements?|arent|ar)?|congiunzion[ei]|cong|apparentamento)(?: (?:de|di) listes?)?(?:s? ?${NUMBER_WORD})?$`,
);
/** The lines of ballots without a list's name that no candidate has filled. "Ohne Partei" may be a list. */
const NO_LIST =
  /^(?:\w+ )?(?:ohne|keine?|sans|aucune?|senza|nessuna?|without|no) (?:\w+ )?(?:\w*bez(?:eichnung)?|denomin\w*|designation|intestazione|en tete|label|(?:partei|listen)?name|nom|nome|list[ae]?|affiliation)(?: \w+){0,2}$/;
const EMPTY_LINES =
  /^(?:leer|freie |(?:un|nicht )(?:benutzte|genutzte|ausgefullte|besetzte) |leer gelassene |unaffiliated |unused |unfilled )(?:zeilen|linien|lines)$|^(?:lignes|righe|linee) (?:(?:laissees |lasciate )?(?:vides|vuote|vute|libres|libere|en blanc|in bianco)|non (?:remplies|utilisees|compilate|utilizzate))$|^(?:\w+ )?(?:nicht|non|not|keiner \w+) (?:zugeordnet|zugewiesen|zugeteilt|attribu|emess|emis|assegnat|assigned|allocated)\w*$|^(?:unassigned|unallocated|unbezeichnete?)(?: \w+)?$|^blanko(?: ?(?:listen?|stimmen))?$|^listes? vierges?$|^parteilose stimmen$|^o (?:partei|listen)?bez$/;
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
/** German compounds of known words: "Wahljahr", "Listengruppendivisor". */
const COMPOUND =
  /^(?:wahl|stimm|stimmen|wahler|kreis|listen|gruppen|partei|kantons|ober|unter|sitz|rest|verteil|verteilungs|zuteilungs|amts|gesamt)+(?:jahr|tag|datum|daur|periode|zahl|zahlen|divisor|divisoren|quotient|zuteilung|verteilung|schlussel|register)$|^(?:rest|voll)mandate?$|^(?:panaschier|kumulier|fremd)(?:stimmen|gewinne?|verluste?|saldo)$|^legislatur/;
/** "davon JUSO", "SP, dont Jeunesse socialiste". */
const PART =
  /^[-–—•·( ]*(?:[Dd](?:avon|arunter|ont|i cui|AVON)|[Ww]ovon|[Hh]iervon|[Dd]arin|[Ii]n[ck]l(?:\.|uding|usive)|[Yy] compris|[Oo]f which|[Tt]hereof)(?:$|[ :,])|[ (,](?:davon|darunter|dont|di cui|of which) [^)]*$|\((?:in .+ enthalten|(?:compris|inclus) dans .+|included in .+)\)$/;
const SEATS =
  /^(.{0,200}?\S)[\s,:;([–-]+(?:(\d+) ?(?:sitze?|mandate?|si[èe]ges?|mandats?|d[ée]put[ée]s?|seggi?o?|mandat[io]|seats?)|(?:sitze|mandate|si[èe]ges|seggi|seats):? ?(\d{1,3}))[)\]]?$/i;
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
    .replace(/ [àa] pourvoir| \((?:sitze|mandate|si[èe]ges|seggi|seats)\)$/i, '');
  const words = wordsOf(label.replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' '));
  const whole = words.join(' ');
  const known = LABEL_ROLES.get(whole) ?? FIGURE_ROLES.get(whole.replace(/ (?:19|20)\d\d$/, ''));
  if (known) return known;
  if (isPart(label) || COMPOUND.test(whole.replace(/ \d{4}$/, ''))) return 'other';
  const seated = splitSeats(label);
  if (seated && unknownWords(seated.name) !== '') return roleOf(seated.name);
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

const KNOWN = new Set([...KINDS.keys(), ...LABEL_ROLES.keys(), ...phrases(QUALIFIERS)]);
const NAMES = new Set(phrases(ALSO_NAMES));

/** What is left of a label without the words that figures are called by: "SVP" of "Sitze SVP 2023". */
export const unknownWords = (label: string): string =>
  wordsOf(label)
    .filter((word) => !KNOWN.has(word) && !COMPOUND.test(word) && !/^\d+$/.test(word))
    .join(' ');

/** Whether a label is wholly a known term. No other is left out for its words alone. */
export function isTerm(label: string): boolean {
  const whole = phrase(label);
  if (NAMES.has(whole) || /^(?:pro|fur|pour|per|\d{1,3}) [a-z]/.test(whole)) return false;
  const isCut = (word: string): boolean =>
    label.toLowerCase().includes(`${word}.`) && [...KNOWN].some((long) => long.startsWith(word));
  const measured = /^(?:stimm|stimmen|wahl|wahler|partei)(?:anteil|beteiligung|starke)e?$/;
  const rest = unknownWords(label)
    .split(' ')
    .filter((word) => word !== '' && word !== 'anteil' && !measured.test(word) && !isCut(word));
  return (
    rest.length === 0 ||
    /(?<!\d ?)%/.test(label) ||
    isPart(label) ||
    DERIVED.test(whole) ||
    FIGURE_ROLES.has(whole) ||
    (PROPERTY.test(whole) && LABEL_ROLES.has(PROPERTY.exec(whole)![2]!)) ||
    whole.split(' ').includes('bfs')
  );
}

export const isPart = (label: string): boolean => PART.test(label);

/** "Uster (16 Sitze)", and if `bare` also "Uster (16)". */
export function splitSeats(label: string, bare = false): { name: string; seats: number } | undefined {
  if (!/\d/.test(label) || label.length > 300) return undefined;
  const [, name, seats, after] =
    SEATS.exec(label) ?? (bare ? /^(.*\S) ?[([](\d+)[)\]]$/.exec(label) : null) ?? [];
  return name === undefined || Number(seats ?? after) === 0
    ? undefined
    : { name, seats: Number(seats ?? after) };
}

/** Which seats a header speaks of: those that a list `won`, or those of `now`. Earlier ones and changes are neither. */
export function seatsMeant(label: string): 'won' | 'now' | undefined {
  const words = wordsOf(label);
  const text = words.join(' ');
  if (
    /\b(?:bisher|alt|old|vorher|prec|prev|anc|sortant|uscent|diff|verand|change|rest|voll|verlor|verlust)/.test(
      text,
    ) ||
    /[+±%]/.test(label)
  )
    return undefined;
  if (/^(?:gewahlte?|elus|eletti|gewonnen)$/.test(text)) return 'won';
  if (!words.some((word) => is(word, 'seats'))) return undefined;
  return /gewonn|erhalt|obten|ottenut|\bwon\b|\blist|\bpart/.test(text) ? 'won' : 'now';
}

/** What a row counts, where a district or a list has one for each kind of figure. */
export function measureOf(
  label: string,
): 'votes' | 'candidateVotes' | 'additionalVotes' | 'seatsWon' | 'ignore' | undefined {
  const role = roleOf(label);
  if (role === 'candidateVotes' || role === 'additionalVotes') return role;
  if (role === 'votes' || role === 'partyVotes' || /^absolut/i.test(label)) return 'votes';
  return seatsMeant(label) ? 'seatsWon' : role === undefined || role === 'total' ? undefined : 'ignore';
}

/** Votes by post and at the ballot box. */
export const isChannel = (label: string): boolean =>
  /^(?:brief|urne|e voting|(?:par )?correspond|postal|per corrisp)/.test(phrase(label));

/** "keine Liste", in a cell or in a note that explains a sign. */
export const meansNoList = (text: string): boolean =>
  /[ ä]/.test(text) &&
  /\b(?:keine (?:eigene )?(?:liste|kandid|wahlvorschl)|nicht (?:angetreten|kandidiert|teilgenommen)|(?:trat|tritt) (?:\w+ )*nicht an|(?:pas de|aucune) (?:liste|candidat)|ne s est pas present|nessuna (?:lista|candidat)|non (?:si e )?present|no (?:list|candidat)|did not (?:stand|run|contest)|not (?:standing|running|contest)|entfallt)/.test(
    phrase(text),
  );

/** Whether a cell says that the count goes on, or that it is over. Undefined where it says neither. */
export function isInterim(cell: string): boolean | undefined {
  if (cell.length > 200 || /^[\d'’.,]*$/.test(cell)) return undefined;
  // An "élection partielle" is a by-election.
  const text = phrase(cell).replace(/\b(?:elections? partielles?|elezion[ei] parzial[ei])/, '');
  const [, done, all] = /^(\d+) ?(?:\/|von|of|sur|su|de|di) ?(\d+)(?!\S*\d)/.exec(cell) ?? [];
  if (done !== undefined && Number(done) <= Number(all) && Number(all) < 500)
    return Number(done) < Number(all);
  if (
    /\b(?:nicht|non|not|pas) (?:\w+ )?(?:ausgezahlt|fertig|abgeschlossen|definiti|final|depouill|termine|scrutinat|counted|complete)/.test(
      text,
    )
  )
    return true;
  if (
    /\b(?:end(?:resultat|ergebnis|stand|gultig)|schluss(?:resultat|ergebnis)|definiti[fv]|final)|^(?:ausgezahlt|abgeschlossen|beendet|termine|depouille|scrutinato|counted|complete)$/.test(
      text,
    )
  )
    return false;
  return (
    /\b(?:zwischen(?:resultat|ergebnis|stand)|teil(?:resultat|ergebnis|weise|auszahl)|provisori|vorlaufig|unvollstandig|offen$|ausstehend|hochrechnung|in auszahlung|lauft$|laufend(?!\w* (?:legisl|amts))|intermediaire|partiel|provisoire|en cours|intermedi|parzial|provvisori|in corso|interim|partial|provisional|preliminary|pending|incomplete|in progress)/.test(
      text,
    ) || undefined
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
