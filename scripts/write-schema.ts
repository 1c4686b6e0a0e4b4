// Publishes the record's JSON Schema. A test fails while the published one is out of date.
import { writeFileSync } from 'node:fs';
import { recordJsonSchema } from '#shared/record/schema.ts';

writeFileSync('docs/record.schema.json', `${JSON.stringify(recordJsonSchema(), null, 2)}\n`);
