import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { answer } from '@main/api/dispatcher'
import { Core } from '@main/app/core'
import { addFile } from '@main/files/whole-file'
import { nodeChildren } from '@main/solver/child'
import { say } from '@shared/messages'
import { BUILT_FOLDER, startConsole } from '../support/cli'
import { scenario } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'

const SHIFTS = [
  { name: 'Early', from: '06:00', to: '14:00' },
  { name: 'Day/office', from: '08:00', to: '14:00' },
  { name: 'Night', from: '22:00', to: '06:00' },
]

/** A console in Berlin on the Friday before the clocks go forward, under a clock that the test sets. */
async function exporting(settings, parts = { site: { timeZone: 'Europe/Berlin' }, operations: { shifts: SHIFTS } }) {
  let time = Date.parse('2026-03-27T12:00+01:00')
  const [dataFolder, folder] = [scratchFolder(), join(scratchFolder(), 'logs')]
  mkdirSync(folder)
  const defects = []
  const options = { dataFolder, startChild: nodeChildren(BUILT_FOLDER), operator: 'Kim', now: () => time }
  const start = () => new Core({ ...options, scenario: scenario(parts), onDefect: (error) => defects.push(error) })
  let core = start()
  onTestFinished(async () => {
    await core.close()
    expect(defects).toEqual([])
  })
  async function call(name, input) {
    const { ok, value, failure } = await answer(core, name, input)
    if (ok) return value
    throw new Error(say(failure.message))
  }
  const set = (change) =>
    call('autoExport.set', {
      settings: { folder, formats: ['csv'], language: 'en', every: 'day', ...settings, ...change },
    })
  await set()
  return {
    folder,
    dataFolder,
    call,
    set,
    alarm: () => core.state().alarms.find(({ key, clearedAt }) => key === 'auto-export' && !clearedAt),
    /** Returns the files of events that are there afterwards. */
    async at(moment, { isOffUntilThen = false } = {}) {
      await (isOffUntilThen ? core.close() : core.site.autoExport.check())
      time = Date.parse(moment)
      if (isOffUntilThen) core = start()
      await core.site.autoExport.check()
      return existsSync(folder)
        ? readdirSync(folder)
            .filter((name) => !name.includes('schedule'))
            .sort()
            .map((name) => name.replace('Test-hall-2026-', ''))
        : []
    },
  }
}

test('writes each day once it has ended, as a person would export it, and catches up after a stop', async () => {
  const { at, call, folder } = await exporting({ formats: ['csv', 'pdf'], language: 'de' })
  expect(await at('2026-03-27T23:59:59+01:00')).toEqual([])
  expect(await at('2026-03-28T00:00+01:00')).toEqual(['03-27.csv', '03-27.pdf'])
  const byHand = await call('log.export', { day: '2026-03-27', format: 'csv', language: 'de' })
  expect(readFileSync(join(folder, byHand.fileName), 'base64')).toBe(byHand.base64)
  expect(readFileSync(join(folder, byHand.fileName), 'utf8')).toContain('Automatischer Export als CSV, PDF')

  const steps = await call('log.export', { day: '2026-03-27', format: 'csv', language: 'de', report: 'schedule' })
  expect(readFileSync(join(folder, steps.fileName), 'base64')).toBe(steps.base64)

  const files = await at('2026-03-30T00:00+02:00', { isOffUntilThen: true })
  expect(files).toEqual(['27', '28', '29'].flatMap((day) => [`03-${day}.csv`, `03-${day}.pdf`]))
  expect(await at('2026-03-30T09:00+02:00', { isOffUntilThen: true })).toEqual(files)
  expect((await call('autoExport.get')).nextAt).toBe(Date.parse('2026-03-31T00:00+02:00'))
  await call('autoExport.set', {})
  expect(await at('2026-04-05T00:00Z', { isOffUntilThen: true })).toEqual(files)
})

