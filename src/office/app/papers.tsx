import type { JSX } from 'preact';
import { say } from '../../language/language.js';
import { paperWords, unsentWords } from '../../language/words.js';
import { fileFor } from '../../report/edition.js';
import type { Board } from '../http/views.js';
import { Trouble, useTask } from './client.js';
import { useTools } from './context.js';
import { useOutbox } from './outbox.js';
import { Alert } from './parts.js';

export function Drafts(props: { board: Board; comparison: boolean; onRead(): void }): JSX.Element {
  const { board, comparison, onRead } = props;
  const { language } = useTools();
  const p = paperWords[language];
  const folder = !comparison
    ? 'draft-without-comparison'
    : board.comparison
      ? 'draft'
      : 'draft-with-comparison';
  const link = (name: string, label: string): JSX.Element => (
    <a
      href={`/api/elections/${board.id}/${folder}/${name}`}
      target="_blank"
      rel="noopener"
      onClick={onRead}
      onAuxClick={onRead}
      onContextMenu={onRead}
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
  const outbox = useOutbox();
  const task = useTask();
  /** The protocol prints what the server has, so it waits for what is typed. */
  const afterSaving = (event: MouseEvent): void => {
    if (!outbox.at(path)) return;
    event.preventDefault();
    const { href } = event.currentTarget as HTMLAnchorElement;
    void task.run(async () => {
      // Browsers let a tab open only right after a click.
      const tab = open();
      await outbox.send();
      if (!outbox.at(path)) return (tab ?? window).location.assign(href);
      tab?.close();
      throw new Trouble('offline', say(unsentWords).noProtocol);
    });
  };
  const link = (name: string, label: string, onClick?: typeof afterSaving): JSX.Element => (
    <a
      href={`/api/${path}/${name}.pdf?language=${official}`}
      target="_blank"
      rel="noopener"
      onClick={onClick}
    >
      {label}
    </a>
  );
  return (
    <>
      <div class="links">
        {link('tally-sheet', p.sheetLink)}
        {withFigures && link('protocol', p.protocolLink, afterSaving)}
      </div>
      <Alert trouble={outbox.at(path) && task.trouble} />
    </>
  );
}
