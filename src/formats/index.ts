export { TableError } from './findings.js';
export { formatJson } from './json-text.js';
export { compareWithOfficial } from './official.js';
export { readCircles, readElection } from './read.js';
export type * from './types.js';
export { OUTPUT_FORMATS } from './types.js';
export { writeElection } from './write.js';
