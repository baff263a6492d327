import { closeSync, cpSync, openSync, readdirSync, readFileSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { databasePath, inspect } from '@main/store/database'
import { formatOf, migrate, MIGRATIONS } from '@main/store/migrate'
import { DataFolder } from '@main/app/data-folder'
import { startConsole, yardmaster } from '../support/cli'
import { robot, scenarioFile } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { folderOfFormat } from './fixture'

function execute(path, sql) {
  const db = new Sqlite(path)
  db.exec(sql)
  db.close()
}

function overwrite(path, position, length) {
  const file = openSync(path, 'r+')
  writeSync(file, Buffer.alloc(length, 0x5a), 0, length, position)
  closeSync(file)
}

test('a migration that fails leaves the format before it, with a backup made before each step', () => {
  const db = new Sqlite(databasePath(folderOfFormat(MIGRATIONS.length)))
  const backedUp = []
  const later = [...MIGRATIONS, 'CREATE TABLE first (a)', 'CREATE TABLE second (a); SELECT nonsense()']
  expect(() => migrate(db, (format) => backedUp.push(format), later)).toThrow(/nonsense/)
  expect(backedUp).toEqual([MIGRATIONS.length, MIGRATIONS.length + 1])
  expect(formatOf(db)).toBe(MIGRATIONS.length + 1)
  expect(db.prepare("SELECT name FROM sqlite_schema WHERE name IN ('first', 'second')").pluck().all()).toEqual([
    'first',
  ])
  db.close()
})

test.each([
  ['is newer', (path) => execute(path, 'PRAGMA user_version = 999'), /newer/],
  ['belongs to another program', (path) => execute(path, 'PRAGMA application_id = 7'), /not a Yardmaster/i],
  ['has a damaged page', (path) => overwrite(path, 8_192, 20_000), /damaged.*restore/i],
  ['is cut off', (path) => writeFileSync(path, readFileSync(path).subarray(0, 30_000)), /damaged/],
  ['is no database', (path) => writeFileSync(path, 'robot;battery\n'.repeat(100)), /damaged/],
])('a database that %s is refused, and left untouched', (_, spoil, cause) => {
  const data = folderOfFormat(MIGRATIONS.length)
  const path = databasePath(data)
  spoil(path)
  const before = readFileSync(path)
  const { status, stderr } = yardmaster('serve', '--port', '0', '--data', data)
  expect(stderr).toMatch(cause)
  expect(stderr).toContain(path)
  expect(status).toBe(1)
  expect(readFileSync(path).equals(before)).toBe(true)
})

test('a database that was killed with a rollback journal opens as it was before', async () => {
  const [working, killed] = [folderOfFormat(MIGRATIONS.length), scratchFolder()]
  const db = new Sqlite(databasePath(working))
  db.pragma('journal_mode = DELETE')
  db.pragma('cache_size = 1')
  db.exec('BEGIN; CREATE TABLE unfinished AS SELECT zeroblob(1000000)')
  cpSync(working, killed, { recursive: true })
  db.close()
  expect(readdirSync(killed)).toContain('yardmaster.db-journal')

  const folder = new DataFolder(killed, Date.now)
  const tables = folder.store.sql.db.prepare('SELECT name FROM sqlite_schema').pluck().all()
  expect(tables).toContain('log')
  expect(tables).not.toContain('unfinished')
  await folder.close()
})

test('a check without the history still finds damage in what dispatch needs', () => {
  function damaged(table) {
    const path = databasePath(folderOfFormat(MIGRATIONS.length))
    const db = new Sqlite(path)
    const page = db.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table)
    db.close()
    overwrite(path, (page - 1) * 4_096, 100)
    return path
  }
  expect(() => inspect(damaged('log'))).toThrow(/damaged/)
  expect(() => inspect(damaged('log'), { withHistory: false })).not.toThrow()
  expect(() => inspect(damaged('robots'), { withHistory: false })).toThrow(/damaged/)
})

