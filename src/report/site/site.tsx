// All pages of the site in one language.
import type { JSX } from 'preact';
import { addProtocols } from '../../election/protocol.js';
import { ballotWords } from '../../language/words.js';
import type { DistrictDetail } from '../details.js';
import { fileIn } from '../edition.js';
import type { DistrictPage as OfDistrict, WholePage } from './addresses.js';
import { renderDocument } from './frame.js';
import { type PageContent, renderPage } from './page.js';
import { CandidatesPage } from './pages/candidates.js';
import { DistrictPage, sharedByDistricts } from './pages/district.js';
import { FindPage, searchScript } from './pages/find.js';
import { MunicipalitiesPage } from './pages/municipalities.js';
import { DistrictEmbed, NewsroomPage, ParliamentEmbed } from './pages/newsroom.js';
import { PanachagePage } from './pages/panachage.js';
import { PartiesPage } from './pages/parties.js';
import type { Site } from './parts.js';
import { EMBED_STYLE, SUBPAGE_STYLE } from './style/page.js';

/** A file's name to its text. */
export function renderSite(site: Site, content: PageContent): Map<string, string> {
  const { d, to, language, details } = site;
  const files = new Map([
    [to.page('index'), renderPage(site, content)],
    [fileIn('search.js', language), searchScript(site)],
  ]);
  const add = (
    page: WholePage | OfDistrict,
    subject: string | undefined,
    body: JSX.Element,
    district?: DistrictDetail,
  ): void => {
    const isEmbed = page.startsWith('embed/');
    const head = { subject, style: isEmbed ? EMBED_STYLE : SUBPAGE_STYLE };
    files.set(to.page(page, district), renderDocument({ ...site, isEmbed }, head, body));
  };
  add('find', d.index, <FindPage />);
  add('parties', d.parties, <PartiesPage />);
  add('newsroom', d.newsroom.title, <NewsroomPage files={content.downloads.sizes} />);
  add('embed/parliament', undefined, <ParliamentEmbed />);
  if (site.withPanachage.length > 0) add('panachage', d.panachage.title, <PanachagePage />);

  const shared = sharedByDistricts(site);
  const whole = addProtocols(
    details.filter(({ circles }) => circles.length > 0).map(({ sum }) => ({ ...sum, lists: [] })),
  );
  for (const detail of details) {
    const { name } = detail.district;
    add('district', name, <DistrictPage detail={detail} shared={shared} />, detail);
    add('embed/district', name, <DistrictEmbed detail={detail} />, detail);
    if (detail.lists.some(({ candidates }) => candidates.length > 0))
      add('candidates', `${d.candidates} · ${name}`, <CandidatesPage detail={detail} />, detail);
    if (detail.circles.length > 0) {
      const subject = `${ballotWords[language].byMunicipality} · ${name}`;
      add('municipalities', subject, <MunicipalitiesPage detail={detail} whole={whole} />, detail);
    }
  }
  return files;
}
