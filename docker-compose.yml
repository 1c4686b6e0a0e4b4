# One server on SQLite, at port 3000:      docker compose up
# Two servers on PostgreSQL, at port 8080: docker compose --profile postgres up proxy

x-postgres-server: &postgres-server
  build: .
  profiles: [postgres]
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://evenhand:${POSTGRES_PASSWORD:-evenhand}@postgres/evenhand
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost:8080}
    # Only the proxy can reach these servers, over the private network of this file.
    TRUST_PROXY: uniquelocal
  depends_on:
    postgres:
      condition: service_healthy

services:
  evenhand:
    build: .
    restart: unless-stopped
    environment:
      # Inside a container the server cannot tell at which address others reach it.
      PUBLIC_URL: ${PUBLIC_URL:-http://localhost:3000}
    ports: ['3000:3000']
    volumes: ['sqlite:/data']

  postgres:
    image: postgres:15
    profiles: [postgres]
    restart: unless-stopped
    environment:
      POSTGRES_USER: evenhand
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-evenhand}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=evenhand]
      interval: 3s
      retries: 20

  server-1: *postgres-server
  server-2: *postgres-server

  proxy:
    image: caddy:2
    profiles: [postgres]
    restart: unless-stopped
    ports: ['8080:80']
    volumes: ['./deploy/Caddyfile:/etc/caddy/Caddyfile:ro']
    depends_on: [server-1, server-2]

volumes:
  sqlite:
  postgres:
