import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import { parseScenario } from '@shared/validate'
import { isObject, parseJson } from './json'
import { readBytes } from './read-bytes'
import { namingFile } from './refusals'
import { decodeText } from './text'
import { Warnings } from './warnings'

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

export function scenarioOfJson(json: unknown, warnings: Warnings): Scenario {
  if (isObject(json) && 'layouts' in json && !('site' in json)) throw new UserError(message('file.layout-not-scenario'))
  const scenario = parseScenario(json)
  noteUnknownFields(json, scenario, '', warnings)
  return scenario
}

/** Refuses with a `UserError` that names the file and the cause. */
export function readTextFile(path: string): string {
  return namingFile(path, () => decodeText(readBytes(path)))
}

/** Refuses with a `UserError` that names the file, the place and the cause. `warn` hears of unknown fields and guesses. */
export function readScenarioFile(path: string, warn?: (warning: Message) => void): Scenario {
  const warnings = new Warnings()
  const scenario = namingFile(path, () => scenarioOfJson(parseJson(decodeText(readBytes(path), warnings)), warnings))
  for (const cause of warnings.all()) warn?.(message('input.at', { place: path, cause }))
  return scenario
}
