// What stands around every page of the site.
import { sha256 } from '@noble/hashes/sha2.js';
import type { ComponentChildren, JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { entry } from '../../election/records.js';
import { colon } from '../../language/format.js';
import { printable } from '../../language/names.js';
import { detailWords, editionWords, siteWords, stepWords, styleWords } from '../../language/words.js';
import { formatVotes } from '../describe/division.js';
import { type DistrictDetail, viewDetails } from '../details.js';
import { fileIn, languagesOf } from '../edition.js';
import { hasPanachage } from '../panachage.js';
import { datelineOf, marksOf, type Publication, titleOf } from '../publication.js';
import { listMarks } from '../steps/lower.js';
import { Addresses } from './addresses.js';
import { partyLooks } from './colors.js';
import { Later } from './edition.js';
import { type Site, SiteContext, useSite } from './parts.js';
import { SNIPPET_SCRIPT } from './snippet.js';

/** `script` is the bundle of browser/main.ts. */
export function siteOf(publication: Publication, script: string): Site {
  const { language, view, circles } = publication;
  const details = viewDetails(view, circles);
  return {
    ...publication,
    t: stepWords[language],
    w: siteWords[language],
    d: detailWords[language],
    n: (value) => formatVotes(value, language),
    looks: partyLooks(view.parties),
    signs: listMarks(view, language),
    standing: standingOf(publication),
    details,
    withPanachage: details.filter(hasPanachage),
    to: new Addresses(language, view.parties, details),
    script: script + SNIPPET_SCRIPT,
  };
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M2.5 12a5.5 5.5 0 0 1 11 0" fill="none" stroke="#14508c" stroke-width="5"/></svg>',
)}`;

interface Head {
  /** Before the election's title. */
  subject?: string;
  description?: string;
  style: string;
}

export function renderDocument(site: Site, head: Head, content: JSX.Element): string {
  const { language, generator, rehearsal, draft, history, script, isEmbed } = site;
  const { subject, description, style } = head;
  const title = [...marksOf(site), ...(subject ? [subject] : []), titleOf(site)].join(' · ');
  const about = render(
    <>
      <title>{title}</title>
      {description && <meta name="description" content={description} />}
      <meta property="og:title" content={title} />
      {description && <meta property="og:description" content={description} />}
    </>,
  );
  const body = render(<SiteContext.Provider value={site}>{content}</SiteContext.Provider>);
  // 'strict-dynamic' lets the script load the search's entries, which works from a disk too.
  const scripts = isEmbed ? '' : `script-src ${hashOf(script)} 'strict-dynamic'; `;
  const requests = history && !isEmbed ? "connect-src 'self'; " : '';
  const policy = `default-src 'none'; ${scripts}style-src ${hashOf(style)}; ${requests}img-src data:; base-uri 'none'; form-action 'none'`;
  // Marks that reorder text are spelled out: in a name, one could turn the figures beside it around.
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="generator" content="${generator}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${rehearsal || draft || isEmbed ? '<meta name="robots" content="noindex">' : ''}${printable(about)}
<link rel="icon" href="${ICON}">
<style>${style}</style>
</head>
<body>${printable(body)}
${isEmbed ? '' : `<script>${script}</script>\n`}</body>
</html>
`;
}

/** The site has one script and three styles, for hundreds of pages. */
const hashes = new Map<string, string>();

function hashOf(text: string): string {
  return entry(
    hashes,
    text,
    () => `'sha256-${btoa(String.fromCharCode(...sha256(new TextEncoder().encode(text))))}'`,
  );
}

/** What kind of result this is, of when, and which version. */
function standingOf(publication: Publication): string {
  const { language, rehearsal, version, draft } = publication;
  const [t, w] = [stepWords[language], siteWords[language]];
  // A version does not call itself final, since its files stay as they are when another replaces it.
  const kind = rehearsal
    ? t.rehearsal
    : version === undefined && !draft
      ? w.final
      : editionWords[language].result;
  return [kind, ...datelineOf(publication)].join(' · ');
}

export function Marks(): JSX.Element | null {
  const marks = marksOf(useSite());
  return marks.length > 0 ? <p class="rehearsal">{marks.join(' · ')}</p> : null;
}

interface FrameProps {
  /** The page's file, without its language. */
  name: string;
  /** The first page's own sections, by their addresses. */
  sections?: Record<string, string>;
  headline: ComponentChildren;
  children: ComponentChildren;
}

export function Frame({ name, sections, headline, children }: FrameProps): JSX.Element {
  const site = useSite();
  const { w, d, to, language, version } = site;
  const languages = languagesOf(site).sort();
  const links = {
    ...(sections ?? { [to.page('index')]: w.nav.result, [`${to.page('index')}#districts`]: w.nav.districts }),
    ...(site.withPanachage.length > 0 && { [to.page('panachage')]: d.panachage.title }),
    [to.page('newsroom')]: d.newsroom.nav,
  };
  return (
    <>
      <header class="masthead">
        <a class="skip" href="#top">
          {w.skip}
        </a>
        <Marks />
        <div class="page">
          <nav class="contents" aria-label={w.contents}>
            {Object.entries(links).map(([address, label]) => (
              <a key={address} href={address}>
                {label}
              </a>
            ))}
          </nav>
          {languages.length > 1 && (
            <nav class="languages" aria-label={w.languages}>
              {languages.map((each) => (
                <a
                  key={each}
                  href={fileIn(name, each)}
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
        <Search />
      </header>
      <main class="page" id="top">
        <header class="headline">
          <Later page={fileIn(name, language)} />
          {headline}
        </header>
        {children}
      </main>
      <footer class="page">
        <p class="note">
          {[
            ...(version === undefined ? [] : [editionWords[language].mayBeReplaced]),
            w.colophon(site.generator),
          ].join(' ')}
        </p>
      </footer>
    </>
  );
}

/** browser/search.ts brings the field to life. Without it, the link to the index remains. */
function Search(): JSX.Element {
  const { d, to, language } = useSite();
  const { label, hint, none, found, failed } = d.search;
  return (
    <div
      class="page finder"
      id="finder"
      data-entries={fileIn('search.js', language)}
      data-none={none}
      data-found={found + colon(language)}
      data-failed={failed}
    >
      <input
        type="search"
        aria-label={label}
        placeholder={hint}
        autocomplete="off"
        spellcheck={false}
        hidden
      />
      <a href={to.page('find')}>{d.index}</a>
      <div class="hits">
        <p class="note" role="status" />
        <ul />
      </div>
    </div>
  );
}

/** A page below the first. `within` is the district that it belongs to. */
export function Subpage(props: {
  name: string;
  title: string;
  within?: DistrictDetail;
  children: ComponentChildren;
}): JSX.Element {
  const { name, title, within, children } = props;
  const site = useSite();
  const headline = (
    <>
      <p class="kicker">{site.standing}</p>
      <p class="trail">
        <a href={site.to.page('index')}>{titleOf(site)}</a>
        {within && ' › '}
        {within && <a href={site.to.page('district', within)}>{within.district.name}</a>}
      </p>
      <h1>{title}</h1>
    </>
  );
  return (
    <Frame name={name} headline={headline}>
      {children}
    </Frame>
  );
}
