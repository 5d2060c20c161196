import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { namesIn } from '../../election/names.js';
import type { DistrictView } from '../http/views.js';
import { fieldsOf } from '../workflow/figures.js';
import { formSections } from '../workflow/form.js';
import { Back, type OfBoard, toBoard } from './board.js';
import { call, useLoaded, useTask } from './client.js';
import { useTools } from './context.js';
import { Alert, Badge, Heading, MainAction, Scroll, Waiting } from './parts.js';

export function DistrictScreen({ id, ...props }: OfBoard & { id: string }): JSX.Element {
  const { board } = props;
  const { w, n, account, may, time, language } = useTools();
  const path = `elections/${board.id}/districts/${id}`;
  const loaded = useLoaded<DistrictView>(path);
  const task = useTask();
  const district = loaded.value;
  const entered = district?.circles.some(({ enteredBy }) => enteredBy.includes(account.name));
  const reviewing = may('approve-district') && district?.state === 'ready' && !entered;

  const stand = (records: { version: number }[]): string => records.map(({ version }) => version).join();
  const newest = stand([
    ...board.districts.filter((other) => other.id === id),
    ...board.circles.filter((circle) => circle.district === id),
  ]);
  const behind = district !== undefined && newest !== stand([district, ...district.circles]);
  const follow = behind && !reviewing && newest;
  useEffect(() => {
    if (follow) void loaded.reload();
  }, [follow, loaded.reload]);
  if (!district) return <Waiting loaded={loaded} />;

  const { ballot, circles, sum, state, version, changed } = district;
  const title = namesIn(board, language)('district', district.name);
  const approve = (): Promise<void> =>
    call('POST', `${path}/approve`, { version }).then(() => toBoard(props));
  const [sums, ...columns] = [sum, ...circles.map(({ figures }) => figures)].map(
    (each) => new Map(fieldsOf(each)),
  );
  return (
    <>
      <Heading title={title} over={<Back board={board} more={w.seatCount(district.seats)} />}>
        <Badge state={state} />
      </Heading>
      <div class={`card outlook ${state}`}>
        <div class="row apart">
          <p>
            {state === 'approved' ? w.approvedBy(changed!.by, time(changed!.at)) : w.districtOutlook[state]}
            {state === 'ready' && entered && may('approve-district') && ` ${w.ownEntry}`}
          </p>
          {reviewing && (
            <MainAction label={w.approveDistrict} busy={task.busy} onClick={() => task.run(approve)} />
          )}
        </div>
        <Alert trouble={task.trouble} />
      </div>
      {behind && reviewing && board.districts.some((other) => other.id === id && other.version > version) && (
        <div class="notice warning row apart" role="alert">
          {w.changedMeanwhile}
          <button type="button" onClick={loaded.reload}>
            {w.showNewest}
          </button>
        </div>
      )}
      <Scroll label={title}>
        <table class="card matrix">
          <thead>
            <tr>
              <td />
              <th class="number">{w.approvedSum}</th>
              {circles.map((circle) => (
                <th key={circle.id} class="number">
                  <a href={`#/elections/${board.id}/circles/${circle.id}`}>
                    {circle.name === district.name ? title : circle.name}
                  </a>
                  <br />
                  <Badge state={circle.state} />
                </th>
              ))}
            </tr>
          </thead>
          {formSections(ballot, sum, language).map(({ title, rows }) => (
            <tbody key={rows[0]!.field}>
              <tr class="list">
                <th scope="rowgroup" colSpan={circles.length + 2}>
                  {title}
                </th>
              </tr>
              {rows.map(({ field, name }) => (
                <tr key={field} class="candidate">
                  <th scope="row">{name}</th>
                  <td class="number strong">{n(sums!.get(field)!)}</td>
                  {circles.map(({ id, state }, column) => (
                    <td key={id} class={state === 'approved' ? 'number' : 'number soft'}>
                      {n(columns[column]!.get(field) ?? null)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </Scroll>
    </>
  );
}
