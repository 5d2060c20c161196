import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { add, change, placeInRegion, remove } from '../../election/nominations/edits.js';
import { byKey, type Constituency, listsIn } from '../../election/nominations.js';
import { sumOf } from '../../exact/sum.js';
import { setupWords } from '../../language/words.js';
import { useTools } from './context.js';
import { Field } from './parts.js';
import { COLUMNS } from './pasted-rows.js';
import { Add } from './setup-add.js';
import { hasDetails, ListEditor } from './setup-list.js';
import { bound, CorrectName, nameInput, Rows, useEditing } from './setup-rows.js';

export function DistrictEditor(props: {
  district: Constituency<string>;
  /** None while it is not saved, or its seats are open. */
  seats?: number;
  unfolded: boolean;
  hasRegions: boolean;
}): JSX.Element {
  const { district, seats } = props;
  const { key, name } = district;
  const { w, language } = useTools();
  const m = setupWords[language];
  const editing = useEditing();
  const { form, edit } = editing;
  const [open, setOpen] = useState(props.unfolded);
  const [details, setDetails] = useState<boolean>();
  const lists = listsIn(form, district);
  const circles = form.circles.filter((circle) => circle.district === key);
  const region = byKey(form.regions, district.region)?.name;
  const detailed = details ?? lists.some(({ candidates }) => candidates?.some(hasDetails));
  const people = sumOf(lists, ({ candidates = [] }) => candidates.length);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{name}</b>{' '}
        <span class="soft">
          {[
            region,
            seats !== undefined && w.seatCount(seats),
            m.districtSummary(circles.length, lists.length, people),
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </summary>
      {open && (
        <fieldset aria-label={name}>
          <div class="pair">
            <div class="with-button">
              <Field label={m.districtName}>
                {(link) => <input {...link} {...nameInput(editing, district)} />}
              </Field>
              <CorrectName name={name} bearer={{ district: name }} />
            </div>
            <Field label={w[form.basis]}>
              {(link) => (
                <input
                  {...link}
                  {...bound(district[form.basis], (text) =>
                    edit!(change(form, 'districts', key, { [form.basis]: text })),
                  )}
                  inputMode="numeric"
                  disabled={!edit}
                />
              )}
            </Field>
            {props.hasRegions && (
              <div class="with-button">
                <Field label={m.region}>
                  {(link) => (
                    <input
                      {...link}
                      {...bound(region, (text) => edit!(placeInRegion(form, key, text)))}
                      disabled={!edit}
                    />
                  )}
                </Field>
                {region && <CorrectName name={region} bearer={{ region }} />}
              </div>
            )}
          </div>
          <h3>{w.circles}</h3>
          {edit && <p class="note">{m.circlesHint}</p>}
          <Rows
            rows={circles}
            label={m.circle}
            bearer={({ id }) => ({ circle: id })}
            remove={(circle) => edit!(remove(form, 'circles', circle.key))}
            shown={({ name, number }) => (number ? `${name} (${number})` : name)}
            more={(circle) => (
              <input
                class="short wider"
                aria-label={m.numberOf(circle.name)}
                placeholder={m.columns.municipality}
                inputMode="numeric"
                {...bound(circle.number, (number) => edit!(change(form, 'circles', circle.key, { number })))}
              />
            )}
          />
          <Add
            label={m.addCircles}
            columns={COLUMNS.circles}
            add={(rows) =>
              edit!(
                add(
                  form,
                  'circles',
                  rows.map(({ name, municipality }) => ({ name, number: municipality, district: key })),
                ),
              )
            }
          />
          <h3>{m.lists}</h3>
          {edit && <p class="note">{form.parties.length > 0 ? m.listsHint : m.partiesFirst}</p>}
          {edit && people > 0 && (
            <label class="choice">
              <input type="checkbox" checked={detailed} onChange={() => setDetails(!detailed)} />
              {m.showDetails}
            </label>
          )}
          <div class="lists">
            {(edit ? form.parties : lists.map(({ party }) => party)).map((party) => (
              <ListEditor key={party.key} district={district} party={party} detailed={detailed} />
            ))}
          </div>
          {edit && (
            <button type="button" onClick={() => edit(remove(form, 'districts', key))}>
              {m.removeDistrict}
            </button>
          )}
        </fieldset>
      )}
    </details>
  );
}
