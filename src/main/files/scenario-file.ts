import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { SCENARIO_VERSION, type Scenario } from '@shared/scenario'
import { parseScenario } from '@shared/validate'
import { isObject, parseJson } from './json'
import { refuseOtherBinary, refuseOtherText } from './other-formats'
import { readBytes } from './read-bytes'
import { namingFile } from './refusals'
import { decodeText } from './text'
import { Warnings } from './warnings'

const XML_OR_GRAPH = /^<model\b|^levels:/m
const LOOSE_TIME = /^(\d{4}-\d\d-\d\d)[T ]([\d:.]+) ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)$/i

/** A misspelt optional field would otherwise go unseen. */
function noteUnknownFields(given: unknown, read: unknown, path: string, warnings: Warnings): void {
  if (Array.isArray(given) && Array.isArray(read)) {
    given.forEach((entry, index) => noteUnknownFields(entry, read[index], `${path}[]`, warnings))
  } else if (isObject(given) && isObject(read)) {
    for (const name in given) {
      if (!Object.hasOwn(read, name)) warnings.note('file.unknown-fields', `${path}.${name}`.slice(1))
      else if (typeof given[name] === 'object') noteUnknownFields(given[name], read[name], `${path}.${name}`, warnings)
    }
  }
}

/** Databases and Python write a space for the T of a time, and an offset as +0100 or +01. */
function respellTimes(json: Record<string, unknown>): void {
  for (const holder of [json, ...(Array.isArray(json.tasks) ? json.tasks.filter(isObject) : [])]) {
    for (const field of ['now', 'createdAt', 'notBefore', 'dueAt']) {
      const [, day, clock, hours, minutes = '00'] =
        LOOSE_TIME.exec(typeof holder[field] === 'string' ? holder[field] : '') ?? []
      if (day) holder[field] = `${day}T${clock}${hours ? `${hours}:${minutes}` : 'Z'}`
    }
  }
}

/** What `convert` prints has its warnings, and for a layout lacks little else to be a scenario. */
function completed(json: Record<string, unknown>, now: number): Record<string, unknown> {
  const { warnings, ...rest } = json
  if (!Array.isArray(warnings)) return json
  if (!('site' in rest)) throw new UserError(message('file.no-site'))
  return { version: SCENARIO_VERSION, now: new Date(now).toISOString(), robots: [], tasks: [], ...rest }
}

export function scenarioOfJson(given: unknown, warnings: Warnings, now = Date.now()): Scenario {
  if (!isObject(given)) return parseScenario(given)
  if (('layouts' in given || 'origins' in given) && !('site' in given))
    throw new UserError(message('file.layout-not-scenario'))
  const json = completed(given, now)
  respellTimes(json)
  const scenario = parseScenario(json)
  noteUnknownFields(json, scenario, '', warnings)
  return scenario
}

function scenarioIn(bytes: Uint8Array, warnings: Warnings): Scenario {
  refuseOtherBinary(bytes)
  const text = decodeText(bytes, warnings)
  refuseOtherText(text)
  if (XML_OR_GRAPH.test(text)) throw new UserError(message('file.other-layout-not-scenario'))
  const json = parseJson(text)
  const scenario = scenarioOfJson(json, warnings)
  if (isObject(json) && 'warnings' in json && !scenario.robots.length) warnings.add(message('file.add-robots'))
  return scenario
}

/** Refuses with a `UserError` that names the file and the cause. */
export function readTextFile(path: string): string {
  return namingFile(path, () => decodeText(readBytes(path)))
}

/** Refuses with a `UserError` that names the file, the place and the cause. `warn` hears of unknown fields and guesses. */
export function readScenarioFile(path: string, warn?: (warning: Message) => void): Scenario {
  const warnings = new Warnings()
  const scenario = namingFile(path, () => scenarioIn(readBytes(path), warnings))
  for (const cause of warnings.all()) warn?.(message('input.at', { place: path, cause }))
  return scenario
}
