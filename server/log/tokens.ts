import { createHash, randomBytes, randomInt } from 'node:crypto';
import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';

/** No 0, 1, I, L or O: codes are read aloud and copied from projectors. */
const LETTERS = 'ABCDEFGHJKMNPQRSTUVWXYZ';
const DIGITS = '23456789';

/** A class's code starts with a digit and a session's with a letter. */
export function newCode(kind: 'session' | 'class'): string {
  const draw = (alphabet: string): string => alphabet.charAt(randomInt(alphabet.length));
  const rest = Array.from({ length: 5 }, () => draw(LETTERS + DIGITS));
  return draw(kind === 'class' ? DIGITS : LETTERS) + rest.join('');
}

export const isClassCode = (code: string): boolean => /^\d\w{5}$/.test(code);
export const isSessionCode = (code: string): boolean =>
  /^([A-Z]\w{5}|\d\w{5}-\d{1,2}-\d{1,4})$/.test(code);

/** The code of a group's session. Rounds and groups count from 1. */
export function groupCode(classCode: string, round: number, group: number): string {
  return `${classCode}-${round}-${group}`;
}

export const classOfGroup = (code: string): string | undefined => /^(\w+)-/.exec(code)?.[1];

export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

export function newSeed(): number {
  return randomInt(2 ** 31 - 1);
}

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url');
}

/** A token names the log that holds its hash, so nothing else has to be looked up to find it. */
export function tokenFor(code: string, key = newSecret()): string {
  return `${code}.${hashOf(code + key).slice(0, 32)}`;
}

export function codeOfToken(token: unknown): string {
  const code = typeof token === 'string' ? /^(\w{6})\.[\w-]{32}$/.exec(token)?.[1] : undefined;
  if (!code) throw unknownToken();
  return code;
}

export function unknownToken(): Refusal {
  return new Refusal('unauthorized', () =>
    t(
      'This needs a valid personal link or token. Check that it was copied whole. If it was, what it opened has been deleted.',
    ),
  );
}
