// What a socket sees and may answer, for each kind of token.
import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import type { AnswerMessage } from '#shared/wire/session.ts';
import type { View } from '#shared/wire/view.ts';
import { accessTo, type Bearer } from '../bearer.ts';
import { memberOf } from '../classes/commands.ts';
import type { Classroom } from '../classes/classroom.ts';
import { isPaused } from '../classes/state.ts';
import { classStatus, memberView, monitorOf } from '../classes/view.ts';
import type { Service } from '../service.ts';
import { requireSeat, viewerOf, type Viewer } from '../sessions/access.ts';
import { answer } from '../sessions/commands.ts';
import type { SessionEvent } from '../sessions/events.ts';
import type { Session } from '../sessions/sessions.ts';
import { viewOf } from '../sessions/view.ts';

export interface Listener {
  /** Sends a view, if `make` gives one. If `make` refuses, the token has stopped working. */
  show: (make: () => View | undefined) => void;
  close: (reason: Refusal) => void;
  /** Has the device send a sign of life. */
  ping: () => void;
}

export interface Channel {
  /** Shows the view now and after each change, until the returned function is called. */
  follow: (listener: Listener) => () => void;
  answer: (message: AnswerMessage) => Promise<void>;
  /** Is told whenever anything comes from the device. */
  heard?: () => void;
}

const MONITOR_MS = 400;

export function channelOf(service: Service, bearer: Bearer): Channel {
  if (!bearer.room) return sessionChannel(bearer.session, bearer.tokenHash);
  return bearer.member ? memberChannel(service, bearer, bearer.room) : monitorChannel(bearer.room);
}

/** Whether an event leaves the view as it was. Only where there is a plan is it shown who has sketched. */
function isUnseen({ state }: Session, event: SessionEvent, viewer: Viewer): boolean {
  if (event.type !== 'sketched') return ['subscribed', 'unsubscribed', 'told'].includes(event.type);
  return !state.layout && (viewer.role !== 'seat' || viewer.seat !== event.seat);
}

function sessionChannel(session: Session, tokenHash: string): Channel {
  const viewer = (): ReturnType<typeof viewerOf> => viewerOf(session.state, tokenHash);
  return {
    follow: ({ show, close }) => {
      let shown = session.seq;
      show(() => viewOf(session, viewer()));
      return session.watch({
        closed: close,
        changed: (events) => {
          show(() => {
            const now = viewer();
            if (events.every((event) => isUnseen(session, event, now)) || shown === session.seq)
              return undefined;
            shown = session.seq;
            return viewOf(session, now);
          });
        },
      });
    },
    answer: (message) => session.command((state) => answer(state, requireSeat(viewer()), message)),
  };
}

function memberChannel(service: Service, bearer: Bearer, room: Classroom): Channel {
  const member = (): ReturnType<typeof memberOf> => memberOf(room.state, bearer.tokenHash);
  return {
    heard: () => {
      room.presence.signOfLifeAt = Date.now();
    },
    follow: ({ show, close, ping }) => {
      const changed = (): void => {
        show(() => (room.isCurrent ? memberView(room, member()) : undefined));
      };
      changed();
      return room.watch({ member: member().id, changed, ping, closed: close });
    },
    answer: async (message) => {
      await room.log.current();
      // The id names the session, so an answer sent again after its round has ended is still known.
      const [code = ''] = message.promptId.split(':');
      const { session, viewer } = await accessTo(service, bearer, code).catch((error: unknown) => {
        const isForeign =
          error instanceof Refusal && ['forbidden', 'not_found'].includes(error.code);
        throw isForeign
          ? new Refusal('not_your_turn', () => t('That is not an open prompt of yours.'))
          : error;
      });
      await session.command((state) => {
        member();
        const events = answer(state, requireSeat(viewer()), message);
        if (events.length > 0 && isPaused(room.state)) {
          throw new Refusal('paused', () =>
            t('The instructor has paused the class. Send this again when it resumes.'),
          );
        }
        return events;
      });
    },
  };
}

/** A full hall changes hundreds of times a second, so the monitor looks at intervals instead. */
function monitorChannel(room: Classroom): Channel {
  return {
    follow: ({ show, close }) => {
      let shown = '';
      const changed = (): void => {
        show(() => {
          if (!room.isCurrent) return undefined;
          const monitor = monitorOf(room);
          const before = shown;
          shown = JSON.stringify(monitor);
          return shown === before
            ? undefined
            : { version: Date.now(), status: classStatus(room.state), prompt: null, monitor };
        });
      };
      changed();
      const timer = setInterval(changed, MONITOR_MS);
      const unwatch = room.watch({ changed, closed: close });
      return () => {
        clearInterval(timer);
        unwatch();
      };
    },
    answer: () =>
      Promise.reject(new Refusal('forbidden', () => t('Only someone with a seat can answer.'))),
  };
}
