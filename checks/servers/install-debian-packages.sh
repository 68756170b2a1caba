#!/usr/bin/env bash
# Installs what `npm run test:servers` needs beyond npm, on Debian 12. It does nothing when all of it is there.
set -euo pipefail

missing=()
for package in postgresql-15 puma ruby-active-model-serializers ruby-kaminari ruby-rails ruby-sqlite3; do
  [ "$(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
    missing+=("$package")
done
[ "${#missing[@]}" -gt 0 ] || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)
[ "$(id -u)" -eq 0 ] || apt=(sudo "${apt[@]}")
"${apt[@]}" update
"${apt[@]}" install -y --no-install-recommends "${missing[@]}"
