export const editionWords = {
  result: 'Result',
  interim: (counted: string) => `(Zwischenstand / interim: ${counted})`,
  draft: 'Draft, not published',
  draftMark: 'DRAFT',
  notToSign: 'A draft is not for signing. The published protocol has the lines for it.',
  mayBeReplaced: 'A correction would be published as a later version, which then replaces this one.',
  superseded: 'This version has been superseded.',
  toNewest: 'Go to the newest version',
  correcting: 'A correction is under way. This result may change.',
  toCount: 'See the state of the count',
};
