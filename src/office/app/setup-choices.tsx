// What both a new election and its set-up ask.
import type { JSX } from 'preact';
import { setupWords } from '../../language/words.js';
import { ruleSetOptions } from '../../report/describe/rules.js';
import type { Checks } from '../workflow/model.js';
import { useTools } from './context.js';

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

export function ChecksChoice(props: { checks: Checks; change?(checks: Checks): void }): JSX.Element {
  const { checks, change } = props;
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
    </fieldset>
  );
}
