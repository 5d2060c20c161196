// The term: who sits, and the changes that led there.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Members } from '../../election/term.js';
import { colon } from '../../language/format.js';
import { memberWords, officeTermWords, termWords } from '../../language/words.js';
import { formatDay, isMovingUp, TermAccount } from '../../report/describe/term.js';
import { fileFor, languagesOf } from '../../report/edition.js';
import { TermRows } from '../../report/site/term-rows.js';
import type { TermView } from '../http/routes/term.js';
import { addressOf } from '../workflow/names.js';
import type { RecordedChange } from '../workflow/term-model.js';
import { Back, type OfBoard } from './board.js';
import { call, type Loaded, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Dialog, Field, Heading, Scroll, Waiting } from './parts.js';
import { ChangeForm, Consequences } from './term-form.js';

export function TermScreen({ board }: OfBoard): JSX.Element {
  const { language, may } = useTools();
  const w = officeTermWords[language];
  const path = `elections/${board.id}/term`;
  const loaded = useLoaded<TermView>(path, true);
  const view = loaded.value;
  const account = view && new TermAccount(view.election, language);
  return (
    <>
      <Heading title={w.term} over={<Back board={board} />}>
        {view && (
          <a
            href={`/results/${addressOf(board)}/${fileFor('members.html', language, board)}`}
            target="_blank"
            rel="noopener"
          >
            {w.publicPage}
          </a>
        )}
      </Heading>
      {!view || !account ? (
        <Waiting loaded={loaded} />
      ) : (
        <>
          <p role="status">{`${account.heading(view.members)}${colon(language)}${account.summary(view.members)}`}</p>
          {view.conflict && <p class="notice bad">{view.conflict[language]}</p>}
          {account.warnings(view.members).map((text) => (
            <p key={text} class="notice warning">
              {text}
            </p>
          ))}
          {may('record-change') && <ChangeForm path={path} view={view} onRecorded={loaded.set} />}
          {view.changes.length > 0 && (
            <Recorded path={path} view={view} loaded={loaded} languages={languagesOf(board)} />
          )}
          {account
            .tables(view.members)
            .filter(({ key }) => key !== 'moves')
            .map((table) => (
              <section key={table.key} class="card">
                <h2>{table.title}</h2>
                <TermRows table={table} />
              </section>
            ))}
        </>
      )}
    </>
  );
}

function Recorded(props: {
  path: string;
  view: TermView;
  loaded: Loaded<TermView>;
  languages: string[];
}): JSX.Element {
  const { path, view, loaded, languages } = props;
  const { language, may, time, w: office } = useTools();
  const [w, m, { columns }] = [officeTermWords[language], termWords[language], memberWords[language]];
  const account = new TermAccount(view.election, language);
  const task = useTask();
  const [asked, setAsked] = useState<{ number: number; seen: TermView; after: Members }>();
  const ask = (number: number): Promise<void> =>
    task.run(async () =>
      setAsked({ number, seen: view, after: await call('POST', `${path}/preview`, { strike: number }) }),
    );
  const strike = async (fields: FormData): Promise<void> => {
    const { version, publication } = asked!.seen;
    const body = { version, publication, reason: fields.get('reason') };
    loaded.set(await call('POST', `${path}/changes/${asked!.number}/strike`, body));
  };

  const row = ({ number, change, struck }: RecordedChange): JSX.Element => {
    const moves = view.members.moves.filter((move) => move.change === number);
    const entry = `${change.candidate} ${m.events[change.event]}${change.forGood ? ` (${m.fields.forGood})` : ''}`;
    return (
      <tr key={number}>
        <th scope="row">{number}</th>
        <td>{formatDay(change.date, language)}</td>
        <td class="sentence">
          {struck ? <del>{entry}</del> : entry}
          <div class="note">{[account.list(change), change.reason].filter(Boolean).join(' · ')}</div>
        </td>
        <td class="sentence">
          {struck
            ? w.struck(struck.by, time(struck.at), struck.reason)
            : moves.map((move) => account.move(move)).join(' ')}
          {moves.some(isMovingUp) && (
            <div>
              {w.notice + colon(language)}
              {languages.map((each) => (
                <>
                  <a
                    href={`/api/${path}/notices.txt?change=${number}&language=${each}`}
                    target="_blank"
                    rel="noopener"
                  >
                    {each.toUpperCase()}
                  </a>{' '}
                </>
              ))}
            </div>
          )}
        </td>
        <td>
          {!struck && may('strike-change') && (
            <button type="button" aria-label={w.strikeOut(number)} onClick={() => ask(number)}>
              {w.strike}
            </button>
          )}
        </td>
      </tr>
    );
  };
  return (
    <section class="card">
      <h2>{w.recorded}</h2>
      <Alert trouble={task.trouble} />
      <Scroll label={w.recorded}>
        <table class="term">
          <thead>
            <tr>
              {[w.number, columns.date, columns.change, w.effect].map((head) => (
                <th key={head}>{head}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>{view.changes.toReversed().map(row)}</tbody>
        </table>
      </Scroll>
      {asked && (
        <Dialog
          title={w.strikeOut(asked.number)}
          confirm={w.strike}
          act={strike}
          onClose={() => setAsked(undefined)}
        >
          <Consequences view={asked.seen} after={asked.after} />
          <Field label={office.reason}>
            {(link) => (
              <input {...link} name="reason" required pattern=".*\S.*" maxLength={2000} autocomplete="off" />
            )}
          </Field>
        </Dialog>
      )}
    </section>
  );
}
