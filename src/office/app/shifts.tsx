import type { JSX } from 'preact';
import { recountWords } from '../../language/words.js';
import { describeRevision } from '../../report/describe/revision.js';
import type { Revision } from '../../report/edition.js';
import type { Board } from '../http/views.js';
import { useLoaded } from './client.js';
import { useTools } from './context.js';
import { Waiting } from './parts.js';

/** What a correction changes, for the commissioner to see before the public does, and in the same words. */
export function Shifts({ board }: { board: Board }): JSX.Element {
  const { w, language } = useTools();
  const loaded = useLoaded<Revision>(`elections/${board.id}/revision?version=${board.version}`);
  if (!loaded.value) return <Waiting loaded={loaded} />;
  const { lead, sections } = describeRevision(loaded.value, board, language);
  return (
    <section class="card">
      <h2>{board.publications > 0 ? w.shifts(board.publications) : recountWords[language].title}</h2>
      <p>{lead}</p>
      {sections.map(({ kind, title, lines }) => (
        <div key={kind}>
          <h3>{title}</h3>
          <ul>
            {lines.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}
