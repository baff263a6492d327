import { nodeChildren, type StartChild } from '../../solver/child'

/** How a command starts its solver. The desktop package cannot act as Node, so there it is a utility process. */
export const childrenIn: (builtFolder: string) => StartChild =
  (process as { type?: string }).type === 'browser'
    ? (await import('../electron/utility-children')).utilityChildren
    : nodeChildren
