import type { TaskRequest } from '@shared/api/plant'
import type { ScheduleAnswer } from '@shared/api/schedule'
import type { Config, RobotFacts } from '@shared/scenario'
import type { Caller } from '../access/caller'
import { AlarmHandling } from './alarms/handling'
import { Decisions } from './approval/decisions'
import { Configuration } from './config/configuration'
import { Jobs } from './execution/jobs'
import type { CommandParts, ShiftParts } from './parts'
import { Overrides } from './planning/overrides'
import { Robots } from './plant/robots'
import { Service } from './plant/service'
import { Tasks } from './plant/tasks'
import { approveSchedule } from './schedule/approval'
import { ScheduleOverrides } from './schedule/overrides'
import type { Entry } from './state/ledger'

/** Everything that one caller can ask of a shift. There is no other way to change it from outside. */
export class Commands {
  readonly decisions: Decisions
  readonly overrides: Overrides
  readonly tasks: Tasks
  readonly jobs: Jobs
  readonly robots: Robots
  readonly service: Service
  readonly configuration: Configuration
  readonly scheduleOverrides: ScheduleOverrides
  readonly alarmHandling: AlarmHandling
  private readonly parts: CommandParts

  constructor(shared: ShiftParts, caller: Caller) {
    const parts = (this.parts = { ...shared, caller })
    this.overrides = new Overrides(parts)
    this.decisions = new Decisions(parts, this.overrides)
    this.tasks = new Tasks(parts, this.overrides)
    this.jobs = new Jobs(parts)
    this.robots = new Robots(parts)
    this.service = new Service(parts, this)
    this.configuration = new Configuration(parts, this.overrides)
    this.scheduleOverrides = new ScheduleOverrides(parts)
    this.alarmHandling = new AlarmHandling(parts)
  }

  approveSchedule(revision: string): ScheduleAnswer {
    return approveSchedule(this.parts, revision)
  }

  /** Takes in a new configuration, robots and tasks together, or none of them. */
  importAll(imported: { config?: Config; robots?: RobotFacts[]; tasks?: TaskRequest[] }): void {
    this.parts.ledger.commit(this.parts.caller, () => {
      if (imported.config) this.configuration.save(imported.config)
      this.robots.put(imported.robots ?? [])
      this.tasks.add(imported.tasks ?? [])
    })
  }

  /** Logs something that lies outside the shift, such as a link or a key, in one transaction with its `change`. */
  record<Result = void>(entry: Entry, change?: () => Result): Result {
    const { ledger, caller } = this.parts
    return ledger.commit(caller, () => {
      ledger.log(entry)
      return change?.() as Result
    })
  }

  /** For what must go ahead on a full disk too. */
  tryToRecord(entry: Entry): void {
    const { ledger, caller } = this.parts
    ledger.tryCommit(caller, () => ledger.log(entry))
  }
}
