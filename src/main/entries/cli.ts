import { runCommandLine } from '../hosts/cli/program'

await runCommandLine(process.argv, import.meta.dirname)
