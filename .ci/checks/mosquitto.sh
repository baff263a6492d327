#!/bin/sh
# Runs a mixed fleet through Debian's Mosquitto, with a password and TLS, and holds what we send against the schemas.
set -eu
PATH="$PATH:/usr/sbin"

if ! command -v mosquitto >/dev/null || ! command -v openssl >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq mosquitto openssl >/dev/null
fi

folder=$(mktemp -d)
broker=
trap '[ -z "$broker" ] || kill "$broker"; rm -rf "$folder"' EXIT
trap 'exit 1' INT TERM

password='pass w@rd/#1'
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close() })")
openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=broker -addext subjectAltName=IP:127.0.0.1 \
  -keyout "$folder/key.pem" -out "$folder/certificate.pem" 2>/dev/null
mosquitto_passwd -c -b "$folder/passwords" plant "$password"
cat >"$folder/mosquitto.conf" <<CONF
user $(id -un)
listener $port 127.0.0.1
allow_anonymous false
password_file $folder/passwords
certfile $folder/certificate.pem
keyfile $folder/key.pem
CONF

mosquitto -c "$folder/mosquitto.conf" >"$folder/log" 2>&1 &
broker=$!

BROKER_URL="mqtts://127.0.0.1:$port" BROKER_PASSWORD="$password" BROKER_CERTIFICATE="$folder/certificate.pem" \
  npx vitest run --config .ci/mosquitto/vitest.config.ts || {
  cat "$folder/log"
  exit 1
}
