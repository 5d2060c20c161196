import { toNumber } from '../../exact/fraction.js';
import { parseSquare, rootOf } from '../../exact/root.js';
import type { Language } from '../../language/language.js';
import { type StepWords, stepWords, type WorkbookWords, workbookWords } from '../../language/words.js';
import { type Alliance, viewAlliances } from '../steps/alliances.js';
import { quorumKinds } from '../steps/upper.js';
import type { Division, ListView, ResultView } from '../view.js';
import type { Rounded } from './rounding.js';
import { type Cell, type Column, Sheet, text } from './sheet.js';

const NAME = 30;

/** The sheets and their columns. Each is filled by a function of its own. */
export class Book {
  readonly t: StepWords;
  readonly w: WorkbookWords;
  readonly biproportional: boolean;
  /** Every list, district by district, with the numbers of its district and party. */
  readonly listRows: { list: ListView; district: number; party: number }[];
  readonly allianceRows: Alliance[];
  readonly votes: Sheet;
  readonly districts: Sheet;
  readonly shares: Sheet;
  readonly voters: Sheet;
  readonly parties: Sheet;
  readonly alliances: Sheet;
  readonly lists: Sheet;
  readonly seats: Sheet;
  readonly candidates: Sheet;

  constructor(
    readonly view: ResultView,
    language: Language,
  ) {
    const [t, w] = [stepWords[language], workbookWords[language]];
    const { rules, districts, parties, fromPopulations } = view;
    const biproportional = rules.system === 'biproportional';
    const remainder = rules.rounding.lists === 'largest-remainder';
    [this.t, this.w, this.biproportional] = [t, w, biproportional];
    this.listRows = districts.flatMap(({ lists }, district) =>
      lists.flatMap((list, party) => (list ? [{ list, district, party }] : [])),
    );
    this.allianceRows = viewAlliances(view);

    const name = (key: string, head: string): Column<string> => ({ key, head, width: NAME });
    const figure = (key: string, head: string, shown = true): Column<string> | false =>
      shown && { key, head };
    const outcome = (shown = true): (Column<string> | false)[] => [
      figure('seats', t.seats),
      figure('published', w.published, shown),
      figure('check', w.check, shown),
      shown && { key: 'remark', head: w.remark, width: 44 },
    ];
    const sheet = (
      key: keyof WorkbookWords['sheets'],
      columns: (Column<string | number> | false)[],
      length: number,
      settings = 0,
    ): Sheet => new Sheet(w.sheets[key].name, w.sheets[key], columns, length, settings);
    const matrix = (key: keyof WorkbookWords['sheets'], ...edge: (Column<string> | false)[]): Sheet => {
      const columns = [name('name', t.district), ...parties.map(({ name }, key) => ({ key, head: name }))];
      const made = sheet(key, [...columns, ...edge], districts.length);
      for (const [row, district] of districts.entries()) made.put(row, { name: text(district.name) });
      return made;
    };

    this.votes = matrix('votes', figure('total', t.total));
    this.shares = matrix('shares');
    this.voters = matrix('voters');
    this.seats = matrix(
      'seats',
      figure('total', t.total),
      figure('due', w.due),
      figure('check', w.check),
      figure('divisor', remainder ? w.shift : t.districtDivisor),
    );
    this.districts = sheet(
      'districts',
      [
        name('name', t.district),
        figure('population', t.population, fromPopulations),
        figure('quotient', t.quotient, fromPopulations),
        ...outcome(fromPopulations),
      ],
      districts.length,
      fromPopulations ? 4 : 1,
    );
    this.parties = sheet(
      'parties',
      [
        name('name', t.party),
        figure('votes', t.votes),
        figure('voters', t.voterNumber),
        ...quorumKinds(view).map((kind) => figure(`share-${kind}`, t.shares[kind])),
        figure('qualified', w.qualified),
        figure('quotient', t.quotient, biproportional),
        ...outcome(),
      ],
      parties.length,
      quorumKinds(view).length + Number(biproportional),
    );
    this.alliances = sheet(
      'alliances',
      [
        name('district', t.district),
        name('name', t.alliance),
        figure('votes', w.counted),
        figure('outer', t.divisor),
        figure('quotient', t.quotient),
        figure('inner', t.innerDivisor),
        ...outcome(),
      ],
      this.allianceRows.length,
    );
    this.lists = sheet(
      'lists',
      [
        name('district', t.district),
        { key: 'party', head: t.party, width: 18 },
        figure('votes', w.counted),
        figure('divisor', rules.system === 'hagenbach-bischoff' ? t.divisor : t.districtDivisor, !remainder),
        figure('partyDivisor', t.partyDivisor, biproportional),
        figure('quotient', t.quotient),
        figure('guarantee', t.guarantee, rules.winnerGuarantee),
        ...outcome(),
      ],
      this.listRows.length,
    );
    this.candidates = sheet(
      'candidates',
      [
        name('district', t.district),
        { key: 'party', head: t.party, width: 18 },
        name('name', t.name),
        figure('votes', t.candidateVotes),
        figure('rank', t.rank),
        figure('elected', w.elected),
        figure('published', w.published),
        figure('check', w.check),
      ],
      this.listRows.reduce((all, { list }) => all + list.elected.length + list.substitutes.length, 0),
    );
  }

  /** The cells that end a row: the seats as calculated and as published, whether they agree, and why. */
  outcome(
    sheet: Sheet,
    row: number,
    rounded: Rounded,
    seats: number,
    division?: Division,
  ): Record<string, Cell> {
    const reason = division?.decidedBy && this.t.decidedBy[division.decidedBy];
    const remark = reason ?? (rounded.borderline ? this.w.borderline : undefined);
    return {
      seats: rounded.seats,
      published: { value: seats, look: 'input' },
      check: this.check(sheet, `${sheet.at('seats', row)}=${sheet.at('published', row)}`),
      ...(remark && { remark: text(remark) }),
    };
  }

  /** A cell for the sheet's column of checks, which reaches into the row of totals. */
  check(sheet: Sheet, condition: string): Cell {
    return sheet.check(condition, this.w.failed, sheet.down('check', 0, sheet.length));
  }
}

/** A divisor as published. A fraction or a root, which a tie can force, stays one. */
export function divisorCell(divisor: string): Cell {
  if (/^[\d.]+$/.test(divisor)) return { value: Number(divisor), look: 'input' };
  return { formula: divisor.toUpperCase(), value: toNumber(rootOf(parseSquare(divisor)!)), look: 'input' };
}
