import { Notification, type BrowserWindow, type NativeImage } from 'electron'
import type { MenuCommand } from '@shared/api'
import { message, say, type Language, type Message } from '@shared/messages'
import type { Core } from '../../app/core'
import { bringToFront } from './window'

const LOOK_MS = 1_000

/** Something that waits for a person. */
interface Matter {
  id: string
  title: Message
  text: Message
  leadsTo: MenuCommand
}

/** The most urgent first. */
function mattersOf(core: Core): Matter[] {
  const { alarms, schedule, site } = core.state()
  const matters = alarms
    .filter(({ priority, acknowledged, shelved }) => priority === 'high' && !acknowledged && !shelved)
    .map(({ key, raisedAt, message: text }): Matter => {
      return { id: `${site.id} ${key} ${raisedAt}`, title: message('notify.alarm'), text, leadsTo: 'show-alarms' }
    })
  if (!schedule?.question) return matters
  const { id, changes: count } = schedule.question
  const text = message('notify.changes', { count })
  return [...matters, { id: `${site.id} ${id}`, title: message('notify.schedule'), text, leadsTo: 'show:schedule' }]
}

/** A minimised window keeps the focus if no other window takes it. */
const isInFront = (window: BrowserWindow): boolean => window.isFocused() && window.isVisible() && !window.isMinimized()

/** Linux reads a notification's text as markup. */
const asPlainText = (text: string): string =>
  process.platform === 'linux' ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;') : text

/** Tells of high alarms and of a schedule's question while the window is not in front: each once, and one at a time. */
export function notifyWhileAway(core: Core, window: BrowserWindow, icon: NativeImage, language: () => Language): void {
  let known = new Set<string>()
  let revision: number | undefined
  let shown: { notification: Notification; ids: string[] } | undefined

  function withdraw(): void {
    shown?.notification.close()
    shown = undefined
    if (!window.isDestroyed()) window.flashFrame(false)
  }

  function show([first, ...others]: Matter[]): void {
    withdraw()
    const lines = [first.text, ...(others.length ? [message('notify.more', { count: others.length })] : [])]
    const body = asPlainText(lines.map((line) => say(line, language())).join('\n'))
    const notification = new Notification({
      title: say(first.title, language()),
      body,
      icon,
      urgency: 'critical',
      timeoutType: 'never',
    })
    notification.on('click', () => {
      bringToFront(window)
      window.webContents.send('menu', first.leadsTo)
    })
    notification.show()
    window.flashFrame(true)
    shown = { notification, ids: [first, ...others].map(({ id }) => id) }
  }

  const timer = setInterval(() => {
    if (revision === core.changes.revision || !core.store.sql.db.open) return
    revision = core.changes.revision
    const matters = mattersOf(core)
    const isNews = matters.some(({ id }) => !known.has(id))
    const untold = matters.filter(({ id }) => !known.has(id) || shown?.ids.includes(id))
    known = new Set(matters.map(({ id }) => id))
    if (isNews && !isInFront(window)) show(untold)
    else if (shown && !untold.length) withdraw()
  }, LOOK_MS)
  window.on('focus', withdraw).on('closed', () => {
    clearInterval(timer)
    withdraw()
  })
}
