# Untested: written without a Docker engine at hand. Settings are read from .env; see docs/operations.md.
x-tercet: &tercet
  build: .
  init: true
  restart: unless-stopped
  env_file: .env
  environment:
    DATABASE_URL: postgres://tercet:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/tercet
  depends_on:
    postgres:
      condition: service_healthy

services:
  web:
    <<: *tercet
    command: start --only web
    ports:
      - 127.0.0.1:3000:3000
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:3000/api/health').then((r) => process.exit(r.ok ? 0 : 1))"]

  worker:
    <<: *tercet
    command: start --only worker

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tercet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username tercet
      interval: 3s
      retries: 20

volumes:
  database:
