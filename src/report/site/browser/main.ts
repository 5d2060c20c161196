// The script of the site's pages. They are complete without it; it adds the search, and makes tables easier to work.
import { watchForNewer } from './newer.js';
import { makeSearch } from './search.js';

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** One stop for the Tab key, arrow keys within, and the chosen cell's arithmetic in the readout. */
function makeGrid(figure: HTMLElement): void {
  const table = figure.querySelector('table')!;
  const readout = figure.querySelector('.readout')!;
  const cells = [...table.querySelectorAll<HTMLTableCellElement>('td[tabindex]')];
  let chosen = table.querySelector<HTMLTableCellElement>('td.chosen')!;
  const rowOf = (cell: HTMLElement): HTMLTableRowElement => cell.parentElement as HTMLTableRowElement;

  const choose = (cell: HTMLTableCellElement): void => {
    for (const lit of table.querySelectorAll('.lit')) lit.classList.remove('lit');
    for (const each of [chosen, cell]) {
      each.tabIndex = each === cell ? 0 : -1;
      each.classList.toggle('chosen', each === cell);
      each.setAttribute('aria-selected', String(each === cell));
    }
    if (cell !== chosen) readout.replaceChildren(...cell.querySelector('.sum')!.cloneNode(true).childNodes);
    chosen = cell;
    const below = [...table.querySelectorAll<HTMLTableCellElement>('tfoot .divisor')];
    const edges = [
      rowOf(cell).querySelector('.divisor'),
      below.length === 1 ? below[0] : below.find(({ cellIndex }) => cellIndex === cell.cellIndex),
    ];
    for (const edge of edges) edge?.classList.add('lit');
  };

  const neighbour = ({ key, ctrlKey }: KeyboardEvent): HTMLElement | undefined => {
    const scope = ctrlKey ? cells : cells.filter((cell) => rowOf(cell) === rowOf(chosen));
    if (key === 'Home' || key === 'End') return scope.at(key === 'Home' ? 0 : -1);
    const move = MOVES[key];
    if (!move) return undefined;
    for (let step = 1; ; step++) {
      const cell =
        table.rows[rowOf(chosen).rowIndex + step * move[0]]?.cells[chosen.cellIndex + step * move[1]];
      if (!cell || cell.hasAttribute('tabindex')) return cell ?? chosen;
    }
  };

  table.setAttribute('role', 'grid');
  table.setAttribute('aria-readonly', 'true');
  for (const cell of cells) cell.tabIndex = -1;
  choose(chosen);
  table.addEventListener('focusin', ({ target }) => {
    if (cells.includes(target as HTMLTableCellElement)) choose(target as HTMLTableCellElement);
  });
  table.addEventListener('keydown', (event) => {
    const next = event.altKey || event.metaKey ? undefined : neighbour(event);
    if (!next) return;
    event.preventDefault();
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
}

/** A table's head can follow the reader down the page only while the table need not scroll sideways. */
function watchWidth(scroller: HTMLElement): void {
  const table = scroller.querySelector('table')!;
  new ResizeObserver(() => {
    const fits = table.offsetWidth <= scroller.clientWidth + 1;
    scroller.classList.toggle('fits', fits);
    scroller.classList.toggle('overflows', !fits);
    if (scroller.hasAttribute('tabindex')) scroller.tabIndex = fits ? -1 : 0;
  }).observe(scroller);
}

/** The title and the other languages follow the candidate, municipality or party that the address names. */
function followAnchor(pageTitle: string): void {
  const shown = document.getElementById(location.hash.slice(1))?.closest('.views > *');
  document.title = shown ? `${shown.querySelector('h2')!.textContent} · ${pageTitle}` : pageTitle;
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.languages a')) link.hash = location.hash;
}

document.documentElement.classList.add('scripted');
for (const figure of document.querySelectorAll<HTMLElement>('.worked')) makeGrid(figure);
for (const scroller of document.querySelectorAll<HTMLElement>('.scroll')) watchWidth(scroller);
for (const notices of document.querySelectorAll<HTMLElement>('#later')) watchForNewer(notices);
makeSearch(document.querySelector('#finder')!);
const { title } = document;
followAnchor(title);
addEventListener('hashchange', () => followAnchor(title));

let openedToPrint: HTMLDetailsElement[] = [];
addEventListener('beforeprint', () => {
  openedToPrint = [...document.querySelectorAll<HTMLDetailsElement>('details:not([open])')];
  for (const details of openedToPrint) details.open = true;
});
addEventListener('afterprint', () => {
  for (const details of openedToPrint) details.open = false;
});
