import { KINDS, NAMED } from '../../election/names.js';
import { colon } from '../../language/format.js';
import { glossaryWords } from '../../language/words.js';
import { capitalised } from '../../language/writing.js';
import { datelineOf, type Publication, rulesOf, titleOf } from '../publication.js';
import { reportDecisions } from '../steps/decisions.js';
import { Whole } from './book.js';
import { fillDistricts, fillOthers } from './districts.js';
import { fillAlliances, fillCandidates, fillLists, fillSeats } from './lower.js';
import { formula, PASSED, Sheet, text } from './sheet.js';
import { fillParties, fillVotes } from './upper.js';
import { writeSheets } from './write.js';

/** result.xlsx: the whole allocation as formulas, each with its value stored. */
export function renderWorkbook(publication: Publication): Promise<Uint8Array> {
  const whole = new Whole(publication.view, publication.language);
  fillDistricts(whole);
  fillOthers(whole);
  for (const book of whole.books)
    for (const fill of [fillVotes, fillParties, fillAlliances, fillLists, fillSeats]) fill(book);
  fillCandidates(whole);
  const inParts = whole.books.flatMap((book) => [
    book.votes,
    ...(book.parties.has('share-district') ? [book.shares] : []),
    book.voters,
    book.parties,
    book.alliances,
    book.lists,
    book.seats,
  ]);
  // A single part begins with its votes.
  const sheets = [
    ...inParts.toSpliced(whole.books.length === 1 ? 1 : 0, 0, whole.districts),
    whole.others,
    whole.candidates,
    translatedNames(publication, whole),
  ].filter(({ length }) => length > 0);
  return writeSheets([overview(publication, whole, sheets), ...sheets], whole.w.failed);
}

/** Leads from this workbook's names to those of result.json, for people and for reading it back. */
function translatedNames({ original, language }: Publication, { w }: Whole): Sheet {
  const Term = capitalised(glossaryWords[language]);
  const names = original?.names?.[language] ?? {};
  const rows = [
    ...(names.title ? [[w.names.title, names.title, original!.title ?? '']] : []),
    ...KINDS.flatMap((kind) =>
      Object.entries(names[NAMED[kind]] ?? {}).map(([key, name]) => [Term[kind], name, key]),
    ),
  ];
  const columns = (['kind', 'shown', 'key'] as const).map((key) => ({ key, head: w.names[key], width: 36 }));
  const sheet = new Sheet(w.sheets.names.name, w.sheets.names, columns, rows.length);
  for (const [row, [kind, shown, key]] of rows.entries())
    sheet.put(row, { kind: text(kind!), shown: text(shown!), key: text(key!) });
  return sheet;
}

function overview(publication: Publication, book: Whole, sheets: readonly Sheet[]): Sheet {
  const { t, w } = book;
  const { view, language, rehearsal, fingerprint } = publication;
  const checked = sheets.filter(({ checks }) => checks.size > 0);
  const sheet = new Sheet(
    w.overview,
    {
      title: titleOf(publication),
      note: [...(rehearsal ? [t.rehearsal] : []), ...datelineOf(publication), w.about].join('. '),
    },
    [
      { key: 'name', head: w.sheet, width: 60 },
      { key: 'checks', head: w.checks },
      { key: 'passed', head: w.passed },
      { key: 'check', head: w.check },
    ],
    checked.length,
  );
  const verdict = (row: number) => book.check(sheet, `${sheet.at('passed', row)}=${sheet.at('checks', row)}`);
  let all = 0;
  for (const [row, other] of checked.entries()) {
    // Passes are counted, not failures, so that a cell in error cannot go unnoticed.
    const passes = [...other.checks.keys()].map((range) => `COUNTIF(${other.far(range)},"${PASSED}")`);
    const count = [...other.checks.values()].reduce((total, each) => total + each);
    all += count;
    sheet.put(row, {
      name: text(other.name),
      checks: { value: count, format: 'whole' },
      passed: formula(passes.join('+'), count),
      check: verdict(row),
    });
  }
  sheet.put(sheet.length, {
    name: text(w.all),
    checks: formula(`SUM(${sheet.down('checks')})`, all),
    passed: formula(`SUM(${sheet.down('passed')})`, all),
    check: verdict(sheet.length),
  });
  const paragraphs = [
    w.proof,
    rulesOf(publication).join(' '),
    ...reportDecisions(view, language, publication).map(({ title, text }) => `${title}. ${text}`),
    w.aboutBorderline,
    `${t.fingerprint}${colon(language)}${fingerprint}`,
  ];
  sheet.rows.push(...paragraphs.flatMap((paragraph) => [[], [text(paragraph, 'prose')]]));
  return sheet;
}
