import { z } from 'zod';
import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import { pushSubscription } from '#shared/wire/push.ts';
import { requireSeat } from '../sessions/access.ts';
import { subscribe, unsubscribe } from '../sessions/notifying.ts';
import { byCode, described, done, languageIn, type Routing } from './routing.ts';
import { sessionAccess } from './session-access.ts';

export function pushRoutes({ app, service }: Routing): void {
  const { run } = sessionAccess(service);
  const { sender } = service.notifying;

  app.get(
    '/api/push-key',
    {
      schema: described(
        'The key to subscribe to Web Push with',
        z.object({ key: z.string() }),
        'open',
      ),
    },
    async () => ({ key: (await sender.keyPair()).publicKey }),
  );

  app.put(
    '/api/sessions/:code/push',
    {
      schema: {
        ...described('Have a browser notified for this seat', done),
        params: byCode,
        body: pushSubscription,
      },
    },
    (request) =>
      run(request, (state, viewer) => {
        if (!sender.accepts(request.body.endpoint)) {
          throw new Refusal('bad_request', () =>
            t(
              'endpoint: this is not a push service that this server sends to. Its operator can add one in PUSH_SERVICES.',
            ),
          );
        }
        const site = `https://${new URL(service.settings.PUBLIC_URL ?? `https://${request.host}`).host}`;
        const language = languageIn(request)?.locale;
        return subscribe(state, viewer, { ...request.body, site, language });
      }),
  );

  app.delete(
    '/api/sessions/:code/push',
    {
      schema: {
        ...described('Stop notifying a browser', done),
        params: byCode,
        body: pushSubscription.pick({ endpoint: true }),
      },
    },
    (request) =>
      run(request, (state, viewer) =>
        unsubscribe(state, requireSeat(viewer), request.body.endpoint),
      ),
  );
}
