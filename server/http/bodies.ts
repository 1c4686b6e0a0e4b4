// Reads request bodies so that no one of them holds up the server, or fills its memory.
import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { setImmediate } from 'node:timers/promises';
import { errorCodes, type FastifyRequest } from 'fastify';
import { ValueCounter } from '#shared/json.ts';
import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';
import { tooManyValues } from '#shared/wire/fields.ts';
import { networkOf } from '../guards/network.ts';
import { RATES } from '../guards/rates.ts';
import { Turns } from '../guards/turns.ts';
import { rest } from '../pace.ts';
import type { App } from './routing.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** For a route that checks its body in slices, and so can take more values than the others. */
    mostValues?: number;
  }
}

const LARGE_BYTES = 250_000;
/** Checking more than this is a long step, and so is what a route then does with it. */
const SLOW_BYTES = 64_000;

export function readBodies(app: App): void {
  // A large body is not read until its turn, so it waits in the network and not in memory.
  const turns = new Turns(RATES.largeBodiesAtOnce);
  app.addHook('preParsing', (request, reply, _payload, next) => {
    const { socket } = request.raw;
    if (socket.destroyed || mostBytesOf(request) <= LARGE_BYTES) {
      next();
      return;
    }
    const leave = turns.join(networkOf(request.ip), next);
    // The reply to a pipelined request is never closed if its connection ends first.
    socket.once('close', leave);
    reply.raw.once('close', () => {
      socket.off('close', leave);
      leave();
    });
  });

  app.addHook('preHandler', (request, _reply, next) => {
    if (mostBytesOf(request) > SLOW_BYTES) void rest().then(() => next());
    else next();
  });

  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser('application/json', (request, payload, parsed) => {
    textOf(request, payload).then((text) => {
      // Many clients label every request as JSON, even one that has no body.
      if (text === '') parsed(null);
      else void parseJson(request, text, parsed);
    }, parsed);
  });
  app.addContentTypeParser('text/plain', textOf);
}

function mostBytesOf({ headers, routeOptions }: FastifyRequest): number {
  const bytes = headers['transfer-encoding'] ? Infinity : Number(headers['content-length'] ?? 0);
  return Math.min(bytes, routeOptions.bodyLimit);
}

/** Decodes and counts a body as it arrives. Fastify would do all of that at its end, in one go. */
async function textOf(
  { headers, routeOptions }: FastifyRequest,
  payload: Readable,
): Promise<string> {
  const { bodyLimit, config } = routeOptions;
  const { mostValues = LIMITS.requestValues } = config;
  if (Number(headers['content-length']) > bodyLimit)
    throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();

  const decoder = new StringDecoder();
  const counter = new ValueCounter();
  const parts: string[] = [];
  let bytes = 0;
  let values = 0;
  for await (const chunk of chunksOf(payload)) {
    bytes += chunk.length;
    if (bytes > bodyLimit) throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();
    if (bytes > LARGE_BYTES) await setImmediate();
    // The rest is read and dropped, since a client that is still sending would miss the refusal.
    if (values > mostValues) continue;
    const part = decoder.write(chunk);
    parts.push(part);
    values = counter.add(part);
  }
  if (values > mostValues) throw tooManyValues(mostValues);
  if (bytes > LARGE_BYTES) await rest();
  const text = [...parts.splice(0), decoder.end()].join('');
  if (bytes > LARGE_BYTES) await rest();
  return text;
}

async function* chunksOf(payload: Readable): AsyncGenerator<Buffer> {
  try {
    yield* payload.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
  } catch {
    throw new Refusal('bad_request', 'The request broke off before its end.');
  }
}
