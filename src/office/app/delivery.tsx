import type { JSX } from 'preact';
import { CANTONS } from '../../formats/ech/cantons.js';
import { officeDeliveryWords } from '../../language/words.js';
import { UPLOAD_MEGABYTES } from '../http/limits.js';
import type { DeliveryView } from '../http/routes/delivery.js';
import type { Board } from '../http/views.js';
import { call, encodeFiles, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Field, Sentences, sent, Waiting } from './parts.js';

const CODES = CANTONS.map(({ code }) => code).sort();

/** The files in eCH-0252: what they lack, the complete ones to download, and a form to add what is missing. */
export function Delivery({ board }: { board: Board }): JSX.Element {
  const { language, may } = useTools();
  const w = officeDeliveryWords[language];
  const path = `elections/${board.id}/delivery`;
  const loaded = useLoaded<DeliveryView>(`${path}?version=${board.version}`);
  const task = useTask();
  const view = loaded.value;
  if (!view) return <Waiting loaded={loaded} />;
  const save = async (fields: FormData): Promise<void> => {
    const files = (fields.getAll('files') as File[]).filter(({ name }) => name);
    loaded.set(
      await call('PUT', path, {
        version: view.version,
        canton: fields.get('canton') || undefined,
        files: files.length > 0 ? await encodeFiles(files, UPLOAD_MEGABYTES.setup) : undefined,
      }),
    );
  };
  return (
    <section class="card" aria-label={w.title}>
      <h2>{w.title}</h2>
      {view.notices.length > 0 && (
        <div class="notice warning">
          {!view.possible && <b>{w.leftOut}</b>}
          <Sentences texts={view.notices} />
        </div>
      )}
      {view.possible && (
        <>
          <p>{w.about}</p>
          <p class="row">
            <a href={`/api/${path}/result-information.xml`}>{w.information}</a>
            <a href={`/api/${path}/result.xml`}>{w.results}</a>
          </p>
        </>
      )}
      {may('set-delivery') && (
        <details>
          <summary>{w.add}</summary>
          <form key={view.version} onSubmit={sent((fields) => task.run(() => save(fields)))}>
            <Field label={w.canton}>
              {(link) => (
                <select {...link} name="canton">
                  {!view.canton && <option value="">{w.byRuleSet}</option>}
                  {CODES.map((code) => (
                    <option key={code} value={code} selected={code === view.canton}>
                      {code}
                    </option>
                  ))}
                </select>
              )}
            </Field>
            <Field label={w.people} hint={w.peopleHint(view.described)}>
              {(link) => <input {...link} name="files" type="file" multiple />}
            </Field>
            <Alert trouble={task.trouble} />
            <p class="row">
              <button type="submit" aria-busy={task.busy}>
                {w.save}
              </button>
              <a href={`/api/${path}/people.csv?language=${language}`}>{w.table}</a>
            </p>
          </form>
        </details>
      )}
    </section>
  );
}
