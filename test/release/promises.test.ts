import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { gunzipSync } from 'node:zlib'
import Database from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { scratchFolder } from '../support/scratch'
import { Product } from './product'
import * as ask from './questions'

// Every version answers as each release did. It may add fields, flags and routes, and take none away.
// A recording is never made again to get a test to pass: a new release adds its own, with record.js.

const RECORDINGS = join(import.meta.dirname, 'recordings')
const product = new Product(resolve('.'))

/** Every row of every table, with JSON columns parsed, so that a migration may add to them. */
function tablesOf(data) {
  const database = new Database(join(data, 'yardmaster.db'))
  const parsed = (value) => (typeof value === 'string' && /^[[{]/.test(value) ? JSON.parse(value) : value)
  const rowsOf = (table) =>
    database
      .prepare(`SELECT * FROM "${table}"`)
      .all()
      .map((row) => Object.fromEntries(Object.entries(row).map(([column, value]) => [column, parsed(value)])))
  const names = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
  const tables = Object.fromEntries(
    names
      .pluck()
      .all()
      .map((name) => [name, rowsOf(name)]),
  )
  database.close()
  return tables
}

describe.each(readdirSync(RECORDINGS))('release %s', (release) => {
  const recorded = JSON.parse(readFileSync(join(RECORDINGS, release, 'answers.json'), 'utf8'))

  function dataFolder() {
    const data = scratchFolder()
    writeFileSync(join(data, 'yardmaster.db'), gunzipSync(readFileSync(join(RECORDINGS, release, 'yardmaster.db.gz'))))
    return data
  }

  test.each(['flags', 'plans', 'conversions', 'simulations'])('its %s are kept', (question) => {
    expect(ask[question](product)).toMatchObject(recorded[question])
  })

  test('its shift is exported as it was, before and after a migration', async () => {
    const data = dataFolder()
    expect(await ask.exported(product, data)).toMatchObject(recorded.exported)
    await product.serving(['--data', data], () => undefined)
    expect(await ask.exported(product, data)).toMatchObject(recorded.exported)
  })

  test('its shift opens whole, and its key gets the same answers from the task API', () =>
    product.serving(['--data', dataFolder()], async (client) => {
      expect(await ask.stored(client, recorded.key)).toMatchObject(recorded.stored)
      expect(await ask.taskApi(client, recorded.key)).toMatchObject(recorded.taskApi)
    }))

  test('the jobs that were under way can be finished', () =>
    product.serving(['--data', dataFolder()], async ({ call, request }) => {
      const open = recorded.stored.orders.filter(({ action, endedAt }) => action === 'task' && !endedAt)
      expect(open.map(({ stage }) => stage === 'picked').sort()).toEqual([false, true])
      for (const { id, robot, target } of open) {
        await call('job.markDone', { robot, order: id })
        expect((await request('GET', `/api/v1/tasks/${target}`)).body.state).toBe('delivered')
      }
    }))

  test('a migration loses no row', async () => {
    const data = dataFolder()
    const before = tablesOf(data)
    await product.serving(['--data', data], () => undefined)
    const after = tablesOf(data)
    // A running console moves a site's clock on, and decides anew which alarms are active.
    for (const site of before.sites) delete site.record.clock
    for (const [table, rows] of Object.entries(before).filter(([name]) => name !== 'alarms')) {
      expect(after[table].slice(0, rows.length), table).toMatchObject(rows)
    }
  })

  test('each of its message codes is still worded, from the parameters that were stored', async () => {
    const today = await ask.messageCodes('.', (path) => import(resolve(path)))
    for (const [code, parameters] of Object.entries(recorded.messageCodes)) {
      expect(say({ code }), code).not.toBe(code)
      expect(['', ...parameters.split(' ')], code).toEqual(expect.arrayContaining(today[code].split(' ')))
    }
  })
})
