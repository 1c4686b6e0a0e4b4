// A rehearsal is a class of its own, so that simulated data can never mix with a real class's.
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { t } from '#shared/language/message.ts';
import type { ClassSetup } from '#shared/wire/class.ts';
import type { Created } from '#shared/wire/session.ts';
import { call } from '../../connection/api.ts';
import { findLink, keyOf, pageOf, saveLink, type SavedLink } from '../../connection/links.ts';
import { recall, store } from '../../connection/storage.ts';
import { rich } from '../../language/rich.tsx';
import { Action } from '../../ui/Action.tsx';
import { shownText } from '../class-setup/ready-texts.ts';
import { RoundChips, StudentScreen } from '../student/Student.tsx';
import { useClass } from '../student/use-class.ts';

/** What the device that began a rehearsal keeps of it. */
interface Kept {
  realCode: string;
  phone: number;
}

const keptOf = (link: SavedLink): Kept | null => recall(keyOf(link, 'rehearsal')) as Kept | null;

async function rehearse(real: SavedLink): Promise<void> {
  const setup = await call<ClassSetup>('GET', `/classes/${real.code}/setup`, real);
  const { code, hostToken } = await call<Created>('POST', '/classes', {
    body: { ...setup, rehearsal: true, roster: [], seed: undefined },
  });
  const name = t('Instructor');
  const { token, member } = await call<{ token: string; member: number }>(
    'POST',
    `/classes/${code}/members`,
    { body: { name, consent: true } },
  );
  const title = t('Rehearsal: {title}', { title: shownText(setup.title) });
  saveLink({ code, title, role: 'member', number: member, name, token });
  const link = saveLink({ code, title, role: 'instructor', token: hostToken });
  store(keyOf(link, 'rehearsal'), { realCode: real.code, phone: member } satisfies Kept);
  navigate(pageOf(link));
}

export function RehearseButton({ link }: { link: SavedLink }): ReactNode {
  return <Action run={() => rehearse(link)}>{t('Rehearse with 24 simulated students')}</Action>;
}

export function RehearsalNote({ link }: { link: SavedLink }): ReactNode {
  const real = findLink(keptOf(link)?.realCode ?? '', 'host');
  return (
    <p className="note warning">
      {rich('<b>This is a rehearsal.</b> Its students are simulated, and so is all its data.')}{' '}
      {real && <Link href={pageOf(real)}>{t('Go back to the real class')}</Link>}
    </p>
  );
}

export function RehearsalPhone({ link }: { link: SavedLink }): ReactNode {
  const student = findLink(link.code, String(keptOf(link)?.phone));
  return student && <Phone link={student} />;
}

function Phone({ link }: { link: SavedLink }): ReactNode {
  const live = useClass(link.token);
  const { view, closed } = live;
  if (!view?.member || closed) return null;
  return (
    <aside className="phone stack" aria-label={t('A student’s phone')} tabIndex={0}>
      <div className="row">
        <span className="label grow">{t('A student’s phone. You play this one.')}</span>
        <RoundChips member={view.member} />
      </div>
      <StudentScreen link={link} live={live} view={view} member={view.member} />
    </aside>
  );
}
