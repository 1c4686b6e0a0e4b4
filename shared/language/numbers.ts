// Figures for people to read. Their digits are worked out exactly, and `Intl` gives the signs.
import { perLocale } from './language.ts';

const signs = perLocale((locale) => {
  const parts = new Intl.NumberFormat(locale, {
    style: 'percent',
    minimumFractionDigits: 1,
  }).formatToParts(0.015);
  const point = parts.find(({ type }) => type === 'decimal')?.value ?? '.';
  const [before = '', after = ''] = parts
    .map(({ value }) => value)
    .join('')
    .split(`1${point}5`);
  return { point, before, after };
});

export const decimalSign = (): string => signs().point;

/** A number such as "12.5", as the language writes it. Thousands are not set apart, so it can be typed back. */
export function figure(digits: string | number): string {
  return String(digits).replace('.', decimalSign());
}

/** The same, as so many per cent. */
export function perCent(digits: string | number): string {
  const { before, after } = signs();
  return `${before}${figure(digits)}${after}`;
}
