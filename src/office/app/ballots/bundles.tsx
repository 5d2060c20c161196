import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { bundleWords, figureWords } from '../../../language/words.js';
import type { BundlesView } from '../../http/routes/bundles.js';
import type { CircleView } from '../../http/views.js';
import type { Bundle } from '../../workflow/bundle-model.js';
import { listName, listOrder } from '../../workflow/form.js';
import type { Figures } from '../../workflow/model.js';
import { piles } from '../../workflow/sorting.js';
import { call, type Trouble, useTask } from '../client.js';
import { useTools } from '../context.js';
import { Alert, Scroll, sent } from '../parts.js';
import { Gap } from '../sheet.js';

/** The circles' states that have the same colours. */
const TONES = { typing: 'open', sampled: 'second-entry', checked: 'approved', discarded: 'discarded' };

export function BundleBadge({ state }: Pick<Bundle, 'state'>): JSX.Element {
  return <span class={`badge ${TONES[state]}`}>{bundleWords[useTools().language].states[state]}</span>;
}

/** A circle's bundles. With `mayOpen`, also the way to the next one. */
export function Bundles(props: {
  path: string;
  circle: CircleView;
  view: BundlesView;
  mayOpen: boolean;
}): JSX.Element {
  const { path, circle, view, mayOpen } = props;
  const { account, language } = useTools();
  const m = bundleWords[language];
  const task = useTask();
  const { bundles, lists } = view;
  const headingOf = (list: string | undefined): string =>
    lists.includes(list!)
      ? listName({ ...circle.ballot.lists[lists.indexOf(list!)]!, number: list }, language)
      : m.noHeading;
  // A clerk mostly goes on with the same pile.
  const last = bundles.findLast(({ typist }) => typist === account.name);
  const [chosen, choose] = useState(last ? last.list : lists[listOrder(circle.ballot)[0]!]);
  const open = async (list: string | undefined, number: number): Promise<void> => {
    try {
      await call('PUT', `${path}/bundles/${number}`, { list }, { seconds: 15 });
    } catch (error) {
      if ((error as Trouble).code !== 'stale') throw error;
      // Another clerk has just opened that one.
      return open(list, (await call<BundlesView>('GET', `${path}/bundles`)).bundles.length + 1);
    }
    location.hash = `#/${path}/bundles/${number}`;
  };
  return (
    <section class="card bundles" aria-label={m.bundles}>
      <div class="row apart">
        <h2>{m.bundles}</h2>
        {mayOpen && (
          <form class="row" onSubmit={sent(() => task.run(() => open(chosen, bundles.length + 1)))}>
            <select
              value={chosen ?? ''}
              onChange={(event) => choose(event.currentTarget.value || undefined)}
              aria-label={m.heading}
            >
              {[...listOrder(circle.ballot).map((at) => lists[at]), undefined].map((list) => (
                <option key={list} value={list ?? ''}>
                  {headingOf(list)}
                </option>
              ))}
            </select>
            <button type="submit" aria-busy={task.busy}>
              {m.newBundle}
            </button>
          </form>
        )}
      </div>
      <Alert trouble={task.trouble} />
      {bundles.length === 0 ? (
        <p class="soft">{m.noBundles}</p>
      ) : (
        <Scroll label={m.ballots(piles(circle.figures, bundles).bundled)}>
          <table>
            <tbody>
              {bundles.toReversed().map(({ number, list, typist, size, state }) => (
                <tr key={number}>
                  <th scope="row">
                    <a href={`#/${path}/bundles/${number}`}>{m.bundle(number)}</a>
                  </th>
                  <td>{headingOf(list)}</td>
                  <td>{typist}</td>
                  <td class="number">{m.ballots(size)}</td>
                  <td>
                    <BundleBadge state={state} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroll>
      )}
    </section>
  );
}

/** The ballots received, against those that are counted and those that are typed. */
export function Piles({
  figures,
  bundles,
}: Pick<BundlesView, 'bundles'> & { figures: Figures }): JSX.Element {
  const { w, n, language } = useTools();
  const m = bundleWords[language];
  const { sorted, bundled } = piles(figures, bundles);
  const { ballotsReceived } = figures;
  return (
    <dl class="balance">
      <dt>{figureWords[language].fields.ballotsReceived}</dt>
      <dd>{n(ballotsReceived)}</dd>
      <dt>{m.sorted}</dt>
      <dd>{n(sorted)}</dd>
      <dt>{m.inBundles}</dt>
      <dd>{n(bundled)}</dd>
      <dt class="last">{w.difference}</dt>
      <dd class="last">
        <Gap gap={ballotsReceived === null ? undefined : BigInt(sorted + bundled - ballotsReceived)} />
      </dd>
    </dl>
  );
}
