export const dispatchMessages = {} as const
