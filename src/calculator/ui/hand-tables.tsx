import type { JSX } from 'preact';
import { gridWords, handWords } from '../../language/words.js';
import { Swatch } from '../../report/site/half-circle.js';
import type { HandLine, HandTable, TrialTable } from '../work/by-hand.js';
import { Change } from './marks.js';
import { useWords } from './shell.js';

interface Colors {
  colorOf(party: string): string | undefined;
}

/** Step 1 or 2, with a column for each divisor that is tried. */
export function TrialsByHand({ of, trials, due, rows, colorOf }: TrialTable & Colors): JSX.Element {
  const { m, n } = useWords(handWords);
  return (
    <table class="trials">
      <thead>
        <tr>
          <th scope="col">{m.entries[of]}</th>
          <th scope="col">{m.amounts[of]}</th>
          {trials.map(({ divisor }, trial) => (
            <th key={trial} scope="col">{`÷ ${n(divisor)}`}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, amount, cells }) => (
          <tr key={name}>
            <th scope="row">
              {of === 'parties' && colorOf(name) && <Swatch color={colorOf(name)!} />}
              {name}
            </th>
            <td>{amount}</td>
            {cells.map((cell, trial) => (
              <Quotient key={trial} {...cell} before={cells[trial - 1]?.seats} />
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{m.sums}</th>
          <td />
          {trials.map(({ sum }, trial) => (
            <Sum key={trial} has={sum} due={due} />
          ))}
        </tr>
      </tfoot>
    </table>
  );
}

/** Step 3, with sums and divisors at the edges. */
export function ListsByHand({ rows, columns, colorOf }: HandTable & Colors): JSX.Element {
  const { m, language } = useWords(handWords);
  const grid = gridWords[language];
  return (
    <table class="lists" style={{ '--columns': String(columns.length) }}>
      <thead>
        <tr>
          <th scope="col">{grid.district}</th>
          <th scope="col">{m.seats}</th>
          <th scope="col" class="edge">
            {grid.districtDivisor}
          </th>
          {columns.map(({ name }) => (
            <th key={name} scope="col" class="party" style={{ '--party': colorOf(name) }}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name} class={row.from ? 'corrected' : undefined}>
            <th scope="row">{row.name}</th>
            <Sum {...row} />
            <Divisor {...row} />
            {row.cells.map((cell, column) =>
              cell ? <Quotient key={column} {...cell} /> : <td key={column} />,
            )}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{m.seats}</th>
          <td colSpan={2} />
          {columns.map((column) => (
            <Sum key={column.name} {...column} />
          ))}
        </tr>
        {columns.some(({ divisor }) => divisor) && (
          <tr>
            <th scope="row">{grid.partyDivisor}</th>
            <td colSpan={2} />
            {columns.map((column) => (
              <Divisor key={column.name} {...column} />
            ))}
          </tr>
        )}
      </tfoot>
    </table>
  );
}

function Quotient({
  quotient,
  seats,
  before = seats,
}: {
  quotient?: string;
  seats: number;
  before?: number;
}): JSX.Element {
  const { n } = useWords(handWords);
  return (
    <td class={seats > before ? 'gain' : seats < before ? 'loss' : undefined}>
      <Change now={seats} before={before} /> <span class="soft">{n(quotient ?? '')}</span>{' '}
      <b class={seats === 0 ? 'none' : undefined}>{n(seats)}</b>
    </td>
  );
}

function Sum({ has, due }: Pick<HandLine, 'has' | 'due'>): JSX.Element {
  const { m, n } = useWords(handWords);
  if (due === undefined || has === due) return <td class="sum">{n(has)}</td>;
  return (
    <td class="sum off">
      <span role="img" aria-label={has > due ? m.tooMany : m.tooFew}>
        {has > due ? '▲' : '▼'}
      </span>
      {` ${n(has)} `}
      <small>{m.outOf(n(due))}</small>
    </td>
  );
}

function Divisor({ divisor = '', from }: HandLine): JSX.Element {
  const { m, n } = useWords(gridWords);
  return (
    <td class={from ? 'edge new' : 'edge'}>
      {n(divisor)}
      {from && <div class="was">{m.was(n(from))}</div>}
    </td>
  );
}
