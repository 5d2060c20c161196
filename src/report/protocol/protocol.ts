import type { Content, ContentText, Node } from 'pdfmake/interfaces.js';
import { colon } from '../../language/format.js';
import { ballotWords, editionWords, protocolWords, stepWords } from '../../language/words.js';
import { reportBallots } from '../ballots.js';
import { datelineOf, type Publication, rulesOf, titleOf } from '../publication.js';
import { reportDecisions } from '../steps/decisions.js';
import { isSparse } from '../steps/lower.js';
import { reportSteps } from '../steps/steps.js';
import type { Table } from '../steps/table.js';
import { DrawnRows } from './drawn-rows.js';
import { linesToSign, MARGIN, type Paper, paperFoot, paperHead, printPaper, shortened } from './paper.js';
import { electedTable, resultTable, votesTable } from './records.js';
import { PrintedTable, SOFT, TABLE_SIZE } from './tables.js';
import type { FontFiles, Typeface } from './typeface.js';

/** What the margins leave of an A4 page's width. */
const ROOM = { portrait: 595 - 2 * MARGIN, landscape: 842 - 2 * MARGIN };
const HEADING_HEIGHT = 85;
/** A table of one-line rows that stays on one page: even with names of three lines it fits a turned one. */
const HIGHEST_KEPT = 160;
/** Districts × parties. Each page break that is found by trial lays the whole document out again. */
const MOST_CELLS_FOR_TRIALS = 1000;

interface Section {
  title: string;
  explanation: string;
  rounds?: string[];
  tables: PrintedTable[];
}

/** protocol.pdf: the record that an election office signs. */
export function renderProtocol(publication: Publication, fonts: FontFiles): Promise<Uint8Array> {
  return printPaper(fonts, (face) => new Protocol(publication, face).definition());
}

class Protocol {
  private readonly t;
  private readonly w;
  private readonly ballots;
  private readonly isLarge: boolean;
  private readonly rows?: DrawnRows;

  constructor(
    private readonly publication: Publication,
    private readonly face: Typeface,
  ) {
    this.t = stepWords[publication.language];
    this.w = protocolWords[publication.language];
    const { view, circles, language } = publication;
    this.ballots = reportBallots(view.result.election, circles, language);
    this.isLarge =
      publication.view.districts.length * publication.view.parties.length > MOST_CELLS_FOR_TRIALS;
    if (this.isLarge) this.rows = new DrawnRows(face, TABLE_SIZE);
  }

  definition(): Paper {
    const { view, language, generator, rehearsal, draft } = this.publication;
    const [districts, ...steps] = this.steps();
    const votes = {
      title: this.w.inputs,
      explanation: isSparse(view) ? this.w.inputsBelow : this.w.inputsNote,
      tables: isSparse(view) ? [] : [this.printed(votesTable(view, language))],
    };
    const b = ballotWords[language];
    const { byDistrict, byMunicipality } = this.ballots;
    const ballots = byDistrict && {
      title: b.title,
      explanation: b.about,
      tables: [this.printed(byDistrict)],
    };
    const municipalities = byMunicipality.map((table) => this.printed(table));
    // The pages from the votes to step 3 are turned where a table is too wide for an upright one.
    const turned = [votes, ...steps].some(({ tables }) => isWide(tables));
    const content = [votes, ...steps].map(
      (section, index): Content => ({
        stack: this.section(section, ROOM[turned ? 'landscape' : 'portrait']),
        pageBreak: this.isLarge && (index > 0 || !turned) ? 'before' : undefined,
      }),
    );
    const opening = [
      ...this.opening(),
      ...this.section(districts!, ROOM.portrait),
      ...(ballots ? this.section(ballots, ROOM.portrait) : []),
    ];
    const closing = [...this.elected(), this.attestation()];
    return {
      info: {
        title: `${this.w.protocol}${colon(this.publication.language)}${titleOf(this.publication)}`,
        creator: generator,
      },
      language,
      watermark: draft ? editionWords[language].draftMark : rehearsal ? this.w.watermark : undefined,
      footer: (page, pages) => this.footer(page, pages),
      pageBreakBefore: this.isLarge ? undefined : wantsNewPage,
      finish: this.rows && ((pages) => this.rows!.draw(pages)),
      content: [
        ...opening,
        { stack: content, ...(turned && { pageBreak: 'before', pageOrientation: 'landscape' }) },
        { stack: closing, ...(turned && { pageBreak: 'before', pageOrientation: 'portrait' }) },
        ...(municipalities.length > 0 ? [this.annex(municipalities)] : []),
      ],
    };
  }

