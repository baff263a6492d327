import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { causeOf, UserError, type FailureKind } from '@shared/errors'
import { parseOrRefuse, refusal } from '@shared/faults'
import { message, say } from '@shared/messages'
import type { TaskRecord } from '@shared/records'
import { system, type Caller } from '../../../access/caller'
import { failureOf } from '../../../api/dispatcher'
import { KeyStore } from '../../../store/key-store'
import type { Core } from '../../../app/core'
import { bearerToken, isSameSecret } from '../token'
import { healthOf, robotAnswer, taskAnswer } from './answers'
import {
  API_ROOT,
  eventHeadersSchema,
  LIMITS,
  newTaskSchema,
  newTasksSchema,
  pageQuerySchema,
  taskPatchSchema,
  type NewTask,
  type TaskAnswer,
} from './contract'
import { EventStreams } from './events'
import { openApiDocument } from './openapi'

const MINUTE = 60_000

const STATUSES: Record<FailureKind, number> = {
  invalid: 400,
  'signed-out': 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  unavailable: 503,
  cancelled: 503,
  internal: 500,
}

/** A refusal that only HTTP knows. Like the rest of this API it speaks English. */
class Refusal extends Error {
  constructor(
    readonly statusCode: number,
    text: string,
    readonly headers: Record<string, string | number> = {},
  ) {
    super(text)
  }
}

interface KeyHolder extends Caller {
  /** A key works for one site, so that a plant's tasks never land in a copy that somebody has opened. */
  site?: number
  readOnly?: boolean
}

function holderOf(request: FastifyRequest, core: Core, token: string | undefined): KeyHolder | undefined {
  const given = bearerToken(request)
  if (isSameSecret(given, token)) return system('task API')
  const key = given === undefined ? undefined : new KeyStore(core.store.sql).find(given)
  return key && { ...system(`task API: ${key.name}`), site: key.site, readOnly: key.readOnly }
}

function callerOf(request: FastifyRequest, core: Core, token: string | undefined): KeyHolder {
  const holder = holderOf(request, core, token)
  if (holder) return holder
  const text = 'Authorization: send "Bearer" and a key from the console, or the token that serve printed.'
  throw new Refusal(401, text, { 'www-authenticate': 'Bearer' })
}

/** Counts each caller's requests in the minute since its first. */
function rateLimit(now: () => number): (caller: string) => void {
  const minutes = new Map<string, { began: number; count: number }>()
  return (caller) => {
    let minute = minutes.get(caller)
    if (!minute || Math.abs(now() - minute.began) >= MINUTE) minutes.set(caller, (minute = { began: now(), count: 0 }))
    if (++minute.count <= LIMITS.requestsPerMinute) return
    const seconds = Math.ceil((minute.began + MINUTE - now()) / 1_000)
    throw new Refusal(429, `More than ${LIMITS.requestsPerMinute} requests in a minute.`, { 'retry-after': seconds })
  }
}

/** Whatever the content type says: a plain `curl -d` calls its body a form. */
function jsonOf(body: unknown): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body as Buffer | undefined))
  } catch (error) {
    throw new Refusal(400, `The body must be JSON in UTF-8: ${causeOf(error)}`)
  }
}

