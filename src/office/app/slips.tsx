import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { semicolon } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { accountWords, unsentWords } from '../../language/words.js';
import type { Account } from '../workflow/model.js';
import { useTools } from './context.js';
import { Signal, useSignal } from './device.js';

export interface Slip {
  account: Account;
  password: string;
  circles: string[];
  needsFactor: boolean;
}

/** An account with the password that the server has just made, and shows only once. */
export interface Made {
  account: Account;
  password: string;
}

/** By administrator. They outlast every screen and session, but not the tab: no password is written to the device. */
const inHand = new Map<string, Made[]>();
const changed = new Signal();
addEventListener('beforeunload', (event) => {
  if ([...inHand.values()].flat().length > 0) event.preventDefault();
});

export function useMade(): [Made[], (change: (made: Made[]) => Made[]) => void] {
  const { name } = useTools().account;
  useSignal(changed);
  return [
    inHand.get(name) ?? [],
    (change) => {
      inHand.set(name, change(inHand.get(name) ?? []));
      changed.tell();
    },
  ];
}

/** Before signing out. Asks, if there are slips. */
export function mayDropSlips(name: string, language: Language): boolean {
  if (inHand.get(name)?.length && !confirm(unsentWords[language].dropSlips)) return false;
  inHand.delete(name);
  return true;
}

export function SlipsWaiting({ linked }: { linked: boolean }): JSX.Element | null {
  const m = unsentWords[useTools().language];
  const [made] = useMade();
  return made.length === 0 ? null : (
    <p class="notice warning wide">
      {m.slipsWaiting(made.length)} {linked && <a href="#/accounts">{m.show}</a>}
    </p>
  );
}

/** Each prints on a page of its own, so that nobody is handed another's password. */
export function Slips({ slips, onDone }: { slips: Slip[]; onDone(): void }): JSX.Element {
  const { w, language } = useTools();
  const a = accountWords[language];
  const section = useRef<HTMLElement>(null);
  const [printing, setPrinting] = useState<{ only?: string }>();
  useEffect(() => section.current!.scrollIntoView({ block: 'nearest' }), []);
  useEffect(() => {
    if (!printing) return;
    addEventListener('afterprint', () => setPrinting(undefined), { once: true });
    print();
  }, [printing]);
  return (
    <section ref={section} class="card slips">
      <div class="row apart">
        <h2>{a.slips}</h2>
        <div class="row">
          <button type="button" onClick={() => setPrinting({})}>
            {a.printAll}
          </button>
          <button type="button" onClick={onDone}>
            {a.slipsDone}
          </button>
        </div>
      </div>
      <p class="note wide">{a.shownOnce}</p>
      <div class="pair">
        {slips.map(({ account: { name, fullName, roles }, password, circles, needsFactor }) => (
          <article key={name} class={(printing?.only ?? name) === name ? 'slip' : 'slip unprinted'}>
            <p class="kicker">{a.slipTitle}</p>
            <div class="row apart">
              <h3>{fullName}</h3>
              <button
                type="button"
                aria-label={a.printFor(fullName)}
                onClick={() => setPrinting({ only: name })}
              >
                {a.print}
              </button>
            </div>
            <dl>
              {[
                [a.rolesTitle, roles.map((role) => w.roles[role]).join(', ')],
                ...(circles.length > 0 ? [[a.circles, circles.join(semicolon(language))]] : []),
                [a.address, `${location.origin}/office/`],
                [a.accountName, name],
              ].map(([label, value]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
              <div>
                <dt>{a.password}</dt>
                <dd>
                  <code>{password}</code>
                </dd>
              </div>
            </dl>
            <p class="note">
              {a.slipSteps} {needsFactor && a.slipFactor}
            </p>
          </article>
        ))}
      </div>
    </section>
  );
}
