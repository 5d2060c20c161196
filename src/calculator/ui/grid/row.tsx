import type { JSX } from 'preact';
import type { Constituency, Party } from '../../../election/nominations.js';
import type { Rules } from '../../../election/rules.js';
import { colon } from '../../../language/format.js';
import { gridWords } from '../../../language/words.js';
import { traitsOf } from '../../../report/procedures.js';
import { Swatch } from '../../../report/site/half-circle.js';
import { type Draft, FIELD, rulesOf } from '../../model/draft.js';
import { FIRST_PARTY, typeInto } from '../../model/edits.js';
import { type Figure, showFigure } from '../../model/figure.js';
import type { ListOutcome, Outcome } from '../../work/outcome.js';
import { Field, problemId } from '../field.js';
import { Change } from '../marks.js';
import { useShell, useWords } from '../shell.js';

/** What all rows of the grid are drawn from. */
export interface Sheet {
  draft: Draft;
  outcome?: Outcome;
  /** Only where the baseline has a complete result. */
  before?: { draft: Draft; outcome: Outcome };
  /** The parties shown, each with its place among all. */
  columns: (Party & { index: number; color: string })[];
  problems: Map<string | undefined, string>;
  /** The field whose arithmetic is shown. */
  chosen?: string;
}

/** A list with more seats gets no dots: they would not fit. */
const MOST_DOTS = 16;

function useCell({ problems, chosen }: Sheet) {
  const { edit } = useShell();
  const { m, language } = useWords(gridWords);
  return (id: string, row: number, column: number, classes: Record<string, unknown> = {}) => ({
    cell: {
      'data-spot': `${row} ${column}`,
      class: Object.entries({ ...classes, chosen: id === chosen })
        .flatMap(([name, set]) => (set ? [name] : []))
        .join(' '),
    },
    field: {
      id,
      invalid: problems.has(id),
      onText: (text: string) => edit((draft) => typeInto(draft, { row, column }, [[text]], m, language), id),
    },
  });
}

export function HeadRow({ sheet }: { sheet: Sheet }): JSX.Element {
  const { m } = useWords(gridWords);
  const at = useCell(sheet);
  return (
    <>
      <tr>
        <th scope="col" class="name">
          {m.district}
        </th>
        <th scope="col" class="basis">
          {m.basis[sheet.draft.basis]}
        </th>
        {sheet.columns.map(({ key, name, index, color }) => {
          const { cell, field } = at(FIELD.party(key), -1, FIRST_PARTY + index, { party: true });
          return (
            <th key={key} scope="col" {...cell} style={{ '--party': color }}>
              <span class="fit" data-text={name}>
                <Field {...field} mode="text" value={name} label={m.partyName(index + 1)} />
              </span>
            </th>
          );
        })}
        <th scope="col" class="edge">
          {m.districtDivisor}
        </th>
      </tr>
      <ProblemRow sheet={sheet} fields={sheet.columns.map(({ key, name }) => [FIELD.party(key), name])} />
    </>
  );
}

export function DistrictRow({ sheet, row }: { sheet: Sheet; row: number }): JSX.Element {
  const { m, n, language } = useWords(gridWords);
  const at = useCell(sheet);
  const { draft, outcome, before, columns } = sheet;
  const { basis } = draft;
  const district = draft.districts[row]!;
  const { key, name } = district;
  const [now, then] = [outcome?.districts.get(key), before?.outcome.districts.get(key)];
  const earlier = before?.draft.districts.find((other) => other.key === key);
  const was = (
    figure: Figure,
    read: (district: Constituency<string>) => Figure | undefined,
  ): string | undefined => {
    const old = (earlier && read(earlier)) ?? '';
    return before && old !== figure ? m.was(showFigure(old, language) || '–') : undefined;
  };
  const head = at(FIELD.district(key), row, 0, { name: true });
  const figure = district[basis] ?? '';
  const basisWas = was(figure, (old) => old[basis]);
  const size = at(FIELD.basis(key), row, 1, { basis: true, edited: basisWas });

  return (
    <>
      <tr>
        <th scope="row" {...head.cell}>
          <span class="fit" data-text={name}>
            <Field {...head.field} mode="text" value={name} label={m.districtName(row + 1)} />
          </span>
        </th>
        <td {...size.cell}>
          <span class="fit" data-text={showFigure(figure, language)}>
            <Field {...size.field} value={figure} label={`${m.basis[basis]}, ${name}`} />
          </span>
          <div class="won">
            {basis === 'population' && now?.seats !== undefined && (
              <>
                <Change now={now.seats} before={then?.seats} />
                <b>{m.seats(now.seats)}</b>
              </>
            )}
          </div>
          {basisWas && <div class="was">{basisWas}</div>}
        </td>
        {columns.map((party) => {
          const id = FIELD.votes(key, party.key);
          const votes = district.lists[party.key]?.votes ?? '';
          const list = now?.lists && (now.lists.get(party.key) ?? { seats: 0 });
          const held = before && (then?.lists?.get(party.key)?.seats ?? 0);
          const moved = list && held !== undefined && list.seats !== held;
          const votesWere = was(votes, (old) => old.lists[party.key]?.votes);
          const { cell, field } = at(id, row, FIRST_PARTY + party.index, {
            list: true,
            edited: votesWere,
            gain: moved && list.seats > held,
            loss: moved && list.seats < held,
            tied: now?.tied.has(party.key),
          });
          return (
            <td key={party.key} {...cell} style={{ '--party': party.color }}>
              <span class="fit" data-text={showFigure(votes, language)}>
                <Field
                  {...field}
                  value={votes}
                  mode={rulesOf(draft).voterNumbers === 'votes' ? 'decimal' : 'numeric'}
                  label={m.votesOf(party.name, name)}
                  describedBy={`${id}-seats`}
                />
              </span>
              <div class="won" id={`${id}-seats`}>
                {now?.tied.has(party.key) ? (
                  <span class="tag">{m.tied}</span>
                ) : (
                  list && (votes !== '' || moved) && <Won list={list} held={held} />
                )}
              </div>
              {votesWere && <div class="was">{votesWere}</div>}
            </td>
          );
        })}
        <td class="edge">{n(now?.divisor ?? '')}</td>
      </tr>
      <ProblemRow
        sheet={sheet}
        fields={[
          [FIELD.district(key), ''],
          [FIELD.basis(key), ''],
          ...columns.map((party): [string, string] => [FIELD.votes(key, party.key), party.name]),
        ]}
      />
    </>
  );
}

