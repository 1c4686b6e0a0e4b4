import { IntlMessageFormat } from 'intl-messageformat';
import { language, perLocale } from './language.ts';

const formats = perLocale(() => new Map<string, IntlMessageFormat>());

/** How a catalogue names a message. */
export function keyOf(english: string, sense?: string): string {
  return sense ? `${english} [${sense}]` : english;
}

export function formatOf(english: string, sense?: string): IntlMessageFormat {
  const { locale, translations } = language();
  // A catalogue holds an empty text for what is not yet translated.
  const text = translations?.[keyOf(english, sense)] || english;
  const format = formats().get(text) ?? new IntlMessageFormat(text, locale);
  formats().set(text, format);
  return format;
}

/**
 * An ICU message in the language being spoken. It must be written out in the call, where the build
 * finds it. `sense` tells apart two uses of the same English that other languages word differently.
 */
export function t(
  english: string,
  values?: Record<string, string | number | boolean | undefined>,
  sense?: string,
): string {
  return formatOf(english, sense).format(values) as string;
}
