import type { Step } from '../../dispatch/round'
import type { Clock } from '../clock'
import { VIOLATION_PRIORITY } from '../encodings'
import { moveAtom } from '../facts'
import { not, TRUE, type Program, type Truth } from './program'

// Reads the ground program that clingo makes of the site rules, in its "aspif" format: one statement a line, in
// numbers. An atom is a positive number, and its negative stands for `not`.

const Statement = { end: '0', rule: '1', minimize: '2', show: '4' }

const MOST_GATE_ENTRIES = 3_000_000
const DEEPEST = 1_000

/** All of its literals hold or, with `least`, their weights add up to that. */
interface Body {
  literals: number[]
  weights?: number[]
  least?: number
}

class Untranslatable extends Error {}

const everySecond = (numbers: number[], from: number): number[] => numbers.slice(from).filter((_, at) => at % 2 === 0)

class GroundProgram {
  readonly bodies = new Map<number, Body[]>()
  readonly choices = new Set<number>()
  readonly shown = new Map<string, number[]>()
  readonly costs: { priority: number; literal: number; weight: number }[] = []

  constructor(lines: string[]) {
    for (const line of lines.slice(1)) {
      const [kind, ...fields] = line.split(' ')
      if (kind === Statement.show) this.shown.set(fields[1], fields.slice(3).map(Number))
      else if (kind === Statement.rule) this.addRule(fields.map(Number))
      else if (kind === Statement.minimize) {
        const numbers = fields.map(Number)
        for (let at = 2; at < numbers.length; at += 2) {
          this.costs.push({ priority: numbers[0], literal: numbers[at], weight: numbers[at + 1] })
        }
      } else if (kind !== Statement.end) throw new Untranslatable()
    }
  }

  private addRule([choice, heads, head, weighted, ...body]: number[]): void {
    if (heads !== 1) throw new Untranslatable()
    if (choice) return void this.choices.add(head)
    if (!this.bodies.has(head)) this.bodies.set(head, [])
    this.bodies
      .get(head)!
      .push(
        weighted
          ? { least: body[0], literals: everySecond(body, 2), weights: everySecond(body, 3) }
          : { literals: body.slice(1) },
      )
  }
}

function translate(program: Program, moves: Step[], ground: GroundProgram, clock: Clock): void {
  const truths = new Map<number, Truth>()
  const pending = new Set<number>()
  moves.forEach((step, edge) => {
    const [atom] = ground.shown.get(moveAtom(step))!
    truths.set(atom, { variables: [edge], negated: false, row: step.robot.index })
  })

  function truthOfBody({ literals, weights, least }: Body): Truth {
    if (!weights) return literals.length ? program.all(literals.map(truthOf)) : TRUE
    return program.atLeast(
      literals.map((literal, at) => ({ truth: truthOf(literal), weight: weights[at] })),
      least!,
    )
  }

  // Without circles, an atom holds exactly if one of its bodies does.
  function truthOf(literal: number): Truth {
    if (literal < 0) return not(truthOf(-literal))
    if (!truths.has(literal)) {
      const tooMuch = pending.size > DEEPEST || program.gateEntries > MOST_GATE_ENTRIES
      if (tooMuch || pending.has(literal) || ground.choices.has(literal)) throw new Untranslatable()
      if (truths.size % 1_000 === 0) clock.check()
      pending.add(literal)
      truths.set(literal, program.any((ground.bodies.get(literal) ?? []).map(truthOfBody)))
      pending.delete(literal)
    }
    return truths.get(literal)!
  }

  for (const [atom, literals] of ground.shown) {
    if (atom.startsWith('violation(site_rule,'))
      program.addCost(VIOLATION_PRIORITY, { truth: truthOfBody({ literals }), weight: 1 })
  }
  for (const { priority, literal, weight } of ground.costs) {
    if (weight) program.addCost(priority, { truth: truthOf(literal), weight })
  }
}

/**
 * Adds ground site rules to a program whose edges are `moves`: each broken constraint and each preference as a cost.
 * False, and the program is spoilt, if they go round in a circle or are too large.
 */
export function addGroundRules(program: Program, moves: Step[], aspif: string[], clock: Clock): boolean {
  try {
    translate(program, moves, new GroundProgram(aspif), clock)
    return true
  } catch (error) {
    if (error instanceof Untranslatable) return false
    throw error
  }
}
