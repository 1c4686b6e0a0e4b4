// Tables that come by way of a chat or a Markdown page.
import { t } from '../language/message.ts';
import { Refusal } from '../refusal.ts';
import { clipped } from '../words.ts';
import { isNumeric } from './numbers.ts';

/** Only known tags go with the fence, since in some chats the first cell follows it directly. */
const FENCE =
  /^ *(?:`{3,}|~{3,}) ?(?:(?:[ct]sv|te?xt|plain(?:text)?|markdown|md|table|excel) *$)?|(?<!`)`{3,} *$/gim;
const MARKDOWN_RULE = /^(?: *\|)?(?: *:?-+:? *\|)+(?: *:?-+:?)? *$/gm;

/** What stands inside the code fence, if there is one. Every row keeps its number. */
export function unfenced(text: string): string {
  const parts = text.replace(MARKDOWN_RULE, '').split(FENCE);
  if (parts.length < 3) return parts.join('');
  if (parts.length > 3)
    throw new Refusal('bad_table', t('This has more than one code block. Keep only the table’s.'));
  const [before = '', inside = '', after = ''] = parts;
  const stray = `${before}\n${after}`
    .split('\n')
    .find((line) => isNumeric(line.split(/[\t;,|]/).findLast((cell) => cell.trim()) ?? ''));
  if (stray) {
    throw new Refusal(
      'bad_table',
      t('"{line}" stands outside the code fence. Move it inside, or remove it.', {
        line: clipped(stray),
      }),
    );
  }
  return before.replace(/[^\n]/g, '') + inside;
}
