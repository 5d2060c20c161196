import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { drawMembers, lotOutcomes } from '../../election/draws.js';
import type { LotRequiredResult, NoSolutionResult, TiedEntry } from '../../election/result.js';
import type { Lot } from '../../election/types.js';
import { describeDeadEnd } from '../../report/describe/dead-end.js';
import { describeDraw, describeEntries, describeEntry, describeTie } from '../../report/describe/lots.js';
import { useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Field, sent } from './parts.js';

/** What to draw, and with `record`, the form for what was drawn. The program never draws. */
export function LotForm(props: {
  tie: LotRequiredResult;
  record?(lot: Required<Omit<Lot, 'step'>>): Promise<unknown>;
}): JSX.Element {
  const { tie, record } = props;
  const { w, language } = useTools();
  const task = useTask();
  const [now] = useState(() =>
    new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toJSON().slice(0, 16),
  );
  const { heading, cause } = describeTie(tie, language);
  const outcomes = useMemo(() => lotOutcomes(tie), [tie]);
  const members = drawMembers(tie.tied, tie.draws);
  const choices: TiedEntry[][] = outcomes ?? tie.tied.map((entry) => [entry]);
  const save = (fields: FormData): Promise<unknown> =>
    record!({
      winners: fields
        .getAll('winners')
        .flatMap((choice) => choices[Number(choice)]!.map(({ min, max, ...entry }) => entry)),
      drawnBy: String(fields.get('drawnBy')).trim(),
      drawnAt: new Date(String(fields.get('drawnAt'))).toISOString(),
    });
  return (
    <form class="card lot" onSubmit={sent((fields) => task.run(() => save(fields)))}>
      <h2>{heading}</h2>
      <p>{cause}</p>
      <ul>
        {tie.draws.map((draw, index) => (
          <li key={index}>
            {describeDraw(
              draw,
              members[index]!.map((place) => tie.tied[place]!),
              language,
            )}
          </li>
        ))}
      </ul>
      <fieldset disabled={!record}>
        <legend>{outcomes ? w.drawOutcome(outcomes.length) : w.drawWinners}</legend>
        {choices.map((winners, index) => (
          <label key={index} class="choice">
            <input
              type={outcomes ? 'radio' : 'checkbox'}
              name="winners"
              value={index}
              required={!!outcomes}
            />
            {outcomes
              ? `${index + 1}. ${describeEntries(winners, language)}`
              : describeEntry(winners[0]!, language)}
          </label>
        ))}
      </fieldset>
      {record && (
        <>
          <div class="pair">
            <Field label={w.drawnBy}>
              {(link) => <input {...link} name="drawnBy" required pattern=".*\S.*" maxLength={200} />}
            </Field>
            <Field label={w.drawnAt}>
              {(link) => <input {...link} name="drawnAt" type="datetime-local" required defaultValue={now} />}
            </Field>
          </div>
          <Alert trouble={task.trouble} />
          <button type="submit" class="primary" aria-busy={task.busy}>
            {w.recordLot}
          </button>
        </>
      )}
    </form>
  );
}

export function DeadEnd({ result }: { result: NoSolutionResult }): JSX.Element {
  const { heading, proof, advice } = describeDeadEnd(result, useTools().language);
  return (
    <div class="card dead-end">
      <h2>{heading}</h2>
      <p>{proof}</p>
      <p>{advice}</p>
    </div>
  );
}
