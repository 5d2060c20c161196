import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { hasDoubts, type Switches, Understood, withoutSwitched } from '../../calculator/ui/understood.js';
import { understoodWords } from '../../language/words.js';
import type { Preview } from '../jobs/tables.js';
import { call, encodeFiles, type Trouble } from './client.js';
import { useTools } from './context.js';
import { Alert, Sentences } from './parts.js';

export const NO_SWITCHES: Switches = { ignore: [], keep: [] };

interface Shown {
  preview?: Preview;
  switches: Switches;
  /** Asks the server how it reads the files' tables. */
  look(files: File[], switches: Switches, options?: object): Promise<void>;
  clear(): void;
}

export function usePreview(path: string, megabytes: number): Shown {
  const [shown, setShown] = useState<Pick<Shown, 'preview' | 'switches'>>({ switches: NO_SWITCHES });
  const latest = useRef(0);
  const clear = (): void => {
    latest.current++;
    setShown({ switches: NO_SWITCHES });
  };
  const look: Shown['look'] = async (files, switches, options) => {
    // A delivery takes long to read, and has no table.
    if (files.every(({ name }) => /\.(?:xml(?:\.gz)?|json|bazi)$/i.test(name))) return clear();
    const turn = ++latest.current;
    setShown((before) => ({ ...before, switches }));
    // Whatever keeps this from working also stops the upload itself, which then says so.
    const preview = await encodeFiles(files, megabytes)
      .then((encoded) => call<Preview>('POST', path, { files: encoded, ...options, ...switches }))
      .catch(() => undefined);
    if (turn === latest.current) setShown({ preview, switches });
  };
  return { ...shown, look, clear };
}

interface PreviewProps extends Pick<Shown, 'preview' | 'switches'> {
  /** Of the upload itself. */
  trouble?: Trouble;
  onSwitch(switches: Switches): void;
}

/** The tables as understood, in place of an error that could only name the command's flags. */
export function TablePreview({ preview, switches, trouble, onSwitch }: PreviewProps): JSX.Element {
  const { language } = useTools();
  if (!preview?.tables.length) return <Alert trouble={trouble} />;
  const { summary, problems, tables, map } = preview;
  const tone = problems.length === 0 ? '' : hasDoubts(tables) ? 'warning' : 'bad';
  return (
    <>
      <div class={`notice ${tone}`}>
        <div role="status">
          {summary && <p>{summary[language]}</p>}
          {hasDoubts(tables) && <p>{understoodWords[language].decide}</p>}
          <Sentences texts={withoutSwitched(problems, tables)} />
        </div>
        <Understood tables={tables} map={map} switches={switches} language={language} onSwitch={onSwitch} />
      </div>
      {(problems.length === 0 || trouble?.code !== 'bad-input') && <Alert trouble={trouble} />}
    </>
  );
}
