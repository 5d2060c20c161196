// The calculator and the office's import both show this.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type MapMeaning, type MapSlot, type TableMap, withRole } from '../../formats/table/map/map.js';
import type { UnderstoodLine, UnderstoodTable } from '../../formats/types.js';
import type { Language, Localized } from '../../language/language.js';
import { quote } from '../../language/names.js';
import { understoodWords } from '../../language/words.js';
import { switchAdvice } from '../../report/screen.js';
import { MapFile, RoleSelect, SlotDetails } from './map-controls.js';

/** The labels on which the user has decided, or their own map, which replaces those. */
export interface Switches {
  ignore: readonly string[];
  keep: readonly string[];
  map?: TableMap;
}

interface UnderstoodProps {
  tables: readonly UnderstoodTable[];
  /** As the tables were read, or as proposed. */
  map?: TableMap;
  switches: Switches;
  language: Language;
  onSwitch(switches: Switches): void;
}

const keyOf = ({ meaning, ...slot }: MapSlot): string => JSON.stringify(slot);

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

/** The tables as they were read, under their map: each row's and column's role can be set. */
export function Understood({
  tables,
  map,
  switches,
  language,
  onSwitch,
}: UnderstoodProps): JSX.Element | null {
  const m = understoodWords[language];
  const [detailed, setDetailed] = useState<string>();
  const [opened, setOpened] = useState(false);
  if (tables.length === 0) return null;
  const choose = ({ label }: UnderstoodLine, option: 'ignore' | 'keep'): void => {
    const others = (labels: readonly string[]): string[] => labels.filter((other) => other !== label);
    const next = { ignore: others(switches.ignore), keep: others(switches.keep) };
    onSwitch({ ...next, [option]: [...next[option], label] });
  };
  const decisions = weighed(tables, switches);
  const open = opened || decisions.length > 0 || switches.map !== undefined || hasDoubts(tables);
  const setMap = (own?: TableMap): void => onSwitch({ ignore: [], keep: [], map: own });
  const setRole = (slot: MapSlot) => (meaning: MapMeaning) =>
    setMap(withRole(switches.map ?? map!, slot, meaning));
  const control = (slot: MapSlot): JSX.Element => (
    <RoleSelect
      key={keyOf(slot)}
      slot={slot}
      language={language}
      onChange={setRole(slot)}
      onMore={() => setDetailed(detailed === keyOf(slot) ? undefined : keyOf(slot))}
    />
  );
  /** A table that we wrote ourselves needs no map, and has no slots. */
  const meaning = (
    line: UnderstoodLine,
    slots: (MapSlot | undefined)[] = [],
  ): JSX.Element | JSX.Element[] => {
    const given = slots.filter((slot) => slot !== undefined);
    return given.length > 0 ? (
      given.map(control)
    ) : (
      <span>{line.doubtful ? m.doubtful : m.meanings[line.takenFor]}</span>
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
      <details open={open} onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
        <summary>{m.title}</summary>
        <MapFile
          map={switches.map ?? map}
          own={switches.map !== undefined}
          language={language}
          onMap={setMap}
        />
        {(open ? tables : []).map((table, index) => {
          const { slots } = table;
          const shown =
            slots &&
            [...slots.lines, ...slots.columns, ...slots.rows.flat()].find(
              (slot) => slot && keyOf(slot) === detailed,
            );
          const name = [table.file, table.sheet, table.title?.label !== table.sheet && table.title?.label]
            .filter(Boolean)
            .join(' · ');
          return (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
            <section key={index} class="scroll" tabIndex={0} aria-label={`${index + 1}. ${name}`}>
              {shown && (
                <SlotDetails key={detailed} slot={shown} language={language} onChange={setRole(shown)} />
              )}
              <table>
                <caption>
                  {name} {slots && control(slots.table)}
                  {slots?.lines.map((slot) => (
                    <div key={slot.label}>
                      {slot.label} {control(slot)}
                    </div>
                  ))}
                </caption>
                <thead>
                  <tr>
                    <th scope="col" rowSpan={2}>
                      {m.row}
                    </th>
                    <td rowSpan={2} />
                    {table.columns.map((column, at) => (
                      <td key={at} class={tone(column)}>
                        {meaning(column, [slots?.columns[at]])}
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
                  {table.rows.map((row, place) => (
                    <tr key={row.number} class={tone(row)}>
                      <th scope="row">{row.number}</th>
                      <td class="meaning">{meaning(row, slots?.rows[place])}</td>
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
