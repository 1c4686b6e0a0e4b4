import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { rich } from '../../language/rich.tsx';
import { algorithmAt } from './story/algorithms.ts';
import type { Beat } from './story/moments.ts';
import type { Scene } from './story/scene.ts';

/** A projector shows only so many lines on either side of the present one. */
const NEAR = 3;

export function Algorithm({ scene, beat }: { scene: Scene; beat: Beat }): ReactNode {
  const { lines, lit } = algorithmAt(scene, beat) ?? {};
  const litAt = lit && lines ? lines.indexOf(lit) : 0;
  const { source } = scene.step;
  // It quotes the paper or the record, and both are in English.
  const place = <span lang="en">{source}</span>;
  const isOfStep = beat !== 'plan' && beat !== 'agreed';
  return (
    <section className="algorithm stack tight" aria-label={t('The algorithm')}>
      {!lines && <p>{t('This record’s protocol is not one that Evenhand runs.')}</p>}
      <ol>
        {lines?.map((line, index) => (
          <li
            key={line.text}
            value={index + 1}
            className={Math.abs(index - litAt) > NEAR ? 'far' : undefined}
            aria-current={line === lit ? 'step' : undefined}
          >
            {line.text}
          </li>
        ))}
      </ol>
      {source && isOfStep && (
        <small>
          {source.startsWith('Algorithm')
            ? rich('In the paper: {place}', { place })
            : rich('In the record: {place}', { place })}
        </small>
      )}
    </section>
  );
}
