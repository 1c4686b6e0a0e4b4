import { t } from './language/message.ts';
import { Refusal } from './refusal.ts';

/** The text of a file as spreadsheets and editors save it. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = decodeWindows1252(bytes);
    // Western text has no long runs of accents, and no sequences that are UTF-8 by accident.
    const foreign = /\P{ASCII}{5}|[ÂÃ][^\p{ASCII}À-ÿ]|[\x81\x8d\x8f\x90\x9d]/u.exec(text);
    if (!foreign) return text;
    const line = text.slice(0, foreign.index).split(/\r\n?|\n/).length;
    throw new Refusal(
      'bad_file',
      t(
        'Line {line} is not in UTF-8 or Windows-1252, so its letters cannot be read. Save the file as UTF-8.',
        { line },
      ),
    );
  }
}

/** Whether a file is packed as an .xlsx workbook is. */
export function isWorkbook([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && third === 3;
}

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xd0 && second === 0xcf) {
    throw new Refusal(
      'bad_file',
      t(
        'This is an old .xls workbook, or one with a password. Save a table as plain .xlsx or as CSV.',
      ),
    );
  }
  if (isWorkbook(bytes)) {
    throw new Refusal(
      'bad_file',
      t(
        'This is a workbook or an archive, not text. Save it as CSV, or copy the cells and paste them.',
      ),
    );
  }
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new Refusal(
      'bad_file',
      t('This file is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8.'),
    );
  }
  // Without a byte-order mark, UTF-16 shows in the zero byte beside each Latin letter.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

/** Bytes 0x80 to 0x9F. Some Node versions decode them as Latin-1, which turns them into controls. */
const WINDOWS_1252_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  return Array.from(
    bytes,
    (byte) => WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte),
  ).join('');
}
