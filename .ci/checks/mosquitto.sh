#!/bin/sh
# Runs a mixed fleet through Debian's Mosquitto, with a password and TLS, and holds what we send against the schemas.
# Two more listeners have a private chain of trust, and want a client certificate and a certain client id.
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
free_port() {
  node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close() })"
}
port=$(free_port)
strict_port=$(free_port)
socket_port=$(free_port)

# issue NAME EXTENSION [ISSUER]
issue() {
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj "/CN=$1" -addext "$2" \
    -keyout "$folder/$1.key" -out "$folder/$1.pem" ${3:+-CA "$folder/$3.pem" -CAkey "$folder/$3.key"} 2>/dev/null
}
issue root basicConstraints=critical,CA:TRUE
issue issuing basicConstraints=critical,CA:TRUE root
issue strict subjectAltName=IP:127.0.0.1 issuing
issue dispatch extendedKeyUsage=clientAuth issuing
issue stranger extendedKeyUsage=clientAuth
openssl pkey -in "$folder/dispatch.key" -aes256 -passout "pass:$password" -out "$folder/locked.key"
cat "$folder/dispatch.pem" "$folder/issuing.pem" >"$folder/dispatch-chain.pem"
cat "$folder/strict.pem" "$folder/issuing.pem" >"$folder/strict-chain.pem"
# A client may use the topics of the manufacturer that its client id names, and no others.
cat >"$folder/rights" <<RIGHTS
pattern readwrite uagv/v2/%c/#
RIGHTS

openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=broker -addext subjectAltName=IP:127.0.0.1 \
  -keyout "$folder/key.pem" -out "$folder/certificate.pem" 2>/dev/null
mosquitto_passwd -c -b "$folder/passwords" plant "$password"
cat >"$folder/mosquitto.conf" <<CONF
user $(id -un)
per_listener_settings true

listener $port 127.0.0.1
allow_anonymous false
password_file $folder/passwords
certfile $folder/certificate.pem
keyfile $folder/key.pem
CONF
for listener in "$strict_port 127.0.0.1" "$socket_port 127.0.0.1
protocol websockets"; do
  cat >>"$folder/mosquitto.conf" <<CONF

listener $listener
cafile $folder/root.pem
certfile $folder/strict-chain.pem
keyfile $folder/strict.key
require_certificate true
use_identity_as_username true
acl_file $folder/rights
CONF
done

mosquitto -c "$folder/mosquitto.conf" >"$folder/log" 2>&1 &
broker=$!

BROKER_URL="mqtts://127.0.0.1:$port" BROKER_PASSWORD="$password" BROKER_CERTIFICATE="$folder/certificate.pem" \
  STRICT_URL="mqtts://127.0.0.1:$strict_port" SOCKET_URL="wss://127.0.0.1:$socket_port/mqtt" PEM_FOLDER="$folder" \
  npx vitest run --config .ci/mosquitto/vitest.config.ts || {
  cat "$folder/log"
  exit 1
}
