import { causeOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'

/** Words an error of SQLite or the file system for the person who can mend it. Other errors come back as they are. */
export function storageFailure(error: unknown, path: string): unknown {
  const code = String((error as { code?: unknown } | undefined)?.code)
  const cause = causeOf(error)
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) return new UserError(message('store.full', { path }), 'unavailable')
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) {
    return new UserError(message('store.damaged', { path, cause }), 'unavailable')
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM|IOERR|BUSY)|E(ACCES|PERM|ROFS|NOTDIR|EXIST|NOENT|FBIG|IO)$)/.test(code)) {
    return new UserError(message('store.unwritable', { path, cause }), 'unavailable')
  }
  return error
}
