import { InvalidArgumentError, Option, type Command } from 'commander'

/** A parser for an option that takes a number from `least` to `most`. */
export function numberBetween(least: number, most: number, { whole = false } = {}): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text)
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value
    throw new InvalidArgumentError(`It must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`)
  }
}

export const dataOption = (): Option =>
  new Option('--data <dir>', "the data folder (default: in the user's settings folder)")

/** `--data` means the same before a command as after it. */
export function withData<Options extends object>(program: Command, options: Options): Options {
  return { data: program.opts().data, ...options }
}
