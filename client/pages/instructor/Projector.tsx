import type { ReactNode } from 'react';
import type { SavedLink } from '../../connection/links.ts';
import { useLine } from '../../connection/use-line.ts';
import { Connected, ConnectionChip } from '../../ui/Connected.tsx';
import { Page } from '../../ui/Page.tsx';
import Invitation from '../session/Invitation.tsx';
import { Debrief } from './Debrief.tsx';
import { arrived, progressText } from './progress.ts';
import './instructor.css';

/** For the whole room to see: no token, no label, and nobody's answers. */
export default function Projector({ link }: { link: SavedLink }): ReactNode {
  const live = useLine(link.token);
  return (
    <Connected live={live}>
      {({ monitor }) =>
        monitor && (
          <Page title={`Projector: ${monitor.title}`} status={<ConnectionChip live={live} />}>
            <div className="projector stack">
              <h1>{monitor.title}</h1>
              {monitor.phase !== 'finished' && <section className="card"><Invitation code={link.code} /></section>}
              <h2 aria-live="polite">{progressText(monitor)}</h2>
              {monitor.phase === 'break' || monitor.phase === 'finished' ? (
                <Debrief link={link} monitor={monitor} />
              ) : (
                <ul className="row">{arrived(monitor).map(({ id, name }) => <li key={id} className="chip">{name}</li>)}</ul>
              )}
            </div>
          </Page>
        )
      }
    </Connected>
  );
}
