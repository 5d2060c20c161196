import pdfmake from 'pdfmake';
import type { Content, ContentText, Node, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { protocolWords, stepWords } from '../../language/words.js';
import { datelineOf, type Publication, rulesOf, titleOf } from '../publication.js';
import { reportDecisions } from '../steps/decisions.js';
import { isSparse } from '../steps/lower.js';
import { reportSteps } from '../steps/steps.js';
import type { Table } from '../steps/table.js';
import { electedTable, resultTable, votesTable } from './records.js';
import { PrintedTable, SOFT } from './tables.js';
import { type FontFiles, Typeface } from './typeface.js';

const MARGIN = 52;
/** What the margins leave of an A4 page's width. */
const ROOM = { portrait: 595 - 2 * MARGIN, landscape: 842 - 2 * MARGIN };
const HEADING_HEIGHT = 85;
/** Districts × parties. Each page break that is found by trial lays the whole document out again. */
const MOST_CELLS_FOR_TRIALS = 1000;

interface Section {
  title: string;
  explanation: string;
  rounds?: string[];
  tables: PrintedTable[];
}

/** protocol.pdf: the record that an election office signs. */
export async function renderProtocol(publication: Publication, fonts: FontFiles): Promise<Uint8Array> {
  pdfmake.addFonts({ Protocol: fonts });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === fonts.normal || path === fonts.bold);
  const definition = new Protocol(publication, new Typeface(fonts)).definition();
  return new Uint8Array(await pdfmake.createPdf(definition).getBuffer());
}

class Protocol {
  private readonly t;
  private readonly w;
  private readonly isLarge: boolean;

  constructor(
    private readonly publication: Publication,
    private readonly face: Typeface,
  ) {
    this.t = stepWords[publication.language];
    this.w = protocolWords[publication.language];
    this.isLarge =
      publication.view.districts.length * publication.view.parties.length > MOST_CELLS_FOR_TRIALS;
  }

  definition(): TDocumentDefinitions {
    const { view, language, generator, rehearsal } = this.publication;
    const [districts, ...steps] = this.steps();
    const votes = {
      title: this.w.inputs,
      explanation: isSparse(view) ? this.w.inputsBelow : this.w.inputsNote,
      tables: isSparse(view) ? [] : [this.printed(votesTable(view, language))],
    };
    // The pages from the votes to step 3 are turned where a table is too wide for an upright one.
    const turned = [votes, ...steps].some(({ tables }) => tables.some(({ width }) => width > ROOM.portrait));
    const content = [votes, ...steps].map(
      (section, index): Content => ({
        stack: this.section(section, ROOM[turned ? 'landscape' : 'portrait']),
        pageBreak: this.isLarge && (index > 0 || !turned) ? 'before' : undefined,
      }),
    );
    const opening = [...this.opening(), ...this.section(districts!, ROOM.portrait)];
    const closing = [...this.elected(), this.attestation()];
    return {
      info: { title: `${this.w.protocol}: ${titleOf(this.publication)}`, creator: generator },
      language,
      displayTitle: true,
      pageSize: 'A4',
      pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 8],
      // Only where needed, since any setting of features turns off the cache of measured words.
      defaultStyle: {
        font: 'Protocol',
        fontSize: 9.5,
        fontFeatures: this.face.splitsLetters ? ({ ccmp: false } as never) : undefined,
      },
      watermark: rehearsal ? { text: this.w.watermark, opacity: 0.06, bold: true } : undefined,
      footer: (page, pages) => this.footer(page, pages),
      pageBreakBefore: this.isLarge ? undefined : wantsNewPage,
      content: [
        ...opening,
        { stack: content, ...(turned && { pageBreak: 'before', pageOrientation: 'landscape' }) },
        { stack: closing, ...(turned && { pageBreak: 'before', pageOrientation: 'portrait' }) },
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
      { text: w.protocol, fontSize: 11, color: SOFT },
      {
        text: this.face.spell(titleOf(publication)),
        fontSize: 19,
        bold: true,
        lineHeight: 0.9,
        margin: [0, 2, 0, 4],
      },
      this.paragraph([...datelineOf(publication), ...(rehearsal ? [t.rehearsal] : [])].join(' · ')),
      this.heading(w.result),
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

  private elected(): Content[] {
    const { view, language } = this.publication;
    const tables = view.districts.flatMap((district) => electedTable(view, district, this.face, language));
    const note = tables.length > 0 ? this.w.candidatesNote : this.w.noCandidates;
    return [this.heading(this.w.candidates, tables.length > 0 ? 80 : 0), this.paragraph(note), ...tables];
  }

  private attestation(): Content {
    const { fingerprint, chainHead, generator } = this.publication;
    const { t, w } = this;
    const hash = (label: string, value: string): Content[] => [
      { text: label, color: SOFT, fontSize: 8 },
      { ...this.paragraph(value), bold: true },
    ];
    const line = (label: string): Content => ({
      stack: [
        { canvas: [{ type: 'line', x1: 0, y1: 0, x2: 225, y2: 0, lineWidth: 0.5 }] },
        { text: label, color: SOFT, fontSize: 8, margin: [0, 3, 0, 0] },
      ],
      margin: [0, 46, 0, 0],
    });
    const lines = [w.placeAndDate, ...w.signers].map(line);
    return {
      unbreakable: true,
      stack: [
        { ...this.heading(w.attestation), headlineLevel: undefined },
        this.paragraph(`${w.verified(generator)} ${w.statement}`),
        ...hash(t.fingerprint, fingerprint),
        ...(chainHead === undefined ? [] : hash(w.chainHead, chainHead)),
        { columns: lines.slice(0, 2) },
        { columns: lines.slice(2) },
      ],
    };
  }

  /** Every page names its result, so that none can be swapped unseen. */
  private footer(page: number, pages: number): Content {
    const { publication } = this;
    const title = [...titleOf(publication)];
    const name = title.length > 70 ? `${title.slice(0, 69).join('')}…` : title.join('');
    return {
      columns: [
        {
          stack: [
            this.face.spell([name, ...datelineOf(publication)].join(' · ')),
            `SHA-256 ${publication.fingerprint}`,
          ],
        },
        { text: this.w.page(page, pages), alignment: 'right', width: 80 },
      ],
      fontSize: 7,
      color: SOFT,
      margin: [MARGIN, 14, MARGIN, 0],
    };
  }

  private printed(table: Table): PrintedTable {
    return new PrintedTable(table, this.face, this.publication.language);
  }

  /** `below`: the height of what should stay on the heading's page. */
  private heading(text: string, below = 0): ContentText {
    return { text, fontSize: 12, bold: true, margin: [0, 12, 0, 3], headlineLevel: HEADING_HEIGHT + below };
  }

  private paragraph(text: string): ContentText {
    return { text: this.face.spell(text), margin: [0, 0, 0, 5] };
  }
}

/** A node's `headlineLevel` is the height that it wants. It gets a new page if that helps, or if little of this one is left. */
function wantsNewPage({ headlineLevel: wanted, startPosition }: Node): boolean {
  if (wanted === undefined) return false;
  const { pageInnerHeight: page, verticalRatio: used } = startPosition;
  const left = page * (1 - used);
  return used > 0.05 && wanted > left && (wanted < page || left < 150);
}
