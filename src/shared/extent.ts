import { BOUNDS } from './bounds'
import type { Fault, Path } from './faults'
import { message } from './messages'
import type { Place, Site } from './site'

// A site may lie anywhere, as in the coordinates of a survey. Only its size is limited.

const SAMPLES = 101

/** The median of a sample, so that one stray place does not move it. */
export function middleOf({ stations, routes }: Pick<Site, 'stations' | 'routes'>, otherwise: Place[] = []): Place {
  const places = [routes?.nodes, stations, otherwise].find((some) => some?.length) ?? [{ x: 0, y: 0 }]
  const count = Math.min(SAMPLES, places.length)
  const sample = Array.from({ length: count }, (_, index) => places[Math.floor((index * places.length) / count)])
  const median = (axis: 'x' | 'y'): number =>
    sample.map((place) => place[axis]).sort((a, b) => Math.abs(a) - Math.abs(b))[(count - 1) >> 1]
  return { x: median('x'), y: median('y') }
}

const isNear = (value: number, middle: number): boolean =>
  Math.abs(value - middle) <= BOUNDS.metres || Math.max(Math.abs(value), Math.abs(middle)) <= BOUNDS.metres

export const isWithinReach = ({ x, y }: Place, middle: Place): boolean => isNear(x, middle.x) && isNear(y, middle.y)

export function* farPlaces(places: Place[], middle: Place, path: Path): Iterable<Fault> {
  for (const [index, place] of places.entries()) {
    if (isWithinReach(place, middle)) continue
    const axis = isNear(place.x, middle.x) ? 'y' : 'x'
    const cause = message('input.too-far', { found: place[axis], limit: BOUNDS.metres, middle: middle[axis] })
    yield { path: [...path, index, axis], cause }
  }
}
