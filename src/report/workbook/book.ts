import type { Rules } from '../../election/rules.js';
import { toNumber } from '../../exact/fraction.js';
import { parseSquare, rootOf } from '../../exact/root.js';
import type { Language } from '../../language/language.js';
import {
  partWords,
  roundWords,
  type StepWords,
  stepWords,
  type WorkbookWords,
  workbookWords,
} from '../../language/words.js';
import { type Alliance, viewAlliances } from '../steps/alliances.js';
import { quorumKinds } from '../steps/upper.js';
import type { Allocation, Division, ListView, PartView, ResultView } from '../view.js';
import type { Rounded } from './rounding.js';
import { type Cell, type Column, Sheet, text } from './sheet.js';

const NAME = 30;

type Columns = (Column<string> | false)[];

const name = (key: string, head: string): Column<string> => ({ key, head, width: NAME });
const figure = (key: string, head: string, shown = true): Column<string> | false => shown && { key, head };

/** What all sheets share. */
class Ledger {
  readonly t: StepWords;
  readonly w: WorkbookWords;

  constructor(readonly language: Language) {
    [this.t, this.w] = [stepWords[language], workbookWords[language]];
  }

  /** The cells that end a row: the seats as calculated and as published, whether they agree, and why. */
  outcome(
    sheet: Sheet,
    row: number,
    rounded: Rounded,
    seats: number,
    { decidedBy }: Pick<Division, 'decidedBy'> = {},
  ): Record<string, Cell> {
    const reason = decidedBy && this.t.decidedBy[decidedBy];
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

  protected outcomeColumns(shown = true): Columns {
    const { t, w } = this;
    return [
      figure('seats', t.seats),
      figure('published', w.published, shown),
      figure('check', w.check, shown),
      shown && { key: 'remark', head: w.remark, width: 44 },
    ];
  }

  protected sheet(
    key: keyof WorkbookWords['sheets'],
    columns: (Column<string | number> | false)[],
    length: number,
    settings = 0,
  ): Sheet {
    return new Sheet(this.w.sheets[key].name, this.w.sheets[key], columns, length, settings);
  }
}

/** The sheets of the whole election, and their columns. Each is filled by a function of its own. */
export class Whole extends Ledger {
  readonly books: Book[];
  readonly districts: Sheet;
  /** The lists that are unopposed, or stand for a single seat by plurality. */
  readonly others: Sheet;
  readonly candidates: Sheet;
  readonly rowOf: Map<string, number>;
  /** Where each list's seats are calculated. */
  readonly seatsOf = new Map<ListView, string>();

  constructor(
    readonly view: ResultView,
    language: Language,
  ) {
    super(language);
    const { t, w } = this;
    const { districts, fromPopulations, rounds, parts } = view;
    const { columns } = roundWords[language];
    const byQuota = rounds !== undefined && rounds.divisor === undefined;
    const inAdvance = byQuota
      ? rounds.rounds.flatMap((round, at) => (round.leaving.length > 0 ? [at] : []))
      : [];
    this.rowOf = new Map(districts.map((district, row) => [district.name, row]));
    this.districts = this.sheet(
      'districts',
      [
        name('name', t.district),
        figure('population', t.population, fromPopulations),
        figure('quotient', t.quotient, fromPopulations && !byQuota),
        ...inAdvance.map((at) => figure(`round-${at}`, `${columns.advance} ${at + 1}`)),
        ...(['whole', 'raised', 'remainder', 'leftOver'] as const).map((key) =>
          figure(
            key,
            key === 'remainder' && hasExactQuota(view.rules)
              ? `${columns[key]} × ${w.seatsLeft}`
              : columns[key],
            byQuota,
          ),
        ),
        ...this.outcomeColumns(fromPopulations),
        parts.length > 1 && { key: 'part', head: w.part },
        parts.length > 1 && { key: 'filled', head: w.filled, width: 70 },
      ],
      districts.length,
      fromPopulations ? 4 : 1,
    );
    const listsOf = (some: readonly Allocation[]): ListView[] =>
      some.flatMap((each) =>
        each.districts.flatMap(({ lists }) => lists.filter((list) => list !== undefined)),
      );
    const direct = parts.filter(({ rounding, part }) => !rounding && part.procedure !== 'majority');
    const listColumns = [name('district', t.district), { key: 'party', head: t.party, width: 18 }];
    this.others = this.sheet(
      'others',
      [...listColumns, figure('votes', t.votes), ...this.outcomeColumns()],
      listsOf(direct).length,
    );
    this.candidates = this.sheet(
      'candidates',
      [
        ...listColumns,
        name('name', t.name),
        figure('votes', t.candidateVotes),
        figure('rank', t.rank),
        figure('elected', w.elected),
        figure('published', w.published),
        figure('check', w.check),
      ],
      listsOf([view]).reduce((all, list) => all + list.elected.length + list.substitutes.length, 0),
    );
    const divided = parts.filter(({ rounding }) => rounding);
    this.books = divided.map((part, at) => new Book(part, this, at + 1, divided.length > 1));
  }
}

/** The sheets of steps 2 and 3 in one part. */
export class Book extends Ledger {
  /** Every list, district by district, with the numbers of its district and party. */
  readonly listRows: { list: ListView; district: number; party: number }[];
  readonly allianceRows: Alliance[];

