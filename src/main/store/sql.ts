import { gunzipSync, gzipSync } from 'node:zlib'
import type { Database, Statement } from 'better-sqlite3'
import { storageFailure } from './failures'
import { logRowHolds } from './log-search'

/** A database whose statements are prepared once each. Values always travel as parameters. */
export class Sql {
  private readonly statements = new Map<string, Statement>()
  private readonly inTransaction: (work: () => unknown) => unknown

  constructor(readonly db: Database) {
    this.inTransaction = db.transaction((work: () => unknown) => work())
    db.function('log_row_holds', { deterministic: true }, logRowHolds)
  }

  /** Returns the number of the last row inserted. */
  run(sql: string, ...values: unknown[]): number {
    return Number(this.statement(sql).run(...values).lastInsertRowid)
  }

  row<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.statement(sql).get(...values) as Row | undefined
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.statement(sql).all(...values) as Row[]
  }

  /** The parsed `record` column of each row. */
  records<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.rows<{ record: string }>(sql, ...values).map(({ record }) => JSON.parse(record) as Value)
  }

  /** All of the work or none of it. A disk that fails comes back as a `UserError` of kind `unavailable`. */
  transaction<Result>(work: () => Result): Result {
    try {
      return this.inTransaction(work) as Result
    } catch (error) {
      throw storageFailure(error, this.db.name)
    }
  }

  private statement(sql: string): Statement {
    let statement = this.statements.get(sql)
    if (!statement) this.statements.set(sql, (statement = this.db.prepare(sql)))
    return statement
  }
}

export const pack = (json: string): Buffer => gzipSync(json, { level: 3 })
export const unpack = <Value>(gzip: Buffer): Value => JSON.parse(gunzipSync(gzip).toString()) as Value
