import { say, type Message } from '@shared/messages'

/** On standard error, so that standard output stays the result alone. */
export const warn = (warning: Message): void => console.error(`yardmaster: ${say(warning)}`)
