import fastifyStatic from '@fastify/static'
import type { Core } from '../../app/core'
import { PAGE_HEADERS } from '../page-headers'
import { addCalls } from './calls'
import { guardedServer, isLoopback, listen, type Endpoint } from './endpoint'
import { addTaskApi } from './task-api/routes'

export interface BrowserHost {
  origin: string
  close(): Promise<void>
}

/**
 * Serves the screens, their calls and the task API. The screens' own files hold no data, so anybody may fetch them.
 * `token` opens the task API. It opens the calls too, but only on loopback and while there are no accounts.
 */
export async function serveConsole(
  core: Core,
  screensFolder: string,
  { port, token, ...endpoint }: Endpoint & { port: number; token?: string },
): Promise<BrowserHost> {
  const server = guardedServer(endpoint)
  server.addHook('onRequest', async (_, reply) => void reply.headers(PAGE_HEADERS))
  await server.register(fastifyStatic, { root: screensFolder, cacheControl: false })
  await addCalls(server, core, isLoopback(endpoint) ? token : undefined)
  await addTaskApi(server, core, token)
  return { origin: await listen(server, endpoint, port), close: () => server.close() }
}
