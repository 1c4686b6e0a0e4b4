import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import type { Identity } from '#shared/wire/session.ts';
import { memberOf } from './classes/commands.ts';
import type { Classroom } from './classes/classroom.ts';
import type { Member } from './classes/state.ts';
import { classStatus, memberView } from './classes/view.ts';
import { codeOfToken, hashOf, isClassCode, unknownToken } from './log/tokens.ts';
import type { Service } from './service.ts';
import { viewerOf, type Viewer } from './sessions/access.ts';
import { personalPrompt } from './sessions/automatic.ts';
import { awaitedOffers } from './sessions/offers.ts';
import type { Session } from './sessions/sessions.ts';
import { seatOf, statusOf } from './sessions/state.ts';

/** Whoever holds a valid token. In a class, no member means the instructor. */
export type Bearer =
  | { tokenHash: string; session: Session; viewer: Viewer; room?: undefined }
  | { tokenHash: string; room: Classroom; member?: Member };

export async function bearerOf(service: Service, token: unknown): Promise<Bearer> {
  const code = codeOfToken(token);
  const tokenHash = hashOf(String(token));
  try {
    if (!isClassCode(code)) {
      const session = await service.sessions.open(code);
      return { tokenHash, session, viewer: viewerOf(session.state, tokenHash) };
    }
    const room = await service.classes.open(code);
    return {
      tokenHash,
      room,
      member: tokenHash === room.state.hostHash ? undefined : memberOf(room.state, tokenHash),
    };
  } catch (error) {
    // A made-up token must not tell a code that exists from one that does not.
    throw error instanceof Refusal && error.code === 'not_found' ? unknownToken() : error;
  }
}

export interface Access {
  session: Session;
  /** Asked again when a command runs, since the token may be revoked while it waits its turn. */
  viewer: () => Viewer;
}

/** What a token may do in a session: its own, or a group's in its class. */
export async function accessTo(service: Service, bearer: Bearer, code: string): Promise<Access> {
  const elsewhere = (): Refusal =>
    new Refusal('forbidden', () => t('This token belongs to another session.'));
  if (!bearer.room) {
    const { session, tokenHash } = bearer;
    if (session.code !== code) throw elsewhere();
    return { session, viewer: () => viewerOf(session.state, tokenHash) };
  }
  if (!code.startsWith(`${bearer.room.state.code}-`)) throw elsewhere();
  const session = await service.sessions.open(code);
  if (!bearer.member) return { session, viewer: () => ({ role: 'instructor' }) };
  const seat = session.state.seats.findIndex(({ member }) => member === bearer.member?.id);
  if (seat < 0) throw elsewhere();
  return { session, viewer: () => ({ role: 'seat', seat }) };
}

export function identityOf(bearer: Bearer): Identity {
  if (bearer.room) {
    const { room, member } = bearer;
    const about = { code: room.state.code, title: room.state.setup.title };
    if (!member)
      return { ...about, role: 'instructor', status: classStatus(room.state), yourTurn: false };
    const { status, prompt } = memberView(room, member);
    return {
      ...about,
      role: 'member',
      number: member.id,
      name: member.name,
      status,
      yourTurn: prompt !== null,
    };
  }
  const {
    session: { state },
    viewer,
  } = bearer;
  const about = {
    code: state.code,
    title: state.settings.title,
    role: viewer.role,
    status: statusOf(state),
  };
  if (viewer.role !== 'seat') return { ...about, yourTurn: false };
  const yourTurn =
    personalPrompt(state, viewer.seat) !== undefined ||
    awaitedOffers(state, viewer.seat).length > 0;
  return { ...about, number: viewer.seat, name: seatOf(state, viewer.seat).name, yourTurn };
}
