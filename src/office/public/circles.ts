import type { CircleProtocol, Protocol } from '../../election/protocol.js';
import type { Records } from '../workflow/records.js';

/** The approved circles' protocols, for the site and its exports. They have no empty fields. */
export function countedCircles(records: Records, election: string): CircleProtocol[] {
  const numbers = new Map(records.get('setup', election)!.circles.map(({ id, number }) => [id, number]));
  const approved = records.all('circle', election).filter(({ state }) => state === 'approved');
  return approved.map(({ id, name, district, figures }) => ({
    district: records.get('district', election, district)!.name,
    name,
    id: numbers.get(id),
    ...(figures as Protocol),
  }));
}
