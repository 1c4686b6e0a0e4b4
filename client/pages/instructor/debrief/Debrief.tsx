import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import { NOTICEABLE_ENVY } from '#shared/limits.ts';
import { item } from '#shared/lists.ts';
import { treatmentName } from '#shared/protocols/catalogue.ts';
import type { Observation } from '#shared/wire/class.ts';
import type { MonitorView } from '#shared/wire/view.ts';
import { addressOf, type SavedLink } from '../../../connection/links.ts';
import { ErrorNote } from '../../../ui/Action.tsx';
import { Deck } from './Deck.tsx';
import { groupedBy } from './slides.ts';
import { useObservations } from './use-observations.ts';

interface DebriefProps {
  link: SavedLink;
  monitor: MonitorView;
  isProjected?: boolean;
}

export function Debrief({ link, monitor, isProjected }: DebriefProps): ReactNode {
  const { value, error } = useObservations(link, monitor);
  if (!value) return error ? <ErrorNote>{error}</ErrorNote> : <p>{t('Working it out…')}</p>;
  if (value.seats.length === 0)
    return <p className="quiet">{t('The charts appear once a group has finished.')}</p>;
  if (isProjected) return <Deck observations={value} takesKeys />;
  return (
    <>
      <section className="card">
        <Deck observations={value} />
      </section>
      {[...groupedBy(value.seats, ({ round }) => String(round))].map(([round, seats]) => (
        <section key={round} className="card stack tight">
          <h2 className="label">{t('Replays of round {round}', { round })}</h2>
          <div className="row">
            {[...groupedBy(seats, ({ group }) => String(group))].map(([group, own]) => (
              <Link
                key={group}
                className="button"
                title={treatmentName(item(own, 0))}
                href={addressOf('replay', link, `${link.code}-${round}-${group}`)}
              >
                {t('Group {number}', { number: group })}
                {envyText(own)}
              </Link>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}

function envyText(seats: Observation[]): string {
  const worst = Math.max(...seats.map(({ envy = 0 }) => envy));
  return worst > NOTICEABLE_ENVY
    ? ` · ${t('envy of {points}', { points: Math.round(worst * 100) })}`
    : '';
}
