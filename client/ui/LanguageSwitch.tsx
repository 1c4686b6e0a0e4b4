import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { seatsHeld } from '../connection/links.ts';
import { carryOverReload } from '../connection/storage.ts';
import { LANGUAGES, PAGE_LANGUAGE, switchTo } from '../language/choice.ts';

function ownName(code: string): string {
  const name = new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(code) + name.slice(1);
}

const OPTIONS = LANGUAGES.map((code) => ({ code, name: ownName(code) }));

function choose(language: string): void {
  const [, , code = '', seat] = location.pathname.split('/');
  carryOverReload();
  switchTo(language, seat && seatsHeld(code).length > 1 ? 'seat' : 'device');
}

/** A globe, which needs no reading, under an unseen list that opens as the device's own. */
export function LanguageSwitch(): ReactNode {
  return (
    <span className="language" translate="no">
      <svg viewBox="0 0 20 20" width={18} height={18} aria-hidden>
        <circle cx="10" cy="10" r="8.5" />
        <ellipse cx="10" cy="10" rx="3.75" ry="8.5" />
        <path d="M1.5 10h17" />
      </svg>
      <span aria-hidden>{PAGE_LANGUAGE}</span>
      <select
        aria-label={t('Language')}
        value={PAGE_LANGUAGE}
        onChange={({ target }) => choose(target.value)}
      >
        {OPTIONS.map(({ code, name }) => (
          <option key={code} value={code} lang={code}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}