  readonly votes: Sheet;
  readonly shares: Sheet;
  readonly voters: Sheet;
  readonly parties: Sheet;
  readonly alliances: Sheet;
  readonly lists: Sheet;
  readonly seats: Sheet;

  constructor(
    readonly view: PartView,
    readonly whole: Whole,
    readonly number: number,
    private readonly oneOfSeveral: boolean,
  ) {
    super(whole.language);
    const { t, w } = this;
    const { rules, districts, parties, upper } = view;
    const remainder = view.rounding === 'largest-remainder';
    this.listRows = districts.flatMap(({ lists }, district) =>
      lists.flatMap((list, party) => (list ? [{ list, district, party }] : [])),
    );
    this.allianceRows = viewAlliances(view);

    const matrix = (key: keyof WorkbookWords['sheets'], ...edge: Columns): Sheet => {
      const columns = [name('name', t.district), ...parties.map(({ name }, key) => ({ key, head: name }))];
      const made = this.sheet(key, [...columns, ...edge], districts.length);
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
    this.parties = this.sheet(
      'parties',
      [
        name('name', t.party),
        figure('votes', t.votes),
        figure('voters', t.voterNumber),
        ...quorumKinds(view).map((kind) => figure(`share-${kind}`, t.shares[kind])),
        figure('qualified', w.qualified),
        figure('quotient', t.quotient, upper),
        ...this.outcomeColumns(),
      ],
      parties.length,
      quorumKinds(view).length + Number(upper),
    );
    this.alliances = this.sheet(
      'alliances',
      [
        name('district', t.district),
        name('name', t.alliance),
        figure('votes', w.counted),
        figure('outer', t.divisor),
        figure('quotient', t.quotient),
        figure('inner', t.innerDivisor),
        ...this.outcomeColumns(),
      ],
      this.allianceRows.length,
    );
    this.lists = this.sheet(
      'lists',
      [
        name('district', t.district),
        { key: 'party', head: t.party, width: 18 },
        figure('votes', w.counted),
        figure('divisor', view.allied ? t.divisor : t.districtDivisor, !remainder),
        figure('partyDivisor', t.partyDivisor, upper),
        figure('quotient', t.quotient),
        figure('guarantee', t.guarantee, rules.winnerGuarantee),
        ...this.outcomeColumns(),
      ],
      this.listRows.length,
    );
  }

  /** The address of a district's seats. */
  sizeOf(district: number): string {
    return this.whole.districts.ref('seats', this.whole.rowOf.get(this.view.districts[district]!.name)!);
  }

  /** The seats of all its districts, as a formula. */
  get size(): string {
    const { districts } = this.whole;
    if (!districts.has('part')) return districts.far('$B$3');
    return `SUMIF(${districts.far(districts.down('part'))},${this.number},${districts.far(districts.down('seats'))})`;
  }

  /** Regions go by numbers, as a sheet's name is short and takes few signs. */
  protected override sheet(
    key: keyof WorkbookWords['sheets'],
    columns: (Column<string | number> | false)[],
    length: number,
    settings = 0,
  ): Sheet {
    if (!this.oneOfSeveral) return super.sheet(key, columns, length, settings);
    const { name: short, title, note } = this.w.sheets[key];
    const heading = { title: `${partWords[this.language].region(this.view.part.region!)} · ${title}`, note };
    return new Sheet(`${short} ${this.number}`, heading, columns, length, settings);
  }
}

/** A divisor as published. A fraction or a root, which a tie can force, stays one. */
export function divisorCell(divisor: string): Cell {
  if (/^[\d.]+$/.test(divisor)) return { value: Number(divisor), look: 'input' };
  return { formula: divisor.toUpperCase(), value: toNumber(rootOf(parseSquare(divisor)!)), look: 'input' };
}

export function hasExactQuota({ districtProcedure }: Rules): boolean {
  return districtProcedure === 'one-advance-round' || districtProcedure === 'minimum-first';
}
