/** Set by the Linux launcher, which has told Chromium to do without a display and put the user's words after `--`. */
const COMMAND_SWITCH = '--yardmaster-command'
const COMMAND_FLAGS = ['-h', '--help', '-V', '--version', '--browser']

export type Start = { command: string[] } | { data?: string; isSelfTest: boolean }

/** What the words after the program's name ask for. Switches that are not ours are Chromium's. */
export function startOf(args: string[]): Start {
  if (args[0] === COMMAND_SWITCH) return { command: args.slice(args.indexOf('--') + 1) }
  let data: string | undefined
  for (let at = 0; at < args.length; at++) {
    const word = args[at]
    if (word === '--data' && at + 1 < args.length) data = args[++at]
    else if (word.startsWith('--data=')) data = word.slice('--data='.length)
    else if (word === '--data' || !word.startsWith('-') || COMMAND_FLAGS.includes(word)) return { command: args }
  }
  return { data, isSelfTest: args.includes('--self-test') }
}
