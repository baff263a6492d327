import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { bugReport } from '@main/hosts/bug-report'
import { KeyStore } from '@main/store/key-store'
import { LinkStore } from '@main/store/link-store'
import { say } from '@shared/messages'
import { openBroker } from '../link/live'
import { folderOfFormat } from '../store/fixture'
import { yardmaster } from '../support/cli'
import { makeCertificate, openCore } from './support'

const filesHolding = (folder, text) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && readFileSync(join(entry.parentPath, entry.name), 'latin1').includes(text))
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)))
    .sort()

test("a broker's password and key are in no file but one, and work after a restart and a restore", async (context) => {
  const broker = await openBroker({ login: ['plant', 'hunter-two'] })
  const { cert, key } = makeCertificate(context)
  const first = openCore()
  const { dataFolder } = first
  await first.at({})('link.save', { address: 'mqtts://127.0.0.1:1', clientCertificate: cert, clientKey: key })
  await first.at({})('backup.create')
  expect(filesHolding(dataFolder, 'PRIVATE KEY')).toEqual(['access.db'])
  await first.at({})('link.save', { address: broker.url, user: 'plant', password: 'hunter-two' })
  await first.at({})('link.sendOrders', { on: true })
  await first.at({})('backup.create')
  expect(bugReport(first.core)).not.toContain('hunter-two')
  await first.close()
  expect([filesHolding(dataFolder, 'hunter-two'), filesHolding(dataFolder, 'PRIVATE KEY')]).toEqual([['access.db'], []])

  const { core, at } = openCore(null, { dataFolder })
  await expect.poll(() => core.state().link.connected).toBe(true)
  const [newer, older] = (await at({})('backup.list')).filter(({ name }) => name.startsWith('manual'))
  await at({})('backup.restore', { name: older.name })
  expect(await at({})('link.get')).toMatchObject({ settings: { address: 'mqtts://127.0.0.1:1' }, hasPassword: false })
  await at({})('backup.restore', { name: newer.name })
  await expect.poll(() => core.state().link.connected).toBe(true)
})

describe('a folder of the first release', () => {
  /** Its second site has a link and a key. An earlier password lies in free pages, and a backup holds the present one. */
  function oldFolder() {
    const dataFolder = folderOfFormat(2)
    const db = new Sqlite(join(dataFolder, 'yardmaster.db'))
    const setPassword = db.prepare("UPDATE links SET record = json_set(record, '$.password', ?)")
    for (const password of ['earlier-secret'.repeat(900), 'present-secret']) setPassword.run(password)
    db.close()
    mkdirSync(join(dataFolder, 'backups'))
    copyFileSync(join(dataFolder, 'yardmaster.db'), join(dataFolder, 'backups/manual-old.db'))
    expect(filesHolding(dataFolder, 'earlier-secret')).toHaveLength(2)
    return dataFolder
  }
  const passwordIn = ({ store, folder }) => new LinkStore(store.site(2)).link(folder.access).password
  const expectMoved = (dataFolder) => {
    expect(filesHolding(dataFolder, 'present-secret')).toEqual(['access.db', 'backups/manual-old.db'])
    expect(filesHolding(dataFolder, 'earlier-secret')).toEqual(['backups/manual-old.db'])
  }

  test('has its password moved, and the user is told which backups still hold it', async () => {
    const { core, at, dataFolder } = openCore(null, { dataFolder: oldFolder() })
    await at({})('backup.create')
    expectMoved(dataFolder)
    expect(passwordIn(core)).toBe('present-secret')
    expect(core.state().alarms.map(({ message }) => say(message))).toContainEqual(
      expect.stringMatching(/still hold them.*: manual-old\.db$/),
    )
    expect((await at({})('backup.list')).filter(({ holdsSecrets }) => holdsSecrets)).toMatchObject([
      { name: 'manual-old.db' },
    ])

    await at({})('backup.restore', { name: 'manual-old.db' })
    expectMoved(dataFolder)
    expect(passwordIn(core)).toBe('present-secret')
  })

  test('likewise if `restore` is the first thing to touch it, and a key that it had revoked stays so', () => {
    const dataFolder = oldFolder()
    new Sqlite(join(dataFolder, 'yardmaster.db')).exec('DELETE FROM api_keys').close()
    expect(yardmaster('restore', 'manual-old.db', '--data', dataFolder).status).toBe(0)
    expectMoved(dataFolder)
    const { core } = openCore(null, { dataFolder })
    expect([passwordIn(core), new KeyStore(core.store.sql).list(2)]).toEqual(['present-secret', []])
  })
})

test.each(['in the console', 'over a damaged database'])(
  'a restore %s switches no accounts off, and revives no account and no key',
  async (how) => {
    const opened = openCore()
    const { dataFolder } = opened
    const keys = {}
    for (const name of ['kept', 'revoked']) keys[name] = (await opened.at({})('taskApi.addKey', { name })).key
    await opened.at({})('backup.create')
    const desk = {}
    const eve = await opened.seat('eve', 'engineer', desk)
    await opened.seat('gone', 'engineer')
    await eve('backup.create')
    await eve('account.remove', { name: 'gone' })
    await eve('taskApi.revokeKey', { id: 2 })
    const backups = await eve('backup.list')
    await opened.close()

    for (const { name } of backups) {
      if (how !== 'in the console') {
        writeFileSync(join(dataFolder, 'yardmaster.db'), 'damaged'.repeat(999))
        expect(yardmaster('restore', name, '--data', dataFolder).status).toBe(0)
      }
      const { core, at, close } = openCore(null, { dataFolder })
      if (how === 'in the console') expect(await at(desk)('backup.restore', { name })).toBeUndefined()
      expect(await at({})('console.watch')).toMatchObject({ kind: 'signed-out' })
      expect(await at(desk)('account.list')).toEqual([{ name: 'eve', role: 'engineer' }])
      const store = new KeyStore(core.store.sql)
      expect([store.find(keys.kept)?.name, store.find(keys.revoked)]).toEqual(['kept', undefined])
      await close()
    }
  },
)
