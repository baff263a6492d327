import type { Comparison, Draft, Study, StudyRequest } from '@shared/api/what-if'
import { detailOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Config, Scenario } from '@shared/scenario'
import { startingPointOf } from '@shared/starting-point'
import { scenarioOfSite, type Commands, type Shift } from '../shift'
import type { StartChild } from '../solver/child'
import { loggedTasks, replaying, taskSourceOf, type TaskSource } from './demand'
import { configWith, scenarioWith } from './draft'
import { BackgroundRunner } from './runners'
import { seedsFrom, series, type Play } from './series'
import { runsOfSuggestion, suggestThresholds } from './threshold-search'

interface Basis {
  scenario: Scenario
  source: TaskSource
}

/** Studies of one site, one at a time. They run on copies, and touch neither the site nor its log. */
export class WhatIf {
  study?: Study
  private running?: AbortController

  constructor(
    private readonly shift: Shift,
    private readonly startChild: StartChild,
  ) {}

  compare(request: StudyRequest, draft: Draft): void {
    const basis = this.basis(request)
    const { scenario } = basis
    const drafted = scenarioWith(scenario, draft)
    this.start('compare', request, basis, 2 * request.seeds, async (play) => ({
      draft,
      saved: await play(scenario, seedsOf(request)),
      drafted: await play(drafted, seedsOf(request)),
    }))
  }

  suggest(request: StudyRequest): void {
    // A replayed day is the same for every seed, so no seed would be one that the search had not seen.
    if (request.replayDay !== undefined) throw new UserError(message('simulation.no-search-on-replay'))
    const basis = this.basis(request)
    const { scenario } = basis
    const { engine } = this.shift.ledger.config.operations
    this.start('suggest', request, basis, runsOfSuggestion(request.seeds), async (play) => {
      const { settings, ...found } = await suggestThresholds(scenario, seedsOf(request), play)
      return { ...found, draft: { settings, engine, extraRobots: 0, closedChargers: [] } }
    })
  }

  cancel(): void {
    if (this.study?.state === 'running') this.study.state = 'cancelled'
    this.running?.abort()
  }

  adopt({ configuration }: Commands): Config {
    const { ledger } = this.shift
    if (!this.study?.comparison) throw new UserError(message('simulation.nothing-to-adopt'), 'conflict')
    const config = configWith(ledger.config, this.study.comparison.draft)
    configuration.save(config, this.study.configVersion, message('simulation.adopted'))
    return ledger.config
  }

  private basis(request: StudyRequest): Basis {
    const { ledger } = this.shift
    const { floorPlan, ...scenario } = scenarioOfSite(ledger)
    if (request.replayDay === undefined) return { scenario, source: taskSourceOf(scenario, request) }
    const replay = loggedTasks(ledger.store, request.replayDay, scenario.site)
    const asThen = replaying(scenario, replay)
    return { scenario: asThen, source: taskSourceOf(asThen, request, replay) }
  }

  private start(
    kind: Study['kind'],
    request: StudyRequest,
    { scenario, source }: Basis,
    runs: number,
    work: (play: Play) => Promise<Comparison>,
  ): void {
    this.cancel()
    const { signal } = (this.running = new AbortController())
    const runner = new BackgroundRunner(this.startChild, signal)
    const study: Study = {
      kind,
      state: 'running',
      progress: 0,
      request,
      start: startingPointOf(scenario),
      configVersion: this.shift.ledger.configVersion,
    }
    this.study = study
    const play = series(runner.run.bind(runner), { trial: request, source }, runs, (share) => (study.progress = share))
    const end = (outcome: Partial<Study>): void => {
      if (!signal.aborted) Object.assign(study, outcome)
      runner.close()
    }
    work(play).then(
      (comparison) => end({ state: 'done', progress: 1, comparison }),
      (error: unknown) => end({ state: 'failed', failure: detailOf(error) }),
    )
  }
}

const seedsOf = ({ seeds }: StudyRequest): number[] => seedsFrom(1, seeds)
