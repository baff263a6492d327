const told = new Set()

/** Skips a test that this computer cannot run, and says once what to install. With NO_SKIPS set, as in CI, it fails. */
export function skipForLackOf({ skip }, advice) {
  if (process.env.NO_SKIPS) throw new Error(advice)
  if (!told.has(advice)) process.stderr.write(`Skipped: ${advice}\n`)
  told.add(advice)
  skip(advice)
}
