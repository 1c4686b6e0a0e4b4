import { Suspense, lazy, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { SketchEditorProps } from './SketchEditor.tsx';

const SketchEditor = lazy(() => import('./SketchEditor.tsx'));

export function LazySketchEditor(props: SketchEditorProps): ReactNode {
  return (
    <Suspense fallback={<p>{t('Loading…')}</p>}>
      <SketchEditor {...props} />
    </Suspense>
  );
}
