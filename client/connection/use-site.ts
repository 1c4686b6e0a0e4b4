import { call } from './api.ts';
import { useLoaded } from './use-loaded.ts';

/** The address to give other people. "localhost" on their phone would be their phone. */
export function useSite(): { address: string; isOnlyLocal: boolean } {
  const isLoopback = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const { value } = useLoaded('site', () => call<{ address?: string }>('GET', '/site'));
  return {
    address: (isLoopback ? value?.address : undefined) ?? location.origin,
    isOnlyLocal: isLoopback && value !== undefined && !value.address,
  };
}
