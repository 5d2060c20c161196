import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { gridWords, sourceWords } from '../../language/words.js';
import { FIELD } from '../model/draft.js';
import { emptyDraft } from '../model/edits.js';
import { EXAMPLES, type ExampleName, PUBLISHED_EXAMPLE } from '../model/examples.js';
import type { Published } from '../published.js';
import { optionsOf, Select } from './choice.js';
import { IntakeReport } from './intake/report.js';
import type { Intake, Panel } from './intake.js';
import { useWords } from './shell.js';

interface SourceBarProps {
  intake: Intake;
  example?: string;
  published?: Published;
}

/** Examples, files, pasted tables, an empty grid, and results to check. */
export function SourceBar({ intake, example, published }: SourceBarProps): JSX.Element {
  const { m, language } = useWords(sourceWords);
  const { panel } = intake;
  const toggle = (name: Panel & string): JSX.Element => (
    <button
      type="button"
      aria-expanded={panel === name}
      onClick={() => {
        intake.dismiss();
        intake.setPanel(panel === name ? undefined : name);
        if (name === 'paste') setTimeout(() => document.getElementById('pasted')?.focus());
      }}
    >
      {m[name]}
    </button>
  );

  return (
    <section class="source screen" aria-label={m.label}>
      <div class="controls">
        <Select<string>
          inline
          label={m.example}
          value={example ?? ''}
          options={[
            ...(example ? [] : [['', m.choose] as const]),
            ...(published ? [[PUBLISHED_EXAMPLE, m.published] as const] : []),
            ...optionsOf(m.examples),
          ]}
          onChoose={(name) =>
            intake.openElection(
              name === PUBLISHED_EXAMPLE ? published!.election : EXAMPLES[name as ExampleName],
              name,
            )
          }
        />
        <FileButton label={m.open} multiple onFiles={(files) => intake.deliver({ files })} />
        {toggle('paste')}
        <button
          type="button"
          onClick={() => {
            const draft = emptyDraft(gridWords[language]);
            intake.openDraft(draft);
            setTimeout(() => {
              document.getElementById('votes')!.scrollIntoView();
              document.getElementById(FIELD.basis(draft.districts[0]!.key))?.focus();
            });
          }}
        >
          {m.empty}
        </button>
        {toggle('verify')}
      </div>
      {!panel && <p class="note">{m.formats}</p>}
      {panel === 'paste' && (
        <form
          class="panel"
          onSubmit={(event) => {
            event.preventDefault();
            intake.deliverText(intake.pasted);
          }}
        >
          <label class="stacked">
            <span>{m.pasteLabel}</span>
            <textarea
              id="pasted"
              rows={7}
              wrap="off"
              spellcheck={false}
              placeholder={m.pasteSample}
              value={intake.pasted}
              onInput={(event) => intake.setPasted(event.currentTarget.value)}
            />
          </label>
          <button type="submit" class="primary" disabled={intake.pasted.trim() === ''}>
            {m.read}
          </button>
        </form>
      )}
      {panel === 'verify' && (
        <div class="panel">
          <p>{m.check.lead}</p>
          <FileButton
            primary
            label={m.check.choose}
            onFiles={(files) => intake.deliver({ files, claim: true })}
          />
        </div>
      )}
      <IntakeReport intake={intake} published={published} />
      {intake.dragging && <p class="drop">{m.drop}</p>}
    </section>
  );
}

interface FileButtonProps {
  label: string;
  multiple?: boolean;
  primary?: boolean;
  onFiles(files: File[]): void;
}

function FileButton({ label, multiple, primary, onFiles }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={primary ? 'primary' : undefined} onClick={() => input.current!.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onFiles([...currentTarget.files]);
          // So that the same file, once mended, can be chosen again.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
