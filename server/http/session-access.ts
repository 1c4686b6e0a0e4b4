// How a route reaches a session in the name of its bearer.
import type { FastifyRequest } from 'fastify';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { Refusal } from '#shared/refusal.ts';
import { accessTo, type Access } from '../bearer.ts';
import type { Service } from '../service.ts';
import type { Viewer } from '../sessions/access.ts';
import type { SessionEvent } from '../sessions/events.ts';
import type { SessionState } from '../sessions/state.ts';
import { DONE, bearerIn, byCode, index } from './routing.ts';

type SessionRequest = FastifyRequest & { params: { code: string } };
type Command = (state: SessionState, viewer: Viewer) => SessionEvent[] | Promise<SessionEvent[]>;

export const bySeat = byCode.extend({ seat: index });

/** Room in a full log for the host to act, and for the game to be played out. */
const RESERVED_EVENTS = 1000;

export function sessionAccess(service: Service): {
  access: (request: SessionRequest) => Promise<Access>;
  run: (request: SessionRequest, command: Command) => Promise<typeof DONE>;
} {
  const access = async (request: SessionRequest): Promise<Access> =>
    accessTo(service, await bearerIn(service, request), request.params.code);

  async function run(request: SessionRequest, command: Command): Promise<typeof DONE> {
    const { session, viewer } = await access(request);
    await session.command((state) => {
      const reserve = viewer().role === 'host' ? RESERVED_EVENTS / 2 : RESERVED_EVENTS;
      if (session.seq >= LIMITS.sessionEvents - reserve) {
        throw new Refusal('limit_reached', () =>
          t('This session has had too many changes to take another.'),
        );
      }
      return command(state, viewer());
    });
    return DONE;
  }

  return { access, run };
}
