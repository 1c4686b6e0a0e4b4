import { useEffect, useState } from 'react';

/** The step on screen, kept in the address. Undefined until one is chosen. */
export function useStep(): [number | undefined, (index: number | undefined) => void] {
  const [index, setIndex] = useState(() => {
    const step = Number(new URLSearchParams(location.search).get('step'));
    return Number.isInteger(step) && step > 0 ? step - 1 : undefined;
  });
  useEffect(() => {
    // Safari refuses more than a few changes of address a second, and scrubbing makes many.
    const timer = setTimeout(() => {
      history.replaceState(
        null,
        '',
        `${location.pathname}${index === undefined ? '' : `?step=${index + 1}`}${location.hash}`,
      );
    }, 150);
    return () => {
      clearTimeout(timer);
    };
  }, [index]);
  return [index, setIndex];
}