test('writes each shift at its end, also across midnight and when two end together', async () => {
  const { at } = await exporting({ every: 'shift' })
  expect(await at('2026-03-28T05:59+01:00')).toEqual(['03-27-Day-office.csv', '03-27-Early.csv'])
  expect(await at('2026-03-28T06:00+01:00')).toContain('03-27-Night.csv')
  expect(await at('2026-03-29T05:59+02:00')).toHaveLength(5)
  expect(await at('2026-03-29T06:00+02:00')).toHaveLength(6)
})

test('overwrites nothing, and clears away what a crash left half written', async () => {
  const { at, folder } = await exporting()
  writeFileSync(join(folder, 'Test-hall-2026-03-27.csv'), 'mine')
  writeFileSync(join(folder, 'Test-hall-2026-03-27.csv.4711.partial'), 'time,rob')
  expect(await at('2026-03-28T00:00+01:00')).toEqual(['03-27 (2).csv', '03-27.csv'])
  expect(readFileSync(join(folder, 'Test-hall-2026-03-27.csv'), 'utf8')).toBe('mine')
})

test('a disk that fills up midway is named, and leaves no file', async () => {
  const folder = scratchFolder()
  const fill = (out) =>
    new Promise((resolve) => out.write('time,', resolve)).then(() => Promise.reject({ code: 'ENOSPC' }))
  await expect(addFile(folder, 'log.csv', fill)).rejects.toThrow('the disk is full')
  expect(readdirSync(folder)).toEqual([])
})

test('a folder that is gone raises an alarm before anything is due, and nothing is lost', async () => {
  const { at, alarm, folder, set } = await exporting()
  await at('2026-03-27T12:30+01:00')
  renameSync(folder, `${folder}-away`)
  await at('2026-03-27T13:00+01:00')
  expect(say(alarm().message)).toContain(`Cannot write ${folder}: the folder does not exist.`)
  await at('2026-03-29T01:00+01:00')
  expect(existsSync(folder)).toBe(false)

  await set({ folder: `"${folder}-away" ` })
  await at('2026-03-29T01:01+01:00')
  expect(readdirSync(`${folder}-away`)).toHaveLength(4)
  expect(alarm()).toBeUndefined()
})

test('refuses a folder that it cannot use, and keeps the one that it has', async () => {
  const { set, call, folder } = await exporting()
  await expect(set({ folder: 'logs' })).rejects.toThrow('not the full path')
  await expect(set({ folder: join(folder, 'missing') })).rejects.toThrow('does not exist')
  await expect(set({ folder: scratchFile('file.txt', '') })).rejects.toThrow('does not exist')
  expect((await call('autoExport.get')).settings.folder).toBe(folder)
})

test('a clock that was a year ahead neither floods the folder nor ends the export', async () => {
  const { at } = await exporting()
  expect((await at('2027-03-27T12:00+01:00', { isOffUntilThen: true })).length).toBeLessThan(35)
  await at('2026-03-28T12:00+01:00', { isOffUntilThen: true })
  expect(await at('2026-03-29T00:00+01:00')).toContain('03-28.csv')
})

test('no site file and no copy of a site carries the folder', async () => {
  const { call, folder } = await exporting()
  const { settings } = await call('autoExport.get')
  const { base64 } = await call('site.export', { site: 1 })
  expect(Buffer.from(base64, 'base64').toString()).not.toContain(folder)
  await call('site.duplicate', { site: 1, name: 'Copy', simulated: false })
  await call('site.open', { site: 2 })
  expect(await call('autoExport.get')).toEqual({})
  expect(() => scenario({ operations: { autoExport: settings } })).toThrow('autoExport')
})

test('`serve` catches up too', async () => {
  const { call, folder, dataFolder } = await exporting({ formats: ['json'] })
  await call('backup.create')
  const [{ name }] = await call('backup.list')
  const data = scratchFolder()
  renameSync(join(dataFolder, 'backups', name), join(data, 'yardmaster.db'))
  await startConsole('serve', '--port', '0', '--data', data)
  await expect.poll(() => readdirSync(folder)).toContain('Test-hall-2026-03-27.json')
})
