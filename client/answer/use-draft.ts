import { useState } from 'react';
import { readNumber, writeNumber, type Exact } from '#shared/cake/number.ts';
import { answersFrom, readQuestion } from '#shared/cake/question.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import type { Scale } from '#shared/resource/scale.ts';
import type { PromptView } from '#shared/wire/view.ts';
import { recall, store } from '../connection/storage.ts';
import { startingAnswers, type Draft } from './draft.ts';

interface Saved {
  promptId: string;
  /** Absent until a control is moved: the suggestion stands in, and follows the sketch. */
  answers?: string[];
  isPreview: boolean;
}

export interface EditedDraft extends Draft {
  isTouched: boolean;
  isPreview: boolean;
  preview: (answers?: Exact[]) => void;
  edit: () => void;
}

/** The draft of one prompt. It is stored at every change, so that a reload loses nothing. */
export function useDraft(
  prompt: PromptView,
  scale: Scale,
  storageKey: string,
  suggestion?: Valuation,
): EditedDraft {
  const [saved, setSaved] = useState((): Saved => {
    const earlier = recall(storageKey) as Saved | null;
    return earlier?.promptId === prompt.id ? earlier : { promptId: prompt.id, isPreview: false };
  });
  const questions = prompt.questions.map(readQuestion);
  const answers =
    saved.answers?.map(readNumber) ??
    (suggestion ? answersFrom(suggestion, questions) : startingAnswers(scale, questions));

  function save(numbers: Exact[], isPreview: boolean): void {
    const next = { promptId: prompt.id, answers: numbers.map(writeNumber), isPreview };
    setSaved(next);
    store(storageKey, next);
  }

  return {
    questions,
    answers,
    isTouched: saved.answers !== undefined,
    isPreview: saved.isPreview,
    change: (numbers) => {
      save(numbers, false);
    },
    preview: (numbers = answers) => {
      save(numbers, true);
    },
    edit: () => {
      save(answers, false);
    },
  };
}
