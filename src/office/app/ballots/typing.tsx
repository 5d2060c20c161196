import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Localized, say } from '../../../language/language.js';
import { bundleWords, figureWords } from '../../../language/words.js';
import type { BundleView } from '../../http/routes/bundles.js';
import { MOST_IN_BUNDLE } from '../../workflow/sorting.js';
import { Trouble } from '../client.js';
import { useTools } from '../context.js';
import { useKept } from '../leaving.js';
import { useOutbox } from '../outbox.js';
import { Ask, Key } from '../parts.js';
import { BallotFace, nameOf, OnPaper } from './face.js';
import {
  isEdited,
  judge,
  lastWritten,
  type Pad,
  padOf,
  press,
  printedFace,
  stored,
  storedFace,
} from './pad.js';
import { Places } from './places.js';
import type { TypedBundle } from './typed-bundle.js';

/** Where the clerk is, and the ballots that are begun but not saved. Without a place, at the next new ballot. */
interface Desk {
  place?: number;
  pads: Record<number, Pad>;
}

const KEYS = {
  name: '0203',
  strike: '3 −',
  again: '3 +',
  heading: '2 *',
  place: '3 /',
  nobody: '/',
  undo: '−',
  next: '↵',
} as const;

interface TypingProps {
  path: string;
  bundle: BundleView;
  typed: TypedBundle;
  practice: boolean;
  close(size: number): Promise<void>;
}

