import { LANGUAGES, say, type MessageCode } from '@shared/messages'

type Column = string | null

/** For SQLite: whether a log row holds this text in any case, as it reads in any language. */
export function logRowHolds(
  search: string,
  robot: Column,
  action: Column,
  target: Column,
  reason: Column,
  operator: Column,
  detail: Column,
): number {
  const worded = LANGUAGES.flatMap((language) => [
    action && `${say({ code: `report.word-${action}` as MessageCode }, language)} ${target ?? ''}`,
    action && `${action} ${target ?? ''}`,
    detail && say(JSON.parse(detail), language),
  ])
  return Number([robot, target, reason, operator, ...worded].join('\n').toLowerCase().includes(search.toLowerCase()))
}
