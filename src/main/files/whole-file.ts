import { createWriteStream, type WriteStream } from 'node:fs'
import { access, constants, link, lstat, readdir, realpath, rename, rm, stat } from 'node:fs/promises'
import { join, parse, sep } from 'node:path'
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

/** Gives a draft this name, unless a file has it. */
async function claim(draft: string, path: string): Promise<boolean> {
  try {
    await link(draft, path)
  } catch {
    // Memory sticks and some shares have no links, which alone can test and name in one step.
    if (await lstat(path).catch(() => undefined)) return false
    await rename(draft, path)
  }
  return true
}

/** Writes a new file and returns its path. If the name is taken, it gets a number: `log (2).csv`. */
export async function addFile(folder: string, name: string, fill: Fill): Promise<string> {
  const { name: stem, ext } = parse(name)
  try {
    const leftByCrash = (await readdir(folder)).filter(
      (file) => file.startsWith(`${name}.`) && file.endsWith('.partial'),
    )
    for (const file of leftByCrash) await rm(join(folder, file), { force: true }).catch(() => undefined)
    return await throughDraft(join(folder, name), fill, async (draft) => {
      for (let number = 1; ; number++) {
        const path = join(folder, number === 1 ? name : `${stem} (${number})${ext}`)
        if (await claim(draft, path)) return path
      }
    })
  } catch (error) {
    throw cannotWrite(join(folder, name), error)
  }
}

/** Refuses a folder that is gone or read-only, without touching it. It is never made: it may be a share's mount point. */
export async function checkFolder(folder: string): Promise<void> {
  await access(folder + sep, constants.W_OK).catch((error: unknown) => Promise.reject(cannotWrite(folder, error)))
}

/** Refuses a folder that takes no file now. */
export async function tryWritingIn(folder: string): Promise<void> {
  const trial = throughDraft(
    join(folder, 'yardmaster'),
    (out) => out.write('trial'),
    async () => undefined,
  )
  await trial.catch((error: unknown) => Promise.reject(cannotWrite(folder, error)))
}
