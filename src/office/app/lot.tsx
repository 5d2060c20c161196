import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { drawMembers, lotOutcomes } from '../../election/draws.js';
import { translate, translateResult } from '../../election/names.js';
import type {
  CompleteResult,
  LotRequiredResult,
  NoSolutionResult,
  TiedEntry,
} from '../../election/result.js';
import type { Lot } from '../../election/types.js';
import { series } from '../../language/format.js';
import { tiedWords, versionWords } from '../../language/words.js';
import { describeDeadEnd } from '../../report/describe/dead-end.js';
import {
  describeDraw,
  describeEntries,
  describeEntry,
  describeTie,
  describeTiedSubstitutes,
} from '../../report/describe/lots.js';
import { earlierLots } from '../workflow/earlier-lots.js';
import type { RecordedLot } from '../workflow/model.js';
import { groupsOf } from '../workflow/substitutes.js';
import { useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Field, sent } from './parts.js';
import { candidateOf, TiedFigures } from './tied.js';

type Recorder = (lot: Required<Omit<Lot, 'step'>>) => Promise<unknown>;

/** What to draw, and with `record`, the form for what was drawn. The program never draws. */
export function LotForm(props: {
  tie: LotRequiredResult;
  lots?: RecordedLot[];
  record?: Recorder;
}): JSX.Element {
  const { record } = props;
  const { w, language } = useTools();
  const { drawn, open } = useMemo(() => earlierLots(props.tie, props.lots ?? []), [props.tie]);
  const given = open.tied.length > 0 ? open : props.tie;
  const tie = useMemo(() => translateResult(given, language), [given, language]);
  const m = tiedWords[language];
  const { heading, cause } = describeTie(tie, language);
  const outcomes = useMemo(() => lotOutcomes(tie), [tie]);
  const members = drawMembers(tie.tied, tie.draws);
  const choices: TiedEntry[][] = outcomes ?? tie.tied.map((entry) => [entry]);
  const [drawOne, tick] =
    tie.step === 'guarantee' ? [m.drawKeepers, m.tickKeepers] : [w.drawOutcome, w.drawWinners];
  return (
    <div class="card lot">
      <h2>{heading}</h2>
      <p>{cause}</p>
      {given === open && drawn.length > 0 && <p class="notice">{versionWords[language].othersStand}</p>}
      <TiedFigures tie={tie} />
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
      <Drawn
        // What is recorded has the names of the document.
        choices={choices.map((winners) => winners.map((entry) => given.tied[tie.tied.indexOf(entry)]!))}
        record={record}
        label={w.recordLot}
        legend={outcomes ? drawOne(outcomes.length) : tick}
      >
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
      </Drawn>
    </div>
  );
}

/** Each group has a lot of its own, which may be drawn long after the result is published. */
export function SubstituteLots(props: {
  result: CompleteResult;
  published: boolean;
  record?: Recorder;
}): JSX.Element | null {
  const { result, record } = props;
  const { language } = useTools();
  const m = tiedWords[language];
  if (!result.tiedSubstitutes) return null;
  return (
    <section class="card lot">
      <h2>{m.substitutes}</h2>
      <p>
        {describeTiedSubstitutes(translateResult(result, language), language)}{' '}
        {props.published && record && m.afterPublishing}
      </p>
      {groupsOf(result.tiedSubstitutes).map((group) => {
        const { district, party, min } = group[0]!;
        const title = m.equalVotes(
          describeEntry(translate({ district, party }, result.election, language), language),
          candidateOf(result.election, group[0]!).votes,
        );
        const names = group.map(({ candidate, id, position }) =>
          describeEntry({ candidate, id, position }, language),
        );
        return (
          <details key={JSON.stringify(group[0])}>
            <summary>{title}</summary>
            <Drawn
              choices={group.map((entry) => [entry])}
              record={record}
              label={m.order}
              legend={series(names, language)}
            >
              {group.map((_, rank) => (
                <Field key={rank} label={m.rank(min + rank)}>
                  {(link) => (
                    <select {...link} name="winners" required>
                      <option value="" />
                      {names.map((name, index) => (
                        <option key={index} value={index}>
                          {name}
                        </option>
                      ))}
                    </select>
                  )}
                </Field>
              ))}
            </Drawn>
          </details>
        );
      })}
    </section>
  );
}

/** The form of one lot. Its inputs named `winners` have places in `choices` as their values. */
function Drawn(props: {
  choices: TiedEntry[][];
  legend: string;
  label: string;
  record?: Recorder;
  children: ComponentChildren;
}): JSX.Element {
  const { choices, record } = props;
  const { w } = useTools();
  const task = useTask();
  const [now] = useState(() =>
    new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toJSON().slice(0, 16),
  );
  const save = (fields: FormData): Promise<unknown> =>
    record!({
      winners: fields
        .getAll('winners')
        .flatMap((choice) => choices[Number(choice)]!.map(({ min, max, ...entry }) => entry)),
      drawnBy: String(fields.get('drawnBy')).trim(),
      drawnAt: new Date(String(fields.get('drawnAt'))).toISOString(),
    });
  return (
    <form onSubmit={sent((fields) => task.run(() => save(fields)))}>
      <fieldset disabled={!record}>
        <legend>{props.legend}</legend>
        {props.children}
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
            {props.label}
          </button>
        </>
      )}
    </form>
  );
}

export function DeadEnd({ result }: { result: NoSolutionResult }): JSX.Element {
  const { language } = useTools();
  const { heading, proof, advice } = describeDeadEnd(translateResult(result, language), language);
  return (
    <div class="card dead-end">
      <h2>{heading}</h2>
      <p>{proof}</p>
      <p>{advice}</p>
    </div>
  );
}
