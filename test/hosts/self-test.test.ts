import { expect, test } from 'vitest'
import { screensAreBuilt, selfTest } from '@main/hosts/self-test'
import { nodeChildren } from '@main/solver/child'
import { scratchFolder } from '../support/scratch'

test('the self-test fails where the solver cannot start, although the console would go on with the greedy rule', async () => {
  const [empty, lines] = [scratchFolder(), []]
  expect(await selfTest(nodeChildren(empty), screensAreBuilt(empty), (line) => lines.push(line))).toBe(false)
  expect(lines).toEqual([expect.stringMatching(/^FAILED +Round: .*solver/)])
})
