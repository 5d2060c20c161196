// What all of the office's public pages share: the style, the head, and reloading once they change.
import type { ComponentChildren, JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { LANGUAGES, type Language } from '../../language/language.js';
import { publicWords, styleWords } from '../../language/words.js';
import { SNIPPET_SCRIPT, SNIPPET_STYLE } from '../../report/site/snippet.js';
import { BASE_STYLE } from '../../report/site/style/base.js';
import { wholePage } from '../page.js';
import { sha256 } from '../store/log.js';
import { RANGES_STYLE } from './ranges.js';

const STYLE = `${BASE_STYLE}${RANGES_STYLE}${SNIPPET_STYLE}
.rehearsal { margin: 0; max-width: none; padding: .5rem; background: var(--mark-wash); color: var(--mark); font-weight: 600; text-align: center; }
nav { display: flex; justify-content: end; gap: 1rem; padding: 1rem 0; font-size: .875rem; }
main.page { padding-bottom: 4rem; }
main > section { margin-top: 2.75rem; }
progress { display: block; width: 100%; max-width: var(--measure); height: .8rem; margin: .4rem 0 .6rem; border: 0; appearance: none; background: var(--rule); }
::-webkit-progress-bar { background: var(--rule); }
::-webkit-progress-value { background: var(--accent); }
::-moz-progress-bar { background: var(--accent); }
.notice { max-width: var(--measure); }
.bar { display: block; width: clamp(3rem, 22vw, 18rem); height: .9rem; }
.districts { min-width: 100%; font-size: .875rem; }
.districts tbody th { min-width: 11rem; }
.circle th { padding-left: 1.5rem; font-weight: 400; }
.term :is(th, td) { text-align: start; vertical-align: top; white-space: nowrap; }
.term td.sentence { min-width: 16rem; white-space: normal; }
li { margin-bottom: .6rem; }
.embed { max-width: 40rem; margin: 0 auto; padding: .5rem; }
.embed h1 { margin-top: .3rem; font-size: 1.3rem; }
@media screen and (max-width: 36rem) {
  .scroll { max-height: 75vh; overflow: auto; }
  .scroll thead th { position: sticky; top: 0; background: var(--paper); }
}
`;

/** Loads the page again once it has changed. A reader who leaves it open sees the seats appear. */
const WATCH = `setInterval(async () => {
  const answer = !document.hidden && await fetch(location.href, { cache: 'no-cache' }).catch(() => null);
  if (answer?.ok && !(await answer.text()).includes(document.querySelector('[name=edition]').content)) location.reload();
}, 15000);`;

/** A page is `NAME.LANGUAGE.html`, beside its like in the other languages. */
export interface Address {
  name: string;
  language: Language;
  languages: Language[];
}

export function missingPage(): string {
  const body = (
    <main class="page">
      {LANGUAGES.toReversed().map((language) => (
        <section key={language} lang={language}>
          <h1>{publicWords[language].missing}</h1>
          <a href="/">{publicWords[language].home}</a>
        </section>
      ))}
    </main>
  );
  return wholePage({ language: 'de', title: publicWords.de.missing, style: STYLE, body: render(body) });
}

/** A redirect that works from static files. */
export function forwardPage(address: string): string {
  const title = publicWords.de.versions;
  const head = render(<meta http-equiv="refresh" content={`0; url=${address}`} />);
  return wholePage({ language: 'de', title, style: '', head, body: render(<a href={address}>{title}</a>) });
}

export function frame(
  { language, languages, title, name, rehearsal }: Address & { title: string; rehearsal: boolean },
  content: ComponentChildren,
): string {
  const w = publicWords[language];
  return watched(
    language,
    title,
    <>
      <header>
        {rehearsal && <p class="rehearsal">{w.rehearsal}</p>}
        <div class="page">
          <nav aria-label={w.languages}>
            {languages
              .filter((other) => other !== language)
              .map((other) => (
                <a key={other} href={`${name}.${other}.html`} lang={other}>
                  {styleWords[other].name}
                </a>
              ))}
          </nav>
        </div>
      </header>
      <main class="page">{content}</main>
    </>,
  );
}

export function watched(language: Language, title: string, content: JSX.Element): string {
  const body = render(content);
  const head = `<meta name="edition" content="${sha256(body).slice(0, 16)}">`;
  return wholePage({ language, title, style: STYLE, script: WATCH + SNIPPET_SCRIPT, head, body });
}
