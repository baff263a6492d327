import type { Basis, Highs } from 'highs'
import type { Edges } from '../../planning/round/candidates'
import type { Clock } from '../clock'
import { solveInteger, solveRelaxed } from './highs'
import type { Program, Row } from './program'

/** Well above the rounding errors of a bound, and well below the 1 by which two costs differ. */
const MARGIN = 1e-3
const WORTH_ADDING = -1e-6

/** How many moves per robot the relaxation starts with, how many each pass may add, and the first search gets. */
const PER_ROBOT = { start: 8, added: 3, searched: 4 }

/**
 * Prices on the rows, and what follows from them: every plan costs at least `bound`, plus the `reduced` cost of each
 * move that it makes, plus the price of each row for every unit by which it stays away from that row's limit.
 * This holds for any prices, so it does not rest on HiGHS having found good ones.
 */
interface Prices {
  duals: Float64Array
  reduced: Float64Array
  bound: number
}

/** Minimises one cost after another, each among the plans that are best in those before. */
export class Minimiser {
  /** The best plan so far: an edge for each robot, and the value of every variable. */
  plan: number[]
  private values: Uint8Array
  /** The moves that a best plan may still make. */
  private active: Uint8Array

  constructor(
    private readonly highs: Highs,
    private readonly program: Program,
    private readonly edges: Edges,
    private readonly plans: { start: number[]; hint: number[] },
    private readonly clock: Clock,
    private readonly onBetter: (plan: number[]) => void,
  ) {
    this.plan = plans.start
    this.values = program.valuesOf(plans.start)
    this.active = new Uint8Array(program.moves).fill(1)
  }

  costOf(cost: Float64Array, values = this.values): number {
    let total = 0
    for (let variable = 0; variable < values.length; variable++) if (values[variable]) total += cost[variable]
    return total
  }

  /** Rules moves out for good. */
  keep(test: (edge: number) => boolean): void {
    const { active, program } = this
    for (let edge = 0; edge < active.length; edge++) if (active[edge] && !test(edge)) active[edge] = 0
    for (const row of program.rows) {
      const stays = (_: number, at: number): boolean =>
        row.variables[at] >= active.length || active[row.variables[at]] === 1
      row.weights = row.weights?.filter(stays)
      row.variables = row.variables.filter(stays)
    }
  }

  /**
   * Makes `plan` a cheapest one, given a cost that none is below. Returns a step that rules out every dearer plan, or
   * undefined if there is no proof. `onFloor` hears of each higher cost that none is below.
   */
  minimise(cost: Float64Array, floor: number, onFloor: (least: number) => void): (() => void) | undefined {
    if (this.costOf(cost) <= floor) return () => this.holdCost(cost)
    let least = floor
    const raiseFloor = (bound: number): void => onFloor((least = Math.max(least, Math.ceil(bound - MARGIN))))
    raiseFloor(this.costIfAlone(cost))
    const { prices, used } = this.relax(cost, raiseFloor)
    const { centimetres } = this.edges
    const reduced = (edge: number): number => Math.max(0, prices.reduced[edge] - MARGIN)
    const couldImprove = (edge: number): boolean => reduced(edge) <= this.costOf(cost) - 1 - prices.bound + MARGIN

    for (let size = PER_ROBOT.searched * this.plan.length; this.costOf(cost) > least; size *= 4) {
      this.clock.check()
      const room = this.costOf(cost) - 1 - prices.bound + MARGIN
      const useful = this.activeEdges().filter((edge) => reduced(edge) <= room)
      useful.sort((a, b) => reduced(a) - reduced(b) || centimetres[a] - centimetres[b])
      const variables = [...new Set([...this.gates(), ...this.plan, ...used, ...useful.slice(0, size)])]
      const result = solveInteger(this.highs, { program: this.program, cost, variables }, this.values, this.clock)
      this.offer(cost, variables, result.values)
      if (result.least === undefined || this.costOf(cost) > result.least + 0.5) return undefined
      if (useful.length <= size || !couldImprove(useful[size])) break
    }
    return () => this.ruleOutDearer(cost, prices)
  }

