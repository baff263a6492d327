import { existsSync } from 'node:fs'
import { request } from 'node:https'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { endpointOf, isLoopback } from '@main/hosts/http/endpoint'
import { NetworkConsole } from '@main/hosts/http/network-console'
import { startConsole, yardmaster } from '../support/cli'
import { scenarioFile } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { addUser, makeCertificate, openCore, passwordOf } from './support'

/** Always to loopback, whatever `Host` says. With a body it is a POST. */
const clientOf =
  (origin, ca) =>
  (path, body, headers = {}) =>
    new Promise((resolve, reject) => {
      const { port } = new URL(origin)
      const options = {
        host: '127.0.0.1',
        servername: 'yard.test',
        port,
        path,
        ca,
        agent: false,
        method: body ? 'POST' : 'GET',
      }
      request({ ...options, headers: { 'content-type': 'application/json', ...headers } }, async (response) =>
        resolve({
          status: response.statusCode,
          cookie: response.headers['set-cookie']?.[0],
          body: await text(response),
        }),
      )
        .on('error', reject)
        .end(body && JSON.stringify(body))
    })

const ADA = { name: 'ada', password: passwordOf('ada') }

test('beyond loopback, serve says what is missing and starts nothing', (context) => {
  const { flags, certFile } = makeCertificate(context)
  const data = scratchFolder()
  const refusal = (...more) => {
    const { status, stderr } = yardmaster('serve', '--data', data, '--port', '0', ...more)
    expect(status).toBe(1)
    return stderr
  }
  expect(refusal('--listen', '0.0.0.0')).toMatch(/without TLS.*--tls-cert.*no account.*user add/)
  expect(refusal('--listen', '::', ...flags)).toMatch(/there: there is no account/)
  addUser(data, 'ada', 'viewer')
  expect(refusal('--listen', '0.0.0.0')).toMatch(/there: without TLS[^;]*$/)
  expect(refusal('--tls-cert', certFile)).toMatch(/both the certificate and its private key/)
  expect(refusal('--tls-cert', certFile, '--tls-key', certFile)).toMatch(/key cannot be read/)
  expect(refusal('--tls-cert', certFile, '--tls-key', makeCertificate(context).keyFile)).toMatch(/does not belong/)
  expect(refusal('--listen', '127.0.0.1:8470')).toMatch(/port is given apart/)
  expect(existsSync(join(data, 'yardmaster.db'))).toBe(false)
})

test('only loopback addresses count as such, and a public name is taken as people type it', () => {
  const loopback = (address) => isLoopback(endpointOf({ address }))
  expect(['127.0.0.1', '127.8.0.2', '::1', '[::1]', 'LocalHost'].filter(loopback)).toHaveLength(5)
  expect(['0.0.0.0', '::', '0', '128.0.0.1', '127.0.0.1.test', 'localhost.test'].filter(loopback)).toEqual([])
  const nameOf = (publicName) => endpointOf({ address: '::1', publicName }).publicName
  expect(['Yard.Test', 'https://yard.test/', 'yard.test:443', 'süd.test', '::1'].map(nameOf)).toEqual([
    ...['yard.test', 'yard.test', 'yard.test:443', 'xn--sd-xka.test', '[::1]'],
  ])
  for (const bad of ['yard.test/console', 'a@yard.test', 'two words']) expect(() => nameOf(bad)).toThrow(/no host name/)
})

test('over TLS: the token opens only the task API, a cookie only the calls, and strangers nothing', async (context) => {
  const { flags, cert } = makeCertificate(context)
  const data = scratchFolder()
  addUser(data, 'ada', 'supervisor')
  const plant = ['--scenario', scratchFile('plant.json', scenarioFile())]
  const server = await startConsole(
    'serve',
    '--data',
    data,
    '--port',
    '0',
    '--public-name',
    'yard.test',
    ...flags,
    ...plant,
  )
  const { host, port } = new URL(server.origin)
  expect(server.origin).toBe(`https://yard.test:${port}`)
  const send = clientOf(server.origin, cert)
  const statusOf = async (...args) => (await send(...args)).status

  const bearer = { authorization: `Bearer ${server.token}` }
  expect([
    await statusOf('/api/v1/health', undefined, bearer),
    await statusOf('/rpc/console.watch', {}, bearer),
  ]).toEqual([200, 401])
  expect((await send('/rpc/session.signIn', { ...ADA, password: 'wrong' })).cookie).toBeUndefined()
  expect(await statusOf('/rpc/session.signIn', { ...ADA, password: 'x'.repeat(20_000) })).toBe(413)
  const { cookie: given } = await send('/rpc/session.signIn', ADA)
  expect(given).toMatch(/; HttpOnly; Secure; SameSite=Strict/)
  const cookie = given.split(';')[0]
  expect(await statusOf('/api/v1/health', undefined, { cookie })).toBe(401)
  expect(await statusOf('/rpc/backup.create', {}, { cookie })).toBe(403)

  const from = (headers) => statusOf('/rpc/console.watch', {}, { cookie, ...headers })
  expect([await from({}), await from({ host, origin: server.origin })]).toEqual([200, 200])
  for (const headers of [
    { host: `other.test:${port}` },
    { host: 'yard.test' },
    { host, origin: `https://other.test:${port}` },
    { host, origin: `http://${host}` },
    { host, origin: 'null' },
  ])
    expect(await from(headers), JSON.stringify(headers)).toBe(403)

  await send('/rpc/session.signOut', {}, { cookie })
  expect(await from({})).toBe(401)
})

test("the desktop's network console needs an account, comes back after a restart, and opens to nobody without one", async (context) => {
  const { cert, key } = makeCertificate(context)
  async function open(parts, options) {
    const opened = openCore(parts, options)
    const network = (opened.core.network = new NetworkConsole(
      opened.core,
      join(import.meta.dirname, '../../out/renderer'),
    ))
    onTestFinished(() => network.close())
    await network.resume()
    return { ...opened, network }
  }
  const first = await open({})
  const settings = { address: '127.0.0.1', port: 0, certificate: key + cert }
  expect(await first.at({})('network.switchOn', { ...settings, key })).toMatchObject({ code: 'network.account-first' })
  const ada = await first.seat('ada', 'engineer')
  expect(await ada('network.switchOn', settings)).toMatchObject({ code: 'network.half-a-pair' })
  await ada('network.switchOn', { ...settings, key })
  const view = await ada('network.get')
  expect(JSON.stringify(view)).not.toContain('PRIVATE')
  await first.network.close()
  await first.close()

  const { network, dataFolder } = await open(null, { dataFolder: first.dataFolder })
  const send = clientOf(view.origin, cert)
  const cookie = (await send('/rpc/session.signIn', ADA)).cookie.split(';')[0]
  expect((await send('/rpc/console.watch', {}, { cookie })).status).toBe(200)
  yardmaster('user', 'remove', 'ada', '--data', dataFolder)
  expect((await send('/rpc/console.watch', {}, { cookie })).status).toBe(401)
  await network.switchOff()
  await expect(send('/')).rejects.toThrow(/ECONNREFUSED/)
})
