// The result as the gazette prints it: plain text, a line for each paragraph, to be edited and pasted.
import type { Candidate } from '../election/types.js';
import { toNumber } from '../exact/fraction.js';
import { colon, formatNumber, semicolon } from '../language/format.js';
import type { Language } from '../language/language.js';
import { printable } from '../language/names.js';
import { gazetteWords, partWords, stepWords } from '../language/words.js';
import { reportBallots } from './ballots.js';
import { describePerson } from './describe/term.js';
import { datelineOf, marksOf, type Publication, titleOf } from './publication.js';
import { reportDecisions } from './steps/decisions.js';
import type { DistrictView, ListView, PartView, ResultView } from './view.js';

const BY_NUMBER = new Intl.Collator('en', { numeric: true });

type Line = string | false | undefined;

/** `publication` is in its language already. The office words the notice of `appeal`; a gap marks its place. */
export function gazetteText(publication: Publication, appeal = ''): string {
  const { view, language, circles, fingerprint } = publication;
  const [m, t] = [gazetteWords[language], stepWords[language]];
  const ballots = reportBallots(view.result.election, circles, language).byDistrict;
  const counted = ballots?.foot[0]?.figures.map(
    (figure, at) => figure && fact(ballots.head[at + 1]!.text, figure.text!, language),
  );
  const decisions = reportDecisions(view, language).filter(
    ({ mark }) => mark === undefined || mark === 'lot' || mark === 'open',
  );

  const blocks: Line[][] = [
    marksOf(publication),
    [titleOf(publication), m.title, datelineOf({ ...publication, draft: false }).join(', ') || undefined],
    counted ?? [],
    [
      m.parties,
      ...view.parties.map(
        ({ name, votes, seats, missedQuorum }) =>
          `${fact(name, m.won(toNumber(votes), seats), language)}${missedQuorum ? ` (${m.missedQuorum})` : ''}`,
      ),
    ],
    ...view.parts.map((part) => divisorsOf(part, language)),
    ...decisions.map(({ title, text }) => [title, text]),
    ...view.districts.flatMap((district) => districtBlocks(view, district, language)),
    [
      m.appeal,
      ...(appeal.trim() || m.noAppeal).split(/\r\n?|\n/).map((line) => line.replaceAll('\t', ' ').trimEnd()),
    ],
    [fingerprint !== '' && fact(t.fingerprint, fingerprint, language)],
  ];
  const texts = blocks.map((lines) =>
    lines.flatMap((line) => (typeof line === 'string' ? printable(line) : [])).join('\n'),
  );
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function fact(label: string, value: string, language: Language): string {
  return `${label}${colon(language)}${value}`;
}

/** Schwyz must publish the divisors (KRWG § 22), and with them anyone can check the seats. */
function divisorsOf({ upper, part, result, parties, districts }: PartView, language: Language): Line[] {
  if (!upper) return [];
  const t = stepWords[language];
  const listed = (label: string, all: { name: string; divisor?: string }[]): string => {
    const each = all.flatMap(({ name, divisor }) =>
      divisor ? `${name} ${formatNumber(divisor, language)}` : [],
    );
    return fact(label, each.join(semicolon(language)), language);
  };
  const { electionKey } = result.divisors;
  return [
    part.region !== undefined && partWords[language].region(part.region),
    electionKey && fact(t.electionKey, formatNumber(electionKey, language), language),
    listed(t.partyDivisor, parties),
    listed(t.districtDivisor, districts),
  ];
}

function districtBlocks({ hasCandidates }: ResultView, district: DistrictView, language: Language): Line[][] {
  const { name, seats, part } = district;
  const lists = district.lists
    .filter((list) => list !== undefined)
    .sort((a, b) => BY_NUMBER.compare(a.number ?? '', b.number ?? ''));
  const head = [
    gazetteWords[language].district(name, seats),
    part.reason && partWords[language].reasons[part.reason],
  ];
  if (part.procedure === 'majority') return [head];
  const blocks = lists.map((list) => listLines(list, toNumber(district.votes) > 0, language));
  return hasCandidates ? [head, ...blocks] : [[...head, ...blocks.flat()]];
}

/** All candidates by their votes, with what the nomination says of them (AG Ord. 21; National Council, VPR Art. 12). */
function listLines(list: ListView, polled: boolean, language: Language): Line[] {
  const [m, t] = [gazetteWords[language], stepWords[language]];
  const { party, number, votes, seats, elected, substitutes, vacant } = list;
  const person = (each: Candidate): string =>
    polled
      ? fact(describePerson(each, language), m.votes(each.votes), language)
      : describePerson(each, language);
  const group = (label: string, people: readonly Candidate[]): string[] =>
    people.length > 0
      ? [`${label}${colon(language)}`.trimEnd(), ...people.map((each) => `– ${person(each)}`)]
      : [];
  return [
    fact(m.list(party, number), polled ? m.won(votes, seats) : t.seatCount(seats), language),
    ...group(m.elected, elected),
    vacant > 0 && t.vacant(vacant),
    ...group(seats > 0 ? t.substitutes : t.notElected, substitutes),
  ];
}
