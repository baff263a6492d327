import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { sayFailure } from '../i18n'

export interface Notice {
  id: number
  state: 'pending' | 'done' | 'cancelled' | 'refused' | 'warning'
  text: string
  details?: string[]
  /** Offered as a button. */
  undo?: () => unknown
  /** Another button, for what one may want to do next. */
  offer?: { label: string; take: () => unknown }
}

const MOST_SHOWN = 3
const DONE_MS = 5_000
const UNDO_MS = 12_000
/** A command that is answered sooner never shows as pending, which would only flicker. */
const PENDING_AFTER_MS = 300

/** How commands went. A refusal stays until it is dismissed or newer notices push it out. */
export const useNotices = defineStore('notices', () => {
  const shown = shallowRef<Notice[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    shown.value = shown.value.filter((notice) => notice.id !== id)
  }

  function show(notice: Omit<Notice, 'id'>): number {
    const id = ++lastId
    shown.value = [...shown.value, { ...notice, id }]
    if (shown.value.length > MOST_SHOWN)
      dismiss((shown.value.find(({ state }) => state === 'done') ?? shown.value[0]).id)
    if (notice.state === 'done' || notice.state === 'cancelled')
      setTimeout(() => dismiss(id), notice.undo || notice.offer ? UNDO_MS : DONE_MS)
    return id
  }

  const done = (text: string, undo?: () => unknown): number => show({ state: 'done', text, undo })
  const refused = (text: string, details?: string[]): number => show({ state: 'refused', text, details })

  /** Runs a command and shows its refusal, if any; it never throws. `what` names the command, as in "Close S2". */
  async function attempt(work: () => Promise<unknown>, what?: string): Promise<boolean> {
    let pending = 0
    const timer = setTimeout(() => what && (pending = show({ state: 'pending', text: what })), PENDING_AFTER_MS)
    try {
      await work()
      return true
    } catch (error) {
      if (what) refused(what, [sayFailure(error)])
      else refused(sayFailure(error))
      return false
    } finally {
      clearTimeout(timer)
      dismiss(pending)
    }
  }

  /** Shows a command as pending, then as done or refused. */
  async function run(what: string, work: () => Promise<unknown>, undo?: () => unknown): Promise<boolean> {
    const succeeded = await attempt(work, what)
    if (succeeded) done(what, undo)
    return succeeded
  }

  const dismissUndoable = (): void => void (shown.value = shown.value.filter(({ undo }) => !undo))

  return { shown, show, dismiss, dismissUndoable, done, refused, attempt, run }
})
