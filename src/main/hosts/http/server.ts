import { randomBytes } from 'node:crypto'
import fastifyStatic from '@fastify/static'
import type { FastifyError, FastifyInstance } from 'fastify'
import { SITE_HEADER, type Answer } from '@shared/api'
import { BOUNDS } from '@shared/bounds'
import { message, type Message } from '@shared/messages'
import { answer } from '../../api/dispatcher'
import type { Core } from '../../app/core'
import { PAGE_HEADERS } from '../page-headers'
import { addTaskApi } from './task-api/routes'
import { bearerToken, isSameSecret, listen, loopbackServer } from './loopback'

/** Room for the largest file in base64. */
const BODY_BYTES = Math.ceil(BOUNDS.fileBytes * 1.5)

export interface BrowserHost {
  /** The address to open, with its token. */
  url: string
  close(): Promise<void>
}

const refused = (why: Message): Answer => ({ ok: false, failure: { kind: 'invalid', message: why } })

function addCalls(server: FastifyInstance, core: Core, token: string): void {
  server.post<{ Params: { name: string } }>(
    '/rpc/:name',
    {
      bodyLimit: BODY_BYTES,
      // Before the body is read, so that a stranger cannot make us read one.
      onRequest: async (request, reply) => {
        if (!isSameSecret(bearerToken(request), token))
          return reply.code(401).send(refused(message('host.wrong-token')))
      },
      errorHandler: (error: FastifyError, _, reply) => {
        void reply.code(error.statusCode ?? 500).send(refused(message('input.text', { text: error.message })))
      },
    },
    ({ params, body, headers }) => answer(core, params.name, body, headers[SITE_HEADER]),
  )
}

/** Serves the screens and their calls. The screens' own files hold no data, so only the calls need the token. */
export async function serveConsole(core: Core, screensFolder: string, port: number): Promise<BrowserHost> {
  const token = randomBytes(24).toString('hex')
  const server = loopbackServer()
  server.addHook('onRequest', async (_, reply) => void reply.headers(PAGE_HEADERS))
  await server.register(fastifyStatic, { root: screensFolder, cacheControl: false })
  addCalls(server, core, token)
  await addTaskApi(server, core, token)
  const origin = await listen(server, port)
  core.taskApi = { view: () => ({ origin }) }
  return { url: `${origin}/?token=${token}`, close: () => server.close() }
}
