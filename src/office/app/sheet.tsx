import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { formatPercent } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { type Ballot, balance, fieldsOf, total } from '../workflow/figures.js';
import { fieldLabels, formSections, type Section } from '../workflow/form.js';
import type { Figures } from '../workflow/model.js';
import { useTools } from './context.js';

function percent(part: number | bigint | null, whole: number | bigint | null, language: Language): string {
  return part !== null && Number(whole) > 0
    ? formatPercent((100 * Number(part)) / Number(whole), language)
    : '';
}

interface SheetProps {
  ballot: Ballot;
  figures: Figures;
  /** What stands for a field: an input, or its figure. */
  cell(field: string, label: string): ComponentChildren;
  /** Default: the whole form. */
  sections?: Section[];
  /** Field to `bad` or `warning`. */
  marks: Map<string, string>;
  /** What there is to say right under a field, where a clerk with a small screen is looking. */
  below?(field: string): JSX.Element[];
}

/** A circle's figures in the order of the paper form, alike for the clerk and the reviewer. */
export function Sheet({ ballot, figures, cell, marks, below, sections }: SheetProps): JSX.Element {
  const { w, n, language } = useTools();
  const values = new Map(fieldsOf(figures));
  const partyVotes = total(figures.lists.map(({ votes }) => votes));
  const aside = (field: string): string => {
    if (field === 'ballotsReceived')
      return percent(figures.ballotsReceived, figures.eligibleVoters, language);
    return field.endsWith('.votes') ? percent(values.get(field)!, partyVotes, language) : '';
  };
  const sum = (name: string, value: bigint | null, aside?: ComponentChildren): JSX.Element => (
    <tr class="sum">
      <th scope="row">{name}</th>
      <td class="number figure">
        <span>{n(value)}</span>
      </td>
      <td class="number aside">{aside}</td>
    </tr>
  );
  const foot = ({ list, rows }: Section): JSX.Element | false => {
    if (list === undefined)
      return (
        rows.length === figures.lists.length && rows[0]!.field.endsWith('.votes') && sum(w.total, partyVotes)
      );
    const { votes, candidates, additionalVotes } = figures.lists[list]!;
    const lines = total([...candidates, additionalVotes]);
    if (additionalVotes === undefined) return candidates.length > 0 && sum(w.total, lines, `≤ ${n(votes)}`);
    return sum(w.listSum, lines, <Gap gap={votes === null ? undefined : lines - BigInt(votes)} />);
  };
  return (
    <div class="sheet">
      {(sections ?? formSections(ballot, figures, language)).map((section) => (
        <table key={section.rows[0]!.field} class="card">
          <caption>{section.title}</caption>
          <tbody>
            {section.rows.map(({ field, name, label }) => {
              const remarks = below?.(field) ?? [];
              return (
                <Fragment key={field}>
                  <tr class={marks.get(field)}>
                    <th scope="row">{name}</th>
                    <td class="number figure">{cell(field, label)}</td>
                    <td class="number aside">{aside(field)}</td>
                  </tr>
                  {remarks.length > 0 && (
                    <tr class="remarks">
                      <td colSpan={3}>{remarks}</td>
                    </tr>
                  )}
                  {field === 'invalidBallots' &&
                    sum(
                      w.validBallots,
                      figures.ballotsReceived === null ? null : balance(figures, ballot).valid,
                    )}
                </Fragment>
              );
            })}
            {foot(section)}
          </tbody>
        </table>
      ))}
    </div>
  );
}

export function Gap({ gap }: { gap: bigint | undefined }): JSX.Element {
  const { n } = useTools();
  if (gap === undefined) return <span>–</span>;
  if (gap === 0n) return <span class="even">0 ✓</span>;
  return <span class="uneven">{gap > 0n ? `+${n(gap)}` : `−${n(-gap)}`}</span>;
}

export function Balance({ ballot, figures }: Pick<SheetProps, 'ballot' | 'figures'>): JSX.Element {
  const { w, n } = useTools();
  const { valid, due, entered } = balance(figures, ballot);
  const begun = figures.ballotsReceived !== null;
  return (
    <dl class="balance">
      <dt>{w.due(n(begun ? valid : null), ballot.votesPerBallot)}</dt>
      <dd>{n(begun ? due : null)}</dd>
      <dt>{w.entered}</dt>
      <dd>{n(entered)}</dd>
      <dt class="last">{w.difference}</dt>
      <dd class="last">
        <Gap gap={begun ? entered - due : undefined} />
      </dd>
    </dl>
  );
}

/** Sets of figures side by side, in those fields that have a row, in the order of the form. */
export function SideBySide(
  props: Pick<SheetProps, 'ballot' | 'figures'> & { heads: string[]; rows: Map<string, (number | null)[]> },
): JSX.Element {
  const { n, language } = useTools();
  return (
    <table class="side-by-side">
      <thead>
        <tr>
          <td />
          {props.heads.map((head) => (
            <th key={head} class="number">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...fieldLabels(props.ballot, props.figures, language)]
          .filter(([field]) => props.rows.has(field))
          .map(([field, label]) => (
            <tr key={field}>
              <th scope="row">{label}</th>
              {props.rows.get(field)!.map((value, column) => (
                <td key={column} class="number">
                  {n(value)}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
