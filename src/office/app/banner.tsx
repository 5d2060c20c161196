import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { groupBy } from '../../election/records.js';
import { unsentWords } from '../../language/words.js';
import { overdue, type Trouble } from './client.js';
import { useTools } from './context.js';
import { useSignal } from './device.js';
import { type Outbox, outboxOf, type Parcel } from './outbox.js';
import { Alert, Ask } from './parts.js';

/** The one place that stays in sight. It says the most pressing thing only, so that a phone has room for the page. */
export function Banner({ trouble, admitted }: { trouble?: Trouble; admitted: boolean }): JSX.Element {
  const { account, language } = useTools();
  const outbox = outboxOf(admitted ? account.name : '');
  useSignal(outbox.changed);
  useSignal(overdue.changed);
  useEffect(() => (admitted ? outbox.start() : undefined), [outbox]);
  // The page scrolls a field that takes the focus to below the banner.
  const banner = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    document.documentElement.style.setProperty('--banner', `${banner.current!.offsetHeight}px`);
  });

  const waiting = outbox.parcels();
  const refused = waiting.filter((parcel) => outbox.refusalOf(parcel));
  const slow = overdue.requests.size > 0;
  const stuck = refused.length > 0 ? refused : outbox.hindrance || slow ? waiting : [];
  return (
    <div class="in-view" ref={banner}>
      {stuck.length > 0 ? (
        <Unsent outbox={outbox} parcels={stuck} />
      ) : trouble ? (
        <Alert trouble={trouble} />
      ) : (
        slow && (
          <p class="notice warning" role="status">
            {unsentWords[language].slow}
          </p>
        )
      )}
    </div>
  );
}

function Unsent({ outbox, parcels }: { outbox: Outbox; parcels: Parcel[] }): JSX.Element {
  const m = unsentWords[useTools().language];
  const screens = [...groupBy(parcels, ({ work }) => work.href).values()];
  const first = screens[0]!;
  const { href } = first[0]!.work;
  const refusal = outbox.refusalOf(first[0]);
  const titles = screens.map(([parcel]) => parcel!.work.title);
  const here = href === location.hash;
  return (
    <div class="notice bad row apart" role="status">
      <span>
        {m.notSaved(titles)} {refusal ? m.refused : outbox.atRisk ? m.keptInTab : m.keptOnDevice}
      </span>
      {here ? (
        refusal && (
          <button
            type="button"
            onClick={() => document.querySelector('main [role=alert]')?.scrollIntoView({ block: 'center' })}
          >
            {m.showWhy}
          </button>
        )
      ) : (
        <a href={href}>{m.show}</a>
      )}
      {refusal && refusal.code !== 'stale' && (
        <Ask
          label={m.discard}
          text={m.discardText(titles[0]!)}
          act={async () => {
            for (const { work } of first) outbox.drop(work.path);
          }}
        >
          <Alert trouble={refusal} />
        </Ask>
      )}
    </div>
  );
}
