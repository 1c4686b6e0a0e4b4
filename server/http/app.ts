import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import swagger from '@fastify/swagger';
import fastify, { type FastifyReply } from 'fastify';
import {
  jsonSchemaTransform,
  jsonSchemaTransformObject,
  validatorCompiler,
  type ZodTypeProvider,
} from 'fastify-type-provider-zod';
import { REFUSAL_STATUS, Refusal } from '#shared/refusal.ts';
import { phaseOf } from '../classes/state.ts';
import { GuessGuard } from '../guards/guessing.ts';
import { RATES } from '../guards/rates.ts';
import { problemOf } from '../problems.ts';
import type { Service } from '../service.ts';
import { VERSION } from '../settings/version.ts';
import { readBodies } from './bodies.ts';
import { classRoutes } from './class-routes.ts';
import { sendPage, serveClient } from './client-files.ts';
import { correctionRoutes } from './correction-routes.ts';
import { asRefusal } from './errors.ts';
import { pushRoutes } from './push-routes.ts';
import { languageIn, type App } from './routing.ts';
import { sessionRoutes } from './session-routes.ts';
import { siteRoutes } from './site-routes.ts';

/** Helmet's own policy would upgrade requests to HTTPS, which a classroom's network does not have. */
const CONTENT_SECURITY_POLICY = {
  useDefaults: false,
  directives: {
    defaultSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    manifestSrc: ["'self'", 'data:'],
    objectSrc: ["'none'"],
    baseUri: ["'none'"],
    formAction: ["'self'"],
    frameAncestors: ["'none'"],
  },
};

export async function buildApp(
  service: Service,
  reachableAt: () => string | undefined,
): Promise<App> {
  const { settings, logger } = service;
  const fail = (reply: FastifyReply, error: unknown): FastifyReply => {
    const problem = problemOf(error, logger, languageIn(reply.request));
    return reply
      .code(REFUSAL_STATUS[problem.code])
      .type('application/json')
      .send({ error: problem });
  };

  const app = fastify({
    trustProxy: settings.TRUST_PROXY ?? false,
    bodyLimit: 64_000,
    requestTimeout: 120_000,
    return503OnClosing: false,
    frameworkErrors: (_error, _request, reply) =>
      void fail(reply, new Refusal('bad_request', 'This address is malformed.')),
  }).withTypeProvider<ZodTypeProvider>();

  app.setValidatorCompiler(validatorCompiler);
  // Replies are built from allow-lists and typed; their schemas serve the OpenAPI document.
  app.setSerializerCompiler(() => (reply) => JSON.stringify(reply));
  app.setErrorHandler((error, request, reply) =>
    fail(reply, asRefusal(error, request.routeOptions.bodyLimit)),
  );

  readBodies(app);

  app.addHook('onRequest', (request, reply, next) => {
    if (request.url.startsWith('/api/')) reply.header('cache-control', 'no-store');
    next();
  });
  // The route's pattern is logged and not the address, which may hold a code or a picture's id.
  app.addHook('onResponse', ({ method, routeOptions }, { statusCode, elapsedTime }, next) => {
    const route = routeOptions.url;
    const level = route?.startsWith('/api/') ? 'info' : 'debug';
    logger[level]({ method, route, status: statusCode, ms: Math.round(elapsedTime) }, 'request');
    next();
  });

  const isSecure = settings.PUBLIC_URL?.startsWith('https:') ?? false;
  await app.register(helmet, {
    contentSecurityPolicy: CONTENT_SECURITY_POLICY,
    strictTransportSecurity: isSecure && { includeSubDomains: false },
    // Over plain HTTP browsers ignore these two, with a warning.
    crossOriginOpenerPolicy: isSecure,
    originAgentCluster: isSecure,
  });
  const isLimited = settings.RATE_LIMIT === 'on';
  if (isLimited)
    await app.register(rateLimit, { max: RATES.requestsPerMinute, timeWindow: 60_000 });
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Evenhand', version: VERSION },
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    },
    transform: jsonSchemaTransform,
    transformObject: jsonSchemaTransformObject,
  });
  await serveClient(app);

  app.setNotFoundHandler((request, reply) => {
    const isPage =
      ['GET', 'HEAD'].includes(request.method) && !/^\/(api|assets)\//.test(request.url);
    return isPage
      ? sendPage(reply)
      : fail(
          reply,
          new Refusal('not_found', 'There is no such route. /api/openapi.json lists them.'),
        );
  });

  const guesses = new GuessGuard(isLimited, (code) => {
    const room = service.classes.rooms.get(code);
    return room !== undefined && phaseOf(room.state) !== 'finished';
  });
  const routing = { app, service, guesses };
  siteRoutes(routing, reachableAt);
  sessionRoutes(routing);
  correctionRoutes(routing);
  pushRoutes(routing);
  classRoutes(routing);
  return app;
}