export function Typing({ path, bundle, typed, practice, close }: TypingProps): JSX.Element {
  const { n, language } = useTools();
  const m = bundleWords[language];
  const outbox = useOutbox();
  const paper = bundle.printed;
  const [kept, setKept] = useKept<Desk>(path);
  // Keys can come faster than the screen is drawn, so they work on these and not on what was drawn.
  const now = useRef({ desk: kept ?? { pads: {} }, size: 0 }).current;
  now.size = typed.size;
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current!.focus(), []);
  // After a click beside the field, the keys still go to the ballot.
  useLayoutEffect(() => {
    const catchKey = (event: KeyboardEvent): void => {
      if ((event.target as Element).matches('body, h1')) onKeyDown(event);
    };
    addEventListener('keydown', catchKey);
    return () => removeEventListener('keydown', catchKey);
  });

  const placeNow = (): number => Math.min(now.desk.place ?? MOST_IN_BUNDLE, now.size + 1);
  const padAt = (place: number): Pad => {
    const ballot = typed.ballots.get(place);
    return (
      now.desk.pads[place] ?? padOf(ballot ? storedFace(paper, ballot) : printedFace(paper, bundle.list))
    );
  };
  const setDesk = (desk: Desk): void => {
    now.desk = desk;
    setKept(desk.place === undefined && Object.keys(desk.pads).length === 0 ? undefined : desk);
    input.current?.focus({ preventScroll: true });
  };
  const goTo = (place: number, pads = now.desk.pads): void =>
    setDesk({ pads, place: place > now.size ? undefined : Math.max(place, 1) });
  const without = (place: number): Desk['pads'] =>
    Object.fromEntries(Object.entries(now.desk.pads).filter(([each]) => Number(each) !== place));

  const hit = (key: string): void => {
    const place = placeNow();
    if (key === 'PageUp' || key === 'PageDown') {
      goTo(place + (key === 'PageUp' ? -1 : 1));
      return;
    }
    const before = padAt(place);
    // Enter also leafs through the ballots that are saved.
    const leafs = key === 'Enter' && typed.ballots.has(place) && !isEdited(before) && !before.fault;
    let pad = leafs ? undefined : press(paper, before, key);
    // A clerk who has leafed back may believe that this is a new ballot.
    if (pad?.stage === 'done' && !before.stage && typed.ballots.has(place)) pad = { ...pad, stage: 'asked' };
    if (pad && pad.stage !== 'done') {
      const matters = isEdited(pad) || pad.fault || pad.stage;
      setDesk({ ...now.desk, pads: { ...without(place), ...(matters && { [place]: pad }) } });
      return;
    }
    if (pad) typed.save(place, stored(pad.face));
    now.size = Math.max(now.size, place);
    goTo(place + 1, without(place));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, repeat, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || !/^(.|Enter|Backspace|Escape|PageUp|PageDown)$/.test(key)) return;
    event.preventDefault();
    if (!repeat) hit(key);
  };
  /** A phone's keyboard gives text, and no keys. */
  const onInput = ({ data, inputType }: InputEvent): void => {
    for (const key of inputType.startsWith('delete') ? ['Backspace'] : (data ?? '')) hit(key);
    input.current!.value = padAt(placeNow()).typed;
  };

  const finish = async (): Promise<void> => {
    const refuse = (text: Localized): never => {
      throw new Trouble('unsaved', text);
    };
    const unfinished = Object.entries(now.desk.pads).find(([, pad]) => isEdited(pad));
    if (unfinished) refuse(say(bundleWords).unfinished(Number(unfinished[0])));
    await outbox.send();
    if (outbox.parcels().some(({ work }) => work.path.startsWith(`${path}/`)))
      refuse(say(bundleWords).notAllSent);
    setKept(undefined);
    await close(typed.size);
  };

  const place = placeNow();
  const pad = padAt(place);
  const { kind, names, strikes, additionalVotes, emptyVotes } = judge(paper, pad.face);
  const last = lastWritten(pad.face);
  const { fields } = figureWords[language];
  const toStrike = [...strikes.keys()].map(
    ({ line, number }) => `${line}. ${nameOf(bundle, number, language)}`,
  );
  const remarks = [
    toStrike.length > 0 && m.strikeOnPaper(toStrike),
    [...strikes.values()].includes('surplus') && m.orderDecides,
    pad.stage === 'asked' && kind !== 'changed' && m.kinds[kind],
    pad.stage === 'asked' && typed.ballots.has(place) && m.replaces(place),
    pad.stage === 'asked' && m.enterAgain,
  ].filter(Boolean);
  return (
    <div class="split typing">
      <section class="card" aria-label={m.ballot(place)}>
        <div class="row pad">
          <h2>{m.ballot(place)}</h2>
          <input
            ref={input}
            aria-label={m.entry}
            aria-invalid={pad.fault !== undefined}
            inputMode="decimal"
            autocomplete="off"
            value={pad.fault?.typed ?? pad.typed}
            onKeyDown={onKeyDown}
            onInput={onInput}
          />
          <output class="written">{last && nameOf(bundle, last.number, language)}</output>
          {[...'-+*/'].map((key) => (
            <button key={key} type="button" tabIndex={-1} onClick={() => hit(key)}>
              {key.replace('-', '−')}
            </button>
          ))}
          <button type="button" class="primary" tabIndex={-1} onClick={() => hit('Enter')}>
            {m.saveBallot} <Key name="↵" />
          </button>
        </div>
        <div class="verdict" aria-live="polite">
          {pad.fault ? (
            <p class="notice bad">
              {m.faults[pad.fault.kind](pad.fault.typed)} {m.goOn}
            </p>
          ) : remarks.length > 0 ? (
            <p class="notice warning">{remarks.join(' ')}</p>
          ) : (
            <p class="soft">
              {m.votes(names.length)} ·{' '}
              {emptyVotes > 0
                ? `${fields.blankVotes} ${n(emptyVotes)}`
                : `${fields.additionalVotes} ${n(additionalVotes)}`}
            </p>
          )}
        </div>
        <div class="beside">
          <BallotFace
            lists={bundle}
            face={pad.face}
            onStrike={({ line }) => {
              for (const key of ['Escape', ...`${line}-`]) hit(key);
            }}
          />
          {practice && <OnPaper lists={bundle} place={place} />}
        </div>
        <div class="row">
          {isEdited(pad) && (
            <button type="button" onClick={() => goTo(place, without(place))}>
              {m.dropEdits}
            </button>
          )}
          {place === typed.size && (
            <Ask
              label={m.removeBallot}
              text={m.removeText}
              act={async () => {
                typed.save(place, { lines: null });
                goTo(place + 1, without(place));
              }}
            />
          )}
        </div>
      </section>
      <aside class="card" aria-label={m.bundle(bundle.number)}>
        <h2>{m.ballots(typed.ballots.size)}</h2>
        <Places
          typed={typed}
          count={Math.min(typed.size + 1, MOST_IN_BUNDLE)}
          place={place}
          marked={bundle.returned?.wrong}
          goTo={goTo}
        />
        <p class="note saved">{typed.waiting.length > 0 ? m.waiting(typed.waiting.length) : m.allSaved}</p>
        {typed.size > 0 && <Ask main label={m.close} text={m.closeText(typed.size)} act={finish} />}
        <dl class="keys note">
          {Object.entries(KEYS).map(([action, keys]) => (
            <div key={action}>
              <dt>
                <kbd>{keys}</kbd>
              </dt>
              <dd>{m.keys[action as keyof typeof KEYS]}</dd>
            </div>
          ))}
        </dl>
      </aside>
    </div>
  );
}
