import type { JSX } from 'preact';
import { colon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { rulesOf } from '../publication.js';
import { reportDecisions } from '../steps/decisions.js';
import { type NumberedStep, reportSteps } from '../steps/steps.js';
import { type Figure, type Label, marksIn, type Row, type Table, type Working } from '../steps/table.js';
import { Party, Section, Sign, SignKey, type Site, useRendered, useSite } from './parts.js';

/** The seats of more districts are folded away here, since their cards have them too. */
const MOST_UNFOLDED = 20;

export function Steps(): JSX.Element {
  const site = useSite();
  const { view, language, t, w } = site;
  const idle = reportDecisions(view, language, site).filter((decision) => decision.idle);
  const steps = reportSteps(view, language);
  return (
    <Section id="steps" title={w.stepsTitle}>
      <p class="lead">{w.stepsLead}</p>
      <p class="note">
        <b>{`${t.rules}${colon(language)}`}</b>
        {rulesOf(site).join(' ')}
      </p>
      {steps.map((step, index) => (
        <Step
          key={index}
          step={step}
          id={
            steps.findIndex(({ kind }) => kind === step.kind) === index ? step.kind : `${step.kind}-${index}`
          }
        />
      ))}
      {idle.map(({ title, text }) => (
        <p key={title} class="note after">
          <b>{`${title}. `}</b>
          {text}
        </p>
      ))}
    </Section>
  );
}

function Step({ step, id }: { step: NumberedStep; id: string }): JSX.Element {
  const { view, w, n } = useSite();
  return (
    <div id={`step-${id}`} class={step.kind === 'lists' ? 'step wide' : 'step'}>
      <div class="about">
        <h3>
          <span class="kicker">{`${step.label} `}</span>
          {step.title}
        </h3>
        <p>{step.explanation}</p>
        {step.rounds && (
          <ol class="rounds">
            {step.rounds.map((round) => (
              <li key={round}>{round}</li>
            ))}
          </ol>
        )}
      </div>
      {step.tables.length > 1 ? (
        <div class="several">
          {step.tables.map((table) => (
            <details key={table.title} class="detail">
              <summary>{table.title}</summary>
              <Worked table={table} />
            </details>
          ))}
        </div>
      ) : step.tables[0] ? (
        <Worked table={step.tables[0]} />
      ) : (
        <details class="seated" open={view.districts.length <= MOST_UNFOLDED}>
          <summary>{w.nav.districts}</summary>
          <ul class="given">
            {view.districts.map(({ name, seats }) => (
              <li key={name}>
                <span>{`${name} `}</span>
                <b>{n(seats)}</b>
              </li>
            ))}
          </ul>
        </details>
      )}
      {step.detail && (
        <details class="detail">
          <summary>{step.detail.title}</summary>
          <Worked table={step.detail} />
        </details>
      )}
    </div>
  );
}

/**
 * A table whose cells show their arithmetic. Without the script, the stylesheet shows that of the
 * focused cell; with it, the readout does. Both start from an example.
 */
function Worked({ table }: { table: Table }): JSX.Element {
  const site = useSite();
  const { w, language } = site;
  const worked = table.rows.flatMap(({ figures }) => figures.filter((figure) => figure?.working)) as Figure[];
  const example = worked.find(({ seats }) => seats) ?? worked[0]!;
  const row = ({ label, figures }: Row, index: number, rows: Row[]): JSX.Element => (
    <tr
      key={index}
      class={rows === table.foot && figures.some((each) => each?.isDivisor) ? 'divisors' : undefined}
    >
      <th scope="row" class={label.depth ? 'nested' : undefined}>
        <Name label={label} />
      </th>
      {figures.map((figure, column) =>
        figure ? (
          cell(site, figure, figure === example)
        ) : (
          <td key={column}>
            {rows === table.rows && table.head[column + 1]!.isParty && <span class="unseen">{w.noList}</span>}
          </td>
        ),
      )}
    </tr>
  );
  const body = useRendered(table.rows, (each, index) => row(each, index, table.rows));
  return (
    <div class="worked">
      <p class="note hint">
        {w.choose}
        <span class="keys">{` ${w.keys}`}</span>
        <span class="sideways">{` ${w.sideways}`}</span>
      </p>
      <div class="scroll">
        <table aria-label={table.title}>
          <thead>
            <tr>
              {table.head.map((label, column) => (
                <th key={column} scope="col">
                  <Name label={label} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody dangerouslySetInnerHTML={body} />
          {table.foot.length > 0 && <tfoot>{table.foot.map(row)}</tfoot>}
        </table>
      </div>
      <SignKey marks={marksIn(table)} />
      <div class="readout" role="status">
        {arithmetic(example.working!, language)}
      </div>
    </div>
  );
}

function Name({ label }: { label: Label }): JSX.Element | string {
  return label.isParty ? <Party name={label.text} /> : label.text;
}

/** No component, since a large page has so many. */
function cell({ n, language }: Site, figure: Figure, chosen: boolean): JSX.Element {
  const { text, seats, mark, working, isDivisor } = figure;
  const classes = [isDivisor && 'divisor', mark && 'marked', seats === 0 && 'none', chosen && 'chosen'];
  return (
    <td class={classes.filter(Boolean).join(' ') || undefined} tabIndex={working ? 0 : undefined}>
      {text !== undefined && seats !== undefined ? <span class="votes">{`${text} `}</span> : text}
      {seats !== undefined && <b>{n(seats)}</b>}
      {mark && <Sign mark={mark} />}
      {working && <span class="sum">{arithmetic(working, language)}</span>}
    </td>
  );
}

function arithmetic(working: Working, language: Language): JSX.Element {
  return (
    <>
      <span>{`${working.subject}${colon(language)}`}</span>
      <strong>{working.arithmetic}</strong>
      {working.legend && <small>{` ${working.legend}`}</small>}
    </>
  );
}
