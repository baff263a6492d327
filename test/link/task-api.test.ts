import { createServer } from 'node:net'
import { once } from 'node:events'
import { Ajv2020 } from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import Fastify from 'fastify'
import { describe, expect, onTestFinished, test } from 'vitest'
import { answer } from '@main/api/dispatcher'
import { LIMITS } from '@main/hosts/http/task-api/contract'
import { openApiDocument } from '@main/hosts/http/task-api/openapi'
import { TaskApiOnOwnPort } from '@main/hosts/http/task-api/own-port'
import { addTaskApi } from '@main/hosts/http/task-api/routes'
import { nodeChildren } from '@main/solver/child'
import { Core } from '@main/app/core'
import { BUILT_FOLDER } from '../support/cli'
import { robot, scenario, task } from '../support/plants'
import { scratchFolder } from '../support/scratch'
import { apiAt, serveLive } from './live'

const T1 = { id: 'T1', from: 'S1', to: 'S2' }

const document = openApiDocument()
const ajv = addFormats(new Ajv2020({ strict: false })).addSchema(document, 'api')

/** The same caller, which also holds each answer against the OpenAPI document. */
const checked = (api) => async (method, path, body, headers) => {
  const result = await api(method, path, body, headers)
  const route = path.split('?')[0].replace(/^\/tasks\/.+/, '/tasks/{id}')
  const described = document.paths[route][method.toLowerCase()].responses[result.status]
  const schema = JSON.stringify(described.content['application/json'].schema).replaceAll('"#/', '"api#/')
  expect(ajv.validate(JSON.parse(schema), result.body), ajv.errorsText()).toBe(true)
  return result
}

function openYard({ dataFolder = scratchFolder(), ...options } = {}) {
  const startChild = nodeChildren(BUILT_FOLDER)
  const core = new Core({
    dataFolder,
    startChild,
    operator: 'night',
    scenario: scenario(),
    onDefect: console.error,
    ...options,
  })
  let closing
  const close = () => (closing ??= Promise.resolve(core.taskApi?.close()).then(() => core.close()))
  onTestFinished(close)
  const call = async (name, input) => {
    const { value, failure } = await answer(core, name, input)
    return value ?? failure?.message.code
  }
  return { core, call, close, dataFolder }
}

