import type { JSX } from 'preact';
import type { TermTable } from '../describe/term.js';

/** A table of the term, for the public page and the office's screen. */
export function TermRows({ table: { title, head, rows } }: { table: TermTable }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scroll" tabIndex={0} aria-label={title}>
      <table class="term">
        <thead>
          <tr>
            {head.map((text) => (
              <th key={text}>{text}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((text, column) => (
                <td key={column} class={text.length > 40 ? 'sentence' : undefined}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
