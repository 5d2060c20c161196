import type * as en from '../en/changes.js';
import { seatCount, Term } from './glossary.js';
import { percent, series } from './style.js';

export const changeWords: typeof en.changeWords = {
  option:
    'Die letzte Wahl, um Gewinne und Verluste jeder Partei zu zeigen. Für eine Wahl in mehreren Dateien wiederholen',
  unsettled:
    'Die Sitze der letzten Wahl stehen nicht fest: Sie braucht ein Los oder hat keine gesetzmässige Verteilung. Geben Sie ihr Ergebnisdokument an, oder tragen Sie ihr Los ein.',
  title: 'Gewinne und Verluste',
  seats: `± ${Term.seats}`,
  share: '± Punkte',
  new: 'neu',
  since: (election) =>
    `Gewinne und Verluste, in Sitzen und Prozentpunkten, beziehen sich auf die letzte Wahl: ${election}.`,
  sincePrevious: 'Gewinne und Verluste, in Sitzen und Prozentpunkten, beziehen sich auf die letzte Wahl.',
  recomputed: 'Deren Sitze wurden aus ihren Stimmen neu berechnet.',
  merged: (party, from) => `${party} wird mit ${series(from)} verglichen.`,
  gone: (parties) => `Nicht mehr angetreten: ${series(parties)}.`,
  had: (party, seats, share) => `${party} (${seatCount(seats)}, ${percent(share)})`,
};
