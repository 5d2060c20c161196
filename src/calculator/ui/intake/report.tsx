import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { InputError, type Problem } from '../../../election/input-error.js';
import type { TableMap } from '../../../formats/table/map/map.js';
import type { UnderstoodTable } from '../../../formats/types.js';
import { parliamentWords, sourceWords, understoodWords } from '../../../language/words.js';
import { describeVerdict } from '../../../report/describe/verdict.js';
import { describeWithoutPath, type Fields, onScreen } from '../../../report/screen.js';
import { PUBLISHED_EXAMPLE } from '../../model/examples.js';
import type { Published } from '../../published.js';
import type { CheckedDelivery } from '../../work/intake.js';
import type { Attempt, Intake, Report } from '../intake.js';
import { Scroller } from '../marks.js';
import { useJob, useShell, useWords } from '../shell.js';
import { hasDoubts, type Switches, Understood, withoutSwitched } from '../understood.js';
import { ReadOptionsForm, toReadOptions } from './read-options.js';

const MOST_LINES = 30;

interface ReportProps {
  intake: Intake;
  published?: Published;
}

/** What came of a file or a pasted table. It takes the focus, since a drop may happen anywhere on the page. */
export function IntakeReport({ intake, published }: ReportProps): JSX.Element | null {
  const { m, language } = useWords(sourceWords);
  const { keep, ignore } = m.options.labels;
  const { report } = intake;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!box.current?.contains(document.activeElement)) box.current?.focus();
  }, [report]);
  if (!report) return null;
  const foreign = report.kind === 'checked' && published && published.fingerprint !== report.fingerprint;
  const doubtful = report.kind === 'checked' && (foreign || report.verdict.undrawn.length > 0);
  const wrong = report.kind === 'refused' || (report.kind === 'checked' && !report.verdict.valid);
  const asks = report.kind === 'refused' && hasDoubts(report.tables);
  const tone =
    wrong && !asks ? 'bad' : doubtful || asks ? 'warning' : report.kind === 'checked' ? 'good' : '';

  return (
    <div ref={box} class={`report notice ${tone}`} tabIndex={-1}>
      <div role="status">
        {report.kind === 'reading' && <p>{m.reading}</p>}
        {report.kind === 'read' && (
          <>
            <p>
              <b>{m.wasRead}</b> {report.summary[language]}
            </p>
            <Lines
              lines={withoutSwitched(report.notices, report.tables).map((notice) => notice[language])}
              fields={report.tables?.length ? { keep, ignore } : {}}
            />
            <Tables attempt={report.attempt} tables={report.tables} map={report.map} intake={intake} />
          </>
        )}
        {report.kind === 'checked' && <Checked {...report} intake={intake} published={published} />}
        {report.kind === 'refused' && <Refused {...report} intake={intake} />}
      </div>
      <button type="button" class="link" onClick={intake.dismiss}>
        {report.kind === 'reading' ? m.cancel : m.close}
      </button>
    </div>
  );
}

/** The library's messages. `fields`: those that this place offers for its flags. */
export function Lines({ lines, fields }: { lines: readonly string[]; fields?: Fields }): JSX.Element | null {
  const { m, language } = useWords(sourceWords);
  if (lines.length === 0) return null;
  return (
    <ul>
      {lines.slice(0, MOST_LINES).map((line, index) => (
        <li key={index}>{onScreen(line, language, fields)}</li>
      ))}
      {lines.length > MOST_LINES && <li>{m.moreProblems(lines.length - MOST_LINES)}</li>}
    </ul>
  );
}

