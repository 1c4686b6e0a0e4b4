import { fileURLToPath } from 'node:url';

/** A file that ships with the package. This module and the bundle both lie two folders deep. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../../${relative}`, import.meta.url));
}
