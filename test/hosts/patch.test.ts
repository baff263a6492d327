import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { patchBetween, patched } from '@shared/patch'
import { runs } from '../support/runs'

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, 'a', true, null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'constructor', '__proto__'), fc.option(tie('value'), { nil: undefined })),
    fc.uniqueArray(fc.record({ id: fc.constantFrom(...'pqrst'), held: tie('value') }), { selector: ({ id }) => id }),
  ),
}))
const asJson = (any) => (any === undefined ? any : JSON.parse(JSON.stringify(any)))

test('a patch that has crossed as JSON turns any value into any other', () => {
  fc.assert(
    fc.property(value, value, (before, after) => {
      expect(patched(asJson(before), asJson(patchBetween(before, after)))).toEqual(asJson(after))
      expect(patchBetween(after, asJson(after))).toBeUndefined()
    }),
    runs(2_000),
  )
})
