import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { carryOver } from '../../src/renderer/screens/configure/carry-over'
import { VOCABULARY } from '../../src/renderer/screens/configure/rules/vocabulary'
import { findingsOf } from '../../src/renderer/screens/what-if/measures'

const byId = (a, b) => a.id.localeCompare(b.id)

test('changes to different stations and fields are all kept when a draft is carried over, whoever saved first', () => {
  const fate = fc.constantFrom(
    'kept',
    'I remove',
    'they remove',
    'I add',
    'they add',
    'I move',
    'they close',
    'both edit',
  )
  fc.assert(
    fc.property(fc.array(fate, { maxLength: 12 }), (fates) => {
      const version = (absent, moved, closed) => ({
        stations: fates.flatMap((each, index) =>
          absent.includes(each)
            ? []
            : { id: `S${index}`, x: Number(moved.includes(each)), closed: closed.includes(each) },
        ),
      })
      const [moved, closed] = [
        ['I move', 'both edit'],
        ['they close', 'both edit'],
      ]
      const base = version(['I add', 'they add'], [], [])
      const mine = version(['I remove', 'they add'], moved, [])
      const theirs = version(['they remove', 'I add'], [], closed)
      const both = version(['I remove', 'they remove'], moved, closed)
      for (const { merged, clashed } of [carryOver(base, mine, theirs), carryOver(base, theirs, mine)]) {
        expect([merged.stations.toSorted(byId), clashed]).toEqual([both.stations.toSorted(byId), false])
      }
    }),
  )
})

test('two edges between the same nodes stay two, and a value that both changed is a clash that the draft wins', () => {
  const edge = { from: 'a', to: 'b' }
  const base = { edges: [edge, edge], max: 1 }
  const mine = { edges: [edge, { ...edge, length: 9 }], max: 2 }
  const theirs = { edges: [{ ...edge, closed: true }, edge], max: 3 }
  expect(carryOver(base, mine, theirs)).toEqual({
    merged: { edges: [theirs.edges[0], mine.edges[1]], max: 2 },
    clashed: true,
  })
})

test('the editor lists the very predicates that the manual does', () => {
  const manual = readFileSync('docs/site-rules.md', 'utf8').split('## Vocabulary')[1].split('\n## ')[0]
  const documented = [...manual.matchAll(/`(\w+\([^`]*\))`/g)].map(([, form]) => form)
  expect(Object.keys({ ...VOCABULARY.plant, ...VOCABULARY.plan }).sort()).toEqual([...new Set(documented)].sort())
})

test.each([
  [[100, 200], [90, 190], 'better'],
  [[100, 200], [100, 220], 'worse'],
  [[100, 200], [50, 210], 'mixed'],
  [[100, 200], [99, 199], 'same'],
  [[0, 0], [0, 0], 'same'],
])('waits of %j against %j are called %s', (saved, drafted, verdict) => {
  const results = (waits) => waits.map((waitMeanSeconds) => ({ waitMeanSeconds }))
  const findings = findingsOf({ saved: results(saved), drafted: results(drafted) })
  expect(findings.find(({ name }) => name === 'waitMean').verdict).toBe(verdict)
})
