import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { Sketch } from '#shared/wire/session.ts';
import { call } from '../connection/api.ts';
import type { SavedLink } from '../connection/links.ts';
import { ErrorNote } from '../ui/Action.tsx';
import { Choice, type Options } from '../ui/fields.tsx';
import { useTask } from '../ui/use-task.ts';

export const SKETCH_USES: Options<Sketch['use']> = [
  ['suggest', t('Suggest my answers'), t('You still check and send each one.')],
  ['answer', t('Answer for me'), t('Even after you close this page.')],
];

export function saveSketch({ token }: SavedLink, code: string, body: Sketch): Promise<unknown> {
  return call('PUT', `/sessions/${code}/sketch`, { token, body });
}

interface SketchCardProps {
  link: SavedLink;
  code: string;
  sketch?: Sketch;
  edit: () => void;
}

export function SketchCard({ link, code, sketch, edit }: SketchCardProps): ReactNode {
  const task = useTask();
  return (
    <section className="card stack">
      <h2 className="label">{sketch ? t('Your sketch') : t('Want fewer questions?')}</h2>
      {sketch ? (
        <Choice
          label={t('What it does now')}
          value={sketch.use}
          options={[...SKETCH_USES, ['off', t('Nothing'), t('You answer by hand.')]]}
          onChange={(use) => {
            task.run(() => saveSketch(link, code, { ...sketch, use }));
          }}
        />
      ) : (
        <p>
          {t(
            'Sketch once what each part is worth to you. The sketch can then suggest your answers, or give them for you. Nobody else sees it.',
          )}
        </p>
      )}
      <ErrorNote>{task.error}</ErrorNote>
      <div className="row">
        <button type="button" onClick={edit}>
          {sketch ? t('Change my sketch') : t('Sketch what I value')}
        </button>
      </div>
    </section>
  );
}
