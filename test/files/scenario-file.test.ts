import { existsSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readScenarioFile } from '@main/files/scenario-file'
import { BOUNDS } from '@shared/bounds'
import { say } from '@shared/messages'
import { yardmaster } from '../support/cli'
import { robot, scenario, scenarioFile, task, transfer } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { RING } from './samples'

const PARTS = { site: { name: 'Halle Süd' }, robots: [robot('R1', 0)], tasks: [task('T1')] }
const TEXT = JSON.stringify(scenarioFile(PARTS), null, 2)
const readAs = (content, warn) => readScenarioFile(scratchFile('plant.json', content), warn)

test.each(
  Object.entries({
    'a byte-order mark': `\uFEFF${TEXT}`,
    'UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
    'Windows-1252': Buffer.from(TEXT, 'latin1'),
    'comments and a trailing comma': `// Hall 4\n${TEXT.replace('"battery": 80', '"battery": 80, /* full */')}`,
    'null for what is left out': TEXT.replace('"battery": 80', '"battery": 80, "type": null'),
    'a space in its times': TEXT.replaceAll('02T11', '02 11'),
  }),
)('a scenario with %s is the same', (_, file) => expect(readAs(file)).toEqual(scenario(PARTS)))

test('an offset may lack its colon', () => {
  expect(readAs(TEXT.replace('11:10:00Z', '12:10:00+0100')).now).toBe('2026-03-02T12:10:00+01:00')
})

test('a misspelt optional field is named in a warning', () => {
  const warnings = []
  readAs(scenarioFile({ tasks: [task('T1', 'S1', 'S2', { prio: 3 })] }), (warning) => warnings.push(say(warning)))
  expect(warnings).toEqual([expect.stringMatching(/plant.json: Unknown fields are ignored: "tasks\[\].prio"/)])
})

test.each([
  [TEXT.slice(0, 200), /line 1\d, column \d+: the JSON ends too early/],
  [TEXT.replace('"version": 1,', '"version": 1'), /line 3, column 3: .*a comma is missing/],
  [scenarioFile({ tasks: [task('T1', 'S1', 'S9')] }), 'tasks[0] ("T1").to: unknown station "S9"'],
  [scenarioFile({ robots: [robot('R1', 0), robot('R1', 5)] }), 'robots[1] ("R1").id: the id "R1" is used twice'],
  [scenarioFile({ robots: [robot('R1', 0, 140)] }), 'robots[0] ("R1").battery: 140 is above the limit of 100'],
  [scenarioFile({ settings: { criticalBattery: 50 } }), 'criticalBattery (50 %) must not be above busyBattery (30 %)'],
  [scenarioFile({ site: { timeZone: 'Mars/Olympus' } }), 'site.timeZone: unknown time zone "Mars/Olympus"'],
  [scenarioFile({ version: 2 }), 'version: 2 is newer than version 1'],
  [scenarioFile({ stations: [transfer('S1', 1e300)] }), 'site.stations[0] ("S1").x: 1e+300 is above the limit'],
  [scenarioFile({ robots: Array(BOUNDS.robots + 1).fill(0) }), 'robots: 5001 entries are more than the limit of 5000'],
  [RING, 'is a LIF layout, not a scenario'],
  ['', 'the file is empty'],
])('bad input is refused with file, place and cause: %#', (content, cause) => {
  expect(() => readAs(content)).toThrow(/plant\.json: /)
  expect(() => readAs(content)).toThrow(cause)
})

test('a missing file, a folder and a file past the limit are named', () => {
  const large = scratchFile('large.json', '')
  truncateSync(large, BOUNDS.fileBytes + 1)
  expect(() => readScenarioFile(large)).toThrow('large.json: is larger than the limit of 64 MB')
  expect(() => readScenarioFile('missing.json')).toThrow('missing.json: there is no such file')
  expect(() => readScenarioFile(scratchFolder())).toThrow('is a folder')
})

describe('on the command line', () => {
  const data = join(scratchFolder(), 'data')

  test.each([['solve'], ['simulate'], ['convert'], ['serve', '--port', '0', '--data', data, '--scenario']])(
    '%s refuses bad input in one line, and stores nothing',
    (...command) => {
      const file = scratchFile('plant.json', scenarioFile({ robots: [robot('R1', 0, 140)] }))
      expect(yardmaster(...command, file)).toMatchObject({
        status: 1,
        stdout: '',
        stderr: `yardmaster: ${file}: robots[0] ("R1").battery: 140 is above the limit of 100\n`,
      })
      expect(existsSync(data)).toBe(false)
    },
  )

  test.each([['simulate'], ['serve', '--port', '0', '--data', data, '--scenario']])(
    '%s refuses faulty site rules too',
    (...command) => {
      const file = scratchFile('plant.json', scenarioFile({ site: { rules: '#include "other.lp".' } }))
      const { status, stderr } = yardmaster(...command, file)
      expect([status, existsSync(data)]).toEqual([1, false])
      expect(stderr).toMatch(/plant.json: Site rules, line 1: #include/)
    },
  )
})
