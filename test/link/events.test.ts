import { once } from 'node:events'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { expect, onTestFinished, test } from 'vitest'
import { alarmEventSchema, expectedEventSchema, taskAnswerSchema } from '@main/hosts/http/task-api/contract'
import { openScratch } from '@main/store/database'
import { EVENTS_KEPT } from '@main/store/event-store'
import { Store } from '@main/store/store'
import { robot } from '../support/plants'
import { apiAt, serveLive } from './live'

const SCHEMAS = { task: taskAnswerSchema, expected: expectedEventSchema, alarm: alarmEventSchema }
const newTask = (id, more) => ({ id, from: 'S1', to: 'S2', ...more })

/** Gathers the stream's events until it ends. */
async function follow({ origin, token }, lastId, key = token) {
  const stop = new AbortController()
  onTestFinished(() => stop.abort())
  const headers = { authorization: `Bearer ${key}`, ...(lastId !== undefined && { 'last-event-id': lastId }) }
  const response = await fetch(`${origin}/api/v1/events`, { headers, signal: stop.signal })
  expect(response.headers.get('content-type')).toMatch(/^text\/event-stream/)
  const reader = {
    events: [],
    of: (kind) => reader.events.filter(({ event }) => event === kind).map(({ data }) => data),
  }
  async function read() {
    let event
    for await (const line of createInterface({ input: Readable.fromWeb(response.body) })) {
      const [, field, value] = /^(\w*):? ?(.*)$/s.exec(line)
      if (field === 'id') reader.lastId = value
      if (field === 'event') event = value
      if (field === 'data') reader.events.push({ event, id: Number(reader.lastId), data: JSON.parse(value) })
    }
  }
  reader.ended = read().catch(() => undefined)
  return reader
}

const statesOf = (reader) => reader.of('task').map(({ id, state }) => `${id} ${state}`)

test('tells of tasks, expected times and alarms, as the contract describes them', async () => {
  const server = await serveLive({
    robots: [robot('R1', 0)],
    operations: { planning: 'schedule' },
    settings: { timeLimitSeconds: 0.2 },
  })
  const reader = await follow(server)
  const id = 'T1\n\nevent: forged'
  await server.api('POST', '/tasks', newTask(id))
  await expect
    .poll(() => reader.of('expected'))
    .toMatchObject([{ id, robot: 'R1', expectedDeliveryAt: expect.any(String) }])
  await server.call('robot.setService', { robot: 'R1', inService: false })
  await expect.poll(() => reader.of('expected').at(-1)).toEqual({ id })
  await server.call('task.cancel', { id })
  await server.call('station.setClosed', { id: 'C1', closed: true })
  await server.call('robot.add', robot('R2', 0, 1))
  await expect
    .poll(() => reader.of('alarm'))
    .toContainEqual(expect.objectContaining({ change: 'raised', priority: 'high', robot: 'R2' }))

  expect(statesOf(reader)).toEqual([`${id} open`, `${id} cancelled`])
  for (const { event, data } of reader.events) expect(SCHEMAS[event].strict().parse(data)).toEqual(data)
})

test('resumes without a gap or a repeat, also after a kill, and says when it cannot', async () => {
  const first = await serveLive({})
  const before = await follow(first)
  await first.api('POST', '/tasks', newTask('T1'))
  await expect.poll(() => statesOf(before)).toEqual(['T1 open'])
  const { lastId } = before
  await first.call('backup.create')
  await first.api('POST', '/tasks', [newTask('T2'), newTask('T3')])
  await first.stop('SIGKILL')

  const second = await first.again()
  await second.api('DELETE', '/tasks/T1')
  const after = await follow(second, lastId)
  await expect.poll(() => statesOf(after)).toEqual(['T2 open', 'T3 open', 'T1 cancelled'])
  expect(after.of('reset')).toEqual([])
  expect((await second.api('GET', '/events', undefined, { 'last-event-id': 'x' })).status).toBe(400)

  const [{ name }] = (await second.call('backup.list')).filter((backup) => backup.name.startsWith('manual'))
  await second.call('backup.restore', { name })
  await after.ended
  await second.api(
    'POST',
    '/tasks',
    ['T4', 'T5', 'T6', 'T7', 'T8'].map((id) => newTask(id)),
  )
  const restored = await follow(second, after.lastId)
  await expect.poll(() => restored.events[0]?.event).toBe('reset')
  await second.api('DELETE', '/tasks/T4')
  await expect.poll(() => statesOf(restored)).toEqual(['T4 cancelled'])
})

test('a reader is told that old events are gone exactly when they are', () => {
  const store = new Store(openScratch())
  const { events } = store.addSite({}, false)
  expect([0, 1].map((id) => events.reachesBackTo(id))).toEqual([true, false])
  store.sql.transaction(() => {
    for (let count = 0; count < EVENTS_KEPT + 5; count++) events.append({})
  })
  events.expire()
  expect([4, 5, EVENTS_KEPT + 5, EVENTS_KEPT + 6].map((id) => events.reachesBackTo(id))).toEqual([
    false,
    true,
    true,
    false,
  ])
})

test('a read-only key reads and follows, changes nothing, and loses its stream once it is revoked', async () => {
  const server = await serveLive({})
  const { key } = await server.call('taskApi.addKey', { name: 'BI', readOnly: true })
  const api = apiAt(server.origin, key)
  await server.api('POST', '/tasks', newTask('T1'))
  for (const request of [
    ['POST', '/tasks', newTask('T2')],
    ['PATCH', '/tasks/T1', { priority: 1 }],
    ['DELETE', '/tasks/T1'],
  ])
    expect(await api(...request)).toMatchObject({ status: 403, body: { error: 'This key is read-only.' } })
  expect((await api('GET', '/tasks')).body.tasks).toMatchObject([{ id: 'T1', state: 'open' }])

  const reader = await follow(server, '0', key)
  await expect.poll(() => statesOf(reader)).toEqual(['T1 open'])
  await server.call('taskApi.revokeKey', { id: 1 })
  await reader.ended
})

test('a reader that stops reading is dropped, and the others get everything meanwhile', async () => {
  const server = await serveLive({ operations: { waitAlarmMinutes: 600 } })
  const { port, host } = new URL(server.origin)
  const slow = connect(Number(port), '127.0.0.1').on('error', () => undefined)
  onTestFinished(() => slow.destroy())
  slow.pause().write(`GET /api/v1/events HTTP/1.1\r\nHost: ${host}\r\nAuthorization: Bearer ${server.token}\r\n\r\n`)
  const quick = await follow(server)

  // Enough to fill what the system buffers for a socket.
  const [count, robotTypes] = [1_200, Array.from({ length: 100 }, (_, index) => `${index}`.padEnd(150, 'x'))]
  for (let sent = 0; sent < count; sent += 200) {
    const tasks = Array.from({ length: 200 }, (_, index) => newTask(`T${sent + index}`, { robotTypes }))
    expect((await server.api('POST', '/tasks', tasks)).status).toBe(201)
  }
  await expect.poll(() => quick.of('task').length).toBe(count)
  await new Promise((resolve) => setTimeout(resolve, 11_000))
  let received = ''
  await once(slow.on('data', (chunk) => (received += chunk)).resume(), 'close')
  expect(received).not.toContain(`"T${count - 1}"`)
})
