import type { JSX } from 'preact';
import { versionWords } from '../../language/words.js';
import type { Board } from '../http/views.js';
import { useTools } from './context.js';

/** Published versions that fail the audit. One that a correction has replaced needs nothing more. */
export function FaultyVersions({ board }: { board: Board }): JSX.Element {
  const { language } = useTools();
  const v = versionWords[language];
  return (
    <>
      {board.versions.map(({ number, faults }) => {
        const isNewest = number === board.publications;
        return (
          faults && (
            <p key={number} class={`notice ${isNewest ? 'bad' : ''}`}>
              <b>{v.faulty(number)}</b> {faults.map((text) => text[language]).join(' ')}{' '}
              {isNewest && v.toCorrect}
            </p>
          )
        );
      })}
    </>
  );
}
