export { TableError } from './findings.js';
export { formatJson } from './json-text.js';
export { compareWithOfficial } from './official.js';
export { readCircles, readElection } from './read.js';
export { checkMap, formatMap } from './table/map/file.js';
export type {
  MapBlock,
  MapEntry,
  MapMeaning,
  MappedTable,
  MapRole,
  MapSlot,
  TableMap,
} from './table/map/map.js';
export { ROLES_FOR, withRole } from './table/map/map.js';
export type * from './types.js';
export { OUTPUT_FORMATS } from './types.js';
export { writeElection } from './write.js';
