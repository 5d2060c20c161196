import type { Figures } from '../../analysis/compare/figures.js';
import type { Comparison, Method, MethodWithSeats } from '../../analysis/compare.js';
import type { SquaresModels } from '../../analysis/least-squares.js';
import type { CheckedElection } from '../../election/check.js';
import { translate } from '../../election/names.js';
import { electionOfResult } from '../../election/parts.js';
import { own } from '../../election/records.js';
import { formatExactPercent, formatNumber, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { compareWords, terminalWords } from '../../language/words.js';
import { describeDeadEnd } from '../describe/dead-end.js';
import { describeEntries } from '../describe/lots.js';
import { describeRules } from '../describe/rules.js';
import { addPartNotes, electionPage } from './head.js';
import type { Cell, Page } from './layout.js';
import { addStop } from './stop.js';

/** What `compare` prints. */
export function comparisonText(given: Comparison, language: Language, color = false): string {
  const comparison = translate(given, given.result.election, language);
  const { result } = comparison;
  const { leastSquares } = comparison;
  const page = electionPage(result, language, color);
  if (leastSquares) {
    const report = new ComparisonReport(page, comparison, language);
    addPartNotes(page, result, language);
    report.addHeadline();
    report.addParties();
    report.addMoves();
    report.addDistricts();
    report.addModels(leastSquares);
  }
  return String(given.result.status === 'complete' ? page : addStop(page, given.result, language));
}

class ComparisonReport {
  private readonly m: (typeof compareWords)[Language];
  private readonly columns: (typeof terminalWords)[Language]['columns'];
  private readonly election: CheckedElection;
  private readonly law: MethodWithSeats;
  /** The law first. */
  private readonly methods: { key: string; name: string; method: Method }[];

  constructor(
    private readonly page: Page,
    private readonly comparison: Comparison,
    private readonly language: Language,
  ) {
    this.m = compareWords[language];
    this.columns = terminalWords[language].columns;
    this.election = electionOfResult(comparison.result);
    this.law = comparison.methods.law as MethodWithSeats;
    this.methods = Object.entries(comparison.methods)
      .map(([key, method]) => ({ key, name: own<string>(this.m.names, key) ?? key, method }))
      .sort((a, b) => Number(b.key === 'law') - Number(a.key === 'law'));
  }

  addHeadline(): void {
    const { m, page } = this;
    const { methods } = this.comparison;
    const isOld = this.election.rules.system === 'hagenbach-bischoff';
    const other = isOld ? methods.plain : methods['hagenbach-bischoff'];
    if (other?.seats) {
      const [moved, lost] = [this.figure(other, 'movedBetweenParties'), this.figure(other, 'lostShare')];
      const subject = m.subjects[isOld ? 'plain' : 'old'];
      page.heading(m.headline(subject, moved, moved === '1', lost, this.percent(this.law.lostShare)));
    }
    page.paragraph(m.onlyLaw);
  }

  addParties(): void {
    const { m, columns, methods } = this;
    const cells = (cell: (method: MethodWithSeats) => Cell): Cell[] =>
      methods.map(({ method }) => (method.seats ? cell(method) : '–'));
    this.page.heading(m.byParty).table({
      head: [columns.party, columns.share, ...methods.map(({ name }) => name)],
      rows: this.election.parties.map((party) => [
        party,
        this.percent(own(this.comparison.voterShares, party)!),
        ...cells((method) => this.partySeats(method, party)),
      ]),
      foot: Object.entries(m.figures).map(([key, label]) => [
        label,
        '',
        ...cells((method) =>
          method === this.law && key.startsWith('moved') ? '' : this.figure(method, key as keyof Figures),
        ),
      ]),
    });
    this.page.paragraph(m.definitions);
    this.page.list(
      methods.slice(1).flatMap(({ name, method }) => {
        const notes = [
          ...(method.rules ? describeRules(method.rules, this.language) : []),
          ...this.openEnds(method),
        ];
        return notes.length > 0 ? [[name, notes.join(' ')] as const] : [];
      }),
    );
  }

  addMoves(): void {
    const { m, page } = this;
    const { districts, parties } = this.election;
    for (const { name, method } of this.methods.slice(1)) {
      if (!method.seats) continue;
      const tied = new Map<string, string[]>();
      for (const { district, party } of method.tied ?? [])
        tied.set(district!, [...(tied.get(district!) ?? []), party!]);
      const rows = districts.flatMap((district) => {
        const [differences, open = []] = [own(method.differences, district), tied.get(district)];
        const side = (sign: number): string =>
          parties
            .flatMap((party) => {
              // For a tied list, count as lost only the seats that it loses even if it wins the lot.
              const count = sign * (own(differences, party) ?? 0) - Number(sign < 0 && open.includes(party));
              return count > 0 ? [count > 1 ? `${party} (${this.n(count)})` : party] : [];
            })
            .join(', ');
        return differences || open.length > 0 ? [[district, side(1), side(-1), open.join(', ')]] : [];
      });
      page.heading(m.moves(name));
      const head = [this.columns.district, m.gains, m.losses, ...(tied.size > 0 ? [m.byLot] : [])];
      if (rows.length > 0) page.table({ head, rows, left: [0, 1, 2, 3] });
      else page.paragraph(m.same);
    }
  }

  addDistricts(): void {
    const { m, columns, comparison } = this;
    // Least squares loses the voters that the law loses.
    const shown = this.methods.flatMap(({ key, name, method }) =>
      method.seats && key !== 'least-squares' ? [{ name, method }] : [],
    );
    const open = shown.map(({ method }) => new Set(method.tied?.map(({ district }) => district)));
    this.page.heading(m.districts).table({
      head: [columns.district, columns.seats, m.threshold, ...shown.map(({ name }) => m.lost(name))],
      rows: this.election.districts.map((district) => [
        district,
        this.n(own(comparison.result.districtSeats, district)!),
        this.percent(own(comparison.naturalThresholds, district)!),
        ...shown.map(
          ({ method }, at) =>
            `${open[at]!.has(district) ? '≥ ' : ''}${this.percent(own(method.lostShareByDistrict, district)!)}`,
        ),
      ]),
    });
    this.page.paragraph(m.thresholdNote);
  }

  addModels(models: SquaresModels): void {
    const { m, page, language } = this;
    const steps = (['districts', 'parties', 'lists'] as const).filter((step) => models[step]);
    const sum = (value: number): string => this.n(value.toFixed(4));
    page.heading(m.models).paragraph(m.modelsNote);
    page.table({
      head: m.modelColumns,
      left: [0, 3],
      rows: steps.map((step) => {
        const { objective, lawObjective, agrees, tied } = models[step]!;
        const verdict = !agrees ? m.differs : tied.length > 0 ? m.agreesInTie : m.agrees;
        return [m.steps[step], sum(objective), sum(lawObjective), verdict];
      }),
    });
    page.list(
      steps.flatMap((step) => {
        const { tied, agrees } = models[step]!;
        const notes = [
          ...(agrees || step === 'lists' ? [] : [`${series(this.unlike(models, step), language)}.`]),
          ...(tied.length > 0 ? [m.modelTie(describeEntries(tied, language))] : []),
        ];
        return notes.length > 0 ? [[m.steps[step], notes.join(' ')] as const] : [];
      }),
    );
    page.paragraph(steps.every((step) => models[step]!.agrees) ? m.allAgree : m.someDiffer);
  }

  /** The districts or parties to which a model does not give the law's seats, or not for sure. */
  private unlike(models: SquaresModels, step: 'districts' | 'parties'): string[] {
    const { seats, tied } = models[step]!;
    const open = tied.map(({ district, party }) => district ?? party);
    const legal = this.comparison.result[step === 'districts' ? 'districtSeats' : 'partySeats'];
    return this.election[step].flatMap((name) => {
      const [least, law] = [own(seats, name)!, own(legal, name)!];
      const shown = this.span(this.n(least), this.n(least + open.filter((each) => each === name).length));
      return shown === this.n(law) ? [] : [this.m.instead(name, shown, law)];
    });
  }

  private openEnds(method: Method): string[] {
    const { m, language } = this;
    if (method.status === 'no-solution') return [m.noSolution, describeDeadEnd(method, language).proof];
    if (method.status === 'complete') return [];
    return [(method.seats ? m.tied : m.tiedEarly)(describeEntries(method.tied!, language))];
  }

  private partySeats(method: MethodWithSeats, party: string): Cell {
    const [least, law] = [own(method.partySeats, party)!, own(this.law.partySeats, party)!];
    const most = own(method.atMost?.partySeats, party) ?? least;
    const seats = { text: this.span(this.n(least), this.n(most)), tone: 'strong' } as const;
    if (least === law || most > least) return [seats];
    const change = `(${least > law ? '+' : '−'}${this.n(Math.abs(least - law))}) `;
    return [{ text: change, tone: least > law ? 'good' : 'bad' }, seats];
  }

  private figure(method: MethodWithSeats, key: keyof Figures): string {
    const show = (value: number): string =>
      key.startsWith('moved') ? this.n(value) : this.percent(value, key === 'lostShare' ? 1 : 2);
    return this.span(show(method[key]), show((method.atMost ?? method)[key]));
  }

  private percent(share: number, places = 1): string {
    return formatExactPercent((100 * share).toFixed(places), this.language);
  }

  private span(low: string, high: string): string {
    return low === high ? low : this.m.span(low, high);
  }

  private n(value: number | string): string {
    return formatNumber(value, this.language);
  }
}
