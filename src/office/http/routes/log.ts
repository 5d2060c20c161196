import Type from 'typebox';
import { letOthersIn } from '../../desk.js';
import type { Office } from '../../office.js';
import type { Entry } from '../../store/log.js';
import { ChainHead, Closed, Time } from '../../workflow/model.js';
import { refusal } from '../../workflow/refusal.js';
import { type Api, CENTRAL_STAFF, route } from '../api.js';

const { Optional } = Type;
const Page = Type.Object({
  before: Optional(Type.Integer({ minimum: 1, description: 'Only entries with a lower number' })),
  count: Optional(Type.Integer({ minimum: 1, maximum: 200, default: 50 })),
  by: Optional(Type.String({ description: "Only this account's entries" })),
  election: Optional(Type.String({ description: 'Only entries that change this election' })),
  circle: Optional(Type.String({ description: 'With `election`: only entries that change this circle' })),
});
const Log = Closed({
  head: ChainHead,
  people: Type.Array(Closed({ name: Type.String(), fullName: Type.String() }), {
    description: 'All accounts',
  }),
  entries: Type.Array(
    Closed({
      ...ChainHead.properties,
      previous: Type.String(),
      at: Time,
      by: Type.String(),
      action: Type.String(),
      edition: Optional(Type.Integer({ description: 'Of the workflow under which it was made. Default: 1' })),
      reason: Optional(Type.String()),
      changes: Type.Array(Closed({ key: Type.String(), before: Type.Unknown(), after: Type.Unknown() })),
    }),
  ),
});

export interface LogView {
  head: ChainHead;
  people: { name: string; fullName: string }[];
  entries: (Entry & { hash: string })[];
}

/** Ballots as they are first typed would bury all else, so only their corrections are among them. */
const OF_CIRCLE = ['circle', 'bundle', 'ballot'];
const OF_ELECTION = [
  ...OF_CIRCLE,
  'evoting',
  'election',
  'setup',
  'district',
  'result',
  'publication',
  'projection',
  'delivery',
];
/** Rows read at a time. A search through a long log lets other requests in between. */
const BATCH = 200;

export function logRoutes(api: Api, { records, store }: Office): void {
  api.get(
    '/api/log',
    route(CENTRAL_STAFF, 'readLog', 'The log, newest entry first', { querystring: Page }, Log),
    async ({ query }): Promise<LogView> => {
      const { head } = store;
      const { count = 50, by, election, circle } = query;
      if (circle !== undefined && election === undefined)
        throw refusal('bad-request', (m) => m.circleOfWhich);
      const concerns = ({ key, before }: Entry['changes'][number]): boolean => {
        const [kind, first, second] = key.split('/');
        return (
          first === election &&
          (kind !== 'ballot' || before !== null) &&
          (circle === undefined
            ? OF_ELECTION.includes(kind!)
            : OF_CIRCLE.includes(kind!) && second === circle)
        );
      };
      const entries: LogView['entries'] = [];
      const batch = by === undefined && election === undefined ? count : BATCH;
      for (let before = query.before ?? head.number + 1; before > 1 && entries.length < count; ) {
        const rows = store.entries(before, batch);
        for (const { hash, entry: text } of rows) {
          const entry: Entry = JSON.parse(text);
          if ((by ?? entry.by) === entry.by && (election === undefined || entry.changes.some(concerns)))
            entries.push({ ...entry, hash });
        }
        before = rows.at(-1)?.number ?? 0;
        await letOthersIn();
      }
      const people = records.all('account').map(({ name, fullName }) => ({ name, fullName }));
      return { head, people, entries: entries.slice(0, count) };
    },
  );
}
