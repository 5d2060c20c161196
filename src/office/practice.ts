// For a rehearsal: a small election with one circle that is counted by ballots, and a bundle waiting to be typed.

import { sumOf } from '../exact/sum.js';
import { bundleWords } from '../language/words.js';
import { type Office, orderOf } from './office.js';
import { editAccount } from './workflow/accounts.js';
import { chooseMethod, openBundle } from './workflow/bundles.js';
import { save } from './workflow/count.js';
import type { Action } from './workflow/machine.js';
import { PAPERS, PRACTICE, SORTED, VILLAGE } from './workflow/practice.js';
import { keyOf } from './workflow/records.js';
import { refusal } from './workflow/refusal.js';
import { createElection, openCounting } from './workflow/setup.js';
import type { Turn } from './workflow/turn.js';

const election = PRACTICE;

/** Sets it up unless it is there. */
export function startPractice(office: Office): { election: string; circle: string } {
  if (!office.rehearsal) throw refusal('wrong-state', (m) => m.notRehearsal);
  const { records, desk, store } = office;
  const ids = () => ({ election, circle: records.all('circle', election)[0]!.id });
  if (records.get('election', election)) return ids();
  const act = <Request extends { election: string }>(
    by: string,
    action: Action,
    request: Request,
    decide: (turn: Turn, request: Request) => void,
  ): void => desk.carryOutNow(orderOf(by, action, request), (turn) => decide(turn, request));

  store.transaction(() => {
    const language = records.all('setup')[0]?.language ?? 'de';
    const { name } = VILLAGE.districts[0]!;
    const plan = {
      election: { ...VILLAGE, title: bundleWords[language].practice.title },
      language,
      circles: [{ name, district: name }],
    };
    act('administrator', 'create-election', { election }, (turn) => createElection(turn, election, plan));
    act('administrator', 'open-counting', { election, version: 1 }, openCounting);
    const { circle } = ids();
    for (const { name, version, circles, roles } of records.all('account')) {
      if (!roles.includes('clerk')) continue;
      const edit = { name, version, circles: [...circles, { election, circle }] };
      const order = {
        by: 'administrator',
        action: 'edit-account',
        target: keyOf('account', name),
        request: edit,
      } as const;
      desk.carryOutNow(order, (turn) => editAccount(turn, edit));
    }

    act('clerk', 'choose-method', { election, circle, version: 1, byBallots: true }, chooseMethod);
    const empty = records.get('circle', election, circle)!.figures;
    const { unchanged, ...counts } = SORTED;
    const figures = {
      ...empty,
      ...counts,
      ballotsReceived: sumOf([...unchanged, counts.blankBallots, counts.invalidBallots, PAPERS.length]),
      lists: empty.lists.map((list, at) => ({ ...list, unchangedBallots: unchanged[at]! })),
    };
    act('clerk', 'save', { election, circle, version: 2, figures }, save);
    act('clerk', 'open-bundle', { election, circle, bundle: 1, list: PAPERS[0]!.list }, openBundle);
  });
  return ids();
}
