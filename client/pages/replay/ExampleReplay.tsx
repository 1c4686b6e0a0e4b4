import type { ReactNode } from 'react';

import { t } from '#shared/language/message.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { DeadEnd, Loading, Page } from '../../ui/Page.tsx';
import { EXAMPLES, loadRecording } from '../home/examples.ts';
import { Replay } from './Replay.tsx';

export default function ExampleReplay({ name }: { name: string }): ReactNode {
  const example = Object.entries(EXAMPLES).find(([each]) => each === name)?.[1];
  const { value: record, error } = useLoaded(name, () => loadRecording(name));
  if (!example || error)
    return (
      <DeadEnd title={t('No such recording')}>
        {t('It does not exist, or could not be downloaded.')}
      </DeadEnd>
    );
  if (!record) return <Loading />;
  return (
    <Page title={example.title}>
      <h1 className="compact">{example.title}</h1>
      <p className="quiet">{example.about}</p>
      <Replay record={record} />
    </Page>
  );
}
