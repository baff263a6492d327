import { message, say, type Message } from './messages'

export type FailureKind =
  'invalid' | 'signed-out' | 'forbidden' | 'not-found' | 'conflict' | 'unavailable' | 'cancelled' | 'internal'

/** A failure as plain data, which is all that IPC carries. */
export interface Failure {
  kind: FailureKind
  message: Message
}

/** A failure whose message is meant for the person who caused it. Anything else that is thrown is a defect. */
export class UserError extends Error {
  constructor(
    readonly detail: Message,
    readonly kind: FailureKind = 'invalid',
  ) {
    super(say(detail))
    this.name = 'UserError'
  }
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Any failure as a message, for showing it in place of a result. */
export const detailOf = (error: unknown): Message =>
  error instanceof UserError ? error.detail : message('input.text', { text: causeOf(error) })
