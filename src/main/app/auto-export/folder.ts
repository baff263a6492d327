import { homedir } from 'node:os'
import { isAbsolute, resolve } from 'node:path'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

/** A folder as people type or paste it: with `~`, or in the quotes that "Copy as path" adds. */
export function typedFolder(typed: string): string {
  const folder = typed.replace(/^(["'])(.*)\1$/, '$2').replace(/^~(?=$|[/\\])/, () => homedir())
  if (!isAbsolute(folder) || folder.includes('\0')) throw new UserError(message('auto-export.relative', { folder }))
  return resolve(folder)
}
