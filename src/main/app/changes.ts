/** Lets screens wait for the next change instead of asking over and over. */
export class Changes {
  /** Starts from the clock, so that a screen which outlives a restart never mistakes the new state for its own. */
  revision = Date.now()
  private readonly waiting = new Set<() => void>()

  announce(): void {
    this.revision++
    for (const wake of this.waiting) wake()
  }

  /** Resolves once the revision differs from this one, and after `patienceMs` at the latest. */
  async after(revision: number | undefined, patienceMs: number): Promise<void> {
    if (revision !== this.revision) return
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        clearTimeout(timer)
        this.waiting.delete(wake)
        // Not at once: the change that woke us may be the first of several.
        setImmediate(resolve)
      }
      const timer = setTimeout(wake, patienceMs)
      this.waiting.add(wake)
    })
  }
}
