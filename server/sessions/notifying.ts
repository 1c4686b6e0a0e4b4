// Tells people who have closed the page that they are needed, or that there is a result.
import { ECDH } from 'node:crypto';
import type { Logger } from 'pino';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { item } from '#shared/lists.ts';
import { Refusal, type Words } from '#shared/refusal.ts';
import type { PushMessage } from '#shared/wire/push.ts';
import type { PushSender, Subscription } from '../push/sender.ts';
import { languageAmong, translated } from '../settings/languages.ts';
import { requireSeat, type Viewer } from './access.ts';
import { heldSubscription } from './apply-seats.ts';
import { personalPrompt } from './automatic.ts';
import { requireParticipant } from './commands.ts';
import type { SessionEvent } from './events.ts';
import { awaitedOffers } from './offers.ts';
import { isPlanDue } from './plans.ts';
import type { Session } from './sessions.ts';
import { isDivided, promptId, seatOf, type SessionState } from './state.ts';

interface News {
  /** Each topic is told to a seat once. */
  topic: string;
  title: Words;
}

function newsFor(state: SessionState, seat: number): News | undefined {
  const prompt = personalPrompt(state, seat);
  if (prompt) return { topic: promptId(state, prompt.number), title: () => t('It is your turn') };
  if (!isDivided(state) || isPlanDue(state)) return undefined;

  const [offer] = awaitedOffers(state, seat);
  if (offer !== undefined) {
    const isPlan = item(state.offers, offer).kind === 'plan';
    return {
      topic: `offer ${offer}`,
      title: () => (isPlan ? t('The plan is ready') : t('A proposal waits for you')),
    };
  }
  if (state.agreed !== undefined)
    return { topic: `agreement ${state.everAgreed.size}`, title: () => t('Everyone has accepted') };
  // Once votes are being cast, that there is a result is no news.
  const isVoting = state.offers.some(({ votes }) =>
    votes.some((vote, voter) => vote !== null && !seatOf(state, voter).bot),
  );
  return isVoting ? undefined : { topic: 'result', title: () => t('The result is ready') };
}

function untold(state: SessionState): (News & { seat: number })[] {
  return state.seats.flatMap(({ subscriptions, told }, seat) => {
    const news = subscriptions.length > 0 ? newsFor(state, seat) : undefined;
    return news && !told.has(news.topic) ? { ...news, seat } : [];
  });
}

export function subscribe(
  state: SessionState,
  viewer: Viewer,
  subscription: Subscription,
): SessionEvent[] {
  requireParticipant(state, viewer);
  const seat = requireSeat(viewer);
  const { subscribings, languageSwitches } = seatOf(state, seat);
  const held = heldSubscription(seatOf(state, seat), subscription);
  if (held) {
    // Past the limit it keeps its language and goes on working, so that the log stays bounded.
    const isSwitch =
      held.language !== subscription.language && languageSwitches < LIMITS.subscriptions;
    return isSwitch
      ? [{ type: 'subscribed', seat, subscription: { ...held, language: subscription.language } }]
      : [];
  }
  if (subscribings >= LIMITS.subscriptions)
    throw new Refusal('limit_reached', () =>
      t('Notifications can be turned on {limit} times for a seat, and they have been.', {
        limit: LIMITS.subscriptions,
      }),
    );
  try {
    ECDH.convertKey(subscription.keys.p256dh, 'prime256v1', 'base64url');
  } catch {
    throw new Refusal('bad_request', 'keys.p256dh: must be a point on the curve P-256.');
  }
  // Whoever subscribes is looking at the present news.
  const topic = newsFor(state, seat)?.topic;
  return [
    { type: 'subscribed', seat, subscription },
    ...(topic ? [{ type: 'told', seat, topic } as const] : []),
  ];
}

export function unsubscribe(state: SessionState, seat: number, endpoint: string): SessionEvent[] {
  const isHeld = state.seats[seat]?.subscriptions.some((each) => each.endpoint === endpoint);
  return isHeld ? [{ type: 'unsubscribed', seat, endpoint }] : [];
}

/**
 * A message is sent by the server whose `told` event the log takes, so it goes out once however
 * many servers there are. Sending happens outside the session's queue.
 */
export class Notifying {
  constructor(
    readonly sender: PushSender,
    private readonly open: (code: string) => Promise<Session>,
    private readonly logger: Logger,
  ) {}

  private readonly claiming = new WeakSet<Session>();

  /** To be called whenever a session has been loaded or has changed. */
  notice(session: Session): void {
    if (this.claiming.has(session) || untold(session.state).length === 0) return;
    this.claiming.add(session);
    let messages: { seat: number; subscription: Subscription; message: PushMessage }[] = [];
    session
      .command((state) => {
        const news = untold(state);
        messages = news.flatMap(({ seat, title }) =>
          seatOf(state, seat).subscriptions.map((subscription) => ({
            seat,
            subscription,
            message: {
              title: translated(languageAmong(subscription.language), title) ?? title(),
              body: state.settings.title,
              path: `/session/${state.code}/${seat}`,
            },
          })),
        );
        return news.map(({ seat, topic }) => ({ type: 'told', seat, topic }));
      })
      // After a failure the claim is tried again at the session's next change, and not at once.
      .finally(() => session.settled().then(() => this.claiming.delete(session)))
      .then(() => {
        this.notice(session);
        return Promise.all(
          messages.map(async ({ seat, subscription, message }) => {
            if (await this.sender.send(subscription, message)) return;
            const now = await this.open(session.code);
            await now.command((state) => unsubscribe(state, seat, subscription.endpoint));
          }),
        );
      })
      .catch((error: unknown) => {
        this.logger.warn({ err: error }, 'people could not be notified');
      });
  }
}
