import type { Place } from '@shared/site'

/** Whether a station, task, edge or limit applies to robots of this type. */
export function admits({ robotTypes }: { robotTypes?: string[] }, robotType: string | undefined): boolean {
  return !robotTypes || (robotType !== undefined && robotTypes.includes(robotType))
}

/** The length of a straight line, given in metres along each axis, in whole centimetres. */
export function straightCentimetres(dx: number, dy: number): number {
  const raised = 100 * Math.sqrt(dx * dx + dy * dy) + 0.5
  const rounded = Math.floor(raised)
  // `hypot` is more exact and many times slower. Its last digit matters only next to a half.
  return Math.abs(raised - rounded - 0.5) < 0.499999 ? rounded : Math.round(100 * Math.hypot(dx, dy))
}

export const apart = (a: Place, b: Place): number => Math.hypot(a.x - b.x, a.y - b.y)

/** From a place to the nearest point of the stretch between two others. */
export function metresFromLine(place: Place, a: Place, b: Place): number {
  const along = ((place.x - a.x) * (b.x - a.x) + (place.y - a.y) * (b.y - a.y)) / (apart(a, b) ** 2 || 1)
  const share = Math.min(1, Math.max(0, along))
  return apart(place, { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) })
}
