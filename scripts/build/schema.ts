// The documents' JSON Schemas, which the package exports as doppelproporz/schema/*.json.
import { mkdirSync, writeFileSync } from 'node:fs';
import { jsonSchemas } from '../../src/election/schema.js';

mkdirSync('dist/schema');
for (const [name, schema] of Object.entries(jsonSchemas()))
  writeFileSync(`dist/schema/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
