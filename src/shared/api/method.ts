import { z } from 'zod'

/** A call that the screens can make: the schema of its argument, and the type of its answer. */
export interface Method<Input extends z.ZodType, Output> {
  input: Input
  /** Never there: it only carries the type. */
  output?: () => Output
}

export function returns<Output = void>(): <Input extends z.ZodType>(input: Input) => Method<Input, Output> {
  return (input) => ({ input })
}

export const nothing = z.strictObject({})

/** A file for the screen to save. */
export interface Download {
  fileName: string
  mediaType: string
  base64: string
}
