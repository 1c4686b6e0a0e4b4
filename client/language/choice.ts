import { APPS } from 'virtual:apps';
import { preferred } from '#shared/language/language.ts';

const KEY = 'evenhand.language';

export const LANGUAGES = Object.keys(APPS);

function switchedTo(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? onThisPage();
  } catch {
    return onThisPage();
  }
}

const onThisPage = (): string | undefined =>
  (history.state as { language?: string } | null)?.language;

export function chosenLanguage(): string {
  return preferred([switchedTo() ?? '', ...navigator.languages], LANGUAGES) ?? 'en';
}

export function switchTo(language: string): void {
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // The tab's history entry outlasts the reload too.
    history.replaceState({ ...(history.state as object | null), language }, '');
  }
  location.reload();
}
