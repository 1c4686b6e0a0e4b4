import { t } from '#shared/language/message.ts';

export function pointsText(points: number): string {
  return t('{count, plural, one {# point} other {# points}}', {
    count: Math.round(points * 10) / 10,
  });
}
