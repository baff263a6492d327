import type { ImportPreview, ListView } from '@shared/api/imports'
import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Site } from '@shared/site'
import type { Imported } from '../../files/import-file'
import type { ImportRequest } from '../../files/import-request'
import { OpenQuestion } from '../../files/refusals'
import { connectToParent, type StartChild } from '../../solver/child'

// A large file takes seconds and much memory to read or write. A process of its own does that, so dispatch goes on.

const LONGEST_JOB_MS = 5 * 60_000

export type Reading = Pick<ImportPreview, 'list' | 'refusal'> & { imported?: Imported }

type ReadJob = Omit<ImportRequest, 'bytes' | 'onList' | 'picture'> & { base64: string; picture?: string }

async function read({ base64, picture, ...request }: ReadJob): Promise<Reading> {
  const { importFile } = await import('../../files/import-file')
  let list: ListView | undefined
  try {
    const imported = importFile({
      ...request,
      bytes: Buffer.from(base64, 'base64'),
      picture: () => (picture === undefined ? undefined : Buffer.from(picture, 'base64')),
      onList: (view) => (list = view),
    })
    return { list, imported }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return {
      list,
      refusal: { message: error.detail, option: error instanceof OpenQuestion ? error.option : undefined },
    }
  }
}

const JOBS = {
  async read(job: ReadJob): Promise<Reading> {
    const reading = await read(job)
    if (reading.refusal?.option !== 'encoding') return reading
    // In any code page the columns show, and with them the form for which an encoding may be remembered.
    const { list } = await read({ ...job, options: { ...job.options, encoding: 'windows-1252' } })
    return { ...reading, list }
  },
  async writeLif(input: {
    site: Site
    now: number
    fleetTypes: string[]
  }): Promise<{ base64: string; warnings: Message[] }> {
    const { writeLif } = await import('../../files/layout/write-lif')
    const { text, warnings } = writeLif(input.site, input.now, input.fleetTypes)
    return { base64: Buffer.from(text).toString('base64'), warnings }
  },
}

type Jobs = typeof JOBS

type Answer = { output: unknown } | { failure: Message }

export function serveFileJobs(): void {
  const parent = connectToParent()
  const send = (answer: Answer): void => parent.send(answer)
  parent.onMessage((request) => {
    const { job, input } = request as { job: keyof Jobs; input: never }
    JOBS[job](input).then(
      (output) => send({ output }),
      (error: unknown) => send({ failure: detailOf(error) }),
    )
  })
}

export async function inFileProcess<Job extends keyof Jobs>(
  startChild: StartChild,
  job: Job,
  input: Parameters<Jobs[Job]>[0],
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  const child = startChild('files')
  const timer = setTimeout(() => child.kill(), LONGEST_JOB_MS)
  const answer = await new Promise<Answer>((resolve) => {
    child.onMessage((answer) => resolve(answer as Answer))
    child.onExit(() => resolve({ failure: message('import.ended') }))
    child.send({ job, input })
  })
  clearTimeout(timer)
  child.kill()
  if ('failure' in answer) throw new UserError(answer.failure, 'unavailable')
  return answer.output as Awaited<ReturnType<Jobs[Job]>>
}
