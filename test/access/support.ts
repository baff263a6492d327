import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { answer } from '@main/api/dispatcher'
import { Core } from '@main/app/core'
import { nodeChildren } from '@main/solver/child'
import { BUILT_FOLDER, yardmasterGiven } from '../support/cli'
import { scenario } from '../support/plants'
import { scratchFolder } from '../support/scratch'
import { skipForLackOf } from '../support/skip'

export const passwordOf = (name) => `the password of ${name}`

export function addUser(data, name, role) {
  const { status, stderr } = yardmasterGiven(passwordOf(name), 'user', 'add', name, '--role', role, '--data', data)
  expect([status, stderr]).toEqual([0, ''])
}

/** A new self-signed certificate for loopback and for `yard.test`, as files and as text. */
export function makeCertificate(context) {
  const folder = scratchFolder()
  const [certFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')]
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=yard.test'.split(' ')
  const names = 'subjectAltName=DNS:yard.test,DNS:localhost,IP:127.0.0.1'
  const { status } = spawnSync('openssl', [...request, '-addext', names, '-out', certFile, '-keyout', keyFile])
  if (status !== 0) skipForLackOf(context, 'openssl is missing. Install it to make certificates for the tests of TLS.')
  const [cert, key] = [certFile, keyFile].map((file) => readFileSync(file, 'utf8'))
  return { cert, key, certFile, keyFile, flags: ['--tls-cert', certFile, '--tls-key', keyFile] }
}

/** A console in this process. `at(desk)` calls from a desk, and gives the value or else the failure. */
export function openCore(parts = {}, { dataFolder = scratchFolder(), ...options } = {}) {
  const core = new Core({
    ...{ dataFolder, startChild: nodeChildren(BUILT_FOLDER), operator: 'night', scenario: parts && scenario(parts) },
    onDefect: (error) => expect.unreachable(String(error.stack)),
    ...options,
  })
  let closing
  const close = () => (closing ??= core.close())
  onTestFinished(close)
  const at = (desk) => async (name, input) => {
    const { ok, value, failure } = await answer(core, name, input, undefined, desk)
    return ok ? value : { kind: failure.kind, ...failure.message }
  }
  async function seat(name, role, desk = { address: '127.0.0.1' }) {
    if (role) await core.desks.accounts.add({ name: 'set-up' }, name, role, passwordOf(name))
    expect(await at(desk)('session.signIn', { name, password: passwordOf(name) })).toBeUndefined()
    return at(desk)
  }
  const log = () => [...core.shift.ledger.store.log.all({ from: 0, to: 2 ** 50, timeZone: 'UTC' }, Infinity)]
  return { core, dataFolder, close, at, seat, log }
}
