import { message } from '@shared/messages'
import type { Place, Site } from '@shared/site'
import { OpenQuestion } from '../refusals'
import type { Warnings } from '../warnings'

// Coordinates without a unit are metres, unless that puts them where they cannot be.

/** No robot or station stands further from its site than this, or than ten times the site's size. */
const FAR_METRES = 500
const SUSPECT_METRES = 100
/** Hardly a plant is this wide. */
const WIDE_METRES = 2_000

interface Box {
  size: number
  metresTo(place: Place): number
}

function boxAround(places: Place[]): Box {
  const [[left, right], [bottom, top]] = (['x', 'y'] as const).map((axis) =>
    places.reduce(
      ([low, high], place) => [Math.min(low, place[axis]), Math.max(high, place[axis])],
      [Infinity, -Infinity],
    ),
  )
  return {
    size: Math.hypot(right - left, top - bottom),
    metresTo: ({ x, y }) => Math.hypot(Math.max(left - x, 0, x - right), Math.max(bottom - y, 0, y - top)),
  }
}

const kilometres = (metres: number): number => Math.round(metres / 100) / 10

export function checkScale(places: Place[], site: Site | undefined, warnings: Warnings): void {
  const known = [...(site?.stations ?? []), ...(site?.routes?.nodes ?? [])]
  if (!places.length) return
  if (!known.length) {
    const { size } = boxAround(places)
    if (size > WIDE_METRES) warnings.add(message('list.wide-spread', { kilometres: kilometres(size) }))
    return
  }
  const { size, metresTo } = boxAround(known)
  const away = places.map(metresTo).sort((a, b) => b - a)
  if (away[0] <= Math.max(SUSPECT_METRES, 2 * size)) return
  const figures = { kilometres: kilometres(away[0]), size: Math.round(size) }
  const fitsIn = (perMetre: number): boolean =>
    places.every(({ x, y }) => metresTo({ x: x / perMetre, y: y / perMetre }) <= Math.max(SUSPECT_METRES, size))
  const areMostFar = away[(away.length - 1) >> 1] > Math.max(FAR_METRES, 10 * size)
  if (areMostFar && [100, 1_000].some(fitsIn)) throw new OpenQuestion(message('list.which-unit', figures), 'unit')
  warnings.add(message('list.far-from-site', figures))
}
