import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { BOUNDS } from '@shared/bounds'
import { causeOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'

const CHUNK_BYTES = 2 ** 20
const STANDARD_INPUT = 0

const CAUSES: Record<string, Message> = {
  ENOENT: message('file.not-found'),
  ENOTDIR: message('file.not-found'),
  EISDIR: message('file.folder'),
  EACCES: message('file.forbidden'),
  EPERM: message('file.forbidden'),
}

export function refuseOversized(bytes: number): void {
  if (bytes > BOUNDS.fileBytes) throw new UserError(message('file.too-large', { limit: BOUNDS.fileBytes / 2 ** 20 }))
}

/** Standard input may be set not to wait for its writer, and then has to be asked again. */
function readSome(descriptor: number, into: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, into)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    }
  }
}

/** A pipe tells no size, so the limit is also held while reading. */
function readAll(descriptor: number): Buffer {
  refuseOversized(fstatSync(descriptor).size)
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES)
  const chunks: Buffer[] = []
  let total = 0
  for (let count = readSome(descriptor, buffer); count > 0; count = readSome(descriptor, buffer)) {
    total += count
    refuseOversized(total)
    chunks.push(Buffer.from(buffer.subarray(0, count)))
  }
  return Buffer.concat(chunks, total)
}

/** A file, a named pipe or, as `-` or `/dev/stdin`, standard input. */
export function readBytes(path: string): Buffer {
  let descriptor = STANDARD_INPUT
  try {
    // Standard input may be a socket, which cannot be opened by its name.
    if (path !== '-' && path !== '/dev/stdin') descriptor = openSync(path, 'r')
    return readAll(descriptor)
  } catch (error) {
    if (error instanceof UserError) throw error
    const { code = '' } = error as NodeJS.ErrnoException
    throw new UserError(CAUSES[code] ?? message('file.unreadable', { cause: causeOf(error) }))
  } finally {
    if (descriptor !== STANDARD_INPUT) closeSync(descriptor)
  }
}