function Won({ list: { seats, decidedBy }, held }: { list: ListOutcome; held?: number }): JSX.Element {
  const { m, n } = useWords(gridWords);
  // A mark takes the place of the dots, so that the columns keep their width.
  const dots = seats > MOST_DOTS || decidedBy || seats !== (held ?? seats) ? 0 : seats;
  return (
    <>
      <Change now={seats} before={held} />
      {decidedBy && <span class="tag">{m.decidedBy[decidedBy]}</span>}
      <span class="dots">
        {Array.from({ length: dots }, (_, seat) => (
          <i key={seat} />
        ))}
      </span>
      <b class={seats === 0 ? 'none' : undefined}>{n(seats)}</b>
      <span class="unseen">{` ${m.seatWord(seats)}`}</span>
    </>
  );
}

/** What is wrong in a row, right beneath it. */
function ProblemRow({
  sheet,
  fields,
}: {
  sheet: Sheet;
  fields: [id: string, name: string][];
}): JSX.Element | null {
  const { language } = useWords(gridWords);
  const wrong = fields.filter(([id]) => sheet.problems.has(id));
  if (wrong.length === 0) return null;
  return (
    <tr class="problems">
      <td colSpan={sheet.columns.length + 3}>
        {wrong.map(([id, name]) => (
          <p key={id} id={problemId(id)} class="problem">
            {name && <b>{`${name}${colon(language)}`}</b>}
            {sheet.problems.get(id)}
          </p>
        ))}
      </td>
    </tr>
  );
}

export function FootRows({ sheet: { draft, outcome, before, columns } }: { sheet: Sheet }): JSX.Element {
  const { m, n, language } = useWords(gridWords);
  const divisors: [label: string, of: (party: number) => string | undefined][] = outcome?.regions?.map(
    ([region, each]) => [`${m.partyDivisor}${colon(language)}${region}`, (party) => each.get(party)],
  ) ?? [[m.partyDivisor, (party) => outcome?.parties.get(party)?.divisor]];
  return (
    <>
      <tr>
        <th scope="row" class="name">
          {m.allSeats}
        </th>
        <td>
          <b>{n(outcome?.size ?? '')}</b>
        </td>
        {columns.map(({ key, color }) => {
          const seats = outcome?.parties.get(key)?.seats;
          return (
            <td key={key}>
              <Change now={seats} before={before && (before.outcome.parties.get(key)?.seats ?? 0)} />
              <Swatch color={color} />
              <b>{n(seats ?? '–')}</b>
            </td>
          );
        })}
        <td class="edge" />
      </tr>
      {divisors.map(([label, divisorOf]) => (
        <tr key={label} class="divisors" hidden={!traitsOf(rulesOf(draft) as Rules).upper}>
          <th scope="row" class="name">
            {label}
          </th>
          <td />
          {columns.map(({ key }) => (
            <td key={key}>{n(divisorOf(key) ?? '')}</td>
          ))}
          <td class="edge" />
        </tr>
      ))}
    </>
  );
}
