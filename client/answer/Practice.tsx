import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { PromptView } from '#shared/wire/view.ts';
import { Turn, type TurnProps } from './Turn.tsx';

const PRACTICE: PromptView = {
  id: 'practice',
  queries: [{ kind: 'cut', from: '0', value: '1/2' }],
  questions: [{ kind: 'cut', from: '0', to: '1', worth: '1', targets: ['1/2'] }],
  task: { kind: 'cut', piece: [['0', '1']], knives: [null] },
};

type PracticeProps = Pick<TurnProps, 'ground' | 'gauges' | 'aside' | 'storageKey'> & {
  finish: () => void;
};

export function Practice({ finish, ...rest }: PracticeProps): ReactNode {
  const kicker = (
    <>
      <span className="chip">{t('Practice · this one does not count')}</span>
      <button type="button" className="plain" onClick={finish}>
        {t('Skip the practice')}
      </button>
    </>
  );
  return <Turn {...rest} prompt={PRACTICE} shares={[]} kicker={kicker} send={finish} />;
}
