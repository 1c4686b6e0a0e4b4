import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { findLink, type SavedLink } from '../../connection/links.ts';
import { DeadEnd } from '../../ui/Page.tsx';

interface WithLinkProps {
  code: string;
  who: string;
  children: (link: SavedLink) => ReactNode;
}

export function WithLink({ code, who, children }: WithLinkProps): ReactNode {
  const [link] = useState(() => findLink(code, who));
  if (link) return children(link);
  return (
    <DeadEnd title={t('This device does not have that seat')}>
      {t(
        'The address alone opens nothing. On the device where you joined, copy your personal link and open it here. If that device is lost, the host can give you a new link.',
      )}
    </DeadEnd>
  );
}
