import type { Basis, Highs, ModelData } from 'highs'
import type { Clock } from '../clock'
import type { Program } from './program'

let loading: Promise<Highs> | undefined

export const loadHighs = (): Promise<Highs> => (loading ??= import('highs').then(({ default: load }) => load()))

/** A program with only some of its variables; the others are 0. */
export interface Part {
  program: Program
  cost: Float64Array
  variables: number[]
}

function modelOf({ program, cost, variables }: Part, integer: boolean): ModelData {
  const place = new Int32Array(program.size).fill(-1)
  variables.forEach((variable, index) => (place[variable] = index))
  const starts = [0]
  const indices: number[] = []
  const values: number[] = []
  for (const row of program.rows) {
    for (let at = 0; at < row.variables.length; at++) {
      if (place[row.variables[at]] < 0) continue
      indices.push(place[row.variables[at]])
      values.push(row.weights ? row.weights[at] : 1)
    }
    starts.push(indices.length)
  }
  const size = { numCols: variables.length, numRows: program.rows.length }
  return {
    ...size,
    colCost: variables.map((variable) => cost[variable]),
    colLower: variables.map(() => 0),
    // A robot's own row keeps its moves within 1. In a relaxation, the price belongs on that row.
    colUpper: variables.map((variable) => (integer || variable >= program.moves ? 1 : Infinity)),
    rowLower: program.rows.map(({ lower }) => lower),
    rowUpper: program.rows.map(({ upper }) => upper),
    matrix: { format: 'csr', ...size, starts, indices, values },
    ...(integer && { integrality: new Int32Array(variables.length).fill(1) }),
  }
}

const optionsFor = (clock: Clock): Record<string, number | boolean> => ({
  output_flag: false,
  time_limit: Math.max(clock.leftMs() / 1000, 0.001),
})

export interface Relaxation {
  values: Float64Array
  /** The price of each row. */
  duals: Float64Array
  basis: Basis
}

/** The best fractional solution. `basis` is that of the same part before variables were added at its end. */
export function solveRelaxed(highs: Highs, part: Part, clock: Clock, basis?: Basis): Relaxation | undefined {
  return highs.withModel(modelOf(part, false), (model) => {
    model.options.set({ ...optionsFor(clock), presolve: 'off' })
    if (basis) {
      const colStatus = new Int32Array(part.variables.length).fill(highs.constants.basisStatus.lower)
      colStatus.set(basis.colStatus)
      model.setBasis({ colStatus, rowStatus: basis.rowStatus })
    }
    if (model.run().modelStatus !== highs.constants.modelStatus.optimal) return undefined
    const { colValue, rowDual } = model.getSolution()
    return { values: colValue, duals: rowDual, basis: model.getBasis() }
  })
}

export interface IntegerResult {
  values: Float64Array
  /** If the search ran to its end: the least cost that this part allows. */
  least: number | undefined
}

/** The best whole solution that time allows, starting from a known one. Every cost must be a whole number. */
export function solveInteger(highs: Highs, part: Part, known: Uint8Array, clock: Clock): IntegerResult {
  return highs.withModel(modelOf(part, true), (model) => {
    model.options.set({ ...optionsFor(clock), mip_rel_gap: 0, mip_abs_gap: 0.5 })
    model.setSolution({ colValue: part.variables.map((variable) => known[variable]) })
    const { modelStatus } = model.run({
      [highs.constants.callbackType.mipInterrupt]: (event) => void (clock.isCancelled() && event.interrupt()),
    })
    const complete = modelStatus === highs.constants.modelStatus.optimal
    return { values: model.getSolution().colValue, least: complete ? model.getObjectiveValue() : undefined }
  })
}
