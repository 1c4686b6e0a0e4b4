import { Component, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { DeadEnd } from './Page.tsx';

/** Shows a way out in place of a blank page, as when part of the site cannot be downloaded. */
export class Failsafe extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <DeadEnd title={t('This page could not be shown')}>
        {t('Check your connection and reload it. Every answer that was saved is still there.')}
      </DeadEnd>
    );
  }
}
