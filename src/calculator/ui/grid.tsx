import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../election/limits.js';
import { gridWords } from '../../language/words.js';
import { FIELD, rulesOf } from '../model/draft.js';
import { FIRST_PARTY, grow, type Spot, typeInto } from '../model/edits.js';
import { isWholeTable, splitBlock } from '../model/pasted.js';
import { COLUMNS, ROWS, windowOf, within } from '../model/window.js';
import { type Choice, Dock } from './grid/dock.js';
import { DistrictRow, FootRows, HeadRow } from './grid/row.js';
import { Pager } from './marks.js';
import { useShell, useWords } from './shell.js';
import type { Table } from './table.js';

const MOVES: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function spotOf({ target }: Event): Spot | undefined {
  const spot = target instanceof HTMLInputElement && target.closest<HTMLElement>('[data-spot]')?.dataset.spot;
  const [row, column] = spot ? spot.split(' ').map(Number) : [];
  return row === undefined ? undefined : { row, column: column! };
}

/** Votes in, seats out: the offices' table of the lower apportionment, with every figure editable. */
export function Grid({ table, onTable }: { table: Table; onTable(text: string): void }): JSX.Element {
  const { edit } = useShell();
  const { m, language } = useWords(gridWords);
  const { shown: draft, outcome, colors } = table;
  const [pages, setPages] = useState({ rows: 0, columns: 0 });
  const [choice, setChoice] = useState<Choice>();
  const [wanted, setWanted] = useState<Spot>();
  const frame = useRef<HTMLDivElement>(null);
  const rows = windowOf(pages.rows, ROWS, draft.districts.length);
  const columns = windowOf(pages.columns, COLUMNS, draft.parties.length);
  const fits = useFits(frame);

  const goTo = ({ row, column }: Spot): void => {
    setPages({
      rows: row < 0 ? pages.rows : Math.floor(row / ROWS),
      columns: column < FIRST_PARTY ? pages.columns : Math.floor((column - FIRST_PARTY) / COLUMNS),
    });
    setWanted({ row, column });
  };
  useLayoutEffect(() => {
    const input = frame.current!.querySelector<HTMLInputElement>(
      `[data-spot="${wanted?.row} ${wanted?.column}"] input`,
    );
    input?.focus();
    input?.select();
  }, [wanted]);

  const goToField = (field: string): void => {
    const [kind, ...keys] = field.split('-');
    const row = draft.districts.findIndex(({ key }) => key === Number(keys[0]));
    const party = draft.parties.findIndex(({ key }) => key === Number(keys.at(-1)));
    const column = { district: 0, basis: 1, party: FIRST_PARTY + party, votes: FIRST_PARTY + party }[kind!];
    if (column === undefined) document.getElementById(field)?.focus();
    else goTo({ row, column });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const spot = spotOf(event);
    if (event.key === 'Escape') document.getElementById('dock')!.focus();
    const [down, across] = MOVES[event.key] ?? [];
    if (!spot || down === undefined || event.isComposing) return;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    // Left and right move the caret, until it is at that end of the text.
    const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
    if ((across === -1 && selectionStart !== 0) || (across === 1 && selectionEnd !== value.length)) return;
    const [row, column] = [spot.row + down, spot.column + across!];
    const exists = row >= (column < FIRST_PARTY ? 0 : -1) && row < draft.districts.length;
    if (!exists || column < 0 || column >= FIRST_PARTY + draft.parties.length) return;
    event.preventDefault();
    goTo({ row, column });
  };

  const onPaste = (event: ClipboardEvent): void => {
    const spot = spotOf(event);
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const block = splitBlock(text);
    // An empty cell counts too: it keeps the figures after it in their places.
    if (!spot || block.flat().length < 2) return;
    event.preventDefault();
    // The reader names the limit.
    const vast =
      block.length > LIMITS.districts || block.some(({ length }) => length > LIMITS.parties + FIRST_PARTY);
    if (vast || isWholeTable(block, spot)) onTable(text);
    else edit((now) => typeInto(now, spot, block, m, language));
  };

  const onFocusIn = (event: FocusEvent): void => {
    const spot = spotOf(event);
    if (!spot) return;
    const [district, party] = [draft.districts[spot.row]?.key, draft.parties[spot.column - FIRST_PARTY]?.key];
    setChoice({ field: (event.target as HTMLElement).id, district, party });
  };

  const add = (districts: number, parties: number, spot: Spot): void => {
    edit((now) => grow(now, now.districts.length + districts, now.parties.length + parties, m));
    goTo(spot);
  };

  const sheet = {
    ...table,
    draft,
    columns: within(
      draft.parties.map((party, index) => ({ ...party, index, color: colors.get(party.key)! })),
      columns,
    ),
    problems: new Map(outcome?.problems.map(({ field, text }) => [field, text[language]])),
    chosen: choice?.field,
  };
  const names = (items: { name: string }[]): string[] => items.map(({ name }) => name);

  return (
    <section id="votes" class="votes" aria-labelledby="votes-title">
      <h2 id="votes-title">{m.title}</h2>
      <p>{m.lead}</p>
      <p class="note screen">{m.keys}</p>
      <p class="note" hidden={!rulesOf(draft).winnerGuarantee}>
        {m.guarantee}
      </p>
      <div class="controls">
        <Pager
          of="districts"
          names={names(draft.districts)}
          window={rows}
          onPage={(page) => setPages({ ...pages, rows: page })}
        />
        <Pager
          of="parties"
          names={names(draft.parties)}
          window={columns}
          onPage={(page) => setPages({ ...pages, columns: page })}
        />
      </div>
      {/* The dock sticks only within this. */}
      <div>
        <div ref={frame} class={fits ? 'frame' : 'frame scroll'}>
          <table
            class="grid"
            style={{ '--columns': String(sheet.columns.length) }}
            aria-labelledby="votes-title"
            onKeyDown={onKeyDown}
            onPaste={onPaste}
            onFocusIn={onFocusIn}
          >
            <thead>
              <HeadRow sheet={sheet} />
            </thead>
            <tbody>
              {within(draft.districts, rows).map(({ key }, index) => (
                <DistrictRow key={FIELD.district(key)} sheet={sheet} row={rows.first + index} />
              ))}
            </tbody>
            <tfoot>
              <FootRows sheet={sheet} />
            </tfoot>
          </table>
        </div>
        <Dock table={table} choice={choice} goToField={goToField} />
      </div>
      <div class="controls screen">
        <button type="button" onClick={() => add(1, 0, { row: draft.districts.length, column: 0 })}>
          {m.addDistrict}
        </button>
        <button
          type="button"
          onClick={() => add(0, 1, { row: -1, column: FIRST_PARTY + draft.parties.length })}
        >
          {m.addParty}
        </button>
      </div>
    </section>
  );
}

/** A table that scrolls sideways cannot keep its header in view, so it scrolls only where it must. */
function useFits(frame: { current: HTMLElement | null }): boolean {
  const [fits, setFits] = useState(false);
  useLayoutEffect(() => {
    const [outer, inner] = [frame.current!, frame.current!.firstElementChild!];
    const observer = new ResizeObserver(() => setFits(inner.clientWidth <= outer.clientWidth));
    observer.observe(outer);
    observer.observe(inner);
    return () => observer.disconnect();
  }, [frame]);
  return fits;
}
