// The calculator and the office's import both show this.
import type { JSX } from 'preact';
import type { UnderstoodLine, UnderstoodTable } from '../../formats/types.js';
import type { Language, Localized } from '../../language/language.js';
import { quote } from '../../language/names.js';
import { understoodWords } from '../../language/words.js';
import { switchAdvice } from '../../report/screen.js';

/** The labels on which the user has decided. */
export interface Switches {
  ignore: readonly string[];
  keep: readonly string[];
}

interface UnderstoodProps {
  tables: readonly UnderstoodTable[];
  switches: Switches;
  language: Language;
  onSwitch(switches: Switches): void;
}

const linesOf = ({ title, columns, rows }: UnderstoodTable): UnderstoodLine[] => [
  ...(title ? [title] : []),
  ...columns,
  ...rows,
];

/** The labels that the reader has weighed, each once. */
function weighed(tables: readonly UnderstoodTable[], { ignore, keep }: Switches): UnderstoodLine[] {
  const lines = tables
    .flatMap(linesOf)
    .filter((line) => line.switch && (line.reason || [...ignore, ...keep].includes(line.label)));
  return [...new Map(lines.map((line) => [line.label, line])).values()];
}

export const hasDoubts = (tables: readonly UnderstoodTable[] = []): boolean =>
  tables.flatMap(linesOf).some(({ doubtful }) => doubtful);

/** Without the messages that name a flag for what a switch now settles. */
export function withoutSwitched(
  messages: readonly Localized[],
  tables: readonly UnderstoodTable[] = [],
): Localized[] {
  const labels = tables.flatMap(linesOf).flatMap((line) => (line.switch && line.reason ? [line.label] : []));
  return messages.filter(
    ({ en }) =>
      !(
        (/--(?:ignore|keep) /.test(en) || en.includes(switchAdvice('en'))) &&
        labels.some((label) => en.includes(quote(label)) || en.includes(`--ignore ${label}`))
      ),
  );
}

/** The tables as they were read, with a switch for each row and column that could be read otherwise. */
export function Understood({ tables, switches, language, onSwitch }: UnderstoodProps): JSX.Element | null {
  const m = understoodWords[language];
  if (tables.length === 0) return null;
  const choose = ({ label }: UnderstoodLine, option: keyof Switches): void => {
    const others = (labels: readonly string[]): string[] => labels.filter((other) => other !== label);
    const next = { ignore: others(switches.ignore), keep: others(switches.keep) };
    onSwitch({ ...next, [option]: [...next[option], label] });
  };
  const decisions = weighed(tables, switches);
  const meaning = (line: UnderstoodLine): JSX.Element => {
    const text = line.doubtful ? m.doubtful : m.meanings[line.takenFor];
    if (!line.switch || decisions.some(({ label }) => label === line.label)) return <span>{text}</span>;
    return (
      <label>
        <input
          type="checkbox"
          checked={line.switch === 'ignore'}
          aria-label={m.take(line.label)}
          onChange={() => choose(line, line.switch!)}
        />
        {text}
      </label>
    );
  };
  const tone = ({ doubtful, takenFor }: UnderstoodLine): string | undefined =>
    doubtful ? 'doubtful' : takenFor === 'nothing' ? 'unused' : undefined;

  return (
    <div class="understood">
      {decisions.map((line) => (
        <fieldset key={line.label} class={line.doubtful ? 'doubtful' : undefined} aria-label={line.label}>
          <p>
            <b>{line.label}</b> {line.reason?.[language]}
          </p>
          {(['keep', 'ignore'] as const).map((option) => (
            <button
              key={option}
              type="button"
              aria-pressed={!line.doubtful && line.switch !== option}
              onClick={() => choose(line, option)}
            >
              {m[option]}
            </button>
          ))}
        </fieldset>
      ))}
      <details open={decisions.length > 0}>
        <summary>{m.title}</summary>
        {tables.map((table, index) => {
          const name = [table.file, table.sheet, table.title?.label !== table.sheet && table.title?.label]
            .filter(Boolean)
            .join(' · ');
          return (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
            <section key={index} class="scroll" tabIndex={0} aria-label={`${index + 1}. ${name}`}>
              <table>
                <caption>
                  {name} {table.title?.switch && meaning(table.title)}
                </caption>
                <thead>
                  <tr>
                    <th scope="col" rowSpan={2}>
                      {m.row}
                    </th>
                    <td rowSpan={2} />
                    {table.columns.map((column, at) => (
                      <td key={at} class={tone(column)}>
                        {meaning(column)}
                      </td>
                    ))}
                  </tr>
                  <tr>
                    {table.columns.map((column, at) => (
                      <th key={at} scope="col" class={tone(column)}>
                        {column.label || '–'}
                      </th>
                    ))}
                  </tr>
                </thead>
                <tbody>
                  {table.rows.map((row) => (
                    <tr key={row.number} class={tone(row)}>
                      <th scope="row">{row.number}</th>
                      <td class="meaning">{meaning(row)}</td>
                      {row.cells.map((cell, at) => (
                        <td key={at} class={tone(table.columns[at]!)}>
                          {cell}
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
              {table.moreRows > 0 && <p class="note">{m.moreRows(table.moreRows)}</p>}
            </section>
          );
        })}
      </details>
    </div>
  );
}