  private opening(): Content[] {
    const { publication, t, w } = this;
    const { view, language, rehearsal } = publication;
    const decisions = reportDecisions(view, language, publication).map(({ title, text }) =>
      this.paragraph(`${title}. ${text}`),
    );
    return [
      ...paperHead(w.protocol, this.face.spell(titleOf(publication))),
      this.paragraph([...datelineOf(publication), ...(rehearsal ? [t.rehearsal] : [])].join(' · ')),
      ...(publication.version === undefined ? [] : [this.paragraph(editionWords[language].mayBeReplaced)]),
      this.heading(w.result),
      ...(this.ballots.turnout ? [this.paragraph(ballotWords[language].turnout(this.ballots.turnout))] : []),
      ...this.printed(resultTable(view, language)).content(ROOM.portrait, true),
      this.heading(t.rules),
      this.paragraph(rulesOf(publication).join(' ')),
      this.heading(w.decisions),
      ...(view.lots.length === 0 ? [this.paragraph(w.noLot)] : []),
      ...decisions,
    ];
  }

  private steps(): Section[] {
    const { view, language } = this.publication;
    return reportSteps(view, language).map(({ label, title, explanation, rounds, tables, detail }) => ({
      title: `${label} · ${title}`,
      explanation,
      rounds,
      tables: [...(detail ? [detail] : []), ...tables].map((each) => this.printed(each)),
    }));
  }

  private section({ title, explanation, rounds, tables }: Section, width: number): Content[] {
    return [
      this.heading(title, tables[0]?.height),
      this.paragraph(explanation),
      ...(rounds ? [{ ol: rounds.map((round) => this.paragraph(round)) }] : []),
      ...tables.flatMap((table, index) => table.content(width, index === 0)),
    ];
  }

  /** After the signatures, whose place it would else bury. Its many tables get no trials for page breaks. */
  private annex(tables: PrintedTable[]): Content {
    const b = ballotWords[this.publication.language];
    const pageOrientation = isWide(tables) ? 'landscape' : 'portrait';
    const parts = tables.flatMap((table) =>
      table.content(ROOM[pageOrientation], true).map(
        (part): Content => ({
          ...(part as ContentText),
          headlineLevel: undefined,
          unbreakable: table.height < HIGHEST_KEPT,
        }),
      ),
    );
    const heading = { ...this.heading(b.annex), headlineLevel: undefined };
    return {
      stack: [heading, this.paragraph(b.aboutMunicipalities), ...parts],
      pageBreak: 'before',
      pageOrientation,
    };
  }

  private elected(): Content[] {
    const { view, language } = this.publication;
    const tables = view.districts.flatMap((district) => electedTable(view, district, this.face, language));
    const note = tables.length > 0 ? this.w.candidatesNote : this.w.noCandidates;
    return [this.heading(this.w.candidates, tables.length > 0 ? 80 : 0), this.paragraph(note), ...tables];
  }

  private attestation(): Content {
    const { fingerprint, chainHead, generator, draft, language } = this.publication;
    const { t, w } = this;
    const hash = (label: string, value: string): Content[] => [
      { text: label, color: SOFT, fontSize: 8 },
      { ...this.paragraph(value), bold: true },
    ];
    return {
      unbreakable: true,
      stack: [
        { ...this.heading(w.attestation), headlineLevel: undefined },
        this.paragraph(`${w.verified(generator)} ${w.statement}`),
        ...hash(t.fingerprint, fingerprint),
        ...(chainHead === undefined ? [] : hash(w.chainHead, chainHead)),
        ...(draft
          ? [this.paragraph(editionWords[language].notToSign)]
          : linesToSign([w.placeAndDate, ...w.signers])),
      ],
    };
  }

  private footer(page: number, pages: number): Content {
    const { publication } = this;
    const name = this.face.spell([shortened(titleOf(publication)), ...datelineOf(publication)].join(' · '));
    return paperFoot([name, `SHA-256 ${publication.fingerprint}`], this.w.page(page, pages));
  }

  private printed(table: Table): PrintedTable {
    return new PrintedTable(table, this.face, this.publication.language, this.rows);
  }

  /** `below`: the height of what should stay on the heading's page. */
  private heading(text: string, below = 0): ContentText {
    return { text, fontSize: 12, bold: true, margin: [0, 12, 0, 3], headlineLevel: HEADING_HEIGHT + below };
  }

  private paragraph(text: string): ContentText {
    return { text: this.face.spell(text), margin: [0, 0, 0, 5] };
  }
}

function isWide(tables: readonly PrintedTable[]): boolean {
  return tables.some(({ width }) => width > ROOM.portrait);
}

/** A node's `headlineLevel` is the height that it wants. It gets a new page if that helps, or if little of this one is left. */
function wantsNewPage({ headlineLevel: wanted, startPosition }: Node): boolean {
  if (wanted === undefined) return false;
  const { pageInnerHeight: page, verticalRatio: used } = startPosition;
  const left = page * (1 - used);
  return used > 0.05 && wanted > left && (wanted < page || left < 150);
}
