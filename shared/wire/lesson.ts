// A class's set-up as a file, to keep or to pass to a colleague.
import { t } from '../language/message.ts';
import { Refusal } from '../refusal.ts';
import { decodeText } from '../text.ts';
import { classSetup, type ClassSetup } from './class.ts';
import { describeIssues } from './issues.ts';

export type Lesson = Omit<ClassSetup, 'seed'> & { seed?: number };

export const LESSON_BYTES = 2_000_000;

/** A misspelt field is refused, since leaving it out would quietly change the experiment. */
const lessonFile = classSetup.partial({ seed: true }).strict();

/** The roster stays out: a lesson is passed around, and student numbers must not be. */
export function writeLesson(lesson: Lesson): string {
  return JSON.stringify({ ...lesson, roster: undefined, rehearsal: undefined }, null, 2);
}

/** It also reads the `setup.json` of an export. */
export function readLesson(bytes: Uint8Array): Lesson {
  if (bytes.length > LESSON_BYTES)
    throw new Refusal(
      'bad_file',
      t('A lesson may be at most {size} MB.', { size: LESSON_BYTES / 1e6 }),
    );
  const content = jsonIn(decodeText(bytes));
  if (typeof content !== 'object' || content === null || !('plan' in content)) {
    throw new Refusal(
      'bad_file',
      t(
        'This file is not a lesson. Choose one that was saved from this page, or the setup.json of an export.',
      ),
    );
  }
  const { data, error } = lessonFile.safeParse(content);
  if (!data)
    throw new Refusal(
      'bad_file',
      t('In this lesson: {faults}', { faults: describeIssues(error.issues) }),
    );
  return { ...data, rehearsal: undefined };
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError) || !text.trimStart().startsWith('{')) return undefined;
    throw new Refusal('bad_file', t('This lesson is damaged: {cause}.', { cause: error.message }));
  }
}
