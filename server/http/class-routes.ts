import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';
import * as wire from '#shared/wire/class.ts';
import { created } from '#shared/wire/session.ts';
import * as commands from '../classes/commands.ts';
import { debriefOf } from '../classes/debrief.ts';
import { observationsOf } from '../classes/observations.ts';
import type { ClassEvent } from '../classes/events.ts';
import type { Classroom } from '../classes/classroom.ts';
import { readClassRequest } from '../classes/read-request.ts';
import type { Member } from '../classes/state.ts';
import { reply as replyTo } from '../classes/survey.ts';
import { CSV_FILES, zipOf } from '../exports/class-files.ts';
import { RATES } from '../guards/rates.ts';
import type { Decision } from '../log/machine.ts';
import { hashOf, tokenFor } from '../log/tokens.ts';
import { standIn } from '../sessions/commands.ts';
import {
  DONE,
  bearerIn,
  byCode,
  described,
  done,
  file,
  index,
  removeForHost,
  sendFile,
  type Routing,
} from './routing.ts';

type ClassRequest = FastifyRequest & { params: { code: string } };

const byMember = byCode.extend({ member: index });

export function classRoutes({ app, service, guesses }: Routing): void {
  async function enter(request: ClassRequest): Promise<{ room: Classroom; tokenHash: string }> {
    const { room, tokenHash } = await bearerIn(service, request);
    if (room?.state.code !== request.params.code)
      throw new Refusal('forbidden', () => t('This token does not belong to this class.'));
    return { room, tokenHash };
  }

  async function asInstructor(request: ClassRequest): Promise<Classroom> {
    const { room, tokenHash } = await enter(request);
    commands.requireInstructor(room.state, tokenHash);
    return room;
  }

  async function instruct(
    request: ClassRequest,
    command: (room: Classroom) => Decision<ClassEvent>,
  ): Promise<typeof DONE> {
    const room = await asInstructor(request);
    await room.log.command(() => command(room));
    await room.advance();
    return DONE;
  }

  async function asMember(
    request: ClassRequest,
    command: (room: Classroom, member: Member) => ClassEvent[],
  ): Promise<Classroom> {
    const { room, tokenHash } = await enter(request);
    await room.log.command((state) => command(room, commands.memberOf(state, tokenHash)));
    return room;
  }

  const action = (summary: string) => ({ ...described(summary, done), params: byCode });

  app.post(
    '/api/classes',
    {
      bodyLimit: 2_000_000,
      config: {
        rateLimit: { max: RATES.creationsPerMinute },
        mostValues: LIMITS.classRequestValues,
      },
      // The body is checked below, in slices.
      validatorCompiler: () => () => true,
      schema: { ...described('Create a class', created, 'open', 201), body: wire.createClass },
    },
    async (request, reply) => {
      const made = await service.classes.create(await readClassRequest(request.body));
      guesses.remember(request.ip, made.code);
      return reply.code(201).send(made);
    },
  );

  const joined = z.object({ token: z.string(), member: z.int() });
  app.post(
    '/api/classes/:code/members',
    {
      schema: {
        ...described('Join a class', joined, 'open', 201),
        params: byCode,
        body: wire.joinClass,
      },
    },
    async ({ ip, params: { code }, body }, reply) => {
      const room = await guesses.byCode(ip, code, () => service.classes.open(code));
      const token = tokenFor(code, body.key);
      await room.log.command((state) => commands.join(state, body, hashOf(token)));
      return reply
        .code(201)
        .send({ token, member: commands.memberOf(room.state, hashOf(token)).id });
    },
  );

  const marked = z.object({ wrong: z.array(z.int()) });
  app.post(
    '/api/classes/:code/quiz',
    {
      schema: {
        ...described('Answer the quiz (student)', marked),
        params: byCode,
        body: wire.quizAnswers,
      },
    },
    async (request) => {
      const { choices } = request.body;
      const { state } = await asMember(request, (room, member) =>
        commands.takeQuiz(room.state, member, choices),
      );
      return { wrong: commands.wrongChoices(state, choices) };
    },
  );

  app.post(
    '/api/classes/:code/rating',
    { schema: { ...action('Say how fair a round was (student)'), body: wire.rating } },
    async (request) => {
      await asMember(request, ({ state }, member) =>
        commands.rate(state, member, request.body.round, request.body.fairness),
      );
      return DONE;
    },
  );

  app.post(
    '/api/classes/:code/replies',
    { schema: { ...action('Reply to a question of the survey (student)'), body: wire.reply } },
    async (request) => {
      await asMember(request, ({ state }, member) => replyTo(state, member, request.body));
      return DONE;
    },
  );

  app.post(
    '/api/classes/:code/leave',
    { schema: action('Sit out from now on (student)') },
    async (request) => {
      await asMember(request, (_, member) => commands.attend(member, false));
      return DONE;
    },
  );

  app.post(
    '/api/classes/:code/return',
    { schema: action('Come back, and take the seat back from a bot (student)') },
    async (request) => {
      const { room, tokenHash } = await enter(request);
      const member = commands.memberOf(room.state, tokenHash);
      await room.log.command(() => commands.attend(member, true));
      const place = room.seatOf(member.id);
      await place?.session.command((state) => commands.takeSeatBack(state, place.seat));
      return DONE;
    },
  );

  app.post(
    '/api/classes/:code/start',
    { schema: action('Start the first round (instructor)') },
    (request) => instruct(request, ({ state, sitsOut }) => commands.startRound(state, 1, sitsOut)),
  );

  app.post(
    '/api/classes/:code/rounds',
    {
      schema: {
        ...action('Start a round; bots finish the one before (instructor)'),
        body: z.object({ round: wire.roundNumber }),
      },
    },
    (request) =>
      instruct(request, ({ state, sitsOut }) =>
        commands.startRound(state, request.body.round, sitsOut),
      ),
  );

  app.post(
    '/api/classes/:code/pause',
    { schema: action('Stop answers and deadlines (instructor)') },
    (request) => instruct(request, ({ state }) => commands.pause(state, true)),
  );

  app.post('/api/classes/:code/resume', { schema: action('End a pause (instructor)') }, (request) =>
    instruct(request, ({ state }) => commands.pause(state, false)),
  );

  app.post(
    '/api/classes/:code/extend',
    {
      schema: {
        ...action('Add time to every running deadline (instructor)'),
        body: z.object({ seconds: z.int().min(1).max(3600) }),
      },
    },
    (request) => instruct(request, ({ state }) => commands.extend(state, request.body.seconds)),
  );

  app.post(
    '/api/classes/:code/close',
    { schema: action('End the class; bots finish the round (instructor)') },
    (request) => instruct(request, ({ state }) => commands.close(state)),
  );

  app.delete(
    '/api/classes/:code/members/:member',
    { schema: { ...action('Remove a student (instructor)'), params: byMember } },
    (request) => instruct(request, ({ state }) => commands.remove(state, request.params.member)),
  );

  app.post(
    '/api/classes/:code/members/:member/bot',
    { schema: { ...action("Let a bot hold a student's seat (instructor)"), params: byMember } },
    async (request) => {
      const place = (await asInstructor(request)).seatOf(request.params.member);
      if (!place)
        throw new Refusal('wrong_moment', () => t('That student has no seat in this round.'));
      await place.session.command((state) => standIn(state, place.seat));
      return DONE;
    },
  );

  app.delete(
    '/api/classes/:code',
    { schema: action('Delete the class and its groups for good (instructor)') },
    (request) => removeForHost(service, request, request.params.code),
  );

  app.get(
    '/api/classes/:code/setup',
    {
      schema: {
        ...described('The set-up, in the form that creates a class (instructor)', wire.classSetup),
        params: byCode,
      },
    },
    async (request) => (await asInstructor(request)).state.setup,
  );

  app.get(
    '/api/classes/:code/debrief',
    { schema: { ...described('Means by treatment (instructor)', wire.debrief), params: byCode } },
    async (request) => debriefOf((await asInstructor(request)).state, service.sessions),
  );

  app.get(
    '/api/classes/:code/observations',
    {
      schema: {
        ...described('What each seat came away with, for charts (instructor)', wire.observations),
        params: byCode,
      },
    },
    async (request) => observationsOf((await asInstructor(request)).state, service.sessions),
  );

  for (const [name, write] of Object.entries({ ...CSV_FILES, 'all.zip': zipOf })) {
    app.get(
      `/api/classes/:code/export/${name}`,
      {
        schema: {
          ...described(`Download ${name} (instructor)`, file),
          params: byCode,
          querystring: wire.exportOptions,
        },
      },
      async (request, reply) => {
        const { state } = await asInstructor(request);
        return sendFile(
          reply,
          state.setup.rehearsal ? `${state.code}-simulated` : state.code,
          name,
          write({ ...request.query, state, sessions: service.sessions }),
        );
      },
    );
  }
}
