import type { JSX } from 'preact';
import { editionWords } from '../../language/words.js';
import { useSite } from './parts.js';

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
    </div>
  );
}
