import type { Content, ContentText, PageOrientation } from 'pdfmake/interfaces.js';
import { sumOf } from '../../exact/sum.js';
import { colon } from '../../language/format.js';
import { ballotWords, editionWords, protocolWords, stepWords } from '../../language/words.js';
import { reportBallots } from '../ballots.js';
import { describeRevision } from '../describe/revision.js';
import { datelineOf, type Publication, rulesOf, titleOf } from '../publication.js';
import { reportDecisions } from '../steps/decisions.js';
import { isSparse } from '../steps/lower.js';
import { reportSteps } from '../steps/steps.js';
import type { Table } from '../steps/table.js';
import {
  linesToSign,
  MARGIN,
  type Paper,
  paperFoot,
  paperHead,
  printPaper,
  shortened,
  TEXT_SIZE,
} from './paper.js';
import { electedTable, resultTable, votesTable } from './records.js';
import { type Block, LINE_HEIGHT, PrintedTable, SOFT } from './tables.js';
import type { FontFiles, Typeface } from './typeface.js';

/** What the margins leave of an A4 page, in points. */
const ROOM = {
  portrait: { width: 595 - 2 * MARGIN, height: 725 },
  landscape: { width: 842 - 2 * MARGIN, height: 478 },
};
const HEADING_SIZE = 12;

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

  constructor(
    private readonly publication: Publication,
    private readonly face: Typeface,
  ) {
    this.t = stepWords[publication.language];
    this.w = protocolWords[publication.language];
    const { view, circles, language } = publication;
    this.ballots = reportBallots(view.result.election, circles, language);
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
    const middle = turned ? 'landscape' : 'portrait';
    const content = [votes, ...steps].flatMap((section, index) =>
      this.section(section, middle, turned && index === 0),
    );
    const opening = [
      ...this.opening(),
      ...this.section(districts!, 'portrait'),
      ...(ballots ? this.section(ballots, 'portrait') : []),
    ];
    const elected = view.districts.flatMap((district) => electedTable(view, district, this.face, language));
    const explanation = elected.length > 0 ? this.w.candidatesNote : this.w.noCandidates;
    const closing = [
      ...this.section({ title: this.w.candidates, explanation, tables: [] }, 'portrait'),
      ...elected,
      this.attestation(),
    ];
    // The annex stands after the signatures, which would be hard to find behind its many tables.
    const annex = { title: b.annex, explanation: b.aboutMunicipalities, tables: municipalities };
    const last = isWide(municipalities) ? 'landscape' : 'portrait';
    return {
      info: {
        title: `${this.w.protocol}${colon(this.publication.language)}${titleOf(this.publication)}`,
        creator: generator,
      },
      language,
      watermark: draft ? editionWords[language].draftMark : rehearsal ? this.w.watermark : undefined,
      footer: (page, pages) => this.footer(page, pages),
      content: [
        ...opening,
        turned ? newPage(content, middle) : content,
        turned || elected.length > 0 ? newPage(closing, 'portrait') : closing,
        municipalities.length > 0 ? newPage(this.section(annex, last, true), last) : [],
      ],
    };
  }

  private opening(): Content[] {
    const { publication, t, w } = this;
    const { view, language, rehearsal } = publication;
    const decisions = [
      ...(view.lots.length === 0 ? [w.noLot] : []),
      ...reportDecisions(view, language, publication).map(({ title, text }) => `${title}. ${text}`),
    ];
    return [
      ...paperHead(w.protocol, this.face.spell(titleOf(publication))),
      this.paragraph([...datelineOf(publication), ...(rehearsal ? [t.rehearsal] : [])].join(' · ')),
      ...(publication.version === undefined ? [] : [this.paragraph(editionWords[language].mayBeReplaced)]),
      ...this.revision(),
      this.heading(w.result),
      ...(this.ballots.turnout ? [this.paragraph(ballotWords[language].turnout(this.ballots.turnout))] : []),
      ...this.printed(resultTable(view, language))
        .blocks(ROOM.portrait.width)
        .map(({ content }) => content),
      ...this.section(
        { title: t.rules, explanation: rulesOf(publication).join(' '), tables: [] },
        'portrait',
      ),
      ...this.section({ title: w.decisions, explanation: decisions[0] ?? '', tables: [] }, 'portrait'),
      ...decisions.slice(1).map((text) => this.paragraph(text)),
    ];
  }

  private revision(): Content[] {
    const { revision, original, view, language } = this.publication;
    if (!revision) return [];
    const { lead, sections } = describeRevision(revision, original ?? view.result.election, language);
    return [
      { ...this.paragraph(lead), bold: true },
      ...sections.flatMap(({ title, lines }) => [
        this.heading(title),
        ...lines.map((line): Content => ({ ...this.paragraph(line), margin: [0, 0, 0, 1] })),
      ]),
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

  /**
   * A heading stays with what follows it, and a table on one page, where they surely fit: pdfmake would cut off
   * the rest. Its own `pageBreakBefore` is not used, since it lays the whole document out again at every break.
   */
  private section(section: Section, orientation: PageOrientation, startsPage = false): Content[] {
    const { title, explanation, rounds, tables } = section;
    const page = ROOM[orientation];
    const height = (text: string, size: number): number =>
      this.face.lines(text, size, page.width) * size * LINE_HEIGHT + 15;
    const blocks = tables.flatMap((table) => table.blocks(page.width));
    const head: Block[] = [
      { content: this.heading(title), height: height(title, HEADING_SIZE) },
      { content: this.paragraph(explanation), height: height(explanation, TEXT_SIZE) },
      ...(rounds ? [] : blocks.splice(0, 1)),
    ];
    const fits = sumOf(head, ({ height }) => height) <= page.height;
    return [
      {
        stack: head.map(({ content }) => content),
        unbreakable: fits,
        pageBreak: fits || startsPage ? undefined : 'before',
      },
      ...(rounds ? [{ ol: rounds.map((round) => this.paragraph(round)) }] : []),
      ...blocks.map(({ content, height }) => ({ stack: [content], unbreakable: height <= page.height })),
    ];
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
        this.heading(w.attestation),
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
    return new PrintedTable(table, this.face, this.publication.language);
  }

  private heading(text: string): ContentText {
    return { text: this.face.spell(text), fontSize: HEADING_SIZE, bold: true, margin: [0, 12, 0, 3] };
  }

  private paragraph(text: string): ContentText {
    return { text: this.face.spell(text), margin: [0, 0, 0, 5] };
  }
}

function isWide(tables: readonly PrintedTable[]): boolean {
  return tables.some(({ width }) => width > ROOM.portrait.width);
}

function newPage(stack: Content[], pageOrientation: PageOrientation): Content {
  return { stack, pageBreak: 'before', pageOrientation };
}
