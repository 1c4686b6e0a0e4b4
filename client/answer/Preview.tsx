import type { ReactNode } from 'react';
import { percent } from '#shared/cake/number.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { Ground } from '../cake/ground.ts';
import type { Delivery } from '../connection/connection.ts';
import { PartList, type Gauge } from './PartList.tsx';
import type { Scene } from './scene.ts';

interface PreviewProps {
  ground: Ground;
  scene: Scene;
  gauges: Gauge[];
  /** Says which controls were left as they started. Going back then comes first. */
  warning?: string;
  exact?: string[];
  delivery?: Delivery;
  send: () => void;
  back: () => void;
}

/** What the answer says, in words, before it is final. */
export function Preview({
  ground,
  scene,
  gauges,
  warning,
  exact,
  delivery,
  send,
  back,
}: PreviewProps): ReactNode {
  const isOnItsWay = delivery !== undefined && delivery.state !== 'refused';
  const goBack = !isOnItsWay && (
    <button type="button" className={warning && 'primary'} onClick={back}>
      {t('Change it')}
    </button>
  );
  const sendWords = warning ? t('Send it as it is') : t('Send my answer');
  return (
    <>
      {warning && (
        <p className="note warning" role="status">
          <strong>{warning}</strong>{' '}
          {t('The starting position goes by size alone, and may not be what you want.')}
        </p>
      )}
      {scene.exercises.map(({ compared, shares, piece }, index) => (
        <section key={index} className="stack tight">
          <p>{scene.claim}</p>
          <PartList
            ground={ground}
            parts={compared}
            gauges={gauges}
            within={shares && piece}
            trailing={shares && ((at) => <strong>{percent(item(shares, at))}</strong>)}
          />
        </section>
      ))}
      {exact && (
        <details>
          <summary>{t('The exact numbers')}</summary>
          <code>{exact.join(', ')}</code>
        </details>
      )}
      {delivery?.reason && (
        <p className="note bad" role="alert">
          <strong>{t('Not saved yet.')}</strong> {delivery.reason}
        </p>
      )}
      <div className="row">
        {warning && goBack}
        <button
          type="button"
          className={warning ? undefined : 'primary'}
          aria-busy={delivery?.state === 'sending'}
          onClick={send}
        >
          {delivery?.state === 'sending'
            ? t('Saving…')
            : delivery?.reason
              ? t('Send it again')
              : sendWords}
        </button>
        {!warning && goBack}
      </div>
      <small>{t('Once sent, an answer cannot be changed.')}</small>
    </>
  );
}
