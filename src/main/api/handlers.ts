import type { MethodName, Output, ParsedInput } from '@shared/api'
import type { Core } from '../app/core'

export type Handler<Name extends MethodName> = (
  input: ParsedInput<Name>,
  core: Core,
) => Output<Name> | Promise<Output<Name>>

/** A handler for each method of one group in src/shared/api. */
export type Handlers<Group> = { [Name in keyof Group & MethodName]: Handler<Name> }

/** The same handlers, each followed at once by the round that its change calls for. */
export function hurrying<Group extends Record<string, (input: never, core: Core) => unknown>>(group: Group): Group {
  const entries = Object.entries(group).map(([name, handler]) => [
    name,
    async (input: never, core: Core) => {
      const output = await handler(input, core)
      core.site.hurry()
      return output
    },
  ])
  return Object.fromEntries(entries) as Group
}
