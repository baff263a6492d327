import { z } from 'zod'
import * as contract from './contract'

const { API_ROOT, LIMITS } = contract

const SCHEMAS = {
  NewTask: contract.newTaskSchema,
  TaskPatch: contract.taskPatchSchema,
  Task: contract.taskAnswerSchema,
  Robot: contract.robotAnswerSchema,
  Health: contract.healthSchema,
  ExpectedEvent: contract.expectedEventSchema,
  AlarmEvent: contract.alarmEventSchema,
  Error: contract.errorSchema,
}

function jsonSchemaOf(schema: z.ZodType): object {
  const { $schema, ...rest } = z.toJSONSchema(schema, {
    io: 'input',
    // The format says it all, and the pattern behind it is unreadable.
    override: ({ jsonSchema }) => void (jsonSchema.format && delete jsonSchema.pattern),
  })
  return rest
}

const named = (name: keyof typeof SCHEMAS): object => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object): object => ({ 'application/json': { schema } })
const answer = (description: string, schema = named('Error')): object => ({ description, content: json(schema) })

const holding = (key: string, name: keyof typeof SCHEMAS, more = {}): object => ({
  type: 'object',
  required: [key],
  properties: { [key]: { type: 'array', items: named(name) }, ...more },
})

const operation = (operationId: string, summary: string, responses: object, more = {}): object => ({
  operationId,
  summary,
  ...more,
  responses: {
    ...responses,
    401: answer('The key or token is missing, wrong or revoked'),
    403: answer('The key is read-only and the request would change something, or Host or Origin is a stranger’s'),
    429: answer(`More than ${LIMITS.requestsPerMinute} requests in a minute; see Retry-After`),
    503: answer('The disk fails, or the site of this key is not open. Nothing was stored; try again'),
  },
})

function taskPaths(): object {
  const added = { oneOf: [named('Task'), holding('tasks', 'Task')] }
  const list = { type: 'array', items: named('NewTask'), maxItems: LIMITS.tasksPerRequest }
  const query = Object.entries(contract.pageQuerySchema.shape)
  const next = { type: 'integer', description: 'Pass it as `after` for the next page. Absent on the last' }
  const unknown = { 404: answer('There is no such task') }
  return {
    '/tasks': {
      post: operation(
        'addTasks',
        'Add a task, or all of a list. The answer comes once they are stored',
        {
          200: answer('Every task was there already, and nothing changed', added),
          201: answer('At least one task is new', added),
          400: answer('A field is wrong'),
          409: answer('An id belongs to a task with other content, or the site has too many unfinished tasks'),
          413: answer(`The body is over ${LIMITS.bodyBytes} bytes`),
        },
        { requestBody: { required: true, content: json({ oneOf: [named('NewTask'), list] }) } },
      ),
      get: operation(
        'listTasks',
        'List tasks, the oldest first',
        { 200: answer('A page', holding('tasks', 'Task', { next })), 400: answer('A parameter is wrong') },
        { parameters: query.map(([name, schema]) => ({ name, in: 'query', schema: jsonSchemaOf(schema) })) },
      ),
    },
    '/tasks/{id}': {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
      get: operation('getTask', 'Get a task', { 200: answer('The task', named('Task')), ...unknown }),
      patch: operation(
        'changeTask',
        'Change a task that has not ended. Fields that are left out stay as they are',
        {
          200: answer('The task as it is now', named('Task')),
          400: answer('A field is wrong'),
          ...unknown,
          409: answer('It has ended, its robot cannot go to that drop, or its pick has begun and cannot be put off'),
        },
        { requestBody: { required: true, content: json(named('TaskPatch')) } },
      ),
      delete: operation('cancelTask', 'Cancel a task, and stop its robot', {
        200: answer('The task is cancelled, or is being taken back to its pick-up', named('Task')),
        ...unknown,
        409: answer('Its load is on board, which is for a supervisor to settle, or it has ended otherwise'),
      }),
    },
  }
}

function eventStream(): object {
  const description =
    'The data of `task` is a Task, of `expected` an ExpectedEvent, and of `alarm` an AlarmEvent. ' +
    '`reset` says that events are missing, so that the tasks must be read anew'
  const lastId = {
    name: 'Last-Event-ID',
    in: 'header',
    schema: { type: 'string' },
    description: 'Resume after this event',
  }
  return operation(
    'followEvents',
    'Follow tasks, expected times and alarms as server-sent events',
    {
      200: { description, content: { 'text/event-stream': { schema: { type: 'string' } } } },
      400: answer('Last-Event-ID is no id of an event'),
    },
    { parameters: [lastId] },
  )
}

/** Made from the schemas that check the requests, so that the two cannot drift apart. */
export function openApiDocument(): object {
  return {
    openapi: '3.1.0',
    info: { title: 'Yardmaster task API', version: '1' },
    servers: [{ url: API_ROOT }],
    security: [{ bearer: [] }],
    paths: {
      ...taskPaths(),
      '/robots': {
        get: operation('listRobots', 'List robots', { 200: answer('All of them', holding('robots', 'Robot')) }),
      },
      '/events': { get: eventStream() },
      '/health': {
        get: operation('getHealth', 'See how dispatch stands', { 200: answer('It runs', named('Health')) }),
      },
    },
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      schemas: Object.fromEntries(Object.entries(SCHEMAS).map(([name, schema]) => [name, jsonSchemaOf(schema)])),
    },
  }
}
