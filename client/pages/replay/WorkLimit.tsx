import { Component, type ReactNode } from 'react';
import { TooMuchWork, limitWork } from '#shared/cake/work.ts';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { ErrorNote } from '../../ui/Action.tsx';

let isLimited = false;

/**
 * Bounds the arithmetic of the render in progress, which is spread over all that draws a step.
 * React finishes a render, and its second try after an error, before the next microtask.
 */
export function limitThisRender(): void {
  if (isLimited) return;
  isLimited = true;
  const lift = limitWork(LIMITS.drawingWork);
  queueMicrotask(() => {
    isLimited = false;
    lift();
  });
}

/** Says so when a render below has met that bound. Any other error goes on up. */
export class WorkLimit extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    if (!(error instanceof TooMuchWork)) throw error;
    return (
      <ErrorNote>
        {t(
          'This step cannot be replayed: it has too many stretches, or too long fractions, to be drawn.',
        )}
      </ErrorNote>
    );
  }
}