describe('beside the browser console', () => {
  test('a task is stored before the answer, may be repeated, and conflicts with other content', async () => {
    const first = await serveLive({})
    const full = { ...T1, priority: 2, dueAt: '2031-03-02T12:00:00+01:00', robotTypes: ['tug'] }
    expect(await checked(first.api)('POST', '/tasks', full)).toMatchObject({
      status: 201,
      body: { ...full, state: 'open' },
    })
    await first.stop('SIGKILL')

    const api = checked((await first.again()).api)
    expect(await api('GET', '/tasks/T1')).toMatchObject({ status: 200, body: full })
    expect((await api('POST', '/tasks', { ...full, dueAt: '2031-03-02T11:00:00Z' })).status).toBe(200)
    const conflict = await api('POST', '/tasks', [{ ...T1, id: 'T2' }, T1])
    expect(conflict).toMatchObject({ status: 409, body: { error: expect.stringContaining('"T1"') } })
    expect((await api('GET', '/tasks/T2')).status).toBe(404)

    for (let again = 0; again < 2; again++) {
      expect(await api('DELETE', '/tasks/T1')).toMatchObject({ status: 200, body: { state: 'cancelled' } })
    }
    expect(await api('POST', '/tasks', full)).toMatchObject({ status: 200, body: { state: 'cancelled' } })
    expect((await api('DELETE', '/tasks/T9')).status).toBe(404)
  })

  test('a task can be announced, and changed until it has ended', async () => {
    const api = checked((await serveLive({})).api)
    const added = { ...T1, priority: 2, notBefore: '2031-03-02T12:00:00+01:00' }
    expect(await api('POST', '/tasks', added)).toMatchObject({ status: 201, body: added })
    const change = { to: 'S1', dueAt: '2031-03-02T13:00:00Z' }
    expect(await api('PATCH', '/tasks/T1', change)).toMatchObject({ status: 200, body: { ...added, ...change } })
    const { body } = await api('PATCH', '/tasks/T1', { priority: null, notBefore: null })
    expect([body.priority, body.notBefore, body.dueAt]).toEqual([0, undefined, change.dueAt])
    expect(await api('POST', '/tasks', added)).toMatchObject({ status: 200, body: change })

    for (const [wrong, cause] of [
      [{ priority: 9, to: 'S9' }, 'to: unknown station "S9"'],
      [{ from: 'S2' }, 'unknown field "from"'],
      [{ notBefore: 'soon' }, 'notBefore'],
    ]) {
      expect(await api('PATCH', '/tasks/T1', wrong)).toMatchObject({
        status: 400,
        body: { error: expect.stringContaining(cause) },
      })
    }
    expect((await api('DELETE', '/tasks/T1')).body.priority).toBe(0)
    expect((await api('PATCH', '/tasks/T1', { priority: 1 })).status).toBe(409)
    expect((await api('PATCH', '/tasks/T9', { priority: 1 })).status).toBe(404)
  })

  test('lists are paged, any id comes back as it went in, and bad input is refused by name', async () => {
    const server = await serveLive({})
    const api = checked(server.api)
    const ids = ['a/b?c#d%20', 'Größe 充电', '=1+1', "'; DROP TABLE tasks;--", '__proto__', 'x'.repeat(200), ' T 1 ']
    const added = await api(
      'POST',
      '/tasks',
      ids.map((id) => ({ ...T1, id, priority: null, dueAt: null, robotTypes: [] })),
    )
    expect(added.status).toBe(201)
    expect(Object.keys(added.body.tasks[0])).toEqual(['id', 'from', 'to', 'createdAt', 'state'])
    for (const id of ids) expect((await api('GET', `/tasks/${encodeURIComponent(id)}`)).body.id).toBe(id)

    const listed = []
    for (let after = 0; after !== undefined;) {
      const { body } = await api('GET', `/tasks?limit=3&after=${after}`)
      listed.push(body.tasks.map(({ id }) => id))
      after = body.next
    }
    expect(listed).toEqual([ids.slice(0, 3), ids.slice(3, 6), ids.slice(6)])
    expect((await api('GET', '/tasks?state=delivered')).body).toEqual({ tasks: [] })

    const refusals = [
      [{ from: 'S1', to: 'S2' }, 'id: is missing'],
      [{ ...T1, id: 7 }, 'id: must be text'],
      [{ ...T1, to: 'S9' }, 'to: unknown station "S9"'],
      [[T1, { ...T1, id: 'T2', from: 'S9' }], '[1] ("T2").from: unknown station'],
      [{ ...T1, priority: 'high' }, 'priority: must be a number'],
      [{ ...T1, dueAt: '2031-03-02 12:00' }, 'dueAt'],
      [{ ...T1, robotTypes: 'tug' }, 'robotTypes: must be a list'],
      [{ ...T1, dueat: '' }, 'unknown field "dueat"'],
      [Array(LIMITS.tasksPerRequest + 1).fill(T1), 'limit of 10000'],
      ['{"id": "T1",', 'must be JSON'],
      ['', 'must be JSON'],
      ['null', 'must be an object'],
      [Buffer.from('{"id":"Größe","from":"S1","to":"S2"}', 'latin1'), 'UTF-8'],
    ]
    for (const [body, text] of refusals) {
      expect(await api('POST', '/tasks', body)).toMatchObject({
        status: 400,
        body: { error: expect.stringContaining(text) },
      })
    }
    expect((await api('GET', '/tasks?limit=0')).body.error).toContain('limit')
    const huge = await api('POST', '/tasks', ' '.repeat(8 * LIMITS.bodyBytes))
    expect(huge).toMatchObject({ status: 413, body: { error: expect.stringContaining(`${LIMITS.bodyBytes}`) } })
    expect((await server.api('PUT', '/tasks/T1', T1)).status).toBe(404)
    expect((await api('GET', '/tasks')).body.tasks).toHaveLength(ids.length)

    const asCurlSendsIt = { 'content-type': 'application/x-www-form-urlencoded' }
    expect((await api('POST', '/tasks', `\ufeff${JSON.stringify(T1)}`, asCurlSendsIt)).status).toBe(201)
  })

  test('it shows a task through its states, and leaves a load on board to the supervisor', async () => {
    const server = await serveLive({ robots: [robot('R1', 0)], tasks: [task('T1')] }, '--auto-approve')
    const api = checked(server.api)
    await server.reaches('T1', 'assigned')
    expect((await api('GET', '/robots')).body.robots).toMatchObject([
      { id: 'R1', job: { action: 'task', target: 'T1' } },
    ])
    const job = { robot: 'R1', order: (await server.call('console.watch')).robots[0].order.id }
    await server.call('job.markPicked', job)
    expect((await api('DELETE', '/tasks/T1')).status).toBe(409)
    await server.call('job.markDone', job)
    expect((await api('GET', '/tasks/T1')).body).toMatchObject({
      state: 'delivered',
      robot: 'R1',
      endedAt: expect.any(String),
    })
    expect((await api('DELETE', '/tasks/T1')).status).toBe(409)
    expect((await api('GET', '/health')).body).toMatchObject({ status: 'ok', site: 'Test hall', fleet: 'manual' })
    expect((await server.api('GET', '/openapi.json')).body).toEqual(document)
  })

  test('a number that is too small, and an id that is no Unicode, are refused as what they are', async () => {
    const { api } = await serveLive({})
    expect((await api('GET', '/tasks?limit=0')).body.error).toMatch(/limit: .*below.* 1/)
    expect((await api('POST', '/tasks', { ...T1, id: '\ud800' })).body.error).toMatch(/id: must be well-formed/)
  })

  test('a key opens the task API of its own site and nothing else, until it is revoked', async () => {
    const server = await serveLive({})
    const { key } = await server.call('taskApi.addKey', { name: 'MES' })
    const api = checked(apiAt(server.origin, key))
    for (const wrong of [undefined, `${key}0`]) {
      expect((await checked(apiAt(server.origin, wrong))('POST', '/tasks', T1)).status).toBe(401)
    }
    expect((await api('POST', '/tasks', T1)).status).toBe(201)
    const headers = { authorization: `Bearer ${key}` }
    expect((await fetch(`${server.origin}/rpc/link.get`, { method: 'POST', headers })).status).toBe(401)
    const { rows } = await server.call('log.page', { day: new Date().toISOString().slice(0, 10), event: 'task' })
    expect(rows).toMatchObject([{ target: 'T1', operator: 'task API: MES' }])

    const { site } = await server.call('console.watch')
    await server.call('site.duplicate', { site: site.id, name: 'Trial', simulated: true })
    expect((await api('POST', '/tasks', { ...T1, id: 'T2' })).status).toBe(503)
    await server.call('site.open', { site: site.id })
    const { keys } = await server.call('taskApi.get')
    await server.call('taskApi.revokeKey', { id: keys[0].id })
    expect((await api('GET', '/health')).status).toBe(401)
  })
})

