import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'

/** Chance that follows from a seed. */
export class Dice {
  private readonly generator: ReturnType<typeof xoroshiro128plus>

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed)
    // Neighbouring seeds begin alike.
    this.generator.jump()
  }

  /** From 0 up to 1. */
  fraction(): number {
    return uniformFloat64(this.generator)
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit)
  }

  pick<One>(list: One[]): One {
    return list[this.below(list.length)]
  }
}
