import { sha256 } from '@noble/hashes/sha2.js';
import type { JSX } from 'preact';
import { render } from 'preact-render-to-string';
import type { Comparison } from '../../analysis/compare.js';
import type { ClosestRaces } from '../../analysis/margins/types.js';
import { printable } from '../../language/names.js';
import { ballotWords, editionWords, siteWords, stepWords, styleWords } from '../../language/words.js';
import { reportBallots } from '../ballots.js';
import { formatVotes } from '../describe/division.js';
import { fileIn, languagesOf } from '../edition.js';
import { datelineOf, type Publication, titleOf } from '../publication.js';
import { BALLOTS_STYLE, Ballots, hasBallots } from './ballots.js';
import { Check, type Downloads } from './check.js';
import { Closest } from './closest.js';
import { partyLooks } from './colors.js';
import { OtherMethod } from './comparison.js';
import { Districts } from './districts.js';
import { Earlier, Later } from './edition.js';
import { type Site, SiteContext, useSite } from './parts.js';
import { Steps } from './steps.js';
import { BASE_STYLE } from './style/base.js';
import { PAGE_STYLE } from './style/page.js';
import { Summary, standfirst } from './summary.js';

export interface PageContent {
  /** None where it is left out. */
  comparison?: Comparison;
  /** None where the election is too large. */
  margins?: ClosestRaces;
  downloads: Downloads;
  /** The bundle of browser/main.ts. */
  script: string;
}

const STYLE = BASE_STYLE + PAGE_STYLE + BALLOTS_STYLE;
const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M2.5 12a5.5 5.5 0 0 1 11 0" fill="none" stroke="#14508c" stroke-width="5"/></svg>',
)}`;

/** The result page in the publication's language. */
export function renderPage(publication: Publication, content: PageContent): string {
  const { language, view, generator, rehearsal, draft, history } = publication;
  const site: Site = {
    ...publication,
    t: stepWords[language],
    w: siteWords[language],
    n: (value) => formatVotes(value, language),
    looks: partyLooks(view.parties),
  };
  const title = [...marksOf(site), titleOf(publication)].join(' · ');
  const about = render(
    <>
      <title>{title}</title>
      <meta name="description" content={standfirst(site)} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={standfirst(site)} />
    </>,
  );
  const body = render(
    <SiteContext.Provider value={site}>
      <Body content={content} />
    </SiteContext.Provider>,
  );
  // Marks that reorder text are spelled out: in a name, one could turn the figures beside it around.
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(content.script, history !== undefined)}">
<meta name="generator" content="${generator}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${rehearsal || draft ? '<meta name="robots" content="noindex">' : ''}${printable(about)}
<link rel="icon" href="${ICON}">
<style>${STYLE}</style>
</head>
<body>${printable(body)}
<script>${content.script}</script>
</body>
</html>
`;
}

function marksOf({ t, language, rehearsal, draft }: Site): string[] {
  return [...(rehearsal ? [t.rehearsal] : []), ...(draft ? [editionWords[language].draft] : [])];
}

function policy(script: string, asksForNewer: boolean): string {
  const hash = (text: string): string =>
    `'sha256-${btoa(String.fromCharCode(...sha256(new TextEncoder().encode(text))))}'`;
  return `default-src 'none'; script-src ${hash(script)}; style-src ${hash(STYLE)}; ${asksForNewer ? "connect-src 'self'; " : ''}img-src data:; base-uri 'none'; form-action 'none'`;
}

function Body({ content }: { content: PageContent }): JSX.Element {
  const site = useSite();
  const { t, w, language, rehearsal, version, draft, history } = site;
  const e = editionWords[language];
  const ballots = reportBallots(site.view.result.election, site.circles, language);
  // A version's files stay as they are when another replaces it.
  const kind = rehearsal ? t.rehearsal : version === undefined && !draft ? w.final : e.result;
  return (
    <>
      <header class="masthead">
        <a class="skip" href="#top">
          {w.skip}
        </a>
        {(rehearsal || draft) && <p class="rehearsal">{marksOf(site).join(' · ')}</p>}
        <Navigation withBallots={hasBallots(ballots)} compares={content.comparison !== undefined} />
      </header>
      <main class="page" id="top">
        <header class="headline">
          <Later page={fileIn('index.html', language)} />
          <p class="kicker">
            {[kind, ...datelineOf(site)].join(' · ')}
            {history && ' · '}
            {history && <a href={history}>{w.history}</a>}
          </p>
          <h1>{titleOf(site)}</h1>
          <p class="standfirst">{standfirst(site)}</p>
          <Earlier />
        </header>
        <Summary />
        <Districts />
        {hasBallots(ballots) && <Ballots report={ballots} />}
        <Steps />
        {content.comparison && <OtherMethod comparison={content.comparison} />}
        <Closest margins={content.margins} />
        <Check downloads={content.downloads} />
      </main>
      <footer class="page">
        <p class="note">
          {[...(version === undefined ? [] : [e.mayBeReplaced]), w.colophon(site.generator)].join(' ')}
        </p>
      </footer>
    </>
  );
}

function Navigation({ compares, withBallots }: { compares: boolean; withBallots: boolean }): JSX.Element {
  const site = useSite();
  const { language, w } = site;
  const languages = languagesOf(site).sort();
  const { result, districts, ...rest } = w.nav;
  const links = { result, districts, ...(withBallots && { ballots: ballotWords[language].nav }), ...rest };
  return (
    <div class="page">
      <nav class="contents" aria-label={w.contents}>
        {Object.entries(links)
          .filter(([id]) => compares || id !== 'comparison')
          .map(([id, label]) => (
            <a key={id} href={id === 'result' ? '#top' : `#${id}`}>
              {label}
            </a>
          ))}
      </nav>
      {languages.length > 1 && (
        <nav class="languages" aria-label={w.languages}>
          {languages.map((each) => (
            <a
              key={each}
              href={fileIn('index.html', each)}
              lang={each}
              hreflang={each}
              aria-current={each === language ? 'page' : undefined}
            >
              {styleWords[each].name}
            </a>
          ))}
        </nav>
      )}
    </div>
  );
}
