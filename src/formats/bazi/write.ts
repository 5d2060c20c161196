import type { CheckedElection } from '../../election/check.js';
import { own } from '../../election/records.js';
import type { Result } from '../../election/result.js';
import type { District, Election } from '../../election/types.js';
import { fromNumber, toExactString } from '../../exact/decimal.js';
import { localize, say } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { cleanName } from '../../language/spelling.js';
import { type BaziWords, baziWords } from '../../language/words.js';
import { allocate } from '../../law/allocate.js';
import { isUtf8 } from '../decode.js';
import { type Findings, refuse } from '../findings.js';
import { METHODS } from './methods.js';

/** A name on one line, without the quotation marks that BAZI cannot escape. */
export const baziName = (name: string): string => printable(cleanName(name)).replaceAll('"', "'");

/** Writes what makes BAZI give this election's seats, and says where it cannot. Returns the part that is written. */
export function writeBazi(
  { document, rules, parties }: CheckedElection,
  findings: Findings,
): { bytes: Uint8Array; kept: Election } {
  const result = allocate(document);
  const { districtSeats, qualified = parties } = result;
  if (!districtSeats) refuse('cannot-write', {}, say(baziWords).needsSeats);
  const biproportional = rules.system === 'biproportional';
  const old = rules.system === 'hagenbach-bischoff';
  const rounding = old ? 'down' : biproportional ? rules.rounding.parties : rules.rounding.lists;
  const paired =
    biproportional && rules.rounding.lists !== (rounding === 'largest-remainder' ? 'standard' : rounding);
  const methods = (paired ? [rounding, rules.rounding.lists] : [rounding]).map((each) => METHODS[each][0]);

  const hasVotes = (party: string): boolean => document.districts.some(({ votes }) => own(votes, party));
  const failing = parties.filter((party) => !qualified.includes(party) && hasVotes(party));
  const written = parties.filter((party) => !failing.includes(party));
  const districts = document.districts.map(({ name, votes, alliances = [] }): District => {
    const lists = written.filter((party) => own(votes, party) !== undefined);
    const groups = old
      ? alliances.map((alliance) => alliance.flat().filter((party) => lists.includes(party)))
      : [];
    return {
      name,
      seats: own(districtSeats, name),
      votes: Object.fromEntries(lists.map((party) => [party, own(votes, party)!])),
      alliances: groups.filter(({ length }) => length > 1),
    };
  });
  const voterNumbers = rules.voterNumbers === 'votes' ? 'votes' : 'rounded';
  const kept: Election = {
    rules: { system: rules.system, voterNumbers, rounding: rules.rounding },
    parties: written,
    districts,
  };

  if (failing.length > 0) findings.notice({}, say(baziWords).quorum(failing));
  for (const party of written)
    if (party.trim().startsWith('+')) findings.notice({}, say(baziWords).plusName(party));
  const gaps = [
    biproportional && rules.voterNumbers === 'exact' && 'exact',
    rules.winnerGuarantee && 'guarantee',
    (result.parts?.some(({ reason, region }) => reason || region !== undefined) ?? false) && 'parts',
    old &&
      document.districts.some(({ alliances }) => alliances?.flat().some(Array.isArray)) &&
      'subAlliances',
  ].filter((gap) => gap !== false) as ('exact' | 'guarantee' | 'parts' | 'subAlliances')[];
  if (gaps.length > 0) {
    const effect = effectOfGaps(result, kept);
    findings.notice(
      {},
      localize(baziWords, (m) => [...gaps.map((gap) => m[gap]), effect(m)].join(' ')),
    );
  }

  const lines = [
    `=TITEL= ${printable(cleanName(document.title ?? ''))}`,
    `=METHODE= ${methods.join('+')}`,
    '=AUSGABE= vertikal, Div/Quote, kodiert',
    '=EINGABE= Liste, Parteistimmen, ---',
    `=DISTRIKTOPTION= ${!biproportional ? 'separat' : voterNumbers === 'votes' ? 'biprop' : 'NZZ'}`,
    ...districts.flatMap((district) => districtLines(district, written)),
    ...(failing.length > 0 ? ['=INFO=', 'Quorum nicht erreicht / below the quorum:'] : []),
    ...document.districts.flatMap(({ name, votes }) =>
      failing
        .filter((party) => own(votes, party) !== undefined)
        .map((party) => `"${baziName(name)}" ${listLine(party, votes)}`),
    ),
  ];
  return { bytes: encode(lines), kept };
}

function listLine(party: string, votes: District['votes']): string {
  return `"${baziName(party)}"\t${toExactString(fromNumber(own(votes, party)!))}`;
}

function districtLines({ name, seats, votes, alliances = [] }: District, parties: string[]): string[] {
  const groups = alliances as string[][];
  const lists = parties.flatMap((party) => {
    const group = groups.find((members) => members.includes(party)) ?? [party];
    if (own(votes, party) === undefined || group[0] !== party) return [];
    return group.map((member, index) => `${index > 0 ? '+' : ''}${listLine(member, votes)}`);
  });
  return [`=DISTRIKT= ${baziName(name)}`, `=MANDATE= ${seats}`, '=DATEN=', ...lists];
}

function effectOfGaps({ seats }: Result, kept: Election): (m: BaziWords) => string {
  const there = kept.districts.some(({ votes = {} }) => Object.keys(votes).length > 0)
    ? allocate(kept).seats
    : undefined;
  if (!seats || !there) return (m) => m.otherOutcome;
  let moved = 0;
  for (const [district, lists] of Object.entries(seats))
    for (const [party, here] of Object.entries(lists))
      moved += Math.max(0, here - (own(own(there, district), party) ?? 0));
  return (m) => (moved === 0 ? m.sameSeats : m.otherSeats(moved));
}

/** Latin-1 where that will do, as older releases of BAZI read nothing else. */
function encode(lines: string[]): Uint8Array {
  const text = [...lines, '=ENDE=', ''].join('\r\n');
  if (!/[\u0100-\uffff]/.test(text)) {
    const bytes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
    if (!/[\x80-\xff]/.test(text) || !isUtf8(bytes)) return bytes;
  }
  return new TextEncoder().encode(`=KODIERUNG= utf8\r\n${text}`);
}
