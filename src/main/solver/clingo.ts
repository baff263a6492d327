import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { runInNewContext } from 'node:vm'
import { TimeUp } from './clock'

// clingo in this thread. The package's own interface returns no ground program and crashes on programs over 1 MiB,
// which it copies onto the stack. So this loads its single-threaded module directly and feeds it through standard
// input. That is why package.json names one exact version.

/** Node's types lack it. */
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>
  Instance: new (code: object, imports: object) => { exports: object }
  Memory: new () => { buffer: ArrayBuffer }
}

interface Module {
  ccall(name: 'run', returns: 'number', types: string[], values: string[]): number
}

interface Host {
  stdin(): number | null
  print(line: string): void
  printErr(line: string): void
  instantiateWasm(imports: object, done: (instance: object) => void): void
}

export interface ClingoOutput {
  lines: string[]
  /** Errors and remarks, each starting with a place such as `/dev/stdin:3:7-12`. */
  messages: string
  /** The program has a syntax error or an unsafe variable. */
  refused: boolean
}

const INPUT_ERROR = 65
const OTHER_ERRORS = [33, 128]

/** clingo never forgets a term that it has seen. An instance whose memory has grown past this is replaced. */
const MOST_BYTES = 128 * 2 ** 20

let compiled: object | undefined
let loading: Promise<Run> | undefined

type Run = (program: string, options: string, lines: string[]) => ClingoOutput

async function load(): Promise<Run> {
  const packageFile = pathToFileURL(createRequire(import.meta.url).resolve('clingo-wasm/package.json'))
  const factory: { default(host: Host): Promise<Module> } = await import(
    /* @vite-ignore */ new URL('dist/clingo.js', packageFile).href
  )
  const code = (compiled ??= await WebAssembly.compile(await readFile(new URL('dist/clingo.wasm', packageFile))))
  let memory: { buffer: ArrayBuffer }
  let input = new Uint8Array()
  let position = 0
  let lines: string[] = []
  let messages: string[] = []
  const module = await factory.default({
    stdin: () => (position < input.length ? input[position++] : null),
    print: (line) => lines.push(line),
    printErr: (line) => messages.push(line),
    instantiateWasm(imports, done) {
      const instance = new WebAssembly.Instance(code, imports)
      memory = Object.values(instance.exports).find((one) => one instanceof WebAssembly.Memory)!
      done(instance)
    },
  })
  return (program, options, printed) => {
    input = new TextEncoder().encode(program)
    position = 0
    lines = printed
    messages = []
    const status = module.ccall('run', 'number', ['string', 'string'], ['', `${options} /dev/stdin`])
    if (memory.buffer.byteLength > MOST_BYTES) loading = undefined
    if (OTHER_ERRORS.includes(status)) throw new Error(`clingo: ${messages.join(' ').trim() || `status ${status}`}`)
    return { lines, messages: messages.join('\n'), refused: status === INPUT_ERROR }
  }
}

/**
 * Throws `TimeUp` after `timeoutMs`. clingo cannot be asked to stop, but a script with a timeout is simply ended.
 * What it has printed by then is in `lines`.
 */
export async function runClingo(
  program: string,
  options: string,
  timeoutMs?: number,
  lines: string[] = [],
): Promise<ClingoOutput> {
  try {
    const run = await (loading ??= load())
    if (timeoutMs === undefined) return run(program, options, lines)
    const timeout = Math.max(1, Math.ceil(timeoutMs))
    return runInNewContext(
      'run(program, options, lines)',
      { run, program, options, lines },
      { timeout },
    ) as ClingoOutput
  } catch (error) {
    // An instance that has crashed, or was ended, stays broken.
    loading = undefined
    throw (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new TimeUp() : error
  }
}
