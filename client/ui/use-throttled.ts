import { useEffect, useEffectEvent, useState } from 'react';

/** A value that follows another, but changes at most once in `ms`. */
export function useThrottled(value: string, ms: number): string {
  const [followed, setFollowed] = useState(value);
  const follow = useEffectEvent(() => {
    setFollowed(value);
  });
  useEffect(() => {
    const timer = setInterval(follow, ms);
    return () => {
      clearInterval(timer);
    };
  }, [ms]);
  return followed;
}
