import type { JSX } from 'preact';
import { languageName } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { officeGazetteWords } from '../../language/words.js';
import { fileIn } from '../../report/edition.js';
import { LONGEST_APPEAL } from '../http/limits.js';
import type { Board } from '../http/views.js';
import { useTools } from './context.js';
import { useKept } from './leaving.js';
import { Field } from './parts.js';

/** The gazette's text in each of the election's languages, and the elected for a mail merge. */
export function Gazette({ board, hasElected }: { board: Board; hasElected: boolean }): JSX.Element {
  const { language } = useTools();
  const w = officeGazetteWords[language];
  const [appeals = {}, setAppeals] = useKept<Partial<Record<Language, string>>>(`appeal/${board.id}`);
  const path = `/api/elections/${board.id}`;
  return (
    <section class="card" aria-label={w.title}>
      <h2>{w.title}</h2>
      <p>{board.state === 'published' ? w.about : `${w.about} ${w.draft}`}</p>
      {(board.languages ?? [board.language]).map((each) => {
        const appeal = appeals[each] ?? '';
        const href = `${path}/gazette.txt?${new URLSearchParams({ language: each, appeal })}`;
        return (
          <div key={each}>
            <Field label={w.appeal(languageName(each, language))} hint={w.appealHint}>
              {(link) => (
                <textarea
                  {...link}
                  lang={each}
                  rows={3}
                  value={appeal}
                  onInput={({ currentTarget }) => setAppeals({ ...appeals, [each]: currentTarget.value })}
                />
              )}
            </Field>
            {appeal.length > LONGEST_APPEAL ? (
              <p class="notice bad" role="alert">
                {w.tooLong(LONGEST_APPEAL)}
              </p>
            ) : (
              <p class="row">
                <a href={href} target="_blank" rel="noopener">
                  {w.open(languageName(each, language))}
                </a>
                <a href={href} download={fileIn('gazette.txt', each)}>
                  {w.save}
                </a>
              </p>
            )}
          </div>
        );
      })}
      {hasElected && (
        <p>
          <a href={`${path}/elected.csv`} download>
            {w.elected}
          </a>
        </p>
      )}
    </section>
  );
}
