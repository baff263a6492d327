import { methods, type Answer, type MethodName } from '@shared/api'
import { causeOf, UserError, type Failure } from '@shared/errors'
import { parseOrRefuse } from '@shared/faults'
import { message } from '@shared/messages'
import type { Core } from '../app/core'
import { autoExportHandlers } from './auto-export'
import { consoleHandlers } from './console'
import { callOf, type Handlers } from './handlers'
import { importHandlers } from './imports'
import { linkHandlers } from './link'
import { plantHandlers } from './plant'
import { reportHandlers } from './reports'
import { reviewHandlers } from './review'
import { scheduleHandlers } from './schedule'
import { siteHandlers } from './sites'
import { whatIfHandlers } from './what-if'

const handlers: Handlers<typeof methods> = {
  ...consoleHandlers,
  ...reviewHandlers,
  ...plantHandlers,
  ...scheduleHandlers,
  ...siteHandlers,
  ...reportHandlers,
  ...autoExportHandlers,
  ...whatIfHandlers,
  ...importHandlers,
  ...linkHandlers,
}

export function failureOf(error: unknown, core: Core): Failure {
  if (error instanceof UserError) return { kind: error.kind, message: error.detail }
  core.options.onDefect(error)
  return { kind: 'internal', message: message('api.defect', { cause: causeOf(error) }) }
}

/** These concern the console as a whole, so they work whichever site a screen shows. */
const FOR_ANY_SITE = /^(console|backup)\.|^site\.(list|open|create|duplicate|export|setArchived)$/

/**
 * The one way in for every transport. It validates the argument, and never throws.
 * `site` is the one that the screen shows; a call without one is for the site that is open.
 */
export async function answer(core: Core, name: unknown, input: unknown, site?: unknown): Promise<Answer> {
  const caller = core.signedOn
  try {
    if (typeof name !== 'string' || !Object.hasOwn(methods, name)) {
      throw new UserError(message('api.unknown-method', { name: String(name).slice(0, 100) }), 'not-found')
    }
    const parsed = parseOrRefuse(methods[name as MethodName].input, input ?? {})
    await core.settled()
    if (site !== undefined && Number(site) !== core.site.id && !FOR_ANY_SITE.test(name)) {
      throw new UserError(message('site.not-open'), 'conflict')
    }
    return { ok: true, value: await handlers[name as MethodName](parsed as never, callOf(core, caller)) }
  } catch (error) {
    return { ok: false, failure: failureOf(error, core) }
  }
}
