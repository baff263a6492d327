import { existsSync, readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { MIGRATIONS } from '@main/store/migrate'
import { DataFolder } from '@main/app/data-folder'
import { digestOf } from '@main/app/served-scenario'
import { SCENARIO_VERSION } from '@shared/scenario'
import { parseScenario } from '@shared/validate'
import { startConsole, yardmaster } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import { contentsOf, fixturePath, folderOfFormat, writeFixture } from './fixture'

// What a release stored must open whole for ever. A fixture is never rewritten: a new format adds its own.

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1)
const readJson = (name) => JSON.parse(readFileSync(fixturePath(name), 'utf8'))

beforeAll(async () => {
  if (process.env.WRITE_FIXTURE && !existsSync(fixturePath(`database-${MIGRATIONS.length}.db`))) await writeFixture()
})

test.each(upTo(MIGRATIONS.length))('a database of format %i opens whole', async (format) => {
  const folder = new DataFolder(folderOfFormat(format), Date.now)
  expect(contentsOf(folder)).toMatchObject(readJson(`database-${format}.json`))
  expect(folder.listBackups()).toHaveLength(MIGRATIONS.length - format)
  await folder.close()
})

test.each(upTo(MIGRATIONS.length))('a database of format %i is exported as it is, and dispatched', async (format) => {
  const data = folderOfFormat(format)
  const { stdout } = yardmaster('export', '--data', data, '--day', '2026-03-02', '--format', 'json')
  expect(JSON.parse(stdout).rows).toHaveLength(readJson(`database-${format}.json`).log.length)
  const { call } = await startConsole('serve', '--port', '0', '--data', data)
  await expect.poll(async () => (await call('console.watch')).proposal?.status).toBe('optimal')
})

test.each(upTo(SCENARIO_VERSION))('a scenario file of version %i solves, and comes back whole', async (version) => {
  const name = `scenario-${version}.json`
  expect(JSON.parse(yardmaster('solve', fixturePath(name), '--json').stdout).status).toBe('optimal')
  const { call } = await startConsole(
    'serve',
    '--port',
    '0',
    '--data',
    scratchFolder(),
    '--scenario',
    fixturePath(name),
  )
  const { now, version: _version, ...stored } = readJson(name)
  const { base64 } = await call('site.export', { site: 1 })
  expect(JSON.parse(Buffer.from(base64, 'base64').toString())).toMatchObject(stored)
})

test('a served scenario still finds the site that the first release made of it', () => {
  const stored = '175ac25ff83ff2db98e88ea3b5adcbe990601771ef31f86e3a96a32d161ba982'
  expect(digestOf(parseScenario(readJson('scenario-1.json')))).toBe(stored)
})
