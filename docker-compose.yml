# Set POSTGRES_PASSWORD (letters and digits) and any Pokébox settings in .env, then: docker compose up -d
services:
  api:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    environment:
      DATABASE_URL: postgres://pokebox:${POSTGRES_PASSWORD:?set it in .env}@database/pokebox
      DATA_DIR: /data
      HOST: 0.0.0.0
      PORT: 8000
    ports:
      - 127.0.0.1:8000:8000
    volumes:
      - media:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:18-bookworm
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: pokebox
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which the image's temporary first server does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=pokebox]
      interval: 5s
      retries: 12

volumes:
  media:
  database:
