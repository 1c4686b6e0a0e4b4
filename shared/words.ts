export function partLetter(index: number): string {
  return String.fromCharCode(65 + index);
}

export function clipped(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** Control characters drive terminals, and the bidirectional ones reorder the text around a name. */
export function plainText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

/** The same for any two ways of typing one name. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

/** The same for a student number with and without the thousands separators that a spreadsheet adds. */
export function labelKey(label: string): string {
  const key = nameKey(label);
  return /^\d{1,3}([ .,'’]\d{3})+$/.test(key) ? key.replace(/\D/g, '') : key;
}

/** Turns the full-width letters, digits and signs of East Asian keyboards into plain ones. */
export function halfWidth(text: string): string {
  return text.replace(/[\u3000\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}
