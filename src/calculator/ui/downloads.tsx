import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../election/input-error.js';
import { OUTPUT_FORMATS } from '../../formats/types.js';
import type { Localized } from '../../language/language.js';
import { inEveryLanguage } from '../../language/language.js';
import { pageWords } from '../../language/words.js';
import type { FileName } from '../work/download.js';
import { optionsOf } from './choice.js';
import { Lines } from './intake/report.js';
import { saveFile } from './save-file.js';
import { useShell, useWords } from './shell.js';
import type { Table } from './table.js';

export function Downloads({ table: { draft, outcome, busy, mark } }: { table: Table }): JSX.Element {
  const { queue } = useShell();
  const { m: all, language } = useWords(pageWords);
  const m = all.download;
  const [notices, setNotices] = useState<Localized[]>([]);
  const readable = outcome !== undefined && outcome.status !== 'bad-input' && outcome.status !== 'empty';

  const download = async (name: FileName): Promise<void> => {
    try {
      const written = await queue.run('file', { draft, mark, name, language });
      saveFile(name, written.bytes);
      setNotices(written.notices);
    } catch (error) {
      const fault = inEveryLanguage(() => String(error));
      setNotices(error instanceof InputError ? error.problems.map(({ text }) => text) : [fault]);
    }
  };
  const button = (name: FileName, possible: boolean): JSX.Element => (
    <button key={name} type="button" disabled={!possible || busy} onClick={() => download(name)}>
      {name}
    </button>
  );

  return (
    <section id="download" class="screen" aria-labelledby="download-title">
      <h2 id="download-title">{m.title}</h2>
      {outcome && !readable && <p>{m.none}</p>}
      <div class="downloads">
        <div>
          <h3>{m.result}</h3>
          {optionsOf(m.kinds).map(([name, about]) => (
            <p key={name} class="file">
              {button(name, name === 'result.json' ? readable : outcome?.status === 'complete')}
              <span class="note">{about}</span>
            </p>
          ))}
        </div>
        <div>
          <h3>{m.election}</h3>
          <div class="controls">{OUTPUT_FORMATS.map((format) => button(`election.${format}`, readable))}</div>
          <div class="note" role="status">
            <Lines lines={notices.map((notice) => notice[language])} />
          </div>
        </div>
      </div>
    </section>
  );
}
