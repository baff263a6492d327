import type { MethodName, ParsedInput } from '@shared/api'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { OpenSite } from '../app/open-site'
import type { Call } from './handlers'

/** Whoever decides sooner than this after another person cannot have taken in what that one did. */
const UNSEEN_MS = 5_000

const ofTask = ({ id }: { id: string }): string => `task ${id}`
const ofJob = ({ order }: { order: string }): string => `job ${order}`
const ofMove = ({ robot }: { robot: string }): string => `move ${robot}`
const ofService = ({ robot }: { robot: string }): string => `service ${robot}`

/** What each call decides. Approvals and configurations name what was seen, and so need no such guard. */
const SUBJECTS: { [Name in MethodName]?: (input: ParsedInput<Name>) => string } = {
  'task.edit': ofTask,
  'task.cancel': ofTask,
  'job.markPicked': ofJob,
  'job.markDone': ofJob,
  'job.takeBack': ofJob,
  'job.passObstacle': ofJob,
  'override.pin': ofMove,
  'override.release': ofMove,
  'robot.setService': ofService,
  'robot.declareRemoved': ofService,
  'station.setClosed': ({ id }) => `station ${id}`,
  'schedule.override': ({ override }) =>
    override.kind === 'move' ? `step ${override.step}` : `${override.kind} ${override.robot}`,
}

const recent = new WeakMap<OpenSite, Map<string, { name: string; at: number }>>()

/** When two accounts decide the same thing at once, the first counts and the second is told who that was. */
export async function unlessSecond(
  method: MethodName,
  input: unknown,
  { caller: { name, role }, site, core }: Call,
  decide: () => unknown,
): Promise<unknown> {
  const subject = role && SUBJECTS[method]?.(input as never)
  if (!subject) return decide()
  const at = core.now()
  const decided = recent.get(site) ?? recent.set(site, new Map()).get(site)!
  for (const [key, one] of decided) if (Math.abs(at - one.at) >= UNSEEN_MS) decided.delete(key)
  const first = decided.get(subject)
  if (first && first.name !== name) throw new UserError(message('access.was-first', { name: first.name }), 'conflict')
  decided.set(subject, { name, at })
  try {
    return await decide()
  } catch (error) {
    if (!first) decided.delete(subject)
    throw error
  }
}
