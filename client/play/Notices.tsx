import type { ReactNode } from 'react';
import { language } from '#shared/language/language.ts';
import { t } from '#shared/language/message.ts';
import { isRepeated } from '#shared/resource/zone.ts';
import type { Notice } from '#shared/wire/notice.ts';
import { deviceZone } from '../ui/time-zone.ts';

const WORDS: Record<Notice['kind'], (name: string, was?: string) => string> = {
  'new-link': (name) =>
    t(
      'The host gave {name}’s seat a new link. The old one no longer works, and whoever holds the new one acts as {name}. From {name}’s next questions they could work out some earlier answers.',
      { name },
    ),
  'to-bot': (name) => t('The host handed {name}’s seat to a bot.', { name }),
  deadline: (name) => t('Time ran out, so a bot answered one question for {name}.', { name }),
  'stand-in': (name) => t('A bot began answering for {name}.', { name }),
  back: (name) => t('{name} took the seat over from a bot.', { name }),
  rules: () => t('The host changed the house rules.'),
  'set-up': () =>
    t(
      'The host changed the dates, the rules or the people. Check that what you marked still fits.',
    ),
  title: (_, was) => t('The host changed the title, which was “{was}”.', { was }),
  name: (name, was) => t('{was} is now called {name}.', { was, name }),
  freed: (_, was) => t('The host freed the seat that {was} had taken.', { was }),
  ended: () => t('The host ended the session.'),
};

const ALWAYS_SHOWN = 2;

function momentText(moment: Date): string {
  const timeZone = deviceZone();
  return moment.toLocaleString(language().locale, {
    timeZone,
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: isRepeated(timeZone, moment.getTime()) ? 'short' : undefined,
  });
}

/** What was done to a seat or to the session, for everybody to see. */
export function Notices({
  notices = [],
  seats,
}: {
  notices?: Notice[];
  seats: { name: string }[];
}): ReactNode {
  if (notices.length === 0) return null;
  const lines = notices.map(({ kind, seat = -1, was, at }, index) => ({
    // A seat in other hands bears on everyone's privacy, so that is never folded away.
    isShown: index >= notices.length - ALWAYS_SHOWN || kind === 'new-link' || kind === 'to-bot',
    line: (
      <p key={index}>
        {WORDS[kind](seats[seat]?.name ?? '', was)} <small>{momentText(new Date(at))}</small>
      </p>
    ),
  }));
  const earlier = lines.filter(({ isShown }) => !isShown).map(({ line }) => line);
  return (
    <div className="note stack tight" role="log" aria-label={t('Notices')}>
      {earlier.length > 0 && (
        <details>
          <summary>
            {t('{count, plural, one {# earlier notice} other {# earlier notices}}', {
              count: earlier.length,
            })}
          </summary>
          {earlier}
        </details>
      )}
      {lines.map(({ isShown, line }) => isShown && line)}
    </div>
  );
}
