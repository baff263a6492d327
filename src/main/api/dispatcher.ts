import { methods, type Answer, type MethodName } from '@shared/api'
import { causeOf, UserError, type Failure } from '@shared/errors'
import { parseOrRefuse } from '@shared/faults'
import { message } from '@shared/messages'
import type { Core } from '../app/core'
import { consoleHandlers } from './console'
import { hurrying, type Handlers } from './handlers'
import { importHandlers } from './imports'
import { linkHandlers } from './link'
import { plantHandlers } from './plant'
import { reportHandlers } from './reports'
import { reviewHandlers } from './review'
import { siteHandlers } from './sites'
import { whatIfHandlers } from './what-if'

const handlers: Handlers<typeof methods> = {
  ...consoleHandlers,
  ...reviewHandlers,
  ...hurrying(plantHandlers),
  ...siteHandlers,
  ...reportHandlers,
  ...whatIfHandlers,
  ...importHandlers,
  ...linkHandlers,
}

export function failureOf(error: unknown, core: Core): Failure {
  if (error instanceof UserError) return { kind: error.kind, message: error.detail }
  core.options.onDefect(error)
  return { kind: 'internal', message: message('api.defect', { cause: causeOf(error) }) }
}

/** The one way in for every transport. It validates the argument, and never throws. */
export async function answer(core: Core, name: unknown, input: unknown): Promise<Answer> {
  try {
    if (typeof name !== 'string' || !Object.hasOwn(methods, name)) {
      throw new UserError(message('api.unknown-method', { name: String(name).slice(0, 100) }), 'not-found')
    }
    const parsed = parseOrRefuse(methods[name as MethodName].input, input ?? {})
    await core.settled()
    return { ok: true, value: await handlers[name as MethodName](parsed as never, core) }
  } catch (error) {
    return { ok: false, failure: failureOf(error, core) }
  }
}
