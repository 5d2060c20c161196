import type { NoProjection, Projection } from '../../analysis/projection/types.js';
import { resolveRules } from '../../election/check/rules.js';
import { translate, translateElection } from '../../election/names.js';
import type { Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { colon, formatPercent } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { glossaryWords, projectionWords } from '../../language/words.js';
import { capitalised } from '../../language/writing.js';
import {
  describeContenders,
  describeCounted,
  describeNoProjection,
  formatChance,
  formatSeatRange,
  formatShareRange,
} from '../describe/projection.js';
import { electionPage } from './head.js';
import type { Page } from './layout.js';

/** What `project` prints. With `lists`, every list's chances too. */
export function projectionText(
  election: Election,
  given: Projection | NoProjection,
  lists: boolean,
  language: Language,
  color = false,
): string {
  const m = projectionWords[language];
  const Term = capitalised(glossaryWords[language]);
  const projection = translate(given, election, language);
  const page = electionPage(
    { election: translateElection(election, language), rules: resolveRules(election.rules) },
    language,
    color,
  );
  const counted = describeCounted(projection.counted, language);
  if (!('parties' in projection))
    return String(page.paragraph(`${counted} ${describeNoProjection(projection, language)}`));

  const parties = Object.entries(projection.parties).sort(
    ([, a], [, b]) => b.seats - a.seats || b.share - a.share,
  );
  const size = sumOf(parties, ([, { seats }]) => seats);
  const doubtful = (projection.doubtful?.current ?? []).map(({ name }) => name);
  if (doubtful.length > 0) page.paragraph(m.doubts.some(doubtful), 'warning');
  if (projection.counted.municipalities === projection.counted.of) {
    if (projection.status === 'complete') page.paragraph(m.complete);
    else page.paragraph(m.title, 'warning').paragraph(m.interim);
    page.table({
      head: [Term.party, Term.seats, Term.voterShare],
      rows: parties.map(([name, { seats, share }]) => [
        name,
        String(seats),
        formatPercent(100 * share, language),
      ]),
      foot: [['', String(size)]],
    });
  } else {
    const { total, seed, deadEnds } = projection.draws;
    const hasQuorum = Object.keys(resolveRules(election.rules).quorum).length > 0;
    page.paragraph(m.title, 'warning').paragraph(`${counted} ${m.ranges} ${m.drawn(total, seed)}`);
    if (deadEnds > 0) page.paragraph(m.deadEnds(deadEnds), 'warning');
    page.table({
      head: [Term.party, Term.seats, m.columns.range, Term.voterShare, m.columns.range].concat(
        hasQuorum ? [m.columns.quorum] : [],
      ),
      rows: parties.map(([name, party]) => [
        name,
        String(party.seats),
        formatSeatRange(party.seatRange),
        formatPercent(100 * party.share, language),
        formatShareRange(party.shareRange, language),
        formatChance(party.quorum),
      ]),
      foot: [['', String(size)]],
    });
    addOpenSeats(page, projection, size, language);
  }
  if (lists) addLists(page, projection, language);
  return String(page);
}

function addOpenSeats(page: Page, { open }: Projection, size: number, language: Language): void {
  const m = projectionWords[language];
  const seats = sumOf(open, (each) => each.seats);
  page.heading(m.open).paragraph(seats > 0 ? m.openMeaning(seats, size) : m.noneOpen);
  page.list(
    open.map((each) => [
      `${each.district}${colon(language)}${each.seats}`,
      describeContenders(each, language),
    ]),
  );
}

function addLists(page: Page, { lists, status }: Projection, language: Language): void {
  const m = projectionWords[language];
  const Term = capitalised(glossaryWords[language]);
  page.heading(m.lists).table({
    head: [Term.district, Term.list, Term.seats].concat(status === 'complete' ? [] : [m.columns.chances]),
    left: [0, 1, 3],
    rows: lists.map(({ district, party, seats, chances }, index) => [
      district === lists[index - 1]?.district ? '' : district,
      party,
      String(seats),
      Object.entries(chances)
        .filter(([, chance]) => chance >= 0.005)
        .map(([won, chance]) => `${won}${colon(language).trimEnd()}\u00a0${formatChance(chance)}`)
        .join(', '),
    ]),
  });
}
