// A signed-in console, which follows the plant as the screens do.
import { setTimeout as pause } from 'node:timers/promises'
import { patched } from '../../src/shared/patch.ts'

const LEAST_POLL_MS = 250

export async function signIn({ origin, name, password }) {
  let cookie = ''
  async function call(method, input) {
    const headers = { cookie, 'content-type': 'application/json' }
    const response = await fetch(`${origin}/rpc/${method}`, { method: 'POST', headers, body: JSON.stringify(input) })
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie
    const { ok, value, failure } = await response.json()
    if (!ok) throw new Error(JSON.stringify(failure))
    return value
  }
  await call('session.signIn', { name, password })

  const desk = { call, state: undefined, isOpen: false, follow }
  async function follow() {
    desk.isOpen = true
    for (let picture; desk.isOpen;) {
      const [update] = await Promise.all([call('console.changes', { picture }), pause(LEAST_POLL_MS)])
      desk.state = patched(desk.state, update.patch)
      picture = update.picture
    }
  }
  return desk
}
