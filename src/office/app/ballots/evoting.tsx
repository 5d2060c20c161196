import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sumOf } from '../../../exact/sum.js';
import { bundleWords } from '../../../language/words.js';
import { UPLOAD_MEGABYTES } from '../../http/limits.js';
import type { EvotingView } from '../../http/routes/evoting.js';
import { Back, type OfBoard } from '../board.js';
import { call, encodeFiles, useLoaded, useTask } from '../client.js';
import { useTools } from '../context.js';
import { Alert, Ask, Field, Heading, Sentences, sent, Waiting } from '../parts.js';

export function EvotingScreen({ board }: OfBoard): JSX.Element {
  const { w, n, may, time, language } = useTools();
  const m = bundleWords[language];
  const path = `elections/${board.id}/electronic-ballots`;
  const loaded = useLoaded<EvotingView>(path);
  const task = useTask();
  const [asksTrial, setAsksTrial] = useState(false);
  if (!loaded.value) return <Waiting loaded={loaded} />;
  const { version, changed, files, trial, circles, notices = [] } = loaded.value;
  const deliver = async (fields: FormData): Promise<void> => {
    const chosen = await encodeFiles(fields.getAll('files') as File[], UPLOAD_MEGABYTES.setup);
    try {
      loaded.set(await call('PUT', path, { version, files: chosen, trial: fields.has('trial') }));
      setAsksTrial(false);
    } catch (error) {
      setAsksTrial((error as { code?: string }).code === 'trial-delivery');
      await loaded.reload();
      throw error;
    }
  };
  return (
    <>
      <Heading title={m.electronic} over={<Back board={board} />} />
      <p>{m.electronicText}</p>
      {may('deliver-ballots') && (
        <form class="card" onSubmit={sent((fields) => task.run(() => deliver(fields)))}>
          <Field label={w.files}>
            {(link) => (
              <input
                {...link}
                name="files"
                type="file"
                multiple
                required
                onChange={() => setAsksTrial(false)}
              />
            )}
          </Field>
          <Alert trouble={task.trouble} />
          {asksTrial && (
            <label class="choice">
              <input type="checkbox" name="trial" />
              {m.takeTrial}
            </label>
          )}
          <div class="row">
            <button type="submit" class="primary" aria-busy={task.busy}>
              {m.deliver}
            </button>
            {files.length > 0 && (
              <Ask
                label={m.removeDelivery}
                text={m.removeDeliveryText}
                act={() => call<EvotingView>('PUT', path, { version }).then(loaded.set)}
              />
            )}
          </div>
        </form>
      )}
      {files.length > 0 && (
        <>
          <div class={`notice ${trial ? 'warning' : 'good'}`} role="status">
            <p>
              {m.delivered(
                sumOf(circles, ({ ballots }) => ballots),
                changed!.by,
                time(changed!.at),
              )}{' '}
              {trial && m.isTrial}
            </p>
            <Sentences texts={notices} />
          </div>
          <table class="card">
            <caption>{w.circles}</caption>
            <tbody>
              {board.circles.map(({ id, name }) => (
                <tr key={id}>
                  <th scope="row">
                    <a href={`#/elections/${board.id}/circles/${id}`}>{name}</a>
                  </th>
                  <td class="number">{n(circles.find((circle) => circle.id === id)?.ballots ?? null)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </>
      )}
    </>
  );
}
