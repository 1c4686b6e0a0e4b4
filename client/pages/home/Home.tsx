import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { readPiece } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import type { Resource } from '#shared/resource/kinds.ts';
import { Board } from '../../cake/Board.tsx';
import { shareLayers, useGround } from '../../cake/ground.ts';
import { Page } from '../../ui/Page.tsx';
import { CodeForm } from '../join/CodeForm.tsx';
import { DeviceSessions } from './DeviceSessions.tsx';
import { EXAMPLES } from './examples.ts';
import './home.css';

const SUMMER: Resource = {
  kind: 'dates',
  first: '2027-07-01',
  last: '2027-08-31',
  blocked: [],
  timeZone: 'UTC',
};
const SUMMER_SHARES = [
  [0, 18],
  [18, 32],
  [32, 44],
  [44, 62],
].map(([from, to]) => readPiece([[`${from}/62`, `${to}/62`]]));

export default function Home(): ReactNode {
  const summer = useGround(SUMMER);
  return (
    <Page title={t('Divide it without envy')}>
      <section className="hero">
        <div className="stack">
          <h1>{t('Share it so that nobody wants to swap')}</h1>
          <p className="lead">
            {t(
              'A summer in the family house, the studio’s hours, a strip of land. Two to eight people each mark what suits them, once. You get a plan that keeps your house rules, checked for whether anyone would rather have another’s share.',
            )}
          </p>
          <div className="row">
            <Link className="button primary" href="/new">
              {t('Divide something')}
            </Link>
            <Link className="button" href="/try">
              {t('Try it against three bots')}
            </Link>
          </div>
          <small>{t('No accounts. A few taps each, whenever suits you.')}</small>
        </div>
        <div className="card">
          <Board
            ground={summer}
            layers={shareLayers(SUMMER_SHARES)}
            label={t('A summer shared among four people')}
          />
        </div>
      </section>
      <DeviceSessions />
      <div className="columns wide">
        <section className="card stack">
          <h2>{t('Have a code?')}</h2>
          <CodeForm />
        </section>
        <section className="card stack">
          <h2>{t('Teaching?')}</h2>
          <p>
            {t(
              'Run it as an experiment with a whole lecture hall on their phones, then show the charts and take the data home.',
            )}
          </p>
          <div className="row">
            <Link className="button" href="/teach">
              {t('Set up a class')}
            </Link>
          </div>
        </section>
        <section className="card stack">
          <h2>{t('Sceptical?')}</h2>
          <p>
            {t(
              'Every result comes with a record that can be checked to the last fraction, in your own browser.',
            )}
          </p>
          <div className="row">
            <Link className="button" href="/replay">
              {t('Check a record')}
            </Link>
          </div>
        </section>
      </div>
      <section className="stack">
        <h2>{t('See for yourself')}</h2>
        <p className="quiet">
          {t(
            'Evenhand runs Aziz and Mackenzie’s protocol of 2016, the first that is sure to finish for four people within a fixed number of questions.',
          )}
        </p>
        <div className="columns">
          <Link className="card example first" href="/how">
            <strong>{t('How it works')}</strong>
            <small>
              {t('From “I cut, you choose” to four people, and a cake of your own to try it on.')}
            </small>
          </Link>
          {Object.entries(EXAMPLES).map(([name, { title, about }]) => (
            <Link key={name} className="card example" href={`/examples/${name}`}>
              <strong>{title}</strong>
              <small>{about}</small>
            </Link>
          ))}
        </div>
      </section>
    </Page>
  );
}
