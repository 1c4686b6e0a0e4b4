// What a schema finds wrong, in words that follow a field's name. The server checks a request once,
// in English, and says only the first few issues again in the language that was asked for.
import { z } from 'zod';
import { language } from '../language/language.ts';
import { eitherOf, listed } from '../language/lists.ts';
import { t } from '../language/message.ts';
import { Refusal, type Words } from '../refusal.ts';
import { clipped, plainText } from '../words.ts';

/** What zod tells of an issue, as far as its wording needs. */
interface Details {
  code?: string;
  origin?: string;
  expected?: string;
  minimum?: number | bigint;
  maximum?: number | bigint;
  keys?: string[];
  values?: unknown[];
  params?: { words?: Words };
}

interface Issue extends Details {
  path: PropertyKey[];
  message: string;
}

export const ISSUES_TOLD = 3;

const isEnglish = (): boolean => /^en\b/.test(language().locale);

const wordsByMessage = new Map<string, Words>();

/** A schema's fixed message. It is worded once, so a body with many faults costs no more for it. */
export function worded(words: Words): string {
  const message = words();
  wordsByMessage.set(message, words);
  return message;
}

/** For a message that depends on the input. */
export function customIssue(words: Words): {
  code: 'custom';
  message: string;
  params: { words: Words };
} {
  return { code: 'custom', message: words(), params: { words } };
}

/** In place of zod's own messages, whose translations speak of strings and arrays. */
function usualWords(issue: Details): string {
  const { code, origin, expected, keys = [], values = [] } = issue;
  const limit = Number(issue.minimum ?? issue.maximum);
  if (code === 'too_small' && origin === 'string') return t('must not be empty');
  if (code === 'too_small' && origin === 'array')
    return t('must have at least {limit, plural, one {# entry} other {# entries}}', { limit });
  if (code === 'too_small') return t('must be at least {limit}', { limit });
  if (code === 'too_big' && origin === 'string')
    return t('must have at most {limit} characters', { limit });
  if (code === 'too_big' && origin === 'array')
    return t('must have at most {limit, plural, one {# entry} other {# entries}}', { limit });
  if (code === 'too_big') return t('must be at most {limit}', { limit });
  if (code === 'invalid_type' && expected === 'int') return t('must be a whole number');
  if (code === 'invalid_type' && expected === 'number') return t('must be a number');
  if (code === 'invalid_value')
    return t('must be {choices}', { choices: eitherOf(values.map(String)) });
  if (code !== 'unrecognized_keys') return t('is missing or not valid');
  const fields = listed(keys.slice(0, ISSUES_TOLD));
  return t('{count, plural, one {unknown field {fields}} other {unknown fields {fields}}}', {
    count: keys.length,
    fields,
  });
}

z.config({ customError: (issue) => (isEnglish() ? undefined : usualWords(issue)) });

/** The fields that people fill in. Any other is named as a program knows it. */
const FIELD_NAMES = new Map<PropertyKey, Words>(
  Object.entries({
    answers: () => t('Answer', {}, 'field'),
    code: () => t('Code'),
    consent: () => t('Consent text'),
    deadlineSeconds: () => t('Deadline'),
    label: () => t('Label', {}, 'field'),
    name: () => t('Name'),
    perPoint: () => t('Amount per point'),
    picture: () => t('Picture'),
    plan: () => t('Round'),
    questions: () => t('Survey question'),
    quiz: () => t('Quiz question'),
    people: () => t('People'),
    resource: () => t('What is divided'),
    roster: () => t('Roster'),
    rules: () => t('House rules'),
    shortest: () => t('Shortest stretch'),
    showUp: () => t('Amount for everyone'),
    stretches: () => t('Stretches'),
    text: () => t('Answer', {}, 'field'),
    title: () => t('Title'),
    valuation: () => t('Sketch'),
    valuations: () => t('Valuation'),
  }),
);

function placeInWords(path: PropertyKey[]): string {
  const [field = '', index] = path;
  const name = FIELD_NAMES.get(field)?.();
  if (!name) return z.core.toDotPath(path);
  return /^\d+$/.test(String(index)) ? `${name} (${Number(index) + 1})` : name;
}

function joined(issues: readonly Issue[], parts: (issue: Issue) => [string, string]): string {
  const described = issues.slice(0, ISSUES_TOLD).map((issue) => {
    const [field, fault] = parts(issue);
    return clipped(plainText(field ? t('{field}: {fault}', { field, fault }) : fault), 300);
  });
  return `${described.join('; ')}.`;
}

/** With the fields named as a file or a request names them. */
export function describeIssues(issues: readonly Issue[]): string {
  return joined(issues, ({ path, message }) => [z.core.toDotPath(path), message]);
}

function retold(issue: Issue): [string, string] {
  const words = issue.params?.words ?? wordsByMessage.get(issue.message);
  return [placeInWords(issue.path), words?.() ?? usualWords(issue)];
}

export function refusalOfIssues(issues: readonly Issue[]): Refusal {
  return new Refusal('bad_request', () =>
    isEnglish() ? describeIssues(issues) : joined(issues, retold),
  );
}
