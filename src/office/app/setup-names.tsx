// What the title, the regions, the districts and the parties are called in each language.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { regionsOf } from '../../election/nominations/document.js';
import { rename } from '../../election/nominations/edits.js';
import { LANGUAGES } from '../../language/language.js';
import { setupWords, styleWords } from '../../language/words.js';
import { useTools } from './context.js';
import { Scroll } from './parts.js';
import { bound, CorrectName, useEditing } from './setup-rows.js';

export function Translations(): JSX.Element {
  const { w, language } = useTools();
  const m = setupWords[language];
  const { form, edit, mayRename } = useEditing();
  const [open, setOpen] = useState(false);
  const labels = {
    title: [form.title],
    region: regionsOf(form),
    district: form.districts,
    party: form.parties,
  };
  const bearers = (['title', 'region', 'district', 'party'] as const).flatMap((kind) =>
    labels[kind].map(({ key, name, names }) => ({ kind, key, name, names })),
  );
  // The staff see a name in their own language, also where the site has no page in it.
  const others = LANGUAGES.filter((each) => bearers.some(({ names }) => names?.[each] !== undefined));
  const columns = [...new Set([...form.languages, ...others])];
  const kinds = { title: w.title, region: m.region, district: w.district, party: w.party };
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{m.translations}</b>
      </summary>
      {open && edit && <p class="note">{m.translationsHint}</p>}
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
              {bearers.map(({ kind, key, name, names }) => (
                <tr key={key}>
                  <th scope="row">
                    <small>{kinds[kind]}</small> {name}
                  </th>
                  {columns.map((each) => (
                    <td key={each}>
                      {edit && mayRename(key) ? (
                        <input
                          lang={each}
                          aria-label={m.nameIn(name, styleWords[each].name)}
                          placeholder={name}
                          maxLength={200}
                          {...bound(names?.[each] ?? '', (text) => edit(rename(form, key, text, each)))}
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
