// Run by ../checks/mosquitto.sh. The broker's certificate and the client's both come from `issuing`, under `root`.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { scriptedVehicle, serveLive } from '../../test/link/live'
import { tied } from '../../test/link/rig'
import { task } from '../../test/support/plants'

const { STRICT_URL: url, SOCKET_URL: socketUrl, BROKER_PASSWORD: passphrase, PEM_FOLDER: folder } = process.env
const file = (name) => join(folder, name)
const pem = (name) => readFileSync(file(name), 'utf8')
const DRAFT = {
  address: url,
  certificate: pem('issuing.pem'),
  clientCertificate: pem('dispatch-chain.pem'),
  clientKey: pem('dispatch.key'),
}
const PLANT = { robots: [tied('R1', 0)], tasks: [task('T1')] }
const KEY_TEXT = pem('dispatch.key').split('\n')[1]

/** The vehicle logs in on the other listener, where client ids do not matter. */
const vehicle = () =>
  scriptedVehicle(process.env.BROKER_URL, PLANT.robots[0], '2.1', {
    username: 'plant',
    password: passphrase,
    ca: pem('certificate.pem'),
  })

test('any link of a private chain can be trusted, and each fault of a client certificate is named', async () => {
  const { call } = await serveLive({})
  await vi.waitFor(() => call('link.test', DRAFT), { timeout: 30_000 })
  for (const change of [
    { certificate: pem('root.pem') },
    { certificate: pem('strict.pem') },
    { certificate: `subject=CN = root\r\n${(pem('stranger.pem') + pem('root.pem')).replaceAll('\n', '\r\n')}` },
    { clientKey: pem('locked.key'), keyPassphrase: passphrase },
    { mqttVersion: '5' },
    { address: socketUrl },
  ]) {
    await expect(call('link.test', { ...DRAFT, ...change }), Object.keys(change).join()).resolves.toEqual({})
  }
  for (const [change, cause] of [
    [{ certificate: pem('stranger.pem') }, 'link.untrusted'],
    [{ clientCertificate: undefined, clientKey: undefined }, 'link.client-refused'],
    [{ clientCertificate: pem('stranger.pem'), clientKey: pem('stranger.key') }, 'link.client-refused'],
    [{ clientKey: pem('stranger.key') }, 'link.other-key'],
    [{ clientKey: pem('locked.key') }, 'link.locked-key'],
    [{ clientKey: undefined }, 'link.half-a-pair'],
  ]) {
    await expect(call('link.test', { ...DRAFT, ...change }), cause).rejects.toThrow(cause)
  }
  const wrongLogin = {
    address: process.env.BROKER_URL,
    certificate: pem('certificate.pem'),
    user: 'plant',
    password: 'x',
  }
  await expect(call('link.test', { ...wrongLogin, mqttVersion: '5' })).rejects.toThrow('link.login-refused')
})

test('a saved key is never shown, stays with its broker, and hears vehicles only under the right client id', async () => {
  await vehicle()
  const { call } = await serveLive(PLANT)
  const traffic = async () => (await call('link.get')).traffic
  await call('link.save', DRAFT)
  await expect.poll(async () => (await call('console.watch')).link.connected).toBe(true)
  await new Promise((resolve) => setTimeout(resolve, 300))
  expect((await traffic()).received).toBe(0)

  const withoutKey = { ...DRAFT, clientKey: undefined }
  await call('link.save', { ...withoutKey, clientId: 'acme' })
  await expect.poll(async () => (await traffic()).vehicles.at(-1)).toMatchObject({ robot: 'R1', contact: 'online' })
  expect(JSON.stringify([await call('link.get'), await call('console.watch')])).not.toContain(KEY_TEXT)
  await expect(call('link.test', { ...withoutKey, address: socketUrl })).rejects.toThrow('link.half-a-pair')
})

test('a task is delivered over MQTT 5, with certificates and client id from the command line', async () => {
  await vehicle()
  vi.stubEnv('YARDMASTER_MQTT_KEY_PASSPHRASE', passphrase)
  const files = [
    '--mqtt-ca',
    file('issuing.pem'),
    '--mqtt-cert',
    file('dispatch-chain.pem'),
    '--mqtt-key',
    file('locked.key'),
  ]
  const flags = ['--mqtt', url, ...files, '--mqtt-client-id', 'acme', '--mqtt-version', '5']
  const server = await serveLive(PLANT, ...flags, '--send-orders', '--auto-approve')
  await server.reaches('T1', 'delivered')
  expect(pem('log')).toMatch(/ as acme \(p5, .*u'dispatch'/)
})