describe('backups', () => {
  test('are made once a day, and the last seven are kept', async () => {
    const folder = new DataFolder(scratchFolder(), Date.now)
    await folder.backUp()
    for (const day of [1, 2, 2, 3, 4, 5, 6, 7, 8, 9]) await folder.backUpDay(`2026-03-0${day}`)
    const names = folder
      .listBackups()
      .map(({ name }) => name)
      .sort()
    expect(names).toEqual([
      ...[3, 4, 5, 6, 7, 8, 9].map((day) => `daily-2026-03-0${day}.db`),
      expect.stringMatching(/^manual-/),
    ])
    await folder.close()
  })

  async function consoleWithBackup() {
    const data = scratchFolder()
    const file = scratchFile('plant.json', scenarioFile({ robots: [robot('R1', 0)] }))
    const running = await startConsole('serve', '--port', '0', '--data', data, '--scenario', file)
    await running.call('task.add', { id: 'before', from: 'S1', to: 'S2' })
    await running.call('backup.create')
    await running.call('task.add', { id: 'after', from: 'S1', to: 'S2' })
    const { name } = (await running.call('backup.list')).find(({ name }) => name.startsWith('manual'))
    return { ...running, data, name }
  }
  const restored = { held: true, tasks: [{ id: 'before' }] }

  test('are restored in the running console, which holds dispatch and can go back', async () => {
    const { call, name } = await consoleWithBackup()
    await call('backup.restore', { name })
    expect(await call('console.watch')).toMatchObject(restored)
    await call('backup.restore', {
      name: (await call('backup.list')).find((one) => one.name.startsWith('before')).name,
    })
    expect((await call('console.watch')).tasks).toMatchObject([{ id: 'before' }, { id: 'after' }])
  })

  const beforeRestore = (data) => readdirSync(join(data, 'backups')).filter((name) => name.startsWith('before'))
  async function tasksAfterRestoring(name, data) {
    expect(yardmaster('restore', name, '--data', data)).toMatchObject({ status: 0 })
    const { call } = await startConsole('serve', '--port', '0', '--data', data)
    return (await call('console.watch')).tasks.map(({ id }) => id)
  }

  test('are one file each, so that a restore after a kill can be undone', async () => {
    const { stop, name, data } = await consoleWithBackup()
    await stop('SIGKILL')
    yardmaster('restore', name, '--data', data)
    expect(readdirSync(join(data, 'backups')).filter((file) => !file.endsWith('.db'))).toEqual([])
    expect(await tasksAfterRestoring(beforeRestore(data)[0], data)).toEqual(['before', 'after'])
  })

  test.each([
    ['restore whole', () => undefined],
    ['become one file when the console starts', (data) => new DataFolder(data, Date.now).close()],
  ])('that lie beside a write-ahead log %s', async (name, start) => {
    const { stop, data } = await consoleWithBackup()
    await stop('SIGKILL')
    for (const suffix of ['', '-wal']) cpSync(databasePath(data) + suffix, join(data, 'backups', `before.db${suffix}`))
    await start(data)
    expect(beforeRestore(data)).toEqual(name.includes('one file') ? ['before.db'] : ['before.db', 'before.db-wal'])
    expect(await tasksAfterRestoring('before.db', data)).toEqual(['before', 'after'])
  })

  test('bring every site back on hold, with a row in its log', async () => {
    const { call, stop, data } = await consoleWithBackup()
    await call('site.create', { name: 'Second', timeZone: 'UTC' })
    await call('backup.create')
    const [{ name }] = await call('backup.list')
    await stop()
    yardmaster('restore', name, '--data', data)
    const folder = new DataFolder(data, Date.now)
    for (const site of [1, 2].map((id) => folder.store.site(id))) {
      expect(site.memory().held).toBe(true)
      const [row] = site.log.page({ from: 0, to: 2 ** 50, timeZone: 'UTC' }, 0, 1)
      expect(row.detail).toMatchObject({ code: 'log.restored' })
    }
    await folder.close()
  })

  test('that are damaged, or lie elsewhere, change nothing', async () => {
    const { call, name, data } = await consoleWithBackup()
    overwrite(join(data, 'backups', name), 8_192, 20_000)
    await expect(call('backup.restore', { name })).rejects.toThrow(/store\.bad-backup/)
    await expect(call('backup.restore', { name: '../yardmaster.db' })).rejects.toMatchObject({ kind: 'not-found' })
    expect(await call('console.watch')).toMatchObject({ held: false, tasks: [{ id: 'before' }, { id: 'after' }] })
  })

  test('replace a damaged database from the command line, which is kept beside them', async () => {
    const { stop, name, data } = await consoleWithBackup()
    expect(yardmaster('restore', name, '--data', data)).toMatchObject({ status: 1 })
    await stop()
    overwrite(databasePath(data), 0, 20_000)
    expect(yardmaster('restore', '--data', data).stdout).toContain(name)
    expect(yardmaster('restore', name, '--data', data)).toMatchObject({ status: 0 })
    expect(readdirSync(join(data, 'backups'))).toContainEqual(expect.stringMatching(/^before-restore/))
    const { call } = await startConsole('serve', '--port', '0', '--data', data)
    expect(await call('console.watch')).toMatchObject(restored)
  })
})
