import { useId, type ReactNode } from 'react';
import { edgesOf, union } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { Lens } from '../cake/lens.ts';
import type { Ground } from '../cake/ground.ts';
import { profileLayers } from '../cake/profile.ts';
import { Zoom } from '../cake/Zoom.tsx';
import { Choice } from '../ui/fields.tsx';
import type { Choosing, Picked } from './choice.ts';
import { PartLine, PartList, type Gauge } from './PartList.tsx';
import { named, type Scene } from './scene.ts';
import { tapWords } from './task-words.ts';

export function choiceScene(choosing: Choosing, picked: Picked): Scene {
  const parts = choosing.parts.map(named);
  const compared = parts.filter((_, at) =>
    choosing.kind === 'claim' ? at === 0 : picked.includes(at),
  );
  return {
    ...tapWords(choosing, picked),
    exercises: [{ piece: union(...choosing.parts), parts, compared, knives: [] }],
  };
}

interface ChoiceViewProps {
  ground: Ground;
  choosing: Choosing;
  picked: Picked;
  pick: (picked: Picked) => void;
  gauges: Gauge[];
}

/** Parts to tap, on the strip or in the list. Nothing is picked to begin with. */
export function ChoiceView({ ground, choosing, picked, pick, gauges }: ChoiceViewProps): ReactNode {
  const name = useId();
  const [isClaim, isSeveral] = [choosing.kind === 'claim', choosing.kind === 'acceptable'];
  const parts = choosing.parts.map(named);
  const lens = new Lens(union(...choosing.parts), edgesOf(choosing.parts), 0.12);
  const outlines = parts.flatMap(({ piece }, at) =>
    picked.includes(at) && !isClaim ? { piece, look: 'picked' } : [],
  );

  function tap(part: number): void {
    const others = picked.filter((each) => each !== part);
    if (!isSeveral) pick([part]);
    else pick(others.length < picked.length ? others : [...others, part]);
  }

  function tapStrip(across: number): void {
    const position = lens.positionAt(across);
    const part = choosing.parts.findIndex((piece) =>
      piece.some(([from, to]) => from.lte(position) && to.gte(position)),
    );
    if (part >= 0) tap(part);
  }

  return (
    <section className="exercise stack">
      <Zoom
        ground={ground}
        lens={lens}
        layers={[...parts, ...(gauges[0] ? profileLayers(gauges[0].valuation) : []), ...outlines]}
        onPick={isClaim ? undefined : tapStrip}
      />
      {isClaim ? (
        <>
          <PartList ground={ground} parts={parts} gauges={gauges} />
          <Choice
            label={t('What do you do?')}
            value={picked[0]}
            onChange={tap}
            options={[
              [0, t('Shorten it, and claim it')],
              [1, t('Pass', {}, 'on a claim')],
            ]}
          />
        </>
      ) : (
        <div
          className="parts"
          role={isSeveral ? 'group' : 'radiogroup'}
          aria-label={t('The parts')}
        >
          {parts.map((part, at) => (
            <label key={at} className="choice">
              <input
                type={isSeveral ? 'checkbox' : 'radio'}
                name={name}
                checked={picked.includes(at)}
                onChange={() => {
                  tap(at);
                }}
              />
              <PartLine ground={ground} part={part} gauges={gauges} />
            </label>
          ))}
        </div>
      )}
    </section>
  );
}
