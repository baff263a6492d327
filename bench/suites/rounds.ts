import { casesSection, growthSection, integerProgramsSection, limitsSection, thousandSection } from '../rounds/large'
import { studySection } from '../rounds/study'

const METHOD =
  'Times are `solveMs` of the built solver process: handing the round over, distances, all five levels, the check ' +
  'by clingo, the explanations and handing the plan back. A first round is that of a new process, as in ' +
  '`yardmaster solve`; next rounds follow on the same process, as in the console. Figures are medians where a run ' +
  'is repeated. A yardstick is what SciPy takes for one plain 1,000 × 1,000 assignment, timed before each table. ' +
  'MB is the most memory that the solver process held.'

export default async function rounds({ quick, cases }: { quick: boolean; cases?: string }): Promise<string> {
  const parts = ['## Rounds', METHOD]
  for (const measure of [studySection, integerProgramsSection, thousandSection, growthSection, limitsSection]) {
    parts.push(await measure(quick))
  }
  if (cases) parts.push(await casesSection(cases, quick))
  return parts.join('\n\n')
}
