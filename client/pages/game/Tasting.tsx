import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { WHOLE } from '#shared/cake/piece.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { Created } from '#shared/wire/session.ts';
import { call } from '../../connection/api.ts';
import { addressOf, keyOf, saveLink } from '../../connection/links.ts';
import { store } from '../../connection/storage.ts';
import { Action } from '../../ui/Action.tsx';
import { Cake } from './Cake.tsx';
import { Course } from './Course.tsx';
import { CAKE, FLAVOURS, HEART_WORTHS, tasteOf, wedgesOf } from './flavours.ts';
import { TOPPINGS } from './Topping.tsx';

async function start(hearts: number[]): Promise<void> {
  const [title, name] = [t('A cake, with three bots'), t('Guest')];
  // With no crumb, every answer follows the player's taste, however thin the slice.
  const { code, hostToken } = await call<Created>('POST', '/sessions', {
    body: { title, answers: 'shared', resource: CAKE, crumb: '0' },
  });
  const { seat, token } = await call<{ seat: number; token: string }>(
    'POST',
    `/sessions/${code}/seats`,
    { body: { name } },
  );
  await call('POST', `/sessions/${code}/bots`, { token: hostToken });
  const link = saveLink({ code, title, role: 'seat', number: seat, name, token });
  store(keyOf(link, 'taste'), tasteOf(hearts));
  navigate(addressOf('try', link));
}

export default function Tasting(): ReactNode {
  const [hearts, setHearts] = useState(FLAVOURS.map(() => 1));
  return (
    <Course course="taste" title={t('One cake, you and three hungry bots')}>
      <div className="table-top">
        <Cake slices={[{ wedges: wedgesOf(WHOLE) }]} label={t('A round cake of six flavours')} />
        <div className="stack">
          <p>
            {t('Can it be cut so that nobody wants another’s plate?')}{' '}
            <strong>{t('Give more hearts to the flavours you love.')}</strong>
          </p>
          <div className="flavours">
            {FLAVOURS.map(({ id, name, icing }, flavour) => (
              <div key={id} role="radiogroup" aria-label={name}>
                <span className="who">
                  <svg viewBox="-14 -20 28 28" aria-hidden="true">
                    <circle cy={-6} r={14} fill={icing} />
                    {TOPPINGS[id]}
                  </svg>
                  {name}
                </span>
                {HEART_WORTHS.map((_, index) => (
                  <label
                    key={index}
                    className={index < item(hearts, flavour) ? 'heart full' : 'heart'}
                  >
                    <input
                      type="radio"
                      name={id}
                      aria-label={t('{count, plural, one {# heart} other {# hearts}}', {
                        count: index + 1,
                      })}
                      checked={hearts[flavour] === index + 1}
                      onChange={() => {
                        setHearts(hearts.with(flavour, index + 1));
                      }}
                    />
                    <svg viewBox="0 0 24 24" aria-hidden="true">
                      <path d="M12 21C5 15 2 12 2 8a5 5 0 0 1 10-1a5 5 0 0 1 10 1c0 4-3 7-10 13Z" />
                    </svg>
                  </label>
                ))}
              </div>
            ))}
          </div>
          <Action look="primary" run={() => start(hearts)}>
            {new Set(hearts).size > 1
              ? t('Bring the knife')
              : t('I like them all alike: bring the knife')}
          </Action>
        </div>
      </div>
    </Course>
  );
}