function addRoutes(api: FastifyInstance, core: Core, callers: WeakMap<FastifyRequest, KeyHolder>): void {
  type OfTask = { Params: { '*': string } }
  const answer = (task: TaskRecord): TaskAnswer => taskAnswer(task, core.shift)

  api.post('/tasks', (request, reply) => {
    const body = jsonOf(request.body)
    const isList = Array.isArray(body)
    const asked: NewTask[] = isList ? parseOrRefuse(newTasksSchema, body) : [parseOrRefuse(newTaskSchema, body)]
    const requests = asked.map(({ priority, notBefore, dueAt, robotTypes, ...ends }) => ({
      ...ends,
      priority: priority ?? undefined,
      notBefore: notBefore ?? undefined,
      dueAt: dueAt ?? undefined,
      robotTypes: robotTypes?.length ? robotTypes : undefined,
    }))
    const added = core.shift.commandsOf(callers.get(request)!).tasks.add(requests)
    const tasks = added.map(({ task }) => answer(task))
    return reply.code(added.some(({ isNew }) => isNew) ? 201 : 200).send(isList ? { tasks } : tasks[0])
  })

  api.get('/tasks', ({ query }) => {
    const { after, limit, state } = parseOrRefuse(pageQuerySchema, query)
    const { tasks, next } = core.shift.ledger.store.taskPage(after, limit, state)
    return { tasks: tasks.map(answer), next }
  })

  // A wildcard, since an id may be longer than Fastify lets a parameter be.
  api.get<OfTask>('/tasks/*', ({ params }) => answer(core.shift.ledger.task(params['*'])))

  api.patch<OfTask>('/tasks/*', (request) => {
    const { id } = core.shift.ledger.task(request.params['*'])
    const { priority, ...change } = parseOrRefuse(taskPatchSchema, jsonOf(request.body))
    if (change.to !== undefined && !core.shift.ledger.stations.has(change.to)) {
      throw refusal([{ path: ['to'], cause: message('input.unknown-station', { id: change.to }) }], change)
    }
    core.shift
      .commandsOf(callers.get(request)!)
      .tasks.edit(id, { ...change, priority: priority === null ? 0 : priority })
    return answer(core.shift.ledger.task(id))
  })

  api.delete<OfTask>('/tasks/*', (request) => {
    core.shift.commandsOf(callers.get(request)!).tasks.cancel(request.params['*'])
    return answer(core.shift.ledger.task(request.params['*']))
  })

  api.get('/robots', () => {
    const { robots, orders } = core.shift.ledger
    return { robots: [...robots.values()].map((robot) => robotAnswer(robot, orders.get(robot.id))) }
  })

  api.get('/health', () => healthOf(core))
  api.get('/openapi.json', () => openApiDocument())
  api.all('/*', ({ method }) => {
    throw new Refusal(404, `There is no such route for ${method}. See ${API_ROOT}/openapi.json.`)
  })
}

function refuse(error: FastifyError, reply: FastifyReply, core: Core): FastifyReply {
  if (error.statusCode === 413) {
    // Closing on a caller that is still sending would lose it this answer.
    reply.removeHeader('connection')
    return reply.code(413).send({ error: `The body is over the limit of ${LIMITS.bodyBytes} bytes.` })
  }
  if (error instanceof Refusal) reply.headers(error.headers)
  if (error.statusCode && !(error instanceof UserError))
    return reply.code(error.statusCode).send({ error: error.message })
  const { kind, message } = failureOf(error, core)
  return reply.code(STATUSES[kind]).send({ error: say(message) })
}

/** Adds the task API to a server. Keys open it, and so does `token` if there is one. */
export async function addTaskApi(server: FastifyInstance, core: Core, token?: string): Promise<void> {
  const callers = new WeakMap<FastifyRequest, KeyHolder>()
  const count = rateLimit(core.now)
  await server.register(
    async (api) => {
      api.removeAllContentTypeParsers()
      api.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit: LIMITS.bodyBytes }, (_, body, done) =>
        done(null, body),
      )
      api.setErrorHandler((error: FastifyError, _, reply) => refuse(error, reply, core))
      // Before the body is read, so that a stranger cannot make us read one.
      api.addHook('onRequest', async (request) => {
        await core.settled()
        callers.set(request, callerOf(request, core, token))
        count(callers.get(request)!.name)
        if (callers.get(request)!.readOnly && !['GET', 'HEAD'].includes(request.method)) {
          throw new Refusal(403, 'This key is read-only.')
        }
      })
      api.addHook('preHandler', async (request) => {
        await core.settled()
        const { site } = callers.get(request)!
        if (site === undefined || site === core.site.id) return
        throw new Refusal(503, 'The site of this key is not the one that is open in the console. Try again later.')
      })
      const streams = new EventStreams(core)
      api.get('/events', { exposeHeadRoute: false }, (request, reply) => {
        const lastId = parseOrRefuse(eventHeadersSchema, request.headers)['last-event-id']
        if (streams.count >= LIMITS.streams) throw new Refusal(503, `More than ${LIMITS.streams} streams are open.`)
        reply.hijack()
        streams.open(reply.raw, lastId, () => holderOf(request, core, token) !== undefined)
      })
      addRoutes(api, core, callers)
    },
    { prefix: API_ROOT },
  )
}
