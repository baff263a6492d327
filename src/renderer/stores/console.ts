import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { ConsoleState } from '@shared/api/console'
import { UserError } from '@shared/errors'
import { patched } from '@shared/patch'
import type { Config } from '@shared/scenario'
import { localDay } from '@shared/site-time'
import { call, shownSite } from '../client/call'
import { siteZone } from '../i18n/format'
import { role } from './role'

const LEAST_POLL_MS = 250
const RETRY_MS = 1_000
/** The core answers a watch after some seconds even if nothing changed; this much silence means that it hangs. */
const SILENCE_MS = 30_000

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))
const byId = <Item extends { id: string }>(items: Item[]): Map<string, Item> =>
  new Map(items.map((item) => [item.id, item]))

/** What the core says about the current site. Screens are shown only once `ready`, so they may rely on all of it. */
export const useConsole = defineStore('console', () => {
  const latest = shallowRef<ConsoleState>()
  const saved = shallowRef<{ opening: number; version: number; config: Config }>()
  /** Why the core cannot be reached, while it cannot. */
  const outage = shallowRef<unknown>()
  const heardAt = shallowRef(0)
  const tick = shallowRef(0)
  /** What was last shown stays in memory meanwhile, for the parts that still refer to it. */
  const isSignedOut = shallowRef(false)
  let picture: { id: string; state: ConsoleState } | undefined
  let signInChange: Promise<unknown> | undefined
  let interrupt: (() => void) | undefined

  const state = computed(() => latest.value as ConsoleState)
  const config = computed(() => saved.value?.config as Config)
  const typesOfLayout = computed(() => {
    const { stations, routes } = config.value.site
    return new Set([...stations, ...(routes?.edges ?? [])].flatMap(({ robotTypes }) => robotTypes ?? []))
  })
  /** Seconds on the wall clock since the core last answered. */
  const age = computed(() => Math.max(0, tick.value - heardAt.value) / 1_000)

  async function poll(interrupted: Promise<undefined>): Promise<void> {
    const asked = { picture: outage.value ? undefined : picture?.id }
    const asking = call('console.changes', asked, { signal: AbortSignal.timeout(SILENCE_MS) })
    const update = await Promise.race([asking, interrupted])
    if (!update) return
    const next = patched(picture?.state as ConsoleState, update.patch)
    const { id: site, opening, configVersion, timeZone } = next.site
    if (outage.value || saved.value?.opening !== opening || saved.value.version !== configVersion) {
      saved.value = { opening, ...(await call('config.get', {}, { site })) }
    }
    siteZone.value = timeZone
    shownSite.value = site
    role.value = update.desk.role
    latest.value = { ...next, ...update.desk }
    picture = { id: update.picture, state: next }
    heardAt.value = performance.now()
    outage.value = undefined
    isSignedOut.value = false
  }

  async function follow(): Promise<never> {
    setInterval(() => (tick.value = performance.now()), 500)
    for (;;) {
      await signInChange
      const interrupted = new Promise<undefined>((resolve) => (interrupt = () => resolve(undefined)))
      try {
        await Promise.all([poll(interrupted), Promise.race([pause(LEAST_POLL_MS), interrupted])])
      } catch (error) {
        const needsSignIn = error instanceof UserError && error.kind === 'signed-out'
        isSignedOut.value ||= needsSignIn
        outage.value = needsSignIn ? undefined : error
        picture = undefined
        await Promise.race([pause(RETRY_MS), interrupted])
      }
    }
  }

  /** Makes a call that changes who is signed in. Meanwhile nothing is asked, since the old sign-in would be refused. */
  async function changeSignIn(change: () => Promise<unknown>): Promise<void> {
    const changing = change()
    signInChange = changing.catch(() => undefined)
    picture = undefined
    interrupt?.()
    await changing
  }

  return {
    ready: computed(() => latest.value !== undefined && !isSignedOut.value),
    isSignedOut,
    state,
    config,
    configVersion: computed(() => saved.value?.version ?? 0),
    outage,
    age,
    /** The site's clock, running on between answers. It stands still while the core is out of reach. */
    now: computed(() => state.value.now + (outage.value ? 0 : age.value * 1_000 * (state.value.speed ?? 1))),
    today: computed(() => localDay(state.value.now, state.value.site.timeZone)),
    robotsById: computed(() => byId(state.value.robots)),
    tasksById: computed(() => byId(state.value.tasks)),
    stationsById: computed(() => byId(config.value.site.stations)),
    robotTypes: computed(() => {
      const ofRobots = state.value.robots.flatMap((robot) => robot.type ?? [])
      return [...new Set([...ofRobots, ...typesOfLayout.value])].sort()
    }),
    follow,
    changeSignIn,
  }
})
