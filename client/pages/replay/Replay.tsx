import { useMemo, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { verify } from '#shared/record/verify.ts';
import { isRehearsalTitle } from '#shared/wire/group-title.ts';
import { saveFile } from '../../connection/api.ts';
import { Notices } from '../../play/Notices.tsx';
import { simulatedName } from '../class-setup/ready-texts.ts';
import { InducedPanel } from './InducedPanel.tsx';
import { Player, type PlayerProps } from './Player.tsx';
import { useAddress } from './use-address.ts';
import { VerdictNote, plainSummary } from './VerdictNote.tsx';
import { WorkLimit } from './WorkLimit.tsx';

interface ReplayProps extends Pick<PlayerProps, 'record' | 'picture' | 'isLive' | 'isEmbedded'> {
  /** Whether it starts in the family's view. */
  isForFamily?: boolean;
  leadsWithVerdict?: boolean;
}

function withShownNames(stored: SessionRecord): SessionRecord {
  if (!isRehearsalTitle(stored.title)) return stored;
  const seats = stored.seats.map((seat) => ({ ...seat, name: simulatedName(seat.name) }));
  return { ...stored, seats };
}

export function Replay({ isForFamily, leadsWithVerdict, ...props }: ReplayProps): ReactNode {
  const record = useMemo(() => withShownNames(props.record), [props.record]);
  const verdict = useMemo(() => verify(record), [record]);
  const [view, setView] = useAddress(props.isEmbedded ? undefined : 'view');
  if (verdict.standing === 'refused') return <VerdictNote verdict={verdict} />;

  const isPlain = view ? view === 'family' : Boolean(isForFamily);
  const hasVerdict = record.allocation !== null || Boolean(record.offers?.length);
  const note = hasVerdict && (
    <VerdictNote verdict={isPlain ? { ...verdict, summary: plainSummary(record) } : verdict} />
  );
  const save = (): void => {
    saveFile(
      'evenhand-record.json',
      new Blob([JSON.stringify(props.record, null, 1)], { type: 'application/json' }),
    );
  };
  return (
    <>
      {leadsWithVerdict && note}
      <Notices {...record} />
      <WorkLimit>
        <InducedPanel record={record} />
        <Player
          {...props}
          record={record}
          isPlain={isPlain}
          setPlain={(wanted) => {
            setView(wanted ? 'family' : 'teaching');
          }}
        />
      </WorkLimit>
      {!leadsWithVerdict && note}
      <div className="row">
        <button type="button" onClick={save}>
          {t('Download the record')}
        </button>
      </div>
    </>
  );
}
