import { allAssignments, type Candidates } from '../../planning/round/candidates'
import { runClingo } from '../clingo'
import { inTime } from '../clock'
import { FactList } from '../fact-list'
import type { SiteRules } from '../site-rules/compile'
import { addPlantFacts, PREFIX, VOCABULARY } from '../site-rules/vocabulary'
import { readAspif, type GroundProgram } from './aspif'
import { demandRules } from './demand'

const MOST_STATEMENTS = 1_000_000

/** Whether to list the atoms that the moves can make true, rather than offer each robot with each value. */
function isWorthListing({ round, columns, column }: Candidates, { uses }: SiteRules): boolean {
  const isSparse = uses.has('distance') || 4 * column.length < round.free.length * columns.length
  return column.length <= (isSparse ? 100_000 : 3_000)
}

function listAtoms(facts: FactList, candidates: Candidates, { uses, names }: SiteRules): string {
  const { round } = candidates
  const assignments = [...round.held, ...allAssignments(candidates, candidates)]
  const choices = [...uses].flatMap((name) => {
    const { takes, ofMove } = VOCABULARY.get(name)!
    if (!ofMove) return []
    const atoms = assignments.map((assignment) => {
      const values = ofMove(assignment, round)
      return values && names.termsOf([assignment.robot.source.id, ...values])
    })
    for (const terms of new Set(atoms)) if (terms) facts.add(`may_${name}`, terms)
    const variables = takes.map((_, place) => `V${place}`).join()
    return `{ ${PREFIX}${name}(${variables}) } :- may_${name}(${variables}).`
  })
  return choices.join('\n')
}

function offerAtoms(facts: FactList, candidates: Candidates, rules: SiteRules): string {
  for (const name of rules.uses) {
    const { ofMove, among } = VOCABULARY.get(name)!
    if (!ofMove) continue
    const values = [candidates.round.robots.map(({ source }) => source.id), among?.(candidates) ?? []]
    values.forEach((list, place) => {
      for (const value of new Set(list)) facts.add('may', `${name},${place},${rules.names.termsOf([value])}`)
    })
  }
  return demandRules(rules)
}

/**
 * The site rules as clingo grounds them, over free choices of the vocabulary's atoms that these candidates can make
 * true, and perhaps more. Undefined if that takes too long or comes out too large.
 */
export async function groundRules(
  candidates: Candidates,
  rules: SiteRules,
  timeoutMs: number,
  listed = isWorthListing(candidates, rules),
): Promise<GroundProgram | undefined> {
  const facts = new FactList()
  addPlantFacts(facts, candidates.round, rules)
  const choices = (listed ? listAtoms : offerAtoms)(facts, candidates, rules)
  const shown = [...VOCABULARY].flatMap(([name, { takes, ofMove }]) =>
    ofMove ? `#show ${PREFIX}${name}/${takes.length}.` : [],
  )
  const text = [rules.program, choices, '#show violation/2.', ...shown, facts.text()].join('\n')
  const output = await inTime(() => runClingo(text, '--mode=gringo --output=intermediate --warn=none', timeoutMs))
  if (output?.refused) throw new Error(`clingo: ${output.messages}`)
  return output && output.lines.length <= MOST_STATEMENTS ? readAspif(output.lines) : undefined
}
