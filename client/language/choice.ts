import { APPS } from 'virtual:apps';
import { preferred } from '#shared/language/language.ts';

const DEVICE_KEY = 'evenhand.language';

export const LANGUAGES = Object.keys(APPS);

/** Where a choice is kept for the seat whose page this is, as in /session/CODE/2. */
const seatKey = (): string => [DEVICE_KEY, ...location.pathname.split('/').slice(2)].join('.');

function switchedTo(): string | undefined {
  const onThisPage = (history.state as { language?: string } | null)?.language;
  try {
    return localStorage.getItem(seatKey()) ?? localStorage.getItem(DEVICE_KEY) ?? onThisPage;
  } catch {
    return onThisPage;
  }
}

function wanted(): string {
  return preferred([switchedTo() ?? '', ...navigator.languages], LANGUAGES) ?? 'en';
}

/** The language that this page was loaded in. */
export const PAGE_LANGUAGE = wanted();

export function switchTo(language: string, holder: 'device' | 'seat'): void {
  try {
    localStorage.removeItem(seatKey());
    localStorage.setItem(holder === 'seat' ? seatKey() : DEVICE_KEY, language);
  } catch {
    // The tab's history entry outlasts the reload too.
    history.replaceState({ ...(history.state as object | null), language }, '');
  }
  location.reload();
}

/** For a phone that has been passed on, since the next person may read another language. */
export function reloadInSeatsLanguage(): void {
  if (wanted() !== PAGE_LANGUAGE) location.reload();
}