  /** Solves the relaxation on a few moves, and adds those that its prices call for until there are none. */
  private relax(cost: Float64Array, onBound: (bound: number) => void): { prices: Prices; used: number[] } {
    const { program, plans, edges, active } = this
    const first = this.cheapestOfEachRobot(PER_ROBOT.start, (edge) => cost[edge] + edges.centimetres[edge] / 2 ** 30)
    const included = new Set([...this.gates(), ...this.plan, ...plans.hint.filter((edge) => active[edge]), ...first])
    let basis: Basis | undefined
    for (;;) {
      this.clock.check()
      const variables = [...included]
      const solution = solveRelaxed(this.highs, { program, cost, variables }, this.clock, basis)
      const prices = this.priced(cost, solution?.duals ?? new Float64Array(program.rows.length))
      onBound(prices.bound)
      if (!solution) return { prices, used: [] }
      basis = solution.basis
      this.offer(cost, variables, solution.values)
      const wanted = this.cheapestOfEachRobot(PER_ROBOT.added, (edge) =>
        prices.reduced[edge] < WORTH_ADDING && !included.has(edge) ? prices.reduced[edge] : Infinity,
      )
      if (!wanted.length) return { prices, used: variables.filter((_, at) => solution.values[at] > MARGIN) }
      for (const edge of wanted) included.add(edge)
    }
  }

  /** The cost if each robot could have its cheapest move, and each reward were earned. */
  private costIfAlone(cost: Float64Array): number {
    const moves = this.cheapestOfEachRobot(1, (edge) => cost[edge])
    return [...moves, ...this.gates().filter((gate) => cost[gate] < 0)].reduce((sum, one) => sum + cost[one], 0)
  }

  private priced(cost: Float64Array, duals: Float64Array): Prices {
    const reduced = cost.slice()
    let bound = 0
    this.program.rows.forEach(({ variables, weights, lower, upper }, row) => {
      const limit = duals[row] > 0 ? lower : upper
      if (!Number.isFinite(limit)) duals[row] = 0
      const dual = duals[row]
      if (!dual) return
      bound += dual * limit
      for (let at = 0; at < variables.length; at++) reduced[variables[at]] -= dual * (weights ? weights[at] : 1)
    })
    for (let variable = 0; variable < reduced.length; variable++) {
      if (reduced[variable] < 0 && (variable >= this.active.length || this.active[variable])) bound += reduced[variable]
    }
    return { duals, reduced, bound }
  }

  /** Takes a solution of HiGHS as the plan if, rounded, it keeps every row exactly and is cheaper. */
  private offer(cost: Float64Array, variables: number[], solution: Float64Array): void {
    const plan = variables.filter((variable, at) => variable < this.program.moves && solution[at] > 0.5)
    const values = this.program.valuesOf(plan)
    if (this.costOf(cost, values) >= this.costOf(cost) || !this.program.holdsFor(values)) return
    this.plan = plan.sort((a, b) => a - b)
    this.values = values
    this.onBetter(this.plan)
  }

  private ruleOutDearer(cost: Float64Array, { duals, reduced, bound }: Prices): void {
    const gap = this.costOf(cost) - bound + MARGIN
    this.program.rows.forEach((row, index) => {
      if (duals[index] > gap) row.upper = row.lower
      else if (-duals[index] > gap) row.lower = row.upper
    })
    this.keep((edge) => reduced[edge] <= gap)
    this.holdCost(cost)
  }

  private holdCost(cost: Float64Array): void {
    const variables = [...this.activeEdges(), ...this.gates()].filter((variable) => cost[variable])
    const row: Row = {
      variables,
      weights: variables.map((one) => cost[one]),
      lower: -Infinity,
      upper: this.costOf(cost),
    }
    if (variables.length) this.program.rows.push(row)
  }

  private cheapestOfEachRobot(count: number, price: (edge: number) => number): number[] {
    const { first } = this.edges
    return this.plan.flatMap((_, row) => {
      const cheapest: { edge: number; price: number }[] = []
      for (let edge = first[row]; edge < first[row + 1]; edge++) {
        const value = this.active[edge] ? price(edge) : Infinity
        if (value >= (cheapest[count - 1]?.price ?? Infinity)) continue
        cheapest.splice(cheapest.findLastIndex((other) => other.price <= value) + 1, 0, { edge, price: value })
        cheapest.length = Math.min(cheapest.length, count)
      }
      return cheapest.map(({ edge }) => edge)
    })
  }

  private activeEdges(): number[] {
    const edges: number[] = []
    for (let edge = 0; edge < this.active.length; edge++) if (this.active[edge]) edges.push(edge)
    return edges
  }

  private gates(): number[] {
    const { size, moves } = this.program
    return Array.from({ length: size - moves }, (_, nth) => moves + nth)
  }
}
