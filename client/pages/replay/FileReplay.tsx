import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { checkRecordSize, readRecord } from '#shared/record/read.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { shownTitle } from '#shared/wire/group-title.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { FileField } from '../../ui/fields.tsx';
import { Page } from '../../ui/Page.tsx';
import { useTask } from '../../ui/use-task.ts';
import { shownText } from '../class-setup/ready-texts.ts';
import { Replay } from './Replay.tsx';

export default function FileReplay(): ReactNode {
  const [opened, setOpened] = useState<{ record: SessionRecord; name: string }>();
  const task = useTask();

  function open(file: File): void {
    task.run(async () => {
      setOpened(undefined);
      checkRecordSize(file.size);
      setOpened({ record: readRecord(new Uint8Array(await file.arrayBuffer())), name: file.name });
    });
  }

  const drop = useEffectEvent((event: DragEvent) => {
    event.preventDefault();
    const file = event.type === 'drop' ? event.dataTransfer?.files[0] : undefined;
    if (file) open(file);
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('dragover', drop, { signal: listening.signal });
    addEventListener('drop', drop, { signal: listening.signal });
    return () => {
      listening.abort();
    };
  }, []);

  return (
    <Page title={t('Check a record')}>
      <h1 className={opened && 'compact'}>
        {opened ? shownTitle(opened.record.title ?? opened.name, shownText) : t('Check a record')}
      </h1>
      <div className="card drop-zone">
        <FileField
          label={t('Drop a record anywhere on this page, or choose one')}
          hint={t('It is checked and replayed in your browser. Nothing is uploaded.')}
          accept=".json,application/json"
          onFile={open}
        />
      </div>
      <ErrorNote>{task.error}</ErrorNote>
      {opened && <Replay record={opened.record} leadsWithVerdict />}
    </Page>
  );
}
