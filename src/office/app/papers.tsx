import type { JSX } from 'preact';
import { paperWords } from '../../language/words.js';
import { fileFor } from '../../report/edition.js';
import type { Board } from '../http/views.js';
import { useTools } from './context.js';

export function Drafts({ board, comparison = true }: { board: Board; comparison?: boolean }): JSX.Element {
  const { language } = useTools();
  const p = paperWords[language];
  const link = (name: string, label: string): JSX.Element => (
    <a
      href={`/api/elections/${board.id}/${comparison ? 'draft' : 'draft-without-comparison'}/${name}`}
      target="_blank"
      rel="noopener"
    >
      {label}
    </a>
  );
  return (
    <div class="row drafts">
      {p.readFirst}
      {link(fileFor('index.html', language, board), p.draftSite)}
      {link(fileFor('protocol.pdf', language, board), p.draftProtocol)}
    </div>
  );
}

/** `path` is the circle's in the API. Whoever may not see its figures gets only the blank sheet. */
export function CirclePapers({
  board,
  path,
  withFigures,
}: {
  board: Board;
  path: string;
  withFigures: boolean;
}): JSX.Element {
  const { language } = useTools();
  // They are signed and filed, so they keep to the languages that the election has chosen.
  const official = board.languages?.includes(language) === false ? board.language : language;
  const p = paperWords[language];
  const link = (name: string, label: string): JSX.Element => (
    <a href={`/api/${path}/${name}.pdf?language=${official}`} target="_blank" rel="noopener">
      {label}
    </a>
  );
  return (
    <div class="links">
      {link('tally-sheet', p.sheetLink)}
      {withFigures && link('protocol', p.protocolLink)}
    </div>
  );
}
