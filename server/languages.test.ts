import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { speaking } from '#shared/language/language.ts';
import { parsed } from '#shared/wire/fields.ts';
import { isRehearsalTitle, shownTitle } from '#shared/wire/group-title.ts';
import { readLesson } from '#shared/wire/lesson.ts';
import { problemOf } from './problems.ts';
import { languageAmong } from './settings/languages.ts';
import { ask, connect, joinedClass, request, seatedSession } from './testing/client.ts';
import { testServer } from './testing/in-process.ts';

const asking = (language) => ({ 'accept-language': language });
const SUMMER = { kind: 'dates', first: '2027-07-01', last: '2027-07-08' };

test.each([
  ['de', 'de'],
  ['FR-ca', 'fr'],
  ['ja, es-419;q=0.8, en;q=0.5', 'es'],
  ['de;q=0.3, fr; Q=0.9', 'fr'],
  ['de;q=0, es;q=0.1', 'es'],
  ['*;q=0.5, de', 'de'],
  ['de;q=much, fr;q=0.2', 'fr'],
  ['en-US, de;q=0.9', undefined],
  ['de;q=0.5, *', undefined],
  ['de;q=0', undefined],
  ['*', undefined],
  ['ja', undefined],
  ['', undefined],
  [['de'], undefined],
])('whoever asks for %j is told in %s', (list, code) => {
  expect(languageAmong(list)?.locale).toBe(code);
});

test('a refusal keeps its English, and has a translation only for a language that we have', async () => {
  const { url } = await testServer();
  const errorIn = async (language) =>
    (await request(url, 'GET /api/invitations/KX7P2M', { headers: asking(language) })).body.error;
  const english = {
    code: 'not_found',
    message: 'There is no session with this code. It may be mistyped, or deleted.',
  };
  expect(await errorIn('de-AT')).toEqual({
    ...english,
    translation: expect.stringMatching(/^Es gibt keine Sitzung mit diesem Code\./),
  });
  for (const language of ['en', 'ja', '*']) expect(await errorIn(language)).toEqual(english);
});

test.each([
  ['sessions', { title: ' ' }, 'title: must not be empty.', 'Titel: darf nicht leer sein.'],
  [
    'sessions',
    { resource: { ...SUMMER, last: '2027-07-02' } },
    'resource: it must have from 4 to 1000 open days, but has 2.',
    'Was aufgeteilt wird: es braucht 4 bis 1000 verfügbare Tage, hat aber 2.',
  ],
  [
    'sessions',
    { people: [{ name: 'Ana' }, { name: 'x'.repeat(61) }] },
    'people.1.name: must have at most 60 characters.',
    'Personen (2): darf höchstens 60 Zeichen haben.',
  ],
  [
    'sessions',
    { resource: SUMMER, rules: { shortest: 5 } },
    'The rules leave room for only 1 stay, and there are 4 people. Allow shorter stays.',
    'Die Regeln lassen nur Raum für einen Aufenthalt, es sind aber 4 Personen. Erlaube kürzere Aufenthalte.',
  ],
  [
    'classes',
    { quiz: [{ question: 'Why?', options: ['So'], correct: 0 }], deadlineSeconds: 0 },
    'quiz[0].options: Too small: expected array to have >=2 items; deadlineSeconds: Too small: expected number to be >=1.',
    'Quizfrage (1): braucht mindestens 2 Einträge; Frist: muss mindestens 1 sein.',
  ],
])(
  'a bad body for %s is described in both languages: %j',
  async (route, body, message, translation) => {
    const { url } = await testServer();
    const reply = await request(url, `POST /api/${route}`, {
      body: { title: 'A test', ...body },
      headers: asking('de'),
    });
    expect(reply.body.error).toEqual({ code: 'bad_request', message, translation });
  },
);

test('a body is checked once, though its refusal is translated', () => {
  const check = vi.fn(() => false);
  expect.assertions(2);
  try {
    parsed(z.array(z.number().refine(check)), [1, 2, 3, 4, 5]);
  } catch (error) {
    expect(problemOf(error, undefined, languageAmong('de')).translation.split(';')).toHaveLength(3);
  }
  expect(check).toHaveBeenCalledTimes(5);
});

test('a file’s faults keep its own names for the fields', () => {
  const file = Buffer.from(
    '{ "title": "A class", "plan": [], "deadlineSeconds": 1.5, "quizz": [] }',
  );
  expect(() => speaking(languageAmong('de'), () => readLesson(file))).toThrow(
    'In dieser Lektion: deadlineSeconds: muss eine ganze Zahl sein; plan: braucht mindestens einen Eintrag; unbekanntes Feld quizz.',
  );
});

test('each socket is refused in its own language: an answer, its closing, and a new handshake', async () => {
  const { url } = await testServer();
  const { code, hostToken, tokens } = await seatedSession(url, { players: 2 }, 1);
  const socketIn = (language) => {
    const socket = connect(url, tokens[0], { auth: { token: tokens[0], language } });
    onTestFinished(() => void socket.disconnect());
    return socket;
  };
  const sockets = ['de', 'fr-CH', undefined].map(socketIn);
  const replies = await Promise.all(
    sockets.map((socket) => socket.emitWithAck('answer', { promptId: 'none', answers: [] })),
  );
  expect(replies.map(({ error }) => error)).toEqual(
    [expect.stringContaining('Frage'), expect.stringContaining('Cette question'), undefined].map(
      (translation) => ({
        code: 'not_your_turn',
        message: 'That is not an open prompt of yours. Nothing is being asked of you now.',
        translation,
      }),
    ),
  );

  const closed = once(sockets[0], 'closed');
  await ask(url, `POST /api/sessions/${code}/seats/0/handover`, {
    token: hostToken,
    body: { to: 'link' },
  });
  const error = {
    code: 'link_revoked',
    message: 'The host has handed this seat to a new link, so this link no longer works.',
    translation: expect.stringContaining('einen neuen Link'),
  };
  expect(await closed).toEqual([{ error }]);
  expect((await once(socketIn('de'), 'connect_error'))[0].data).toEqual({ error });
});

test('an invitation is the same in every language, and its preview is in the reader’s', async () => {
  const { url } = await testServer();
  const { code } = await seatedSession(url, { resource: SUMMER }, 0);
  const headers = asking('de');
  const english = await ask(url, `GET /api/invitations/${code}`);
  expect(await ask(url, `GET /api/invitations/${code}`, { headers })).toEqual(english);
  expect(english.resource).toMatchObject(SUMMER);
  expect((await request(url, `GET /join/${code}`, { headers })).text).toMatch(
    /Du bist zum Aufteilen eingeladen: [^"]*Juli/,
  );
});

test('a group’s title is stored in English, and shown in the reader’s language', async () => {
  const { url } = await testServer();
  const { code, hostToken: token } = await joinedClass(url, { groupSize: 2 }, 2);
  const call = { token, headers: asking('de') };
  await ask(url, `POST /api/classes/${code}/start`, call);
  const { title } = await ask(url, `GET /api/sessions/${code}-1-1/record`, call);
  expect(title).toBe('A class: round 1, group 1');
  const titles = [title, 'A: B (simulated): round 2, group 13', 'Our round 1'];
  expect(titles.map(isRehearsalTitle)).toEqual([false, true, false]);
  const shown = () => titles.map((each) => shownTitle(each, (own) => own));
  expect(shown()).toEqual(titles);
  expect(speaking(languageAmong('de'), shown)).toEqual([
    'A class: Runde 1, Gruppe 1',
    'A: B (simuliert): Runde 2, Gruppe 13',
    'Our round 1',
  ]);
});
