// Chat programs run no script, so the title of an invitation has to be in the page itself.
import { t } from '#shared/language/message.ts';
import { summaryOf } from '#shared/resource/resource.ts';
import type { Invitation } from '#shared/wire/session.ts';

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** It tells no more than the code already opens, and an invitation that has closed has no title. */
export function withPreview(page: string, { title, resource }: Invitation, site: string): string {
  if (title === undefined) return page;
  const tags = Object.entries({
    title,
    description: resource
      ? t('You are invited to share: {summary}.', { summary: summaryOf(resource) })
      : t('You are invited to a class.'),
    site_name: 'Evenhand',
    type: 'website',
    image: `${site}/icon-512.png`,
  }).map(([name, content]) => `<meta property="og:${name}" content="${escaped(content)}" />`);
  return page.replace(
    /<title>.*<\/title>/,
    () => `<title>${escaped(title)}</title>${tags.join('')}`,
  );
}
