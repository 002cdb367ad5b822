# Set POSTGRES_PASSWORD (letters and digits) and any Pokébox settings in .env, then: docker compose up -d
# The profile "standby" adds a standby and a second instance. docs/standbys.md has its three lines for .env.
x-client-of-database: &client-of-database
  image: postgres:18-bookworm
  profiles: [standby]
  user: postgres
  environment:
    PGHOST: database
    PGUSER: pokebox
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}

services:
  api: &api
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    environment:
      DATABASE_URL: postgres://pokebox:${POSTGRES_PASSWORD:?set it in .env}@${DATABASE_HOSTS:-database}/pokebox
      # For DATABASE_REPLICA_URLS.
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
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

  second-api:
    <<: *api
    profiles: [standby]
    ports:
      - 127.0.0.1:8001:8000

  # The image lets no other container replicate. This runs once, and works on a database that exists already.
  allow-standby:
    <<: *client-of-database
    entrypoint: [sh, -ec]
    command:
      - |
        rule='host replication pokebox all scram-sha-256'
        grep -qx "$$rule" "$$PGDATA/pg_hba.conf" || echo "$$rule" >> "$$PGDATA/pg_hba.conf"
        psql -v ON_ERROR_STOP=1 -c "ALTER SYSTEM SET wal_keep_size = '1GB'" -c 'SELECT pg_reload_conf()'
    volumes:
      - database:/var/lib/postgresql
    depends_on:
      database:
        condition: service_healthy

  standby:
    <<: *client-of-database
    restart: unless-stopped
    shm_size: 256mb
    entrypoint: [sh, -ec]
    command:
      - |
        if [ ! -s "$$PGDATA/PG_VERSION" ]; then
          rm -rf "$$PGDATA.draft"
          pg_basebackup --pgdata="$$PGDATA.draft" --write-recovery-conf --checkpoint=fast
          mv -T "$$PGDATA.draft" "$$PGDATA"
        fi
        exec postgres -c hot_standby_feedback=on
    volumes:
      - standby:/var/lib/postgresql
    depends_on:
      allow-standby:
        condition: service_completed_successfully

volumes:
  media:
  database:
  standby:
