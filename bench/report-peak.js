// Loaded before a command, this makes it say as it ends the most kilobytes of memory that it ever held.
import { readFileSync } from 'node:fs'

/** On Linux `maxRSS` starts at the peak of the process that started this one. */
const peak = () =>
  process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS

process.on('exit', () => console.error(`peak ${peak()}`))
