import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

/** Slows down the guessing of passwords. Guesses from one computer never lock a person out at another. */
export class GuessLimit {
  private readonly ofName = new RateLimiterMemory({ points: 5, duration: 60 })
  private readonly ofAddress = new RateLimiterMemory({ points: 30, duration: 300 })

  /** A try counts before it is checked, so that many at once gain nothing. Returns how to take back one that was right. */
  async count(address: string, name: string): Promise<() => Promise<unknown>> {
    const key = JSON.stringify([address, name])
    try {
      await this.ofName.consume(key)
      await this.ofAddress.consume(address)
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal
      const seconds = Math.max(1, Math.ceil(refusal.msBeforeNext / 1_000))
      throw new UserError(message('access.too-many-tries', { seconds }), 'unavailable')
    }
    return () => Promise.all([this.ofName.delete(key), this.ofAddress.reward(address)])
  }
}
