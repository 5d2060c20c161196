// What the set-up's screen asks or warns of, besides its fields.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { translate } from '../../election/names.js';
import type { LotRequiredResult } from '../../election/result.js';
import type { Lot } from '../../election/types.js';
import { series } from '../../language/format.js';
import { setupWords } from '../../language/words.js';
import { describeDrawnLot } from '../../report/describe/lots.js';
import type { Board, SetupView } from '../http/views.js';
import type { Plan } from '../workflow/setup.js';
import { call, type Task } from './client.js';
import { useTools } from './context.js';
import { DeadEnd, LotForm } from './lot.js';
import { Ask, Dialog, Field, MainAction } from './parts.js';
import { useEditing } from './setup-rows.js';

const MOST_NAMES = 8;

/** What the circles still lack. None of it stops the count from opening. */
export function Gaps({ view: { setup, withoutClerk } }: { view: SetupView }): JSX.Element | null {
  const { language } = useTools();
  const m = setupWords[language];
  const line = (sentence: typeof m.withoutNumber, circles: { name: string }[]): JSX.Element[] => {
    const names = series(
      circles.map(({ name }) => name),
      language,
      'and',
      MOST_NAMES,
    );
    return circles.length > 0 ? [<li key={sentence.name}>{sentence(circles.length, names)}</li>] : [];
  };
  const lines = [
    ...line(
      setup.checks?.secondEntry ? m.withoutTwoClerks : m.withoutClerk,
      setup.circles.filter(({ id }) => withoutClerk.includes(id)),
    ),
    ...line(
      m.withoutNumber,
      setup.circles.filter(({ number }) => number === undefined),
    ),
  ];
  return lines.length === 0 ? null : (
    <div class={withoutClerk.length > 0 ? 'notice warning' : 'notice'}>
      <ul>{lines}</ul>
    </div>
  );
}

/** Asks the server first which circles an amendment would send back, and shows them with the question. */
export function Amend(props: {
  board: Board;
  task: Task;
  plan(): Plan;
  send(fields: object): Promise<void>;
}): JSX.Element {
  const { board, task } = props;
  const { w, language } = useTools();
  const m = setupWords[language];
  const [asked, setAsked] = useState<{ setup: Plan; returned: string[] }>();
  const ask = async (): Promise<void> => {
    const setup = props.plan();
    const trial = { version: board.version, setup };
    setAsked({
      setup,
      ...(await call<{ returned: string[] }>('POST', `elections/${board.id}/try-amendment`, trial)),
    });
  };
  return (
    <>
      <MainAction label={w.save} busy={task.busy} onClick={() => task.run(ask)} />
      {asked && (
        <Dialog
          title={m.amendSetup}
          confirm={m.amendSetup}
          act={(fields) => props.send({ setup: asked.setup, reason: fields.get('reason') })}
          onClose={() => setAsked(undefined)}
        >
          <p>
            {asked.returned.length > 0
              ? m.goBack(asked.returned.length, series(asked.returned, language, 'and', 20))
              : m.noneGoBack}{' '}
            {!['counting', 'ready'].includes(board.state) && m.correctLate}
          </p>
          <Field label={w.reason}>
            {(link) => (
              <input {...link} name="reason" required pattern=".*\S.*" maxLength={2000} autocomplete="off" />
            )}
          </Field>
        </Dialog>
      )}
    </>
  );
}

/** Before the count opens, a wrong lot is struck out. After that, an amendment puts the right one in its place. */
export function DistrictLot(props: {
  board: Board;
  view: SetupView;
  unsaved: boolean;
  record(lots: Lot[]): Promise<void>;
  strike(reason: string): Promise<void>;
}): JSX.Element | null {
  const { board, view, unsaved } = props;
  const { w, may, time, language } = useTools();
  const m = setupWords[language];
  const { form, edit } = useEditing();
  const [replacing, setReplacing] = useState(false);
  const { seats, setup, tie } = view;
  const open = board.state === 'setup';
  if (seats.status === 'no-solution') return <DeadEnd result={seats} />;
  if (seats.status === 'lot-required')
    return unsaved ? null : (
      <LotForm tie={seats} record={edit && ((lot) => props.record([{ step: 'districts', ...lot }]))} />
    );
  const [lot] = (unsaved ? form.lots : setup.election.lots) ?? [];
  if (!lot || !tie) return null;
  if (replacing && edit) {
    const replace = async (drawn: Omit<Lot, 'step'>): Promise<void> => {
      edit({ ...form, lots: [{ step: 'districts', ...drawn }] });
      setReplacing(false);
    };
    return <LotForm tie={tie as LotRequiredResult} record={replace} />;
  }
  const drawn = translate({ ...lot, tied: (tie as LotRequiredResult).tied }, setup.election, language);
  const { drawnBy, drawnAt = '' } = lot;
  return (
    <section class="card">
      <div class="row apart">
        <h2>{w.recordedLots}</h2>
        {open && !unsaved && may('annul-district-lot') && (
          <Ask label={w.annulLots} text={m.annulText} reason={w.reason} act={props.strike} />
        )}
        {!open && edit && board.publications === 0 && (
          <button type="button" onClick={() => setReplacing(true)}>
            {m.replaceLot}
          </button>
        )}
      </div>
      <p>
        {describeDrawnLot(drawn, language)}{' '}
        {drawnBy && w.drawn(drawnBy, Number.isNaN(Date.parse(drawnAt)) ? drawnAt : time(drawnAt))}
      </p>
    </section>
  );
}
