// Reads a ground program in clingo's "aspif" format: one statement a line, in numbers.
// An atom is a positive number, and its negative, as a literal, stands for `not`.

const Statement = { end: '0', rule: '1', minimize: '2', show: '4' }

/** All of its literals hold or, with `least`, their weights add up to that. */
export interface Body {
  literals: number[]
  weights?: number[]
  least?: number
}

export interface GroundProgram {
  bodies: Map<number, Body[]>
  /** The atoms that are chosen freely. */
  choices: Set<number>
  /** The text of each shown atom, and the literals that make it true. */
  shown: Map<string, number[]>
  costs: { priority: number; literal: number; weight: number }[]
}

const everySecond = (numbers: number[], from: number): number[] => numbers.slice(from).filter((_, at) => at % 2 === 0)

/** Undefined if it has more than rules with one head, costs and shown atoms. */
export function readAspif(lines: string[]): GroundProgram | undefined {
  const program: GroundProgram = { bodies: new Map(), choices: new Set(), shown: new Map(), costs: [] }
  for (const line of lines.slice(1)) {
    const [kind, ...fields] = line.split(' ')
    if (kind === Statement.show) program.shown.set(fields[1], fields.slice(3).map(Number))
    else if (kind === Statement.minimize) {
      const numbers = fields.map(Number)
      for (let at = 2; at < numbers.length; at += 2) {
        program.costs.push({ priority: numbers[0], literal: numbers[at], weight: numbers[at + 1] })
      }
    } else if (kind === Statement.rule && fields[1] === '1') addRule(program, fields.map(Number))
    else if (kind !== Statement.end) return undefined
  }
  return program
}

function addRule({ bodies, choices }: GroundProgram, [choice, , head, weighted, ...body]: number[]): void {
  if (choice) return void choices.add(head)
  if (!bodies.has(head)) bodies.set(head, [])
  bodies
    .get(head)!
    .push(
      weighted
        ? { least: body[0], literals: everySecond(body, 2), weights: everySecond(body, 3) }
        : { literals: body.slice(1) },
    )
}
