import sharp, { type Sharp } from 'sharp';
import { LIMITS } from '#shared/limits.ts';
import { indices, item } from '#shared/lists.ts';
import { Player, ask, joinedClass, seatedSession, until } from '../server/testing/client.ts';

/** Gets ready, and gives the function that sends the load and says how it was answered. */
type HeavyRequest = (url: string) => Promise<() => Promise<string>>;

const SESSION_BYTES = 2 * LIMITS.pictureBytes;
const CLASS_BYTES = 2_000_000;

const repeated = (text: string, bytes: number): string =>
  text.repeat(Math.floor((bytes - 100) / Buffer.byteLength(text)));
const emptyObjects = (bytes: number): string => `[${repeated('{},', bytes)}{}]`;

async function statusOf(
  url: string,
  route: string,
  body?: Buffer<ArrayBuffer>,
  token = '',
): Promise<string> {
  const [method, path = ''] = route.split(' ');
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  const response = await fetch(url + path, { method, headers, body });
  await response.body?.pipeTo(new WritableStream());
  return String(response.status);
}

function posting(path: string, make: () => string | Promise<string>, atOnce = 1): HeavyRequest {
  return async (url) => {
    const body = Buffer.from(await make());
    return async () => {
      const sent = indices(atOnce).map(() => statusOf(url, `POST ${path}`, body));
      return [...new Set(await Promise.all(sent))].join();
    };
  };
}

/** Decoders ignore the zeros that fill a file up to `bytes`. */
function fourPictures(encode: (blank: Sharp) => Sharp, bytes?: number): HeavyRequest {
  const create = { width: 7000, height: 7000, channels: 4, background: '#3a68' } as const;
  const make = async (): Promise<string> => {
    const file = await encode(sharp({ create })).toBuffer();
    const picture = Buffer.concat([file], bytes).toString('base64');
    return JSON.stringify({ title: 'Land', picture });
  };
  return posting('/api/sessions', make, 4);
}

/** With `digits`, the numbers are long, and have the largest common denominator that is allowed. */
function valuationOf(rows: number, seed: number, digits = 0): object[] {
  const padded = (figure: number): bigint => BigInt(figure) * 7n ** BigInt(digits);
  return indices(rows).map((row) => ({
    to: `${padded(row + 1) - BigInt(digits > 0 && row + 1 < rows)}/${padded(rows)}`,
    worth: String(padded((row * (seed + 3)) % 10) + 1n),
  }));
}

function classOf(valuations: number, rows: number, digits = 0): object {
  const segments = indices(rows).map((row) => ({ name: `Row ${row + 1}`, width: '1' }));
  return {
    title: 'A class',
    resource: { kind: 'segments', segments },
    valuations: indices(valuations).map((seed) => valuationOf(rows, seed, digits)),
  };
}

function classStart(students: number, setup: object, connected = students): HeavyRequest {
  return async (url) => {
    const { code, hostToken, tokens } = await joinedClass(url, setup, students);
    const players = tokens.slice(0, connected).map((token) => new Player(url, token));
    await until(() => players.every(({ view }) => view));
    return async () => {
      const status = await statusOf(url, `POST /api/classes/${code}/start`, undefined, hostToken);
      await until(() => players.every(({ view }) => view?.session));
      // A thousand sockets closing at once are not part of the start, so that comes after the measuring.
      setTimeout(() => players.forEach((player) => player.close()), 1000);
      return status;
    };
  };
}

const longestSketch: HeavyRequest = async (url) => {
  const { code, tokens } = await seatedSession(url);
  const body = Buffer.from(JSON.stringify({ valuation: valuationOf(640, 0, 110), use: 'answer' }));
  return () => statusOf(url, `PUT /api/sessions/${code}/sketch`, body, item(tokens, 0));
};

const longestMessage: HeavyRequest = async (url) => {
  const player = new Player(url, item((await seatedSession(url)).tokens, 0));
  await until(() => player.view);
  return async () => {
    const reply = await player.send({ promptId: '', answers: Array<string>(85_000).fill('') });
    player.close();
    return reply.ok ? 'ok' : reply.error.code;
  };
};

/** Two shares of 50 stretches each, so that the second file also cancels all of the first. */
const longestCalendar: HeavyRequest = async (url) => {
  const window = { date: '2027-01-04', from: '00:00', to: '20:00', stepMinutes: 60 };
  const resource = {
    kind: 'week',
    ...window,
    days: [1, 2, 3, 4, 5],
    weeks: 106,
    timeZone: 'Europe/Paris',
  };
  const { code, tokens } = await seatedSession(
    url,
    { title: 'é'.repeat(120), players: 2, resource },
    2,
  );
  const base = `/api/sessions/${code}`;
  for (const token of tokens)
    await ask(url, `PUT ${base}/sketch`, {
      token,
      body: { valuation: valuationOf(1, 0), use: 'answer' },
    });
  return async () => {
    let status = '';
    for (const first of [0, 1]) {
      const stretches = indices(100).map((slot) => ({ seat: (slot + first) % 2, to: slot + 1 }));
      for (const token of tokens)
        await ask(url, `POST ${base}/offers`, { token, body: { stretches } });
      status = await statusOf(url, `GET ${base}/seats/0/calendar.ics`, undefined, item(tokens, 0));
    }
    return status;
  };
};

const progressive = (blank: Sharp): Sharp =>
  blank.jpeg({ progressive: true, chromaSubsampling: '4:4:4' });
const session = (make: () => string, atOnce?: number): HeavyRequest =>
  posting('/api/sessions', make, atOnce);
const lesson = (make: () => object): HeavyRequest =>
  posting('/api/classes', () => JSON.stringify(make()));

export const HEAVY_REQUESTS: Record<string, HeavyRequest> = {
  nothing: () => Promise.resolve(() => new Promise((resolve) => setTimeout(resolve, 1000, ''))),
  'session: 16 MB of {}': session(() => emptyObjects(SESSION_BYTES)),
  'session: 16 MB of escapes': session(() => `{"title":"${repeated('é\\"', SESSION_BYTES)}"}`),
  'session: twenty of 16 MB': session(() => `{"picture":"${repeated('A', SESSION_BYTES)}"}`, 20),
  'session: most wrong items': session(
    () => `{"resource":{"kind":"segments","segments":${emptyObjects(1.5 * LIMITS.requestValues)}}}`,
  ),
  'four pictures: interlaced PNG': fourPictures((blank) => blank.png({ progressive: true })),
  'four pictures: progressive JPEG': fourPictures(progressive),
  'four pictures: progressive JPEG of 8 MB': fourPictures(progressive, LIMITS.pictureBytes),
  'four pictures: GIF': fourPictures((blank) => blank.gif({ effort: 1 })),
  'four pictures: lossless WebP': fourPictures((blank) =>
    blank.webp({ lossless: true, effort: 0 }),
  ),
  'class: 2 MB of {}': posting(
    '/api/classes',
    () => `{"title":"x","valuations":[${emptyObjects(CLASS_BYTES / 4)}]}`,
  ),
  'class: 65 valuations of 1,000 rows': lesson(() => classOf(65, 1000)),
  'class: long numbers': lesson(() => classOf(6, 1000, 110)),
  'start: 1,000 students, 1,000 rows': classStart(1000, classOf(65, 1000)),
  'start: 5,000 students, 100 connected': classStart(
    LIMITS.classMembers,
    { valuations: 'generated' },
    100,
  ),
  'sketch: 200 kB of long numbers': longestSketch,
  'socket: 256 kB of wrong answers': longestMessage,
  'calendar: 106 weeks, 100 stretches': longestCalendar,
};
