import { useMemo, useSyncExternalStore } from 'react';
import { Line, type LineState } from './line.ts';

export type Live = LineState & Pick<Line, 'send'>;

export function useLine(token: string): Live {
  const line = useMemo(() => new Line(token), [token]);
  return { ...useSyncExternalStore(line.subscribe, () => line.state), send: line.send };
}
