FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY . ./
# This installs too, and compiles nothing.
RUN npm run build
RUN npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./package.json
COPY --from=build /app/node_modules ./node_modules
COPY --from=build /app/prisma ./prisma
COPY --from=build /app/languages ./languages
COPY --from=build /app/dist ./dist
RUN install -d -o node /data
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATABASE_URL=file:/data/evenhand.db
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --start-period=20s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["node", "dist/server/evenhand.js"]
CMD ["serve"]
