// The set-up's form: the election's own fields, its parties and its districts.
import type { JSX } from 'preact';
import { add, remove } from '../../election/nominations/edits.js';
import { byKey } from '../../election/nominations.js';
import { own } from '../../election/records.js';
import type { Rules } from '../../election/rules.js';
import { series } from '../../language/format.js';
import { setupWords } from '../../language/words.js';
import { describeRules } from '../../report/describe/rules.js';
import type { Board, SetupView } from '../http/views.js';
import { addressOf } from '../workflow/names.js';
import { useTools } from './context.js';
import { Field } from './parts.js';
import { COLUMNS, type PastedRow } from './pasted-rows.js';
import { Add } from './setup-add.js';
import { ChecksChoice, LanguagesChoice, RuleSetOptions } from './setup-choices.js';
import { DistrictEditor } from './setup-district.js';
import type { SetupForm } from './setup-form.js';
import { Translations } from './setup-names.js';
import { bound, CorrectName, nameInput, Rows, useEditing } from './setup-rows.js';

/** More new districts than these stay folded. */
const MOST_UNFOLDED = 5;

export function SetupFields(props: {
  board: Board;
  view: SetupView;
  saved: SetupForm;
  rules: Rules;
}): JSX.Element {
  const { board, view, saved, rules } = props;
  const { w, language } = useTools();
  const m = setupWords[language];
  const editing = useEditing();
  const { form, edit } = editing;
  const open = board.state === 'setup';
  const bind = (field: 'date' | 'size' | 'basis') => ({
    ...bound(form[field], (text) => edit!({ ...form, [field]: text })),
    disabled: !edit,
  });
  // Each new district is one circle to begin with.
  const addDistricts = (rows: PastedRow[]): void => {
    const grown = add(
      form,
      'districts',
      rows.map(({ name, size }) => ({ name, [form.basis]: size, lists: {} })),
    );
    const added = grown.districts.slice(form.districts.length);
    edit!(
      add(
        grown,
        'circles',
        added.map(({ name, key }) => ({ name, district: key })),
      ),
    );
  };
  const isNew = (key: number): boolean => key >= saved.nextKey;
  const fresh = form.districts.filter(({ key }) => isNew(key)).length;
  return (
    <>
      <div class="card">
        <div class="pair">
          <div class="with-button">
            <Field label={w.title} hint={open ? m.address(`/results/${addressOf(board)}/`) : undefined}>
              {(link) => <input {...link} {...nameInput(editing, form.title)} />}
            </Field>
            <CorrectName name={form.title.name} bearer={{}} />
          </div>
          <Field label={w.date}>{(link) => <input {...link} {...bind('date')} type="date" />}</Field>
          <Field label={w.rules} hint={describeRules(rules, language).join(' ')}>
            {(link) => (
              <select
                {...link}
                {...bound(typeof form.rules === 'object' ? '' : (form.rules ?? 'plain'), (name) =>
                  edit!({ ...form, rules: name || saved.rules }),
                )}
                disabled={!edit}
              >
                {typeof saved.rules === 'object' && <option value="">{w.rulesOfFile}</option>}
                <RuleSetOptions />
              </select>
            )}
          </Field>
          <Field label={m.basis}>
            {(link) => (
              <select {...link} {...bind('basis')}>
                <option value="seats">{m.bases.seats}</option>
                <option value="population">{m.bases.population}</option>
              </select>
            )}
          </Field>
          {form.basis === 'population' && (
            <Field label={w.size}>
              {(link) => <input {...link} {...bind('size')} inputMode="numeric" />}
            </Field>
          )}
        </div>
        <LanguagesChoice
          languages={form.languages}
          change={open && edit ? (languages) => edit({ ...form, languages }) : undefined}
        />
        <ChecksChoice
          checks={form.checks}
          change={open && edit ? (checks) => edit({ ...form, checks }) : undefined}
        />
      </div>
      <div class="card plain">
        <details ref={(fold) => void (form.parties.length === 0 && fold?.setAttribute('open', ''))}>
          <summary>
            <b>{m.parties}</b>{' '}
            <span class="soft">
              {series(
                form.parties.map(({ name }) => name),
                language,
                'and',
                15,
              )}
            </span>
          </summary>
          <Rows
            rows={form.parties}
            label={m.party}
            bearer={({ name }) => ({ party: name })}
            remove={({ key }) => edit!(remove(form, 'parties', key))}
          />
          <Add
            label={m.addParties}
            columns={COLUMNS.parties}
            add={(rows) => edit!(add(form, 'parties', rows))}
          />
        </details>
        <Translations />
      </div>
      <div class="row apart">
        <h2>{w.districts}</h2>
        <Add label={m.addDistricts} columns={COLUMNS.districts} add={addDistricts} />
      </div>
      <div class="card plain" hidden={form.districts.length === 0}>
        {form.districts.map((district, index) => (
          <DistrictEditor
            // Keys change with each new set-up. A frozen district stays unfolded when one of its names is corrected.
            key={open ? `${view.version} ${district.key}` : index}
            district={district}
            seats={own(view.seats.districtSeats, byKey(saved.districts, district.key)?.name ?? '')}
            unfolded={isNew(district.key) && fresh <= MOST_UNFOLDED}
            hasRegions={rules.expectsRegions || form.regions.length > 0}
          />
        ))}
      </div>
    </>
  );
}
