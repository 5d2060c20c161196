import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { sumOf } from '../../exact/sum.js';
import { figureWords, setupWords } from '../../language/words.js';
import { listName } from '../workflow/form.js';
import { useTools } from './context.js';
import { Field } from './parts.js';
import { type DistrictRow, type ListForm, newRow, type SetupForm } from './setup-form.js';
import { bound, CorrectName, EditingContext, Rows } from './setup-rows.js';

export function DistrictEditor(props: {
  row: DistrictRow;
  seats: number | undefined;
  sizeLabel: string;
  hasRegions: boolean;
  parties: SetupForm['parties'];
  change(fields: Partial<DistrictRow>): void;
  remove(): void;
}): JSX.Element {
  const { row, seats, parties, change } = props;
  const { w, language } = useTools();
  const m = setupWords[language];
  const { editable } = useContext(EditingContext);
  const [open, setOpen] = useState(!row.was);
  const lists = parties.flatMap(({ key }) => row.lists[key] ?? []);
  const people = sumOf(lists, ({ candidates }) => candidates.length);
  const text = (label: string, key: 'name' | 'region' | 'size'): JSX.Element => (
    <Field label={label}>
      {(link) => (
        <input
          {...link}
          {...bound(row[key], (value) => change({ [key]: value }))}
          inputMode={key === 'size' ? 'numeric' : undefined}
          disabled={!editable}
        />
      )}
    </Field>
  );
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{row.name}</b>{' '}
        <span class="soft">
          {[
            row.region,
            seats !== undefined && w.seatCount(seats),
            m.districtSummary(row.circles.length, lists.length, people),
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </summary>
      {open && (
        <fieldset aria-label={row.name}>
          <div class="pair">
            <div class="with-button">
              {text(m.districtName, 'name')}
              <CorrectName name={row.name} bearer={{ district: row.name }} />
            </div>
            {text(props.sizeLabel, 'size')}
            {props.hasRegions && (
              <div class="with-button">
                {text(m.region, 'region')}
                {row.region && <CorrectName name={row.region} bearer={{ region: row.region }} />}
              </div>
            )}
          </div>
          <h3>{w.circles}</h3>
          <Rows
            rows={row.circles}
            change={(circles) => change({ circles })}
            label={m.circle}
            bearer={({ was }) => ({ circle: was!.id })}
            add={{ label: m.addCircles, make: (name) => ({ ...newRow(name), number: '' }) }}
            shown={({ name, number }) => (number ? `${name} (${number})` : name)}
            more={({ name, number }, edit) => (
              <input
                class="short"
                aria-label={m.numberOf(name)}
                placeholder={m.number}
                {...bound(number, (number) => edit({ number }))}
              />
            )}
          />
          <h3>{m.lists}</h3>
          {editable && <p class="note">{m.listsHint}</p>}
          <div class="lists">
            {parties.map(
              ({ key, name }) =>
                (editable || row.lists[key]) && (
                  <ListEditor
                    key={key}
                    district={row.name}
                    party={name}
                    list={row.lists[key]}
                    change={(list) => change({ lists: { ...row.lists, [key]: list } })}
                  />
                ),
            )}
          </div>
          {editable && (
            <button type="button" onClick={props.remove}>
              {m.removeDistrict}
            </button>
          )}
        </fieldset>
      )}
    </details>
  );
}

function ListEditor(props: {
  district: string;
  party: string;
  list: ListForm | undefined;
  change(list: ListForm | undefined): void;
}): JSX.Element {
  const { district, party, list, change } = props;
  const { language } = useTools();
  const m = setupWords[language];
  return (
    <fieldset aria-label={m.listOf(party)}>
      {useContext(EditingContext).editable ? (
        <div class="row apart">
          <label class="choice strong">
            <input
              type="checkbox"
              checked={list !== undefined}
              onChange={(event) =>
                change(event.currentTarget.checked ? { number: '', candidates: [] } : undefined)
              }
            />
            {party}
          </label>
          {list && (
            <input
              class="short"
              aria-label={m.numberOf(party)}
              placeholder={m.number}
              {...bound(list.number, (number) => change({ ...list, number }))}
            />
          )}
        </div>
      ) : (
        <b>{listName({ party, number: list!.number || undefined }, language)}</b>
      )}
      {list && (
        <Rows
          ordered
          rows={list.candidates}
          change={(candidates) => change({ ...list, candidates })}
          label={(place) => m.candidate(party, place)}
          bearer={(_, position) => ({ district, party, position })}
          add={{
            label: m.addCandidates,
            make: (name) => ({ ...newRow(name), birthYear: '', incumbent: false }),
          }}
          shown={({ was }) => figureWords[language].candidate(was!)}
          more={({ name, birthYear, incumbent }, edit) => (
            <>
              <input
                class="short"
                aria-label={m.birthYearOf(name)}
                placeholder={m.birthYear}
                inputMode="numeric"
                {...bound(birthYear, (birthYear) => edit({ birthYear }))}
              />
              <label class="choice">
                <input
                  type="checkbox"
                  checked={incumbent}
                  onChange={(event) => edit({ incumbent: event.currentTarget.checked })}
                />
                {m.incumbent}
              </label>
            </>
          )}
        />
      )}
    </fieldset>
  );
}
