// A bundle's ballots as this device knows them: the server's, under those that wait in the outbox.
import { useState } from 'preact/hooks';
import type { BundleView } from '../../http/routes/bundles.js';
import type { TypedBallot } from '../../workflow/bundle-model.js';
import type { Trouble } from '../client.js';
import { useOutbox } from '../outbox.js';

export interface TypedBundle {
  /** By place. Removed ones are left out. */
  ballots: Map<number, TypedBallot & { lines: string[] }>;
  /** The highest place. */
  size: number;
  /** The places that the server has not confirmed. */
  waiting: number[];
  refused?: { place: number; trouble: Trouble };
  save(place: number, ballot: Pick<TypedBallot, 'list' | 'lines'>): void;
  /** Sends the refused ballots again, in place of what the server has. */
  sendAgain(): void;
  /** Lets go of a ballot that was refused. */
  drop(place: number): void;
}

export function useTypedBundle(path: string, bundle: BundleView, title: string): TypedBundle {
  const outbox = useOutbox();
  const prefix = `${path}/ballots/`;
  const [confirmed] = useState(() => new Map<number, TypedBallot>());
  const confirm = (ballot: TypedBallot): void => {
    if (ballot.version >= (confirmed.get(ballot.place)?.version ?? 0)) confirmed.set(ballot.place, ballot);
  };
  // Another tab may send this one's ballots, so the server is also asked now and then.
  for (const ballot of [...bundle.ballots, ...outbox.answersUnder<TypedBallot>(prefix)]) confirm(ballot);

  const parcels = outbox.parcels().filter(({ work }) => work.path.startsWith(prefix));
  const unsent = parcels.map(({ work }) => ({
    ...(work as { body: object }).body,
    place: Number(work.path.slice(prefix.length)),
  })) as TypedBallot[];
  const all = new Map([...confirmed, ...unsent.map((ballot) => [ballot.place, ballot] as const)]);
  const ballots = new Map([...all].filter(([, { lines }]) => lines !== null)) as TypedBundle['ballots'];
  const refused = parcels.findIndex((parcel) => outbox.refusalOf(parcel));
  const save: TypedBundle['save'] = (place, { list, lines }) => {
    const known = [confirmed.get(place), (outbox.at(prefix + place)?.work as { body?: TypedBallot })?.body];
    const version = Math.max(...known.map((ballot) => ballot?.version ?? 0)) + 1;
    outbox.keep({
      kind: 'put',
      path: prefix + place,
      body: { version, list, lines },
      title,
      href: `#/${path}`,
    });
  };
  return {
    ballots,
    size: Math.max(0, ...ballots.keys()),
    waiting: unsent.map(({ place }) => place),
    refused:
      refused < 0
        ? undefined
        : { place: unsent[refused]!.place, trouble: outbox.refusalOf(parcels[refused])! },
    save,
    sendAgain() {
      for (const [at, ballot] of unsent.entries())
        if (outbox.refusalOf(parcels[at])) save(ballot.place, ballot);
    },
    drop: (place) => outbox.drop(prefix + place),
  };
}
