import type { Comparison, Draft, Study, StudyRequest } from '@shared/api/what-if'
import { detailOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import type { ShiftResult } from '@shared/simulation'
import { periodOf } from '@shared/site-time'
import type { Shift } from '../shift/shift'
import { scenarioOfSite } from '../shift/site-transfer'
import { taskOf } from '../shift/snapshot'
import type { StartChild } from '../solver/child'
import { replaying, taskSourceOf, type TaskSource } from './demand'
import { configWith, scenarioWith } from './draft'
import { BackgroundRunner } from './runners'
import { costOf, MOST_CANDIDATES, searchThresholds } from './threshold-search'

/** Beyond the seeds of any comparison, which count from 1. */
const SEARCH_SEEDS = [101, 102]

type Play = (scenario: Scenario, seeds: number[]) => Promise<ShiftResult[]>

/** Studies of one site, one at a time. They run on copies, and touch neither the site nor its log. */
export class WhatIf {
  study?: Study
  private running?: AbortController

  constructor(
    private readonly shift: Shift,
    private readonly startChild: StartChild,
  ) {}

  compare(request: StudyRequest, draft: Draft): void {
    const { scenario, source } = this.basis(request)
    const drafted = scenarioWith(scenario, draft)
    this.start('compare', request, source, 2 * request.seeds, async (play) => ({
      draft,
      saved: await play(scenario, seedsOf(request)),
      drafted: await play(drafted, seedsOf(request)),
    }))
  }

  suggest(request: StudyRequest): void {
    // A replayed day is the same for every seed, so no seed would be one that the search had not seen.
    if (request.replayDay !== undefined) throw new UserError(message('simulation.no-search-on-replay'))
    const { scenario, source } = this.basis(request)
    const { engine } = this.shift.ledger.config.operations
    const runs = MOST_CANDIDATES * SEARCH_SEEDS.length + 2 * request.seeds
    this.start('suggest', request, source, runs, async (play) => {
      const { settings, candidates } = await searchThresholds(scenario.settings, async (settings) =>
        costOf(await play({ ...scenario, settings }, SEARCH_SEEDS)),
      )
      const saved = await play(scenario, seedsOf(request))
      const drafted = settings === scenario.settings ? saved : await play({ ...scenario, settings }, seedsOf(request))
      const gainPercent = Math.round(1_000 * (1 - (costOf(drafted) || 1) / (costOf(saved) || 1))) / 10
      const draft = { settings, engine, extraRobots: 0, closedChargers: [] }
      return { draft, saved, drafted, search: { candidates, searchSeeds: SEARCH_SEEDS, gainPercent } }
    })
  }

  cancel(): void {
    if (this.study?.state === 'running') this.study.state = 'cancelled'
    this.running?.abort()
  }

  adopt(): void {
    const { ledger, configuration } = this.shift
    if (!this.study?.comparison) throw new UserError(message('simulation.nothing-to-adopt'), 'conflict')
    const config = configWith(ledger.config, this.study.comparison.draft)
    configuration.save(config, this.study.configVersion, message('simulation.adopted'))
  }

  private basis(request: StudyRequest): { scenario: Scenario; source: TaskSource } {
    const { ledger } = this.shift
    const { floorPlan, ...scenario } = scenarioOfSite(ledger)
    if (request.replayDay === undefined) return { scenario, source: taskSourceOf(scenario, request) }
    const replay = ledger.store
      .tasksAddedDuring(periodOf(request.replayDay, scenario.site.timeZone))
      .filter(({ from, to }) => ledger.stations.has(from) && ledger.stations.has(to))
      .map(taskOf)
    const asThen = replaying(scenario, replay)
    return { scenario: asThen, source: taskSourceOf(asThen, request, replay) }
  }

  private start(
    kind: Study['kind'],
    request: StudyRequest,
    source: TaskSource,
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
      configVersion: this.shift.ledger.configVersion,
    }
    this.study = study
    let finished = 0
    const play: Play = async (scenario, seeds) => {
      const results: ShiftResult[] = []
      for (const seed of seeds) {
        results.push(
          await runner.run(
            { scenario, trial: request, seed, source },
            (share) => (study.progress = (finished + share) / runs),
          ),
        )
        finished++
      }
      return results
    }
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

const seedsOf = ({ seeds }: StudyRequest): number[] => Array.from({ length: seeds }, (_, index) => index + 1)
