import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import { MOST_PLAYERS } from '#shared/protocols/catalogue.ts';
import { summaryOf } from '#shared/resource/resource.ts';
import type { Invitation } from '#shared/wire/session.ts';
import { listed } from '#shared/language/lists.ts';
import { halfWidth } from '#shared/words.ts';
import { call } from '../../connection/api.ts';
import { pageOf, savedLinks } from '../../connection/links.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { isPaintedOnce } from '../../sketch/painted-once.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { Loading, Page } from '../../ui/Page.tsx';
import { shownText } from '../class-setup/ready-texts.ts';
import { CodeForm } from './CodeForm.tsx';
import { JoinForm } from './JoinForm.tsx';

const PRIVACY = {
  private: t(
    'Your values stay private. The others see how it is divided, but not what anything is worth to you. The one exception: if the host gives your seat a new link, its holder could work out some of your answers. Everyone would be told.',
  ),
  shared: t('At the end, everyone in this session will see everyone’s answers.'),
};

function whatHappens(invitation: Invitation): string {
  if (invitation.kind === 'class')
    return t('You will divide something with a few others in the class, by saying what you like.');
  if (!isPaintedOnce(invitation))
    return t(
      'You will answer a few questions about what you like. By your own answers, you will end up with a share that you would not swap for anyone else’s.',
    );
  const promise =
    invitation.protocol === 'plan'
      ? t(
          'It may not please everyone: if you would rather have another’s share, it counts only if you accept it.',
        )
      : t('By your own marks, you can count on a share that you would not swap for anyone else’s.');
  return `${t('You mark what suits you, once. When everyone has, there is a plan for all of you.')} ${promise}`;
}

export function Join({ code: typed = '' }: { code?: string }): ReactNode {
  const code = halfWidth(typed).toUpperCase();
  const { value: invitation, error } = useLoaded(code, async () =>
    code ? call<Invitation>('GET', `/invitations/${encodeURIComponent(code)}`) : undefined,
  );
  if (!code || error) {
    return (
      <Page title={t('Join')} width="narrow">
        <h1>{t('Join with a code')}</h1>
        <ErrorNote>{error}</ErrorNote>
        <div className="card">
          <CodeForm />
        </div>
      </Page>
    );
  }
  if (!invitation) return <Loading />;

  const { kind, open, resource, consent, freeSeats = 0, answers, people = [] } = invitation;
  const title =
    kind === 'class' && invitation.title ? shownText(invitation.title) : invitation.title;
  const joined = people.filter(({ isTaken }) => isTaken).map(({ name }) => name);
  const held = savedLinks().filter((link) => link.code === code);
  const closed =
    kind === 'class' ? t('This class is over') : (held[0]?.title ?? t('Every seat is taken'));
  return (
    <Page title={title ?? closed} width="narrow">
      {open && (
        <p className="label">
          {kind === 'class' ? t('You are invited to a class') : t('You are invited to divide')}
        </p>
      )}
      <h1>{title ?? closed}</h1>
      {resource && (
        <p className="quiet">
          {summaryOf(resource)} ·{' '}
          {t('{count, plural, one {# free seat} other {# free seats}}', { count: freeSeats })}
        </p>
      )}
      {held.length > 0 && (
        <div className="row">
          {held.map((link) => (
            <Link key={link.token} className="button primary" href={pageOf(link)} replace>
              {link.name ? t('Continue as {name}', { name: link.name }) : t('Continue as the host')}
            </Link>
          ))}
        </div>
      )}
      {open ? (
        <section className="card stack">
          <p>{whatHappens(invitation)}</p>
          {joined.length > 0 && (
            <p className="quiet">{t('Already here: {names}.', { names: listed(joined) })}</p>
          )}
          <p className="note">
            {answers ? PRIVACY[answers] : t('Your instructor sees your name and all your answers.')}
          </p>
          <JoinForm
            code={code}
            {...invitation}
            title={title}
            consent={consent && shownText(consent)}
          />
        </section>
      ) : (
        held.length === 0 && (
          <>
            {kind === 'session' && (
              <p>
                {t(
                  'The host chose how many people share this, and that many have joined, or the host has ended it. If you were left out, ask the host to add a seat, or to start again with more people: there can be up to {most}.',
                  { most: MOST_PLAYERS },
                )}
              </p>
            )}
            <p>
              {t(
                'If you have joined on another device, open your personal link from there. If you have lost it, or someone else has your seat, ask the host for a new one.',
              )}
            </p>
          </>
        )
      )}
    </Page>
  );
}
