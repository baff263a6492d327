import type { z } from 'zod'
import type { Failure } from '../errors'
import { accessMethods } from './access'
import { autoExportMethods } from './auto-export'
import { consoleMethods } from './console'
import { importMethods } from './imports'
import { linkMethods } from './link'
import { plantMethods } from './plant'
import { reportMethods } from './reports'
import { reviewMethods } from './review'
import { scheduleMethods } from './schedule'
import { siteMethods } from './sites'
import { whatIfMethods } from './what-if'

/** Every call that the screens can make, over IPC and HTTP alike. */
export const methods = {
  ...consoleMethods,
  ...accessMethods,
  ...reviewMethods,
  ...plantMethods,
  ...scheduleMethods,
  ...siteMethods,
  ...reportMethods,
  ...autoExportMethods,
  ...whatIfMethods,
  ...importMethods,
  ...linkMethods,
}

type Methods = typeof methods
export type MethodName = keyof Methods
export type Input<Name extends MethodName> = z.input<Methods[Name]['input']>
export type ParsedInput<Name extends MethodName> = z.output<Methods[Name]['input']>
export type Output<Name extends MethodName> = ReturnType<NonNullable<Methods[Name]['output']>>

export type Answer<Value = unknown> = { ok: true; value: Value } | { ok: false; failure: Failure }

export const SCREENS = ['schedule', 'dispatch', 'plant', 'watch', 'log', 'configure', 'what-if', 'link'] as const
export type Screen = (typeof SCREENS)[number]

export type MenuCommand =
  | `show:${Screen}`
  | 'approve-all'
  | 'add-task'
  | 'export-log'
  | 'sign-on'
  | 'undo'
  | 'redo'
  | 'manual'
  | 'show-alarms'
  | 'show:schedule'

/** Over HTTP, names the site that a call is for. */
export const SITE_HEADER = 'yardmaster-site'

/** `window.yardmaster` in Electron. A browser posts the same input as JSON to `/rpc/NAME` instead. */
export interface Bridge {
  call(name: string, input: unknown, site?: number): Promise<Answer>
  onMenu(listener: (command: MenuCommand) => void): void
}
