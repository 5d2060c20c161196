// What the title, the regions, the districts and the parties are called in each language.
import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { Bearer } from '../../election/names.js';
import { LANGUAGES } from '../../language/language.js';
import { setupWords, styleWords } from '../../language/words.js';
import { useTools } from './context.js';
import { Scroll } from './parts.js';
import { bearersIn, type NamedRow, type SetupForm } from './setup-form.js';
import { bound, CorrectName, EditingContext } from './setup-rows.js';

export function Translations({
  form,
  change,
}: {
  form: SetupForm;
  change(form: SetupForm): void;
}): JSX.Element {
  const { w, language } = useTools();
  const m = setupWords[language];
  const { editable } = useContext(EditingContext);
  const [open, setOpen] = useState(false);
  const bearers = bearersIn(form);
  // The staff see a name in their own language, also where the site has no page in it.
  const others = LANGUAGES.filter((each) => bearers.some(([, , names]) => names?.[each] !== undefined));
  const columns = [...new Set([...form.languages, ...others])];
  const kinds = { title: w.title, region: m.region, district: w.district, party: w.party };
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{m.translations}</b>
      </summary>
      {open && editable && <p class="note">{m.translationsHint}</p>}
      {open && (
        <Scroll label={m.translations}>
          <table class="translations">
            <thead>
              <tr>
                <td />
                {columns.map((each) => (
                  <th key={each} lang={each}>
                    {styleWords[each].name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {bearers.map(([kind, name, names], row) => (
                <tr key={row}>
                  <th scope="row">
                    <small>{kinds[kind]}</small> {name}
                  </th>
                  {columns.map((each) => (
                    <td key={each}>
                      {editable ? (
                        <input
                          lang={each}
                          aria-label={m.nameIn(name, styleWords[each].name)}
                          placeholder={name}
                          maxLength={200}
                          {...bound(names?.[each] ?? '', (text) =>
                            change(withNames(form, [kind, name, { ...names, [each]: text }])),
                          )}
                        />
                      ) : (
                        <div class="row apart">
                          {names?.[each] ?? name}
                          <CorrectName
                            name={names?.[each] ?? name}
                            bearer={{ ...(kind !== 'title' && { [kind]: name }), language: each }}
                          />
                        </div>
                      )}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroll>
      )}
    </details>
  );
}

function withNames(form: SetupForm, [kind, name, names = {}]: Bearer): SetupForm {
  const inRows = <Row extends NamedRow<unknown>>(rows: Row[]): Row[] =>
    rows.map((row) => (row.name.trim() === name ? { ...row, names } : row));
  if (kind === 'title') return { ...form, titles: names };
  if (kind === 'region') return { ...form, regions: { ...form.regions, [name]: names } };
  return kind === 'party'
    ? { ...form, parties: inRows(form.parties) }
    : { ...form, districts: inRows(form.districts) };
}
