import { useState, type ReactNode } from 'react';
import { ZERO, isZero } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { Sketch } from '#shared/wire/session.ts';
import type { SessionView } from '#shared/wire/view.ts';
import type { Ground } from '../cake/ground.ts';
import type { SavedLink } from '../connection/links.ts';
import { rulesText } from '../resource-editor/house-rules.ts';
import { Action } from '../ui/Action.tsx';
import { Choice } from '../ui/fields.tsx';
import { focusOnce } from '../ui/focus.ts';
import { useBackStep } from '../ui/use-back-step.ts';
import { Canvas } from './Canvas.tsx';
import { EarlierSketch } from './EarlierSketch.tsx';
import { LEVELS, levelsOf, isBrush, painted } from './levels.ts';
import { isPaintedOnce } from './painted-once.ts';
import { SKETCH_USES, saveSketch } from './SketchCard.tsx';
import { Brushes, OtherWays, OwnShortest } from './tools.tsx';
import { usePainting } from './use-painting.ts';
import { tallyOf, wordsFor } from './words.ts';
import './sketch.css';

export interface SketchEditorProps {
  link: SavedLink;
  session: SessionView;
  ground: Ground;
  /** Absent where there is nothing to go back to. */
  close?: () => void;
}

const ORIGINS = {
  sketch: undefined,
  points: t('This starts as your points for this round. You can save it so, or change it.'),
  answers: t('This is what your answers suggest. Paint over whatever is wrong.'),
};

/** It starts afresh if the host corrects what is divided, since levels are counted by unit. */
export default function SketchEditor(props: SketchEditorProps): ReactNode {
  return <Editor key={JSON.stringify(props.ground.resource)} {...props} />;
}

function Editor({ link, session, ground, close }: SketchEditorProps): ReactNode {
  const { resource, scale } = ground;
  const { rules, outcome } = session;
  const sketch = session.you?.sketch;
  const painting = usePainting(link, session, scale);
  const { levels, shortest, origin, change, undo } = painting;
  const [brush, setBrush] = useState<number>(LEVELS.best);
  const [chosenUse, setUse] = useState<Sketch['use']>(
    sketch?.use === 'answer' ? 'answer' : 'suggest',
  );
  const [isWarned, setWarned] = useState(false);

  const { question, parts, how } = wordsFor(resource);
  const hasChoiceOfUse = !isPaintedOnce(session) && !outcome;
  const use = isPaintedOnce(session) ? 'answer' : chosenUse;
  const isBlank =
    origin !== 'sketch' &&
    origin !== 'points' &&
    levels.every((level) => level.equals(LEVELS.fine));
  const isAsking = isBlank && isWarned;
  const canNarrow =
    levels.every(isBrush) &&
    levels.some((level) => level.gt(LEVELS.fine)) &&
    levels.some((level) => level.equals(LEVELS.fine));
  const note = origin && ORIGINS[origin];

  useBackStep(close && 'sketch', () => close?.());

  function leave(): void {
    painting.forget();
    close?.();
  }

  async function save(): Promise<void> {
    if (levels.every(isZero))
      throw new Error(
        t(
          'You have ruled out everything. Mark some {parts, select, days {days} hours {hours} other {parts}} that would do.',
          { parts },
        ),
      );
    setWarned(isBlank);
    if (isBlank && !isWarned) return;
    // Each person can ask for only so many new plans, so none is spent on the same sketch.
    const isSaved = sketch && !painting.isChanged && (outcome !== null || sketch.use === use);
    if (!isSaved)
      await saveSketch(link, session.code, { valuation: painting.valuation(), use, shortest });
    leave();
  }

  const saveText = outcome && rules ? t('Save and get a new plan') : t('Save my sketch');
  return (
    <section className="card stack sketch">
      <div className="stack tight">
        <h2 tabIndex={-1} ref={focusOnce}>
          {question}
        </h2>
        <p className="quiet">
          {how} {t('The rest counts as fine. We call what you paint your sketch.')}
        </p>
        {note && <p className="note">{note}</p>}
        <OwnShortest
          session={session}
          ground={ground}
          value={shortest}
          onChange={(units) => change({ shortest: units })}
        />
      </div>
      {session.previous && isBlank && (
        <EarlierSketch
          session={session}
          take={(earlier) =>
            change({ levels: levelsOf(scale, earlier.valuation), shortest: earlier.shortest })
          }
        />
      )}
      <Brushes resource={resource} value={brush} onChange={setBrush} />
      <Canvas
        ground={ground}
        levels={levels}
        brush={brush}
        // Each row is then a week that one can really have.
        weekStart={rules?.changeover?.length === 1 ? item(rules.changeover, 0) : undefined}
        onChange={(next) => change({ levels: next })}
      />
      {rules && <small>{t('House rules: {rules}', { rules: rulesText(resource, rules) })}</small>}
      <OtherWays
        ground={ground}
        paint={(units) => change({ levels: painted(levels, units, brush) })}
        replace={(next) => change({ levels: next })}
      />
      {hasChoiceOfUse && (
        <Choice
          label={t('What should the sketch do?')}
          value={use}
          onChange={setUse}
          options={SKETCH_USES}
        />
      )}
      <div className="save-bar">
        <div className="row spread">
          {isAsking ? (
            <strong role="alert">
              {t(
                'You have marked nothing. Are all {parts, select, days {days} hours {hours} other {parts}} the same to you?',
                { parts },
              )}
            </strong>
          ) : (
            <small role="status">{tallyOf(ground, levels)}</small>
          )}
          {canNarrow && (
            <button
              type="button"
              className="handle"
              title={t('Rule out everything that you have not marked')}
              onClick={() =>
                change({
                  levels: levels.map((level) => (level.equals(LEVELS.fine) ? ZERO : level)),
                })
              }
            >
              {t('Only these {parts, select, days {days} hours {hours} other {parts}}', { parts })}
            </button>
          )}
        </div>
        <div className="row">
          <button type="button" disabled={!undo} onClick={undo}>
            {t('Undo', {}, 'a stroke')}
          </button>
          {close && (
            <button type="button" onClick={leave}>
              {t('Cancel')}
            </button>
          )}
          <Action look="primary" run={save}>
            {isAsking ? t('Yes, all the same') : saveText}
          </Action>
        </div>
      </div>
    </section>
  );
}
