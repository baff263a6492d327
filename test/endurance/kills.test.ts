import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { build } from 'vite'
import { beforeAll, expect, test } from 'vitest'
import { inspect } from '@main/store/database'
import { DataFolder } from '@main/app/data-folder'
import { contentsOf, fixturePath, folderOfFormat } from '../store/fixture'
import { scratchFolder } from '../support/scratch'

const KILLS = { approvals: 100, imports: 50, migrations: 50 }
const LONGEST_LIFE_MS = 60
const TIME = { timeout: 400_000 }
const random = xoroshiro128plus(Number(process.env.SEED ?? 1))

beforeAll(() =>
  build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: { '@shared': resolve('src/shared'), '@main': resolve('src/main') } },
    // One file starts in half the time, which counts 200 times.
    ssr: { noExternal: true, external: ['better-sqlite3'] },
    build: { ssr: 'test/endurance/victim.ts', outDir: 'node_modules/.cache/yardmaster-victim' },
  }),
)

/** Kills the victim at a random moment of its work, and returns what it had acknowledged. */
async function killDuring(...args) {
  const victim = spawn(process.execPath, ['node_modules/.cache/yardmaster-victim/victim.js', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  let output = ''
  victim.stdout.on('data', (text) => (output += text))
  victim.stdout.once('data', () => setTimeout(() => victim.kill('SIGKILL'), uniformInt(random, 0, LONGEST_LIFE_MS)))
  const [code] = await once(victim, 'close')
  expect(code ?? 0).toBe(0)
  return output.split('\n').slice(1, -1)
}

async function afterRestart(path, look) {
  const folder = new DataFolder(path, Date.now)
  expect(folder.store.sql.db.pragma('integrity_check', { simple: true })).toBe('ok')
  expect(folder.store.sql.db.pragma('foreign_key_check')).toEqual([])
  look(folder)
  await folder.close()
}

test(
  `${KILLS.approvals} kills during approvals lose nothing that was acknowledged, and double nothing`,
  TIME,
  async () => {
    const path = scratchFolder()
    const acknowledged = []
    for (let kill = 0; kill < KILLS.approvals; kill++) {
      acknowledged.push(...(await killDuring('approvals', path)))
      await afterRestart(path, ({ store }) => {
        const site = store.site(1)
        const logged = store.sql
          .rows('SELECT coalesce(decision, outcome) AS step, target FROM log WHERE step IS NOT NULL')
          .map(({ step, target }) => `${step} ${target}`)
        const steps = {
          open: ['added'],
          assigned: ['added', 'approved'],
          delivered: ['added', 'approved', 'delivered'],
        }
        const { tasks } = site.taskPage(0, 1e6)
        const stored = new Set(logged)
        expect(acknowledged.filter((step) => !stored.has(step))).toEqual([])
        expect(logged.sort().join()).toBe(
          tasks
            .flatMap(({ id, state }) => steps[state].map((step) => `${step} ${id}`))
            .sort()
            .join(),
        )
        expect(
          site
            .openOrders()
            .map(({ target }) => target)
            .sort(),
        ).toEqual(
          tasks
            .filter(({ state }) => state === 'assigned')
            .map(({ id }) => id)
            .sort(),
        )
      })
    }
    expect(acknowledged.filter((step) => step.startsWith('approved')).length).toBeGreaterThan(10)
  },
)

test(`${KILLS.imports} kills during imports leave each one whole or absent`, TIME, async () => {
  for (let kill = 0; kill < KILLS.imports; kill++) {
    const path = scratchFolder()
    const acknowledged = (await killDuring('imports', path)).length
    await afterRestart(path, ({ store }) => {
      const site = store.site(1)
      const { version, config } = site.configs.latest()
      const imports = version - 1
      expect([acknowledged, acknowledged + 1]).toContain(imports)
      expect([config.site.stations.length, site.robots().length, site.unendedTasks().length]).toEqual([
        4 + imports,
        2 + 10 * imports,
        40 * imports,
      ])
    })
  }
})

test(
  `${KILLS.migrations} kills during migrations leave a database that opens whole, and sound backups`,
  TIME,
  async () => {
    const expected = JSON.parse(readFileSync(fixturePath('database-1.json'), 'utf8'))
    const oldFolder = folderOfFormat(1)
    let looked = 0
    for (let kill = 0; kill < KILLS.migrations; kill++) {
      const path = scratchFolder()
      await killDuring('migrations', path, oldFolder)
      const last = Math.max(0, ...readdirSync(path).map((name) => Number(name) || 0))
      if (!last) continue
      await afterRestart(join(path, `${last}`), (folder) => {
        looked++
        expect(contentsOf(folder)).toMatchObject(expected)
        expect(folder.listBackups()).not.toEqual([])
        for (const { name } of folder.listBackups()) inspect(join(folder.path, 'backups', name))
      })
    }
    expect(looked).toBeGreaterThan(KILLS.migrations / 4)
  },
)
