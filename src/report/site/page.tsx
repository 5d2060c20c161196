import type { JSX } from 'preact';
import type { Comparison } from '../../analysis/compare.js';
import type { ClosestRaces } from '../../analysis/margins/types.js';
import { ballotWords } from '../../language/words.js';
import { reportBallots } from '../ballots.js';
import { titleOf } from '../publication.js';
import { Ballots, hasBallots } from './ballots.js';
import { Check, type Downloads } from './check.js';
import { Closest } from './closest.js';
import { OtherMethod } from './comparison.js';
import { Districts } from './districts.js';
import { Earlier } from './edition.js';
import { Frame, renderDocument } from './frame.js';
import { type Site, useSite } from './parts.js';
import { Steps } from './steps.js';
import { PAGE_STYLE } from './style/page.js';
import { Summary, standfirst } from './summary.js';

export interface PageContent {
  /** None where it is left out. */
  comparison?: Comparison;
  /** None where the election is too large, or has too many ties. */
  margins?: ClosestRaces;
  downloads: Downloads;
}

/** The site's first page. */
export function renderPage(site: Site, content: PageContent): string {
  return renderDocument(site, { description: standfirst(site), style: PAGE_STYLE }, <Body {...content} />);
}

function Body({ comparison, margins, downloads }: PageContent): JSX.Element {
  const site = useSite();
  const { w, language, history } = site;
  const ballots = reportBallots(site.view.result.election, site.circles, language);
  const sections = {
    '#top': w.nav.result,
    '#districts': w.nav.districts,
    ...(hasBallots(ballots) && { '#ballots': ballotWords[language].nav }),
    '#steps': w.nav.steps,
    ...(comparison && { '#comparison': w.nav.comparison }),
    '#closest': w.nav.closest,
    '#check': w.nav.check,
  };
  const headline = (
    <>
      <p class="kicker">
        {site.standing}
        {history && ' · '}
        {history && <a href={history}>{w.history}</a>}
      </p>
      <h1>{titleOf(site)}</h1>
      <p class="standfirst">{standfirst(site)}</p>
      <Earlier />
    </>
  );
  return (
    <Frame name="index.html" sections={sections} headline={headline}>
      <Summary />
      <Districts />
      {hasBallots(ballots) && <Ballots report={ballots} />}
      <Steps />
      {comparison && <OtherMethod comparison={comparison} />}
      <Closest margins={margins} />
      <Check downloads={downloads} />
    </Frame>
  );
}
