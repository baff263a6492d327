import type { Message } from '@shared/messages'
import type { SiteMemory, StepRecord } from '@shared/records'
import type { Timetable } from './timetable'

/** How things stood before an override. */
export interface Undo {
  description: Message
  queued: StepRecord[]
  keepFree: SiteMemory['keepFree']
  timetable: Timetable
  /** The steps that were queued after it. One of them that is no longer queued has gone out. */
  made: Set<string>
}
