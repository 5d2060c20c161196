import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { colon } from '../../language/format.js';
import { paperWords, protocolWords } from '../../language/words.js';
import { protocolFonts } from '../../publish/fonts.js';
import { linesToSign, paperFoot, paperHead, printPaper, shortened } from '../../report/protocol/paper.js';
import { SOFT } from '../../report/protocol/tables.js';
import type { Typeface } from '../../report/protocol/typeface.js';
import type { Block, CirclePaper } from './content.js';

/** In points, well short of a page. A higher block goes on over the page, under its title again. */
const HIGHEST_KEPT = 600;
const SIZE = 9;
const WIDTHS = [365, 116] as const;
const MOST_FAULTS = 10;

export function printCirclePaper(paper: CirclePaper): Promise<Uint8Array> {
  const { language, kind, circle, election, about, faults, edition, watermark, blocks } = paper;
  const [p, w] = [paperWords[language], protocolWords[language]];
  return printPaper(protocolFonts(), (face) => {
    const foot = [
      `${kind} · ${shortened(circle)}`,
      [shortened(election), ...(edition ? [edition] : [])].join(' · '),
    ];
    const lines = foot.map((text) => face.spell(text));
    const byHand = { title: p.byHand, lines: [{ name: p.votingCards }, { name: p.invalidReturns }] };
    return {
      info: { title: `${kind}${colon(language)}${circle}`, creator: 'doppelproporz' },
      language,
      watermark,
      footer: (page, pages) => paperFoot(lines, w.page(page, pages)),
      content: [
        ...paperHead(kind, face.spell(circle)),
        ...about.map((text): Content => ({ text: face.spell(text), margin: [0, 0, 0, 2] })),
        ...faults
          .slice(0, MOST_FAULTS)
          .map((text): Content => ({ text: face.spell(text), bold: true, color: '#ab1f24' })),
        ...[...blocks, byHand].map((block) => table(block, face)),
        {
          unbreakable: true,
          stack: [
            { text: w.attestation, fontSize: 12, bold: true, margin: [0, 16, 0, 3] },
            face.spell(p.statement(circle)),
            // BL wants the chair and two members; NW and SH the whole office.
            ...linesToSign([p.placeAndTime, ...w.signers, w.signers.at(-1)!, w.signers.at(-1)!]),
          ],
        },
      ],
    };
  });
}

function table({ title, lines }: Block, face: Typeface): Content {
  const isBlank = lines[0]!.value === undefined;
  const rows = lines.map(({ name, value = '', kind }): TableCell[] => {
    const style = { bold: kind === 'sum', color: kind === 'derived' ? SOFT : undefined };
    return [
      { text: face.spell(name), ...style },
      { text: value, alignment: 'right', ...style },
    ];
  });
  const padding = (): number => (isBlank ? 4 : 1.2);
  const heightOf = ({ name }: { name: string }): number =>
    Math.ceil(face.width(name, SIZE) / (0.8 * WIDTHS[0])) * 1.4 * SIZE + 2 * padding();
  const heights = [{ name: title }, ...lines].map(heightOf);
  const isStrong = (line: number): boolean => line === 1 || lines[line - 1]?.kind === 'sum';
  return {
    unbreakable: heights.reduce((all, height) => all + height) <= HIGHEST_KEPT,
    table: {
      // What may not break must fit on a page.
      ...(Math.max(...heights) <= HIGHEST_KEPT / 2 && {
        headerRows: 1,
        keepWithHeaderRows: 1,
        dontBreakRows: true,
      }),
      widths: [...WIDTHS],
      body: [[{ text: face.spell(title), bold: true, fontSize: 10.5, colSpan: 2 }, ''], ...rows],
    },
    layout: {
      hLineWidth: (line) => (line === 0 ? 0 : isStrong(line) ? 0.7 : 0.3),
      hLineColor: (line) => (isStrong(line) ? '#17191c' : isBlank ? SOFT : '#bdbbb4'),
      vLineWidth: (line) => (isBlank && line === 1 ? 0.3 : 0),
      vLineColor: SOFT,
      paddingLeft: () => 0,
      paddingRight: (column) => (column === 0 ? 10 : 0),
      paddingTop: padding,
      paddingBottom: padding,
    },
    fontSize: SIZE,
    margin: [0, 12, 0, 0],
  };
}
