import { plural, series } from '../style.js';

export const unsentWords = {
  slow: 'The server has not answered yet. Still waiting…',
  notSaved: (titles: string[]) => `Not saved yet: ${series(titles, 'and', 3)}.`,
  keptOnDevice: 'It is kept on this device, and sent again by itself.',
  keptInTab: 'Keep this tab open: the browser stores nothing.',
  refused: 'The server has refused it.',
  show: 'Show',
  showWhy: 'Show why',
  discard: 'Discard',
  discardText: (title: string) =>
    `What you typed for ${title} and the server has refused is deleted from this device.`,
  keptFor: (accounts: string[]) =>
    `Typed figures are kept on this device, and are sent at the next sign-in of ${series(accounts)}.`,
  notSubmitted:
    'The submission failed: the server did not answer. Your figures are kept on this device. Submit them again.',
  noProtocol: 'The protocol would lack your latest figures. Open it once they are saved.',
  leave: 'Your changes are not saved. Leave all the same?',
  slipsWaiting: (slips: number) =>
    `${plural(slips, 'slip', 'slips')} to print. Keep this tab open until then.`,
  dropSlips: 'The passwords on the slips cannot be shown again. Sign out all the same?',
};
