import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import type { Identity } from '#shared/wire/session.ts';
import { call } from '../../connection/api.ts';
import { pageOf, saveLink } from '../../connection/links.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { DeadEnd, Loading } from '../../ui/Page.tsx';

/** A personal link. Its token follows the #, which browsers send to no server. */
export function OpenLink(): ReactNode {
  const { value: page, error } = useLoaded('open', async () => {
    const token = location.hash.slice(1);
    const { code, title, role, number, name } = await call<Identity>('GET', '/me', { token });
    return role === 'spectator'
      ? `/watch/${code}#${token}`
      : pageOf(saveLink({ code, title, role, number, name, token }));
  });
  if (error) return <DeadEnd title="This link does not open anything">{error}</DeadEnd>;
  return page ? <Redirect to={page} replace /> : <Loading />;
}
