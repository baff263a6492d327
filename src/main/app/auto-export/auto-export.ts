import { setImmediate as nextTurn, setTimeout as pause } from 'node:timers/promises'
import { AUTO_EXPORT_ALARM, type AutoExportSettings, type AutoExportView } from '@shared/api/auto-export'
import { REPORTS } from '@shared/api/reports'
import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { addFile, checkFolder, tryWritingIn } from '../../files/whole-file'
import { logPage, type Commands, type Shift } from '../../shift'
import type { Store } from '../../store/store'
import { logFile, type LogRequest } from '../log-file'
import { typedFolder } from './folder'
import { periodsAfter, type NamedPeriod } from './periods'

const DAY = 86_400_000
const CHECK_MS = 10_000
/** A share that has gone away may never answer. */
const HUNG_MS = 10 * 60_000
const CLOSING_PATIENCE_MS = 3_000
/** Older periods without a row get no file, or a clock that is years off would fill the folder. */
const EMPTY_CAUGHT_UP_MS = 31 * DAY

/** What is stored for a site. */
interface Progress {
  settings: AutoExportSettings
  /** Every period that had ended by then is exported. */
  doneUntil: number
  /** The files that are written of the periods that end next. */
  written: string[]
  lastFile?: string
}

/** Writes a site's log into a folder at the end of each day or shift, and catches up on those that it missed. */
export class AutoExport {
  private readonly key: string
  private readonly timer = setInterval(() => void this.check(), CHECK_MS)
  private progress?: Progress
  private work?: { done: Promise<void>; aliveAt: number }
  private isClosed = false

  constructor(
    private readonly shift: Shift,
    private readonly store: Pick<Store, 'preference' | 'setPreference'>,
    private readonly onDefect: (error: unknown) => void,
  ) {
    this.key = `autoExport:${shift.ledger.store.id}`
    this.progress = store.preference<Progress | null>(this.key) ?? undefined
    void this.check()
  }

  view(): AutoExportView {
    const { progress } = this
    if (!progress) return {}
    return {
      settings: progress.settings,
      lastFile: progress.lastFile,
      nextAt: this.periodsLeft(progress).next().value.to,
    }
  }

  /** It begins with the period that is running. What is owed from before a change is written under the new settings. */
  async set(commands: Commands, typed: AutoExportSettings | undefined): Promise<void> {
    const settings = typed && { ...typed, folder: typedFolder(typed.folder), formats: [...new Set(typed.formats)] }
    if (settings) await tryWritingIn(settings.folder)
    const next = settings && { doneUntil: this.shift.ledger.now(), ...this.progress, written: [], settings }
    const detail = settings
      ? message('log.auto-export-on', { folder: settings.folder, formats: settings.formats.join(', ').toUpperCase() })
      : message('log.auto-export-off')
    commands.record({ event: 'setting', detail }, () => this.store.setPreference(this.key, next ?? null))
    this.progress = next
    // Whatever is under way belongs to the old folder, which may hang.
    this.work = undefined
    void this.check()
  }

  /** Resolves once all that is due is written, or has raised the alarm. */
  check(): Promise<void> {
    if (this.work && performance.now() - this.work.aliveAt > HUNG_MS) this.raise(message('auto-export.no-answer'))
    if (this.work) return this.work.done
    const work = { aliveAt: performance.now(), done: Promise.resolve() }
    const isWanted = (): boolean => {
      work.aliveAt = performance.now()
      return this.work === work && !this.isClosed
    }
    this.work = work
    return (work.done = this.exportWhatIsDue(isWanted)
      .then(() => void (isWanted() && this.shift.alarms.clear(AUTO_EXPORT_ALARM)))
      .catch((error: unknown) => {
        if (!isWanted()) return
        if (!(error instanceof UserError)) this.onDefect(error)
        this.raise(detailOf(error))
      })
      .finally(() => this.work === work && (this.work = undefined)))
  }

  /** Lets the file that is being written finish, if that is quick. */
  async close(): Promise<void> {
    clearInterval(this.timer)
    this.isClosed = true
    await Promise.race([this.work?.done, pause(CLOSING_PATIENCE_MS, undefined, { ref: false })])
  }

  private periodsLeft({ doneUntil, settings }: Progress): Generator<NamedPeriod, never> {
    return periodsAfter(doneUntil, this.shift.ledger.config, settings.every)
  }

  private async exportWhatIsDue(isWanted: () => boolean): Promise<void> {
    if (!this.progress) return
    const { ledger } = this.shift
    const { settings } = this.progress
    // The clock was far ahead, and has been corrected.
    if (this.progress.doneUntil > ledger.now() + DAY) this.remember({ doneUntil: ledger.now(), written: [] })
    // Also when nothing is due, so that the alarm comes while somebody is there to mend it.
    await checkFolder(settings.folder)
    if (!isWanted()) return

    const periods = this.periodsLeft(this.progress)
    for (let period = periods.next().value; period.to <= ledger.now();) {
      for (const request of this.requestsFor(period, settings)) {
        const name = JSON.stringify(request)
        if (this.progress.written.includes(name)) continue
        const file = logFile(ledger, request)
        const lastFile = await addFile(settings.folder, file.fileName, file.write)
        if (this.progress?.settings === settings) this.remember({ lastFile, written: [...this.progress.written, name] })
        if (!isWanted()) return
      }
      const following = periods.next().value
      if (following.to > period.to) this.remember({ doneUntil: period.to, written: [] })
      period = following
      await nextTurn()
      if (!isWanted()) return
    }
  }

  private requestsFor({ day, shift, to }: NamedPeriod, { formats, language }: AutoExportSettings): LogRequest[] {
    const { ledger } = this.shift
    const isOld = ledger.now() - to > EMPTY_CAUGHT_UP_MS
    if (isOld && !logPage(ledger.store, ledger.config, { day, shift, offset: 0, limit: 1 }).matching) return []
    return REPORTS.flatMap((report) => formats.map((format) => ({ report, day, shift, format, language })))
  }

  /** In memory first, so that a database that fails does not have the same file written again and again. */
  private remember(change: Partial<Progress>): void {
    this.progress = { ...this.progress!, ...change }
    this.store.setPreference(this.key, this.progress)
  }

  private raise(cause: Message): void {
    const text = message('alarm.auto-export', { cause })
    this.shift.alarms.raise({ key: AUTO_EXPORT_ALARM, priority: 'medium', message: text, remedy: { screen: 'log' } })
  }
}
