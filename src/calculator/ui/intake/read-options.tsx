import type { JSX } from 'preact';
import type { RuleSetName } from '../../../election/rules.js';
import { COLUMN_ROLES, type Layout, type ReadOptions } from '../../../formats/types.js';
import { sourceWords } from '../../../language/words.js';
import { ruleSetOptions } from '../../../report/describe/rules.js';
import { optionsOf } from '../choice.js';
import { useWords } from '../shell.js';

/** What was entered, by the name of the command line's option, which is what the readers' errors ask for. */
export type Answers = Partial<Record<(typeof QUESTIONS)[number], string>>;

const QUESTIONS = [
  'seats',
  'rules',
  'layout',
  'decimal',
  'election',
  'interim',
  'encoding',
  'sheet',
  'column',
  'ignore',
  'keep',
] as const;

export function toReadOptions(answers: Answers): ReadOptions {
  const lines = (text?: string): string[] | undefined =>
    text
      ?.split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  const columns = lines(answers.column)?.map((line) => line.split(/\s*=\s*(.*)/, 2));
  return {
    seats: answers.seats ? Number(answers.seats) : undefined,
    rules: answers.rules === 'voters' ? { voterNumbers: 'votes' } : (answers.rules as RuleSetName),
    layout: answers.layout as Layout,
    decimal: answers.decimal as '.' | ',',
    election: answers.election,
    interim: answers.interim !== undefined,
    encoding: answers.encoding,
    sheets: lines(answers.sheet),
    columns: columns && Object.fromEntries(columns),
    ignore: lines(answers.ignore),
    keep: lines(answers.keep),
  };
}

interface FormProps {
  answers: Answers;
  /** The sentences of the errors. */
  complaints: string;
  onRead(answers: Answers): void;
}

/** Asks what the errors ask for, and offers the other options behind a fold. */
export function ReadOptionsForm({ answers, complaints, onRead }: FormProps): JSX.Element {
  const { m: all, language } = useWords(sourceWords);
  const m = all.options;
  const choices: Partial<Record<keyof Answers, [string, string][]>> = {
    rules: [...ruleSetOptions(language), ['voters', m.voters]],
    layout: optionsOf(m.layouts),
    decimal: optionsOf(m.decimals),
    interim: [['yes', m.takeInterim]],
  };
  const control = (name: keyof Answers): JSX.Element => {
    const common = { name, id: `option-${name}` };
    if (['sheet', 'column', 'ignore', 'keep'].includes(name)) {
      const sample = name === 'column' ? `${COLUMN_ROLES[0]}=…\nvotes=…` : m.lines;
      return <textarea {...common} rows={2} defaultValue={answers[name]} placeholder={sample} />;
    }
    if (name === 'seats') return <input {...common} type="number" min={1} defaultValue={answers[name]} />;
    if (!choices[name]) return <input {...common} type="text" defaultValue={answers[name]} />;
    return (
      <select {...common}>
        {[['', '–'], ...choices[name]].map(([value, text]) => (
          <option key={value} value={value} selected={value === answers[name]}>
            {text}
          </option>
        ))}
      </select>
    );
  };
  const asked = QUESTIONS.filter(
    (name) => (answers[name] && name !== 'ignore' && name !== 'keep') || complaints.includes(`--${name}`),
  );
  const fields = (names: readonly (keyof Answers)[]): JSX.Element => (
    <div class="fields">
      {names.map((name) => (
        <div key={name} class="stacked">
          <label for={`option-${name}`}>{m.labels[name]}</label>
          {control(name)}
        </div>
      ))}
    </div>
  );
  const submit = (
    <button type="submit" class="primary">
      {m.again}
    </button>
  );

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const entered = [...new FormData(event.currentTarget)].map(([name, text]) => [
          name,
          String(text).trim(),
        ]);
        onRead(Object.fromEntries(entered.filter(([, text]) => text !== '')));
      }}
    >
      {asked.length > 0 && fields(asked)}
      <details>
        <summary>{m.title}</summary>
        {fields(QUESTIONS.filter((name) => !asked.includes(name)))}
        {asked.length === 0 && submit}
      </details>
      {asked.length > 0 && submit}
    </form>
  );
}
