import type { JSX } from 'preact';
import { differences } from '../workflow/figures.js';
import { useTools } from './context.js';
import type { Draft } from './draft.js';
import { SideBySide } from './sheet.js';

/** Someone else has saved this circle meanwhile: their figures beside those typed here, and the choice. */
export function Conflict({ draft, takeTheirs }: { draft: Draft; takeTheirs(): void }): JSX.Element {
  const { w } = useTools();
  const newer = draft.conflict!;
  const { ballot } = draft.circle;
  // A clerk from whom the other's figures are kept has only their own to see.
  const comparable = (newer.blind === true) === draft.blind;
  const found = comparable ? differences(draft.figures, newer.figures) : [];
  return (
    <div class="conflict">
      {found.length > 0 && (
        <SideBySide
          ballot={ballot}
          figures={draft.figures}
          heads={[w.mine, w.theirs(newer.changed?.by ?? '')]}
          rows={new Map(found.map(({ field, first, second }) => [field, [first, second]]))}
        />
      )}
      <div class="row">
        <button type="button" onClick={takeTheirs}>
          {w.takeTheirs}
        </button>
        {draft.mayOverwrite && (
          <button type="button" onClick={() => draft.overwrite()}>
            {w.keepMine}
          </button>
        )}
      </div>
    </div>
  );
}
