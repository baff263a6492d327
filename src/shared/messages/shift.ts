export const shiftMessages = {} as const
