import type { Question } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'

/** A refusal that one of the import options can settle. Each host shows that option in its own way. */
export class OpenQuestion extends UserError {
  constructor(
    detail: Message,
    readonly option: Question,
  ) {
    super(detail)
  }
}

export const at = (place: string | Message, cause: Message): Message => message('input.at', { place, cause })

export const atLine = (line: number, cause: Message): Message => at(message('file.line', { line }), cause)

/** Puts the file's name before whatever `read` refuses. */
export function namingFile<Result>(name: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (error instanceof OpenQuestion) throw new OpenQuestion(at(name, error.detail), error.option)
    throw error instanceof UserError ? new UserError(at(name, error.detail), error.kind) : error
  }
}

export function refuseTooMany(count: number, limit: number, things: Message): void {
  if (count > limit) throw new UserError(message('file.too-many', { limit, things }))
}
