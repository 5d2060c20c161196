import { type JsonSchema, noted } from './check/shape.js';
import { ELECTION } from './schema/election.js';
import { resultShape } from './schema/result.js';

/** The documents as JSON Schema, for the package's folder schema/ and the office's OpenAPI document. */
export function jsonSchemas(): Record<'election' | 'result', JsonSchema> {
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  return {
    election: noted(ELECTION.decimal, { $schema, title: 'Election document' }).json,
    result: noted(resultShape(), { $schema, title: 'Result document' }).json,
  };
}