function Checked({
  verdict,
  name,
  fingerprint,
  election,
  intake,
  published,
}: CheckedDelivery & ReportProps): JSX.Element {
  const { m, language } = useWords(sourceWords);
  const { heading, notes } = describeVerdict(verdict, language);
  const same = published?.fingerprint === fingerprint;
  // Seats can follow from the votes in a file, and yet be other seats than those published.
  const other = published && !same && verdict.valid;
  return (
    <>
      <h2>{other ? m.check.other : heading}</h2>
      {election.title && <p class="kicker">{election.title}</p>}
      <Lines lines={verdict.faults.map(({ text }) => text[language])} />
      {published && (
        <p>
          <b>{same ? m.check.same : m.check.differs}</b>
        </p>
      )}
      {notes.length > 0 && <p>{notes.join(' ')}</p>}
      {!published && verdict.valid && <p>{m.check.limit}</p>}
      <p class="note">
        {m.check.fingerprint(name)} <code>{fingerprint}</code>
      </p>
      <button
        type="button"
        onClick={() => intake.openElection(election, same ? PUBLISHED_EXAMPLE : undefined, !verdict.valid)}
      >
        {m.check.open}
      </button>
    </>
  );
}

function Refused({
  error,
  attempt,
  tables,
  map,
  intake,
}: Extract<Report, { kind: 'refused' }> & ReportProps): JSX.Element {
  const { m, language } = useWords(sourceWords);
  if (!(error instanceof InputError)) {
    return (
      <p>
        {parliamentWords[language].fault} <code>{error.message}</code>
      </p>
    );
  }
  const open = new Set(
    withoutSwitched(
      error.problems.map(({ text }) => text),
      tables,
    ),
  );
  const problems = error.problems.filter(({ text }) => open.has(text));
  return (
    <>
      <p>
        <b>{m.notRead}</b>
      </p>
      {hasDoubts(tables) && <p>{understoodWords[language].decide}</p>}
      <Lines
        lines={problems.map((problem) => describeWithoutPath(problem, language))}
        fields={m.options.labels}
      />
      {attempt?.pasted && <FaultyCells text={attempt.pasted} problems={problems} />}
      {attempt && <Tables attempt={attempt} tables={tables} map={map} intake={intake} />}
      {attempt && !attempt.claim && (
        <ReadOptionsForm
          answers={attempt.answers ?? {}}
          complaints={problems.map(({ text }) => text.en).join(' ')}
          onRead={(answers) => intake.deliver({ ...attempt, answers })}
        />
      )}
    </>
  );
}

function Tables({
  attempt,
  tables = [],
  map,
  intake,
}: {
  attempt: Attempt;
  tables?: UnderstoodTable[];
  map?: TableMap;
  intake: Intake;
}): JSX.Element {
  const { language } = useWords(sourceWords);
  const { ignore = [], keep = [] } = toReadOptions(attempt.answers ?? {});
  const onSwitch = ({ ignore, keep, map }: Switches): void =>
    intake.deliver({
      ...attempt,
      map,
      answers: { ...attempt.answers, ignore: ignore.join('\n'), keep: keep.join('\n') },
    });
  return (
    <Understood
      tables={tables}
      map={map}
      switches={{ ignore, keep, map: attempt.map }}
      language={language}
      onSwitch={onSwitch}
    />
  );
}

/** The pasted rows that have a fault, with the cell marked. */
function FaultyCells({ text, problems }: { text: string; problems: readonly Problem[] }): JSX.Element | null {
  const { m } = useWords(sourceWords);
  const asked = useMemo(() => {
    const places = problems.map(({ place }) => place).filter(({ row, columnNumber }) => row && columnNumber);
    return places.length > 0 ? { text, places } : undefined;
  }, [text, problems]);
  const { output: rows } = useJob(useShell().queue, 'faultyRows', asked);
  if (!asked || !rows) return null;
  return (
    <Scroller label={m.faultyCells}>
      <table class="faulty">
        <tbody>
          {rows.map(([row, cells]) => (
            <tr key={row}>
              <th scope="row">{row}</th>
              {cells.map((cell, index) => (
                <td key={index}>
                  {asked.places.some((place) => place.row === row && place.columnNumber === index + 1) ? (
                    <mark>{cell}</mark>
                  ) : (
                    cell
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
