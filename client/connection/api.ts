import { language } from '#shared/language/language.ts';
import { t } from '#shared/language/message.ts';
import { Refusal, type Problem } from '#shared/refusal.ts';

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

interface Call {
  token?: string;
  body?: unknown;
}

/** What the server has said, in the page's language. */
export function refusalOf({ code, message, translation }: Problem): Refusal {
  return new Refusal(code, translation ?? message);
}

async function request(method: Method, path: string, { token, body }: Call): Promise<Response> {
  const headers = new Headers({ 'accept-language': language().locale });
  if (token) headers.set('authorization', `Bearer ${encodeURIComponent(token)}`);
  if (body !== undefined) headers.set('content-type', 'application/json');
  const response = await fetch(`/api${path}`, {
    method,
    headers,
    body: JSON.stringify(body),
  }).catch(() => undefined);
  if (response?.ok) return response;
  const reply = (await response?.json().catch(() => undefined)) as { error?: Problem } | undefined;
  if (reply?.error) throw refusalOf(reply.error);
  throw new Error(t('The server cannot be reached. Check your connection, then try again.'));
}

export async function call<Reply = unknown>(
  method: Method,
  path: string,
  options: Call = {},
): Promise<Reply> {
  return (await (await request(method, path, options)).json()) as Reply;
}

export function saveFile(name: string, content: Blob): void {
  const anchor = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: name,
  });
  anchor.click();
  setTimeout(() => {
    URL.revokeObjectURL(anchor.href);
  }, 60_000);
}

/** A plain link cannot carry the token, which must stay out of addresses. */
export async function download(path: string, token: string): Promise<void> {
  const response = await request('GET', path, { token });
  const name = /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  saveFile(name ?? 'evenhand', await response.blob());
}
