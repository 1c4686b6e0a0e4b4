import type { Server as HttpServer } from 'node:http';
import type { Pool } from 'pg';
import { Server, type Socket } from 'socket.io';
import { t } from '#shared/language/message.ts';
import { Refusal, isPassing, type Problem } from '#shared/refusal.ts';
import { parsed } from '#shared/wire/fields.ts';
import { answerMessage } from '#shared/wire/session.ts';
import type { Acknowledgement, ServerEvents } from '#shared/wire/view.ts';
import { bearerOf } from '../bearer.ts';
import { Allowance } from '../guards/allowance.ts';
import { RATES } from '../guards/rates.ts';
import { problemOf } from '../problems.ts';
import type { News, Service } from '../service.ts';
import { languageAmong } from '../settings/languages.ts';
import type { Peers } from '../store/postgres-pool.ts';
import { SocketCounts, addressOf, isOwnOrigin } from './admission.ts';
import { channelOf, type Channel } from './channels.ts';

/** Nothing that a client sends has a type until it is parsed. */
interface Incoming {
  answer: (...sent: unknown[]) => void;
}

interface BetweenServers {
  news: (news: News) => void;
}

type Sockets = Server<
  Incoming,
  ServerEvents,
  BetweenServers,
  { channel: Channel; tokenHash: string }
>;
type Client = Socket<
  Incoming,
  ServerEvents,
  BetweenServers,
  { channel: Channel; tokenHash: string }
>;

const LARGEST_MESSAGE_BYTES = 256_000;

export async function serveSockets(
  server: HttpServer,
  service: Service,
  peers?: Peers,
): Promise<Sockets> {
  const { settings, logger } = service;
  const isLimited = settings.RATE_LIMIT === 'on';
  const counts = new SocketCounts();
  const handshakes = new Allowance(RATES.requestsPerMinute, 60_000);
  const answers = new Allowance(RATES.answersPer10Seconds, 10_000);

  const io: Sockets = new Server(server, {
    serveClient: false,
    maxHttpBufferSize: LARGEST_MESSAGE_BYTES,
    connectTimeout: 10_000,
    pingInterval: 15_000,
    pingTimeout: 10_000,
    allowRequest: (request, reply) => {
      if (!isOwnOrigin(request, settings))
        reply('This page is not served by this Evenhand.', false);
      else if (isLimited && !handshakes.use(addressOf(request, settings)))
        reply('Too many connection attempts.', false);
      else if (io.engine.clientsCount >= RATES.sockets) reply('The server is full.', false);
      else reply(null, true);
    },
  });

  if (peers) {
    const { createAdapter } = await import('@socket.io/postgres-adapter');
    const errorHandler = (error: Error): void => {
      logger.warn({ err: error }, 'the servers could not reach each other');
    };
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- it uses no more of a pool than this
    io.adapter(createAdapter(peers as Pool, { errorHandler }));
    io.on('news', (news) => {
      service.hear(news);
    });
    service.tellOthers = (news) => io.serverSideEmit('news', news);
  }

  const problemFor = ({ handshake }: Client, error: unknown): Problem =>
    problemOf(error, logger, languageAmong(handshake.auth.language));

  async function admit(socket: Client): Promise<void> {
    const holdWhileOpen = (release: () => void): void => {
      if (socket.conn.readyState === 'closed') release();
      else socket.conn.once('close', release);
    };
    if (isLimited) holdWhileOpen(counts.holdAddress(addressOf(socket.request, settings)));
    const bearer = await bearerOf(service, socket.handshake.auth.token);
    // A read-only link may be opened by a whole audience.
    const isPersonal = bearer.room !== undefined || bearer.viewer.role !== 'spectator';
    if (isLimited && isPersonal) holdWhileOpen(counts.holdToken(bearer.tokenHash));
    socket.data = { channel: channelOf(service, bearer), tokenHash: bearer.tokenHash };
  }

  io.use((socket, next) => {
    admit(socket).then(
      () => {
        next();
      },
      (error: unknown) => {
        const problem = problemFor(socket, error);
        // A refused client stops reconnecting for good, but one whose transport drops tries again.
        if (isPassing(problem.code) && problem.code !== 'rate_limited') socket.conn.close();
        else next(Object.assign(new Error(problem.message), { data: { error: problem } }));
      },
    );
  });

  io.on('connection', (socket) => {
    const { channel, tokenHash } = socket.data;
    const close = (reason: unknown): void => {
      const error = problemFor(socket, reason);
      if (isPassing(error.code)) socket.conn.close();
      else if (socket.emit('closed', { error })) socket.disconnect(true);
    };

    async function accept(message: unknown): Promise<Acknowledgement> {
      try {
        if (isLimited && !answers.use(tokenHash)) {
          throw new Refusal('rate_limited', () => t('Too many answers at once. Wait ten seconds.'));
        }
        await channel.answer(parsed(answerMessage, message));
        return { ok: true };
      } catch (error) {
        return { ok: false, error: problemFor(socket, error) };
      }
    }

    socket.on('answer', (...sent) => {
      void accept(sent[0]).then((reply) => {
        const acknowledge = sent.at(-1);
        if (typeof acknowledge === 'function') Reflect.apply(acknowledge, undefined, [reply]);
      });
    });

    if (channel.heard) socket.conn.on('packet', channel.heard);

    const guarded = (job: () => void): void => {
      try {
        job();
      } catch (error) {
        close(error);
      }
    };
    guarded(() => {
      const stop = channel.follow({
        close,
        // Every client answers Engine.IO's own ping, though it has no public way to send one early.
        ping: () => {
          (socket.conn as unknown as { sendPacket: (type: 'ping') => void }).sendPacket('ping');
        },
        show: (make) => {
          guarded(() => {
            const view = make();
            if (view) socket.emit('view', view);
          });
        },
      });
      if (socket.connected) socket.once('disconnect', stop);
      else stop();
    });
  });
  return io;
}
