// The term in sentences and tables, for the terminal, the office and the public page.
import { namesIn, titleIn } from '../../election/names.js';
import { own } from '../../election/records.js';
import { ruleSetOf } from '../../election/rule-sets.js';
import { STATUTES, type Statute } from '../../election/statutes.js';
import { successionOf } from '../../election/succession.js';
import {
  type Member,
  type Members,
  type Move,
  NO_PARTY,
  type OpenSeat,
  type Person,
} from '../../election/term.js';
import type { Election } from '../../election/types.js';
import { formatNumber, formatTime, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { type MemberWords, memberWords } from '../../language/words.js';
import { swissDates } from '../../language/writing.js';

export interface TermTable {
  key: 'open' | 'moves' | 'members' | 'substitutes';
  title: string;
  head: string[];
  rows: string[][];
}

/** "1 May 2028". */
export const formatDay = (day: string, language: Language): string =>
  formatTime(`${day}T12:00:00Z`, language, { dateStyle: 'long', timeZone: 'UTC' });

/** As a gazette names someone: "Anna Muster, 1975, teacher, Chur". */
export function describePerson(
  { name, birthYear, occupation, residence, origin }: Person,
  language: Language,
): string {
  return [name, birthYear, occupation, origin && memberWords[language].origin(origin), residence]
    .filter(Boolean)
    .join(', ');
}

export class TermAccount {
  private readonly m: MemberWords;

  constructor(
    private readonly election: Election,
    private readonly language: Language,
  ) {
    this.m = memberWords[language];
  }

  heading({ on }: Members): string {
    return on === undefined ? this.m.afterAll : this.m.onDay(formatDay(on, this.language));
  }

  summary({ size, open }: Members): string {
    return this.m.summary(size - open.length, size, open.length);
  }

  /** What needs someone's attention: a lot to draw, and lists with nobody left. */
  warnings({ tied, exhausted, stoppedAt }: Members): string[] {
    const lists = [...new Set(tied.map((entry) => this.list(entry)))];
    const lots = lists.map((list) =>
      this.m.lot(
        list,
        tied.filter((entry) => this.list(entry) === list).map(({ candidate }) => candidate!),
      ),
    );
    const names = exhausted.map((list) => this.list(list));
    return [
      ...lots,
      ...(stoppedAt === undefined ? [] : [this.m.stopped(stoppedAt + 1)]),
      ...(names.length > 0 ? [this.m.exhausted(names.length, series(names, this.language, 'and', 30))] : []),
    ];
  }

  /** What the statute wants next, with its article. */
  next({ next, article, party }: OpenSeat): string {
    const { m } = this;
    const succession = successionOf(this.election);
    const usual = article !== undefined && next === succession.open[0];
    const text = (usual && own<string>(m.statutes, ruleSetOf(this.election)!)) || m.next[next];
    const quiet = usual && succession.quietMonths ? ` ${m.quiet(succession.quietMonths)}` : '';
    const noList = party === null && next === 'by-election' ? `${m.noListSeat} ` : '';
    return `${noList}${text}${article ? ` (${article})` : ''}.${quiet}`;
  }

  /** One sentence on what a move does. */
  move(move: Move): string {
    const [list, { out, in: member }] = [this.list(move), move];
    if (!member) return this.m.givenUp(out!, list);
    const entry = this.m[member.basis === 'moved-up' ? 'movesUp' : 'takesSeat'](member.name, list);
    const declined = out !== undefined && out !== member.inPlaceOf ? `${this.m.notTaken(out)} ` : '';
    return `${declined}${entry}${member.inPlaceOf === undefined ? '' : ` ${this.m.replacing(member.inPlaceOf)}`}.`;
  }

  /** The notice for the gazette that someone has moved up, as plain text. */
  notice(move: Move & { in: Member }): string {
    const { m, language, election } = this;
    const { movingUp } = successionOf(election);
    const statute = own<Statute | undefined>(STATUTES, ruleSetOf(election) ?? '');
    const act = statute?.otherTitles?.[language] ?? statute?.act;
    const { inPlaceOf, votes } = move.in;
    const paragraphs = [
      [titleIn(election, language), m.noticeTitle].filter(Boolean).join('\n'),
      m.noticeVacancy(
        inPlaceOf ?? '',
        this.party(move.party),
        namesIn(election, language)('district', move.district),
      ),
      m.noticeElected(
        describePerson(move.in, language),
        formatNumber(votes ?? 0, language),
        formatDay(move.date, language),
      ),
      movingUp && act && m.noticeBasis(`${act}, ${movingUp}`),
    ];
    return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
  }

  /** Those that have rows. */
  tables({ members, substitutes, open, moves }: Members): TermTable[] {
    const { m } = this;
    const c = m.columns;
    const day = (date = ''): string => (this.language === 'en' ? date : swissDates(date));
    const where = ({ district, party }: { district: string; party?: string | null }): string[] => [
      namesIn(this.election, this.language)('district', district),
      this.party(party),
    ];
    // In the election's order: a record would put a district named "7" first.
    const each = <Item>(
      lists: Record<string, Record<string, Item[]>>,
      row: (items: Item[]) => string[][],
    ): string[][] =>
      this.election.districts.flatMap(({ name: district }) =>
        Object.entries(own(lists, district) ?? {}).flatMap(([party, items]) =>
          row(items).map((cells) => [...where({ district, party }), ...cells]),
        ),
      );
    const tables: TermTable[] = [
      {
        key: 'open',
        title: m.open,
        head: [c.district, c.list, c.since, c.inPlaceOf, c.next],
        rows: open.map((seat) => [...where(seat), day(seat.since), seat.inPlaceOf ?? '', this.next(seat)]),
      },
      {
        key: 'moves',
        title: m.moves,
        head: [c.date, c.change],
        rows: moves.map((move) => [day(move.date), this.move(move)]),
      },
      {
        key: 'members',
        title: m.members,
        head: [c.district, c.list, c.name, c.since, c.inPlaceOf],
        rows: each(members, (people) =>
          people.map(({ name, since, inPlaceOf }) => [name, day(since), inPlaceOf ?? '']),
        ),
      },
      {
        key: 'substitutes',
        title: m.substitutes,
        head: [c.district, c.list, c.nextInLine, c.waiting],
        rows: each(substitutes, (line) => {
          const first = line[0]!.tied
            ? line.filter(({ votes, tied }) => tied && votes === line[0]!.votes)
            : [line[0]!];
          const names = series(
            first.map(({ name }) => name),
            this.language,
            'or',
          );
          return [[first.length > 1 ? m.byLot(names) : names, formatNumber(line.length, this.language)]];
        }),
      },
    ];
    return tables.filter(({ rows }) => rows.length > 0);
  }

  private party(party: string | null | undefined): string {
    return (party ?? NO_PARTY) === NO_PARTY
      ? this.m.noList
      : namesIn(this.election, this.language)('party', party!);
  }

  list({ district, party }: { district?: string; party?: string | null }): string {
    return `${namesIn(this.election, this.language)('district', district!)} (${this.party(party)})`;
  }
}

export const isMovingUp = (move: Move): move is Move & { in: Member } => move.in?.basis === 'moved-up';