test('each caller has its own rate limit, which lifts after the minute', async () => {
  let time = Date.now()
  const { core, call } = openYard({ now: () => time })
  const { key } = await call('taskApi.addKey', { name: 'MES' })
  expect(JSON.stringify(core.store.sql.rows('SELECT * FROM api_keys'))).not.toContain(key.slice(3))
  const server = Fastify()
  await addTaskApi(server, core, 'token')
  const health = (secret) => server.inject({ url: '/api/v1/health', headers: { authorization: `Bearer ${secret}` } })

  const statuses = new Set()
  for (let count = 0; count < LIMITS.requestsPerMinute; count++) statuses.add((await health(key)).statusCode)
  expect(statuses).toEqual(new Set([200]))
  time += 45_000
  expect(await health(key)).toMatchObject({ statusCode: 429, headers: { 'retry-after': '15' } })
  expect((await health('token')).statusCode).toBe(200)
  time += 15_000
  expect((await health(key)).statusCode).toBe(200)
})

test('the desktop application switches it on, keeps it on across a restart, and says if its port is taken', async () => {
  async function start(dataFolder) {
    const opened = openYard({ dataFolder })
    await (opened.core.taskApi = new TaskApiOnOwnPort(opened.core)).resume()
    return opened
  }
  const first = await start()
  expect((await first.call('taskApi.get')).origin).toBeUndefined()
  const { key } = await first.call('taskApi.addKey', { name: 'MES' })
  await first.call('taskApi.switch', { on: true, port: 0 })
  const { origin, port } = await first.call('taskApi.get')
  await first.close()

  const second = await start(first.dataFolder)
  expect((await apiAt(origin, key)('POST', '/tasks', T1)).status).toBe(201)
  await second.close()

  const squatter = createServer().listen(port, '127.0.0.1')
  await once(squatter, 'listening')
  const third = await start(first.dataFolder)
  expect(third.core.shift.alarms.list()).toMatchObject([{ message: { code: 'alarm.task-api' } }])
  await once(squatter.close(), 'close')
  await third.call('taskApi.switch', { on: true, port })
  expect(third.core.shift.alarms.list()).toMatchObject([{ clearedAt: expect.any(Number) }])
  await third.call('taskApi.switch', { on: false, port })
  await expect(apiAt(origin, key)('GET', '/health')).rejects.toThrow()
})

test('docs/task-api.openapi.json is the document that is served', () =>
  expect(`${JSON.stringify(document, null, 2)}\n`).toMatchFileSnapshot('../../docs/task-api.openapi.json'))
