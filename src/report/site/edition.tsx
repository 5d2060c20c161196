import type { JSX } from 'preact';
import { bindingWords, editionWords, styleWords } from '../../language/words.js';
import { describeRevision } from '../describe/revision.js';
import { useSite } from './parts.js';

const MOST_LINES_OPEN = 8;

/** What a version says of those after it. browser/newer.ts shows the notice that applies. */
export function Later({ page }: { page: string }): JSX.Element | null {
  const { language, version, history } = useSite();
  const w = editionWords[language];
  return version === undefined || !history ? null : (
    <div id="later" role="status" data-version={version} data-page={page}>
      <p class="notice bad" hidden>
        <b>{w.superseded}</b> <a href={history}>{w.toNewest}</a>
      </p>
      <p class="notice warning" hidden>
        {w.correcting} <a href={history}>{w.toCount}</a>
      </p>
      <p
        class="notice"
        data-text={bindingWords[language].declared('{day}', '{body}')}
        data-locale={styleWords[language].locale}
        hidden
      />
    </div>
  );
}

/** What a version says of the one before it. Seats and persons stand open, and other long lists are folded. */
export function Earlier(): JSX.Element | null {
  const { revision, original, view, language } = useSite();
  if (!revision) return null;
  const { lead, sections } = describeRevision(revision, original ?? view.result.election, language);
  return (
    <div id="revision" class="notice">
      <p>
        <b>{lead}</b>
      </p>
      {sections.map(({ kind, title, lines }) => (
        <details key={kind} open={kind === 'seats' || lines.length <= MOST_LINES_OPEN}>
          <summary>{title}</summary>
          <ul>
            {lines.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        </details>
      ))}
    </div>
  );
}
