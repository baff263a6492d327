import { createWriteStream, type WriteStream } from 'node:fs'
import { realpath, rename, rm, stat } from 'node:fs/promises'
import { finished } from 'node:stream/promises'
import { causeOf, UserError } from '@shared/errors'
import { message, type MessageCode } from '@shared/messages'

export type Fill = (out: WriteStream) => unknown

const CAUSES: Record<string, MessageCode> = {
  ENOSPC: 'save.full',
  EDQUOT: 'save.full',
  EACCES: 'save.read-only',
  EROFS: 'save.read-only',
  ENOENT: 'save.gone',
  ENOTDIR: 'save.gone',
  EBUSY: 'save.busy',
}

function cannotWrite(path: string, error: unknown): UserError {
  const code = CAUSES[(error as NodeJS.ErrnoException).code ?? '']
  return new UserError(message('host.cannot-write', { path, cause: code ? { code } : causeOf(error) }), 'unavailable')
}

async function writeStream(out: WriteStream, fill: Fill): Promise<void> {
  try {
    await Promise.all([finished(out), Promise.resolve(fill(out)).then(() => out.end())])
  } finally {
    // Closed first, or a file that is still being opened would appear after its removal.
    if (!out.closed) await new Promise<void>((resolve) => out.once('close', resolve).destroy())
  }
}

/** Writes a draft beside `path`, and hands that to `place` once it is whole and on the disk. */
async function throughDraft<Result>(
  path: string,
  fill: Fill,
  place: (draft: string) => Promise<Result>,
): Promise<Result> {
  const draft = `${path}.${process.pid}.partial`
  try {
    await writeStream(createWriteStream(draft, { flush: true }), fill)
    return await place(draft)
  } finally {
    await rm(draft, { force: true }).catch(() => undefined)
  }
}

/** A file that was there before stays whole until the new one is. A device or a pipe is written to directly. */
export async function replaceFile(path: string, fill: Fill): Promise<void> {
  try {
    const before = await stat(path).catch(() => undefined)
    if (before && !before.isFile()) return await writeStream(createWriteStream(path), fill)
    const target = before ? await realpath(path) : path
    await throughDraft(target, fill, (draft) => rename(draft, target))
  } catch (error) {
    throw cannotWrite(path, error)
  }
}
