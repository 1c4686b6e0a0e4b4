import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { pageOf, saveLink } from '../../connection/links.ts';
import { linkOf } from '../../connection/refresh-links.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { DeadEnd, Loading } from '../../ui/Page.tsx';

/** A personal link. Its token follows the #, which browsers send to no server. A host with a seat has two. */
export function OpenLink(): ReactNode {
  const { value: page, error } = useLoaded('open', async () => {
    const links = await Promise.all(location.hash.slice(1).split(',').map(linkOf));
    const link = item(links, -1);
    if (link.role === 'spectator') return `/watch/${link.code}#${link.token}`;
    for (const each of links) saveLink(each);
    return pageOf(link);
  });
  if (error) return <DeadEnd title={t('This link does not open anything')}>{error}</DeadEnd>;
  return page ? <Redirect to={page} replace /> : <Loading />;
}
