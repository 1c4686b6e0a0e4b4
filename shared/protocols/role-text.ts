import { t } from '../language/message.ts';
import { ORDINALS } from './roles.ts';

const WORDS: Record<string, () => string> = {
  cutter: () => t('cutter', {}, 'role'),
  trimmer: () => t('trimmer', {}, 'role'),
  chooser: () => t('chooser', {}, 'role'),
  marker: () => t('marker', {}, 'role'),
  divider: () => t('divider', {}, 'role'),
  participant: () => t('participant', {}, 'role'),
};

/** A role as the API names it, such as "second cutter", in the language being spoken. */
export function roleText(name: string): string {
  const words = name.split(' ');
  const role = WORDS[words.at(-1) ?? '']?.() ?? name;
  const place = ORDINALS.indexOf(words[0] ?? '') + 1;
  if (place === 0) return role;
  return t(
    '{place, plural, =1 {first} =2 {second} =3 {third} =4 {fourth} =5 {fifth} =6 {sixth} =7 {seventh} other {eighth}} {role}',
    { place, role },
  );
}
