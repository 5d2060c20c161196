import type { JSX } from 'preact';
import { addCandidates, changeList } from '../../election/nominations/edits.js';
import type { Constituency, List, Nominee, Party } from '../../election/nominations.js';
import { setupWords } from '../../language/words.js';
import { listName } from '../workflow/form.js';
import { useTools } from './context.js';
import { COLUMNS, candidatesOf } from './pasted-rows.js';
import { Add } from './setup-add.js';
import { describeCandidate } from './setup-form.js';
import { bound, Rows, useEditing } from './setup-rows.js';

const DETAILS = ['number', 'printed', 'occupation', 'residence', 'origin'] as const;

export function hasDetails(person: Nominee<string>): boolean {
  return DETAILS.some((field) => person[field] !== undefined);
}

export function ListEditor(props: {
  district: Constituency<string>;
  party: Party;
  detailed: boolean;
}): JSX.Element {
  const { district, party } = props;
  const { language } = useTools();
  const m = setupWords[language];
  const { form, edit } = useEditing();
  const { votes, number, candidates = [] } = district.lists[party.key] ?? {};
  const stands = votes !== undefined;
  const change = (fields: List<string>): void => edit!(changeList(form, district.key, party.key, fields));
  const changeOne = (person: Nominee<string>, fields: Partial<Nominee<string>>): void =>
    change({ candidates: candidates.map((each) => (each === person ? { ...person, ...fields } : each)) });
  return (
    <fieldset aria-label={m.listOf(party.name)}>
      {edit ? (
        <div class="row apart">
          <label class="choice strong">
            <input
              type="checkbox"
              checked={stands}
              onChange={() => change({ votes: stands ? undefined : 0 })}
            />
            {party.name}
          </label>
          {stands && (
            <input
              class="short"
              aria-label={m.numberOf(party.name)}
              placeholder={m.number}
              {...bound(number, (text) => change({ number: text.trimStart() }))}
            />
          )}
        </div>
      ) : (
        <b>{listName({ party: party.name, number }, language)}</b>
      )}
      {!stands && candidates.length > 0 && <p class="notice warning">{m.unticked(candidates.length)}</p>}
      {stands && (
        <>
          <Rows
            rows={candidates}
            label={(place) => m.candidate(party.name, place)}
            bearer={(_, position) => ({ district: district.name, party: party.name, position })}
            remove={(person) =>
              change({
                candidates: candidates.length > 1 ? candidates.filter((each) => each !== person) : undefined,
              })
            }
            reorder={(rows) => change({ candidates: rows })}
            shown={(person) => describeCandidate(person as Nominee, language)}
            more={(person) => (
              <>
                <input
                  class="short"
                  aria-label={m.birthYearOf(person.name)}
                  placeholder={m.birthYear}
                  inputMode="numeric"
                  {...bound(person.birthYear, (birthYear) => changeOne(person, { birthYear }))}
                />
                <label class="choice">
                  <input
                    type="checkbox"
                    checked={person.incumbent === true}
                    onChange={() => changeOne(person, { incumbent: person.incumbent ? undefined : true })}
                  />
                  {m.incumbent}
                </label>
              </>
            )}
            beneath={(person) =>
              props.detailed && (
                <div class="details">
                  {DETAILS.map((field) => (
                    <label key={field} class={field}>
                      <small>{m.columns[field]}</small>
                      <input
                        aria-label={m.within(person.name, m.columns[field])}
                        placeholder={field === 'printed' ? '1' : undefined}
                        maxLength={200}
                        {...bound(person[field], (text) => changeOne(person, { [field]: text }))}
                      />
                    </label>
                  ))}
                </div>
              )
            }
          />
          <Add
            label={m.addCandidates}
            columns={COLUMNS.candidates}
            add={(rows) => edit!(addCandidates(form, district.key, party.key, candidatesOf(rows)))}
          />
        </>
      )}
    </fieldset>
  );
}
