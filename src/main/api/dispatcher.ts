import { methods, type Answer, type MethodName } from '@shared/api'
import { causeOf, UserError, type Failure } from '@shared/errors'
import { parseOrRefuse } from '@shared/faults'
import { message } from '@shared/messages'
import { demand, type Caller } from '../access/caller'
import type { Desk } from '../access/sign-ins'
import type { Core } from '../app/core'
import { accessHandlers } from './access'
import { autoExportHandlers } from './auto-export'
import { consoleHandlers } from './console'
import { callOf, type Handlers } from './handlers'
import { importHandlers } from './imports'
import { linkHandlers } from './link'
import { NEEDS } from './permissions'
import { plantHandlers } from './plant'
import { unlessSecond } from './precedence'
import { reportHandlers } from './reports'
import { reviewHandlers } from './review'
import { scheduleHandlers } from './schedule'
import { siteHandlers } from './sites'
import { whatIfHandlers } from './what-if'

const handlers: Handlers<typeof methods> = {
  ...consoleHandlers,
  ...accessHandlers,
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
  // A call that was waiting when the console was closed.
  if (core.isClosed) return { kind: 'unavailable', message: message('api.closed') }
  core.options.onDefect(error)
  return { kind: 'internal', message: message('api.defect', { cause: causeOf(error) }) }
}

/** These concern the console as a whole, so they work whichever site a screen shows. */
const FOR_ANY_SITE =
  /^(console|session|account|network|backup)\.|^site\.(list|open|create|duplicate|export|setArchived)$/

const NOBODY: Caller = { kind: 'person', name: '', role: 'viewer' }

function permittedCaller(core: Core, name: MethodName, desk: Desk): Caller {
  const needed = NEEDS[name]
  if (needed === 'anyone') return NOBODY
  const caller = core.desks.callerAt(desk)
  demand(caller, needed)
  return caller
}

/**
 * The one way in for every transport. It checks the caller's role and the argument, and never throws.
 * `site` is the one that the screen shows; a call without one is for the site that is open.
 */
export async function answer(
  core: Core,
  name: unknown,
  input: unknown,
  site?: unknown,
  desk: Desk = {},
): Promise<Answer> {
  try {
    if (typeof name !== 'string' || !Object.hasOwn(methods, name)) {
      throw new UserError(message('api.unknown-method', { name: String(name).slice(0, 100) }), 'not-found')
    }
    const method = name as MethodName
    const caller = permittedCaller(core, method, desk)
    const parsed = parseOrRefuse(methods[method].input, input ?? {})
    await core.settled()
    if (site !== undefined && Number(site) !== core.site.id && !FOR_ANY_SITE.test(name)) {
      throw new UserError(message('site.not-open'), 'conflict')
    }
    const call = callOf(core, caller, desk)
    return { ok: true, value: await unlessSecond(method, parsed, call, () => handlers[method](parsed as never, call)) }
  } catch (error) {
    return { ok: false, failure: failureOf(error, core) }
  }
}
