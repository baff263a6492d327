import {
  casesSection,
  commandSection,
  growthSection,
  integerProgramsSection,
  limitsSection,
  thousandSection,
} from '../rounds/large'

const METHOD =
  'Times are the `solveMs` of the built solver process. They include passing the round to the process and the plan back, ' +
  'the distances, all five levels, the check by clingo and the explanations. A first round runs in a new process, as in ' +
  '`yardmaster solve`. Later rounds run in the same process, as in the console. Where a run is repeated, the figure is ' +
  'the median. MB is the peak memory of the solver process.\n\n' +
  'To make machines comparable, each time is also given in brackets as a multiple of a reference: the time that SciPy ' +
  'needs for one plain 1,000 × 1,000 assignment problem, measured just before each table.'

export default async function rounds({ quick, cases }: { quick: boolean; cases?: string }): Promise<string> {
  const parts = ['## Rounds', METHOD]
  for (const measure of [integerProgramsSection, thousandSection, commandSection, growthSection, limitsSection]) {
    parts.push(await measure(quick))
  }
  if (cases) parts.push(await casesSection(cases, quick))
  return parts.join('\n\n')
}
