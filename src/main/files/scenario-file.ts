import { readFileSync } from 'node:fs'
import { causeOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import { parseScenario } from '@shared/validate'

export function readTextFile(path: string): string {
  return new TextDecoder().decode(readFileSync(path))
}

/** Refuses with a `UserError` that names the file, the place and the cause. */
export function readScenarioFile(path: string): Scenario {
  try {
    return parseScenario(JSON.parse(readTextFile(path)))
  } catch (error) {
    const cause = error instanceof UserError ? error.detail : causeOf(error)
    throw new UserError(message('input.at', { place: path, cause }))
  }
}
