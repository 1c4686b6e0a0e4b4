import { useEffect, useRef, useState, type ReactNode } from 'react';
import { writeNumber } from '#shared/cake/number.ts';
import { WHOLE, union, without, type Piece } from '#shared/cake/piece.ts';
import { answersFrom } from '#shared/cake/question.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { unitAt } from '#shared/resource/scale.ts';
import type { PromptView } from '#shared/wire/view.ts';
import { Board } from '../cake/Board.tsx';
import { shareLayers, type Ground, type Layer } from '../cake/ground.ts';
import { nearestKnife } from '../cake/knife-moves.ts';
import { exactShare } from '../cake/lens.ts';
import type { Delivery } from '../connection/connection.ts';
import { useBackStep } from '../ui/use-back-step.ts';
import { Stage } from '../cake/Stage.tsx';
import { ErrorNote } from '../ui/Action.tsx';
import { answersFor, choosingOf, pickedBy } from './choice.ts';
import { ChoiceView, choiceScene } from './ChoiceView.tsx';
import { shortened } from './draft.ts';
import { ExerciseView } from './ExerciseView.tsx';
import { neutralScene } from './neutral-words.ts';
import type { Gauge } from './PartList.tsx';
import { Preview } from './Preview.tsx';
import { sceneOf } from './scene.ts';
import { useDraft, type EditedDraft } from './use-draft.ts';

export interface TurnProps {
  ground: Ground;
  prompt: PromptView;
  storageKey: string;
  shares: Piece[];
  kicker: ReactNode;
  gauges: Gauge[];
  suggestion?: Valuation;
  /** The exact numbers are parts of earlier answers, which may be someone else's. */
  isSealed?: boolean;
  delivery?: Delivery;
  send: (answers: string[]) => void;
  /** Shown beside the question, under the whole. */
  aside: ReactNode;
}

/** One prompt: the controls, then a preview, then sending. Give it the prompt's id as its key. */
export function Turn(props: TurnProps): ReactNode {
  const { ground, prompt, gauges, suggestion } = props;
  const draft = useDraft(prompt, ground.scale, props.storageKey, suggestion);
  const [obstacle, setObstacle] = useState<string>();
  const choosing = choosingOf(prompt.task, draft.questions);
  const tapping = draft.isByValue ? undefined : choosing;
  const suggested =
    tapping && suggestion && pickedBy(tapping, answersFrom(suggestion, draft.questions));
  const picked = draft.picked ?? suggested ?? [];
  const usual = sceneOf(prompt.task, draft);
  const worded = gauges.length > 0 ? neutralScene(prompt.task, usual) : usual;
  const scene = tapping ? choiceScene(tapping, picked) : worded;

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: 'nearest' });
  }, [draft.isPreview]);
  useBackStep(draft.isPreview ? `review ${prompt.id}` : undefined, draft.edit);

  const inQuestion = scene.exercises.flatMap(({ parts, compared }) => [
    ...new Set([...parts, ...compared]),
  ]);
  const layers: Layer[] = [...shareLayers(props.shares), ...inQuestion];
  const magnified = union(...scene.exercises.map(({ piece }) => piece));
  const exact = (): string[] => shortened(draft).map(writeNumber);

  function pick(position: number): void {
    const bound = item(ground.scale.bounds, unitAt(ground.scale, exactShare(position)));
    nearestKnife(
      scene.exercises.flatMap(({ knives }) => knives),
      bound,
    )?.move(bound);
  }

  function review(): void {
    if (!tapping) draft.preview();
    else if (picked.length === 0) setObstacle(t('You have not chosen yet. Tap your choice first.'));
    else {
      const valuation = gauges[0]?.valuation ?? suggestion ?? Valuation.EVEN;
      const answers = answersFor(tapping, picked, valuation);
      if (answers) draft.preview(answers);
      else
        setObstacle(t('That does not fit your earlier answers. Choose again, or rate each part.'));
    }
  }

  return (
    <Stage
      ground={ground}
      layers={layers}
      onPick={draft.isPreview ? undefined : pick}
      hasOwnBar={!draft.isPreview}
      aside={props.aside}
    >
      <div className="kicker">{props.kicker}</div>
      <h2 ref={heading} tabIndex={-1}>
        {draft.isPreview ? t('Is this what you mean?') : scene.title}
      </h2>
      {draft.isPreview ? (
        <Preview
          ground={ground}
          scene={scene}
          gauges={gauges}
          warning={untouchedWarning(draft)}
          exact={props.isSealed ? undefined : exact()}
          delivery={props.delivery}
          send={() => {
            props.send(exact());
          }}
          back={draft.edit}
        />
      ) : (
        <>
          <p className="quiet">{scene.why}</p>
          {without(WHOLE, magnified).length > 0 && (
            <div className="stack tight">
              <small>
                {t(
                  'Magnified below: the outlined {count, plural, one {stretch} other {stretches}} of the whole.',
                  { count: magnified.length },
                )}
              </small>
              <Board
                compact
                ground={ground}
                layers={[...layers, { piece: magnified, look: 'window' }]}
                label={t('Where the magnified stretch lies in the whole')}
              />
            </div>
          )}
          {tapping ? (
            <ChoiceView
              ground={ground}
              choosing={tapping}
              gauges={gauges}
              picked={picked}
              pick={(parts) => {
                draft.pick(parts);
                setObstacle(undefined);
              }}
            />
          ) : (
            scene.exercises.map((exercise, index) => (
              <ExerciseView key={index} ground={ground} exercise={exercise} gauges={gauges} />
            ))
          )}
          {/* Above the controls, its going would move them under the finger. */}
          {suggestion && !draft.isTouched && (!tapping || suggested) && (
            <p className="note">{t('This is what your sketch suggests. Change it if you like.')}</p>
          )}
          <ErrorNote>{tapping && obstacle}</ErrorNote>
          <div className="row">
            <button type="button" className="primary" onClick={review}>
              {t('Review my answer')}
            </button>
            {gauges.length === 0 && !tapping && (
              <button
                type="button"
                aria-describedby="same-hint"
                onClick={() => {
                  draft.preview(answersFrom(Valuation.EVEN, draft.questions));
                }}
              >
                {t('These are all the same to me')}
              </button>
            )}
            {choosing && (
              <button
                type="button"
                className="plain"
                onClick={() => {
                  draft.setByValue(!draft.isByValue);
                }}
              >
                {tapping ? t('Rate each part instead') : t('Just tap my choice')}
              </button>
            )}
          </div>
          {gauges.length === 0 && !tapping && (
            <small id="same-hint">
              {t(
                '“All the same” means that no {unit, select, day {day} slot {slot} step {step} slice {slice} other {segment}} here is better than another, so only size counts.',
                { unit: ground.scale.unitKind },
              )}
            </small>
          )}
        </>
      )}
    </Stage>
  );
}

function untouchedWarning({ untouched, answers, questions }: EditedDraft): string | undefined {
  if (untouched.length === 0) return undefined;
  const count = answers.length;
  const isAll = untouched.length === count;
  if (questions[0]?.kind !== 'cut')
    return isAll
      ? t('You have not moved the bars.')
      : t('You have not moved the bars of every stretch.');
  return isAll
    ? t('You have not moved the {count, plural, one {knife} other {knives}}.', { count })
    : t('You have not moved {unmoved} of the {count} knives.', {
        unmoved: untouched.length,
        count,
      });
}
