import { compareCosts } from '../../planning/round/levels'
import type { Assignment, Round } from '../../planning/round/round'
import type { Clock } from '../clock'
import { programFor } from '../encodings'
import { factsOfMoves, factsOfRound } from '../facts'
import type { SiteRules } from '../site-rules/compile'
import { asLast, search, type Answer } from './search'

/** The best answer to a round so far, and the searches that better it. Each gives up after so many conflicts. */
export class Improver {
  best: Answer | undefined
  /** Facts for search/prices.lp. They change no plan's cost. */
  prices = ''
  private wholeFacts: string | undefined

  constructor(
    readonly round: Round,
    readonly clock: Clock,
    private readonly rules: SiteRules | undefined,
  ) {}

  get facts(): string {
    return (this.wholeFacts ??= factsOfRound(this.round, this.rules))
  }

  /** The same round without zone limits and site rules. Its answers need not be plans. */
  relaxed(): Improver {
    const { scenario } = this.round
    const site = { ...scenario.site, limits: undefined }
    return new Improver({ ...this.round, scenario: { ...scenario, site } }, this.clock, undefined)
  }

  /** Searches all moves. True if that ran to its end: then `best` is optimal, or there is no plan. */
  searchAll(conflicts: number, start = this.best): Promise<boolean> {
    return this.improve(this.facts, conflicts, start)
  }

  /** Searches these moves only, among them those of `best`. `wanted`: facts for search/wanted.lp. */
  searchAmong(moves: Assignment[], conflicts: number, wanted = ''): Promise<boolean> {
    return this.improve(factsOfMoves(this.round, 'shortlist', moves, this.rules) + wanted, conflicts, this.best)
  }

  private async improve(facts: string, conflicts: number, start: Answer | undefined): Promise<boolean> {
    const program = programFor('improve', [facts, this.prices, asLast(start)].join('\n'), this.rules)
    const options = `--heuristic=Domain --solve-limit=${conflicts}`
    const { answer, complete } = await search(program, options, this.clock)
    if (answer && (!this.best || compareCosts(answer.costs, this.best.costs) < 0)) this.best = answer
    return complete
  }
}
