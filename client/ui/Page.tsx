import { useEffect, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import { LanguageSwitch } from './LanguageSwitch.tsx';

interface PageProps {
  title: string;
  width?: 'narrow' | 'wide';
  status?: ReactNode;
  children: ReactNode;
}

export function Page({ title, width = 'wide', status, children }: PageProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Evenhand`;
  }, [title]);
  return (
    <>
      <header className="masthead">
        <Link href="/" className="brand">
          <img src="/icon.svg" alt="" width={24} height={24} />
          Evenhand
        </Link>
        {status}
        <LanguageSwitch />
      </header>
      <main className={`page ${width} stack`}>{children}</main>
    </>
  );
}

export function Loading({ children = t('Loading…') }: { children?: string }): ReactNode {
  return (
    <Page title={t('Loading')} width="narrow">
      <h1 className="quiet">{children}</h1>
    </Page>
  );
}

export function DeadEnd({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Page title={title} width="narrow">
      <h1>{title}</h1>
      <p role="alert">{children}</p>
      <p>
        <Link href="/">{t('Go to the home page')}</Link>
      </p>
    </Page>
  );
}
