// What both a new election and its set-up ask.
import type { JSX } from 'preact';
import { LANGUAGES, type Language } from '../../language/language.js';
import { bundleWords, setupWords, styleWords } from '../../language/words.js';
import { ruleSetOptions } from '../../report/describe/rules.js';
import type { Checks } from '../workflow/model.js';
import { DEFAULT_SAMPLE, MOST_IN_BUNDLE } from '../workflow/sorting.js';
import { useTools } from './context.js';
import { Field } from './parts.js';

export function RuleSetOptions(): JSX.Element {
  return (
    <>
      {ruleSetOptions(useTools().language).map(([name, title]) => (
        <option key={name} value={name}>
          {title}
        </option>
      ))}
    </>
  );
}

/** The main language is the first. It cannot be unticked, so one always remains. */
export function LanguagesChoice(props: {
  languages: Language[];
  change?(languages: Language[]): void;
}): JSX.Element {
  const { languages, change } = props;
  const m = setupWords[useTools().language];
  const without = (language: Language): Language[] => languages.filter((each) => each !== language);
  return (
    <fieldset disabled={!change}>
      <legend>{m.languages}</legend>
      <Field label={m.firstLanguage} hint={m.firstLanguageHint}>
        {(link) => (
          <select
            {...link}
            value={languages[0]}
            onChange={({ currentTarget: { value } }) =>
              change!([value as Language, ...without(value as Language)])
            }
          >
            {LANGUAGES.toSorted().map((each) => (
              <option key={each} value={each} lang={each}>
                {styleWords[each].name}
              </option>
            ))}
          </select>
        )}
      </Field>
      <div class="row">
        {LANGUAGES.toSorted().map((each) => (
          <label key={each} class="choice" lang={each}>
            <input
              type="checkbox"
              checked={languages.includes(each)}
              disabled={each === languages[0]}
              onChange={(event) =>
                change!(event.currentTarget.checked ? [...languages, each] : without(each))
              }
            />
            {styleWords[each].name}
          </label>
        ))}
      </div>
      <p class="note">{m.languagesHint}</p>
    </fieldset>
  );
}

export function ChecksChoice(props: { checks: Checks; change?(checks: Checks): void }): JSX.Element {
  const { checks, change } = props;
  const b = bundleWords[useTools().language];
  const m = setupWords[useTools().language];
  return (
    <fieldset disabled={!change}>
      <legend>{m.checks}</legend>
      {(['additionalVotes', 'unchangedBallots', 'secondEntry'] as const).map((check) => (
        <label key={check} class="choice">
          <input
            type="checkbox"
            checked={checks[check]}
            onChange={(event) => change!({ ...checks, [check]: event.currentTarget.checked })}
          />
          <span>
            {m.check[check]} <small>{m.checkHint[check]}</small>
          </span>
        </label>
      ))}
      <Field label={b.sampleSize} hint={b.sampleHint}>
        {(link) => (
          <input
            {...link}
            type="number"
            min={1}
            max={MOST_IN_BUNDLE}
            placeholder={String(DEFAULT_SAMPLE)}
            value={checks.sample ?? ''}
            onInput={({ currentTarget: { value } }) =>
              change!({ ...checks, sample: value === '' ? undefined : Number(value) })
            }
          />
        )}
      </Field>
    </fieldset>
  );
}
