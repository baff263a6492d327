import fastifyCookie from '@fastify/cookie'
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { SITE_HEADER, type Answer, type MethodName } from '@shared/api'
import { BOUNDS } from '@shared/bounds'
import type { FailureKind } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Desk } from '../../access/sign-ins'
import { answer } from '../../api/dispatcher'
import type { Core } from '../../app/core'
import { bearerToken, isSameSecret } from './token'

/** Room for the largest file in base64. */
const BODY_BYTES = Math.ceil(BOUNDS.fileBytes * 1.5)
const SIGN_IN: MethodName = 'session.signIn'
const SIGN_IN_BYTES = 16_384
/** The longest that browsers allow. Only a viewer's cookie outlasts its browser, for a wall display. */
const KEPT_SECONDS = 400 * 86_400

const STATUSES: Partial<Record<FailureKind, number>> = { 'signed-out': 401, forbidden: 403 }

const refused = (why: Message, kind: FailureKind = 'invalid'): Answer => ({
  ok: false,
  failure: { kind, message: why },
})

/** Cookies know no ports, and one computer may run several consoles. */
const cookieName = ({ socket }: FastifyRequest): string => `yardmaster-${socket.localPort}`

const deskOf = (request: FastifyRequest): Desk => ({
  address: request.ip.replace(/^::ffff:/, ''),
  session: request.cookies[cookieName(request)],
})

/** Adds the screens' calls. With accounts they take a sign-in. Without, they take `token`, and nothing if there is none. */
export async function addCalls(server: FastifyInstance, core: Core, token: string | undefined): Promise<void> {
  await server.register(fastifyCookie)

  /** Before the body is read, so that a stranger cannot make us read a large one. */
  async function admit(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    if (token !== undefined && !core.desks.hasAccounts) {
      return isSameSecret(bearerToken(request), token) || reply.code(401).send(refused(message('host.wrong-token')))
    }
    const isSignedIn = core.desks.signIns.accountAt(deskOf(request)) !== undefined
    return isSignedIn || reply.code(401).send(refused(message('access.sign-in'), 'signed-out'))
  }

  async function respond(name: string, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const desk = deskOf(request)
    const { session } = desk
    const result = await answer(core, name, request.body, request.headers[SITE_HEADER], desk)
    const options = { path: '/rpc', httpOnly: true, sameSite: 'strict', secure: request.protocol === 'https' } as const
    if (desk.session && desk.session !== session) {
      const maxAge = core.desks.find(desk)?.role === 'viewer' ? KEPT_SECONDS : undefined
      reply.setCookie(cookieName(request), desk.session, { ...options, maxAge })
    } else if (desk.session !== session) reply.clearCookie(cookieName(request), options)
    return reply.code((!result.ok && STATUSES[result.failure.kind]) || 200).send(result)
  }

  const errorHandler = (error: FastifyError, _: FastifyRequest, reply: FastifyReply): void =>
    void reply.code(error.statusCode ?? 500).send(refused(message('input.text', { text: error.message })))

  server.post(`/rpc/${SIGN_IN}`, { bodyLimit: SIGN_IN_BYTES, errorHandler }, (request, reply) =>
    respond(SIGN_IN, request, reply),
  )
  server.post<{ Params: { name: string } }>(
    '/rpc/:name',
    { bodyLimit: BODY_BYTES, onRequest: admit, errorHandler },
    (request, reply) => respond(request.params.name, request, reply),
  )
}
