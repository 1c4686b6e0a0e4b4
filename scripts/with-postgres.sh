#!/usr/bin/env bash
# Runs a command with TEST_POSTGRES_URL naming a throwaway PostgreSQL server on loopback.
set -euo pipefail

bin=$(dirname "$(command -v initdb || ls -d /usr/lib/postgresql/*/bin/initdb | tail -n 1)")
folder=$(mktemp -d)
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })")

# PostgreSQL refuses to run as root.
as_owner=()
if [ "$(id -u)" = 0 ]; then
  chown postgres "$folder"
  as_owner=(runuser -u postgres --)
fi
postgres() { (cd "$folder" && ${as_owner[@]+"${as_owner[@]}"} "$bin/$1" -D "$folder/data" "${@:2}" >/dev/null); }
trap 'postgres pg_ctl stop -m immediate || true; rm -rf "$folder"' EXIT

postgres initdb --auth=trust --username=postgres --encoding=UTF8 --no-locale
postgres pg_ctl start --wait --log "$folder/log" -o "-p $port -k $folder -c listen_addresses=127.0.0.1"
TEST_POSTGRES_URL="postgresql://postgres@127.0.0.1:$port/postgres" "$@"
