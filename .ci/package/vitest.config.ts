import usual from '../../vitest.config.ts'

export default { ...usual, test: { ...usual.test, include: ['.ci/package/*.test.ts'] } }
