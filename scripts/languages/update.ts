// npm run languages [CODE]: gives every catalogue a line for each message, and drops the unused.
import { writeFileSync } from 'node:fs';
import { TRANSLATED, cataloguePath, readCatalogue } from '../../server/settings/languages.ts';
import { allMessages } from './messages.ts';

const keys = [...new Set(allMessages().map(({ key }) => key))];

for (const code of new Set([...TRANSLATED, ...process.argv.slice(2)])) {
  if (!/^[a-z]{2,3}$/.test(code) || code === 'en')
    throw new Error(`"${code}" is not the code of another language, such as "it".`);
  const known = TRANSLATED.includes(code) ? readCatalogue(code) : {};
  const entries = keys.map((key) => [key, known[key] ?? ''] as const);
  writeFileSync(cataloguePath(code), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
  const missing = entries.filter(([, text]) => !text).length;
  console.log(`languages/${code}.json: ${missing} of ${keys.length} messages to translate`);
}
