import type { Database } from 'better-sqlite3'

/** Marks a file as ours: "YARD". */
export const APPLICATION_ID = 0x59415244

const inOrder = (files: Record<string, string>): string[] =>
  Object.keys(files)
    .sort()
    .map((name) => files[name])

/** Migration n leads from format n − 1 to n. A released one is never edited: add the next. */
export const MIGRATIONS = inOrder(
  import.meta.glob<string>('./migrations/*.sql', { query: '?raw', import: 'default', eager: true }),
)
export const ACCESS_MIGRATIONS = inOrder(
  import.meta.glob<string>('./access-migrations/*.sql', { query: '?raw', import: 'default', eager: true }),
)

export const formatOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number

/** Each step commits together with its number, so a crash leaves the format before it or the one after. */
export function migrate(db: Database, backUp: (format: number) => void, migrations: string[] = MIGRATIONS): void {
  const isNew = formatOf(db) === 0
  for (let format = formatOf(db); format < migrations.length; format++) {
    if (!isNew) backUp(format)
    db.transaction(() => {
      db.exec(migrations[format])
      db.pragma(`application_id = ${APPLICATION_ID}`)
      db.pragma(`user_version = ${format + 1}`)
    })()
  }
}
