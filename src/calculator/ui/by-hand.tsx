import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { gridWords, handWords, parliamentWords } from '../../language/words.js';
import { ListsByHand, TrialsByHand } from './hand-tables.js';
import { Pager, Scroller } from './marks.js';
import { useJob, useShell, useWords } from './shell.js';
import type { Table } from './table.js';

/** The hand procedure, a page for each step. It is worked out only once it is asked for. */
export function ByHand({ table: { draft, shown, colors, history } }: { table: Table }): JSX.Element {
  const { m, language } = useWords(handWords);
  const [index, setIndex] = useState<number>();
  const [part, setPart] = useState({ rows: 0, columns: 0 });
  const order = useMemo(
    () => (index === undefined ? undefined : { draft, language, index, part }),
    [draft, language, index, part],
  );
  const { output: page, busy, error } = useJob(useShell().queue, 'handPage', order);
  useEffect(() => setIndex(undefined), [history.present.baseline]);
  const next = useRef<HTMLButtonElement>(null);
  const started = index !== undefined;
  useEffect(() => next.current?.focus({ preventScroll: true }), [started]);

  const figures = useRef<HTMLDivElement>(null);
  // On a narrow screen, the cell that changed is brought into view.
  useEffect(() => {
    const cell = figures.current?.querySelector<HTMLElement>('td.gain, td.loss');
    const frame = cell?.closest('.scroll');
    if (cell && frame) frame.scrollLeft = cell.offsetLeft + cell.offsetWidth - frame.clientWidth;
  }, [page]);

  const last = (page?.count ?? 1) - 1;
  const at = Math.min(index ?? 0, last);
  const colorOf = (name: string): string | undefined =>
    colors.get(shown.parties.find((party) => party.name.trim() === name.trim())?.key ?? -1);

  return (
    <section id="by-hand" class={started ? undefined : 'screen'} aria-labelledby="by-hand-title">
      <h2 id="by-hand-title">{m.title}</h2>
      <p>{m.lead}</p>
      {started ? (
        <div class="hand">
          <div class="story">
            {/* Not `disabled`, which would drop the focus at either end. */}
            <div class="stepper screen">
              <button type="button" aria-disabled={at === 0} onClick={() => setIndex(Math.max(at - 1, 0))}>
                {m.back}
              </button>
              <button
                ref={next}
                type="button"
                class="primary"
                aria-disabled={at === last}
                onClick={() => setIndex(Math.min(at + 1, last))}
              >
                {m.next}
              </button>
              <input
                type="range"
                min={0}
                max={last}
                value={at}
                aria-label={m.position}
                aria-valuetext={m.page(at + 1, last + 1)}
                onInput={(event) => setIndex(Number(event.currentTarget.value))}
              />
            </div>
            <div aria-live="polite">
              {page && <p class="kicker">{m.page(page.index + 1, page.count)}</p>}
              {page?.index === 0 && draft.basis === 'seats' && <p class="soft">{m.given}</p>}
              {page?.passages.map(({ heading, sentences }) => (
                <div key={heading}>
                  <h3>{heading}</h3>
                  {sentences.map((sentence, place) => (
                    <p key={place}>{sentence}</p>
                  ))}
                </div>
              ))}
              {error && <p class="notice bad">{`${parliamentWords[language].fault} ${error.message}`}</p>}
              {!page && !error && <p>{busy ? gridWords[language].dock.busy : m.none}</p>}
            </div>
          </div>
          {(page?.trials || page?.table) && (
            <div ref={figures} class={busy ? 'figures outdated' : 'figures'}>
              <div class="controls">
                <Pager
                  of={page.trials?.of ?? 'districts'}
                  names={page.names.rows}
                  window={page.windows.rows}
                  onPage={(rows) => setPart({ ...part, rows })}
                />
                <Pager
                  of="parties"
                  names={page.names.columns}
                  window={page.windows.columns}
                  onPage={(columns) => setPart({ ...part, columns })}
                />
              </div>
              <Scroller label={m.table}>
                {page.trials && <TrialsByHand {...page.trials} colorOf={colorOf} />}
                {page.table && <ListsByHand {...page.table} colorOf={colorOf} />}
              </Scroller>
              <p class="note">{m.legend}</p>
            </div>
          )}
        </div>
      ) : (
        <button type="button" class="primary" onClick={() => setIndex(0)}>
          {m.start}
        </button>
      )}
    </section>
  );
}
