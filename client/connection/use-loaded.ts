import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '#shared/refusal.ts';

export interface Loaded<T> {
  value?: T;
  error?: string;
}

/** Loads again whenever `key` changes, and keeps the last value meanwhile. */
export function useLoaded<T>(key: string, load: () => Promise<T>): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  const start = useEffectEvent(load);
  useEffect(() => {
    let isWanted = true;
    start().then(
      (value) => {
        if (isWanted) setLoaded({ value });
      },
      (error: unknown) => {
        if (isWanted) setLoaded(({ value }) => ({ value, error: messageOf(error) }));
      },
    );
    return () => {
      isWanted = false;
    };
  }, [key]);
  return loaded;
}
