// Where everything on the site is. Anchors are made of names, so that a link survives a correction of the votes.
import type { CircleProtocol } from '../../election/protocol.js';
import type { Language } from '../../language/language.js';
import { withoutAccents } from '../../language/spelling.js';
import type { CandidateDetail, DistrictDetail } from '../details.js';
import { fileIn } from '../edition.js';
import type { PartyView } from '../view.js';

/** The pages that each district has, and those of the whole election. */
export type DistrictPage = 'district' | 'candidates' | 'municipalities' | 'embed/district';
export type WholePage = 'index' | 'find' | 'parties' | 'panachage' | 'newsroom' | 'embed/parliament';

/** A page's file before its language is put in. */
export function pageName(page: WholePage | DistrictPage, district?: DistrictDetail): string {
  return `${page}${district ? `-${district.number}` : ''}.html`;
}

type Target = string | CandidateDetail | CircleProtocol;

export class Addresses {
  /** A party is a target by its name. */
  private readonly places = new Map<Target, { file: string; anchor: string }>();

  constructor(
    private readonly language: Language,
    parties: readonly PartyView[],
    districts: readonly DistrictDetail[],
  ) {
    this.enter(
      this.page('parties'),
      'p',
      parties.map(({ name, original = name }) => [name, original]),
    );
    for (const district of districts) {
      // Namesakes are numbered, so the order must not depend on the votes.
      const lists = new Map(district.lists.map(({ list, candidates }) => [list, candidates]));
      const people = district.district.lists.flatMap((list) =>
        list ? lists.get(list)!.toSorted((a, b) => a.place - b.place) : [],
      );
      this.enter(
        this.page('candidates', district),
        'c',
        people.map((each) => [each, each.candidate.name]),
      );
      this.enter(
        this.page('municipalities', district),
        'm',
        district.circles.map((each) => [each, each.name]),
      );
    }
  }

  page(page: WholePage | DistrictPage, district?: DistrictDetail): string {
    return fileIn(pageName(page, district), this.language);
  }

  of(target: Target): string {
    return `${this.places.get(target)!.file}#${this.anchor(target)}`;
  }

  anchor(target: Target): string {
    return this.places.get(target)!.anchor;
  }

  private enter(file: string, prefix: string, targets: [Target, string][]): void {
    const seen = new Map<string, number>();
    for (const [target, name] of targets) {
      const slug = [prefix, ...(withoutAccents(name).match(/[a-z\d]+/g) ?? [])].join('-').slice(0, 60);
      const count = (seen.get(slug) ?? 0) + 1;
      seen.set(slug, count);
      this.places.set(target, { file, anchor: count === 1 ? slug : `${slug}_${count}` });
    }
  }
}
