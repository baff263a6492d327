import { shallowRef } from 'vue'
import { SITE_HEADER, type Answer, type Bridge, type Input, type MethodName, type Output } from '@shared/api'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

declare global {
  interface Window {
    yardmaster?: Bridge
  }
}

/** The core gave no answer, so whether it carried out the call is unknown. */
export class NoAnswer extends UserError {
  constructor(readonly tokenRefused = false) {
    super(tokenRefused ? message('screen.token-refused') : message('screen.no-answer'), 'unavailable')
  }
}

const TOKEN_KEY = 'yardmaster.token'

/** Moves the token out of the address bar, where anyone passing could read it, to where a reload still finds it. */
function takeToken(): string {
  const address = new URL(location.href)
  const given = address.searchParams.get('token')
  if (given) {
    sessionStorage.setItem(TOKEN_KEY, given)
    address.searchParams.delete('token')
    history.replaceState(null, '', address)
  }
  return sessionStorage.getItem(TOKEN_KEY) ?? ''
}

const token = window.yardmaster ? '' : takeToken()

/** The site that the screens show. Every call names it, so that none lands in a site that was opened meanwhile. */
export const shownSite = shallowRef<number>()

interface CallOptions {
  signal?: AbortSignal
  site?: number
}

async function post(name: string, body: string, { signal, site }: CallOptions): Promise<Answer> {
  const headers = {
    authorization: `Bearer ${token}`,
    'content-type': 'application/json',
    ...(site && { [SITE_HEADER]: String(site) }),
  }
  const response = await fetch(`/rpc/${name}`, { method: 'POST', headers, body, signal })
  const answer = (await response.json()) as Answer
  const isAboutAccount = !answer.ok && ['signed-out', 'forbidden'].includes(answer.failure?.kind)
  if ((response.status === 401 || response.status === 403) && !isAboutAccount) throw new NoAnswer(true)
  return answer
}

async function send(name: string, input: unknown, options: CallOptions): Promise<Answer> {
  // The bridge cannot carry Vue's proxies, so it gets a JSON copy too.
  const body = JSON.stringify(input)
  try {
    return await (window.yardmaster
      ? window.yardmaster.call(name, JSON.parse(body), options.site)
      : post(name, body, options))
  } catch (error) {
    throw error instanceof NoAnswer ? error : new NoAnswer()
  }
}

/** Calls the core. A refusal is thrown as a `UserError`. */
export async function call<Name extends MethodName>(
  name: Name,
  input: Input<Name>,
  options: CallOptions = {},
): Promise<Output<Name>> {
  const answer = await send(name, input, { site: shownSite.value, ...options })
  if (answer.ok) return answer.value as Output<Name>
  throw answer.failure ? new UserError(answer.failure.message, answer.failure.kind) : new NoAnswer()
}
