import type { FloorPlan } from '@shared/operations'
import type { Station } from '@shared/site'
import type { Paint } from './scene'
import { BOLT, cross, draw, line, polygon, STATION_SHAPES } from './shapes'
import { boxAround, type Box, type Point } from './view'

export const ZONE_MARGIN = 16

export function paintGrid({ context, view, palette }: Paint): void {
  const step = view.roundMetres(50)
  const corner = view.toPlant({ x: 0, y: 0 })
  const pixels = step * view.scale
  draw(context, { stroke: palette.grid }, () => {
    for (let x = view.screenX(Math.ceil(corner.x / step) * step); x < view.width; x += pixels) {
      line(context, { x: Math.round(x) + 0.5, y: 0 }, { x: Math.round(x) + 0.5, y: view.height })
    }
    for (let y = view.screenY(Math.floor(corner.y / step) * step); y < view.height; y += pixels) {
      line(context, { x: 0, y: Math.round(y) + 0.5 }, { x: view.width, y: Math.round(y) + 0.5 })
    }
  })
}

const heightOf = ({ widthMetres }: FloorPlan, picture: HTMLImageElement): number =>
  (widthMetres * picture.height) / picture.width

export function floorPlanCorners(plan: FloorPlan, picture: HTMLImageElement): Point[] {
  const { x, y, widthMetres, rotation = 0 } = plan
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)]
  return [0, widthMetres].flatMap((across) =>
    [0, heightOf(plan, picture)].map((up) => ({ x: x + across * cos - up * sin, y: y + across * sin + up * cos })),
  )
}

export function paintFloorPlan({ context, view, palette }: Paint, picture: HTMLImageElement, plan: FloorPlan): void {
  context.save()
  context.globalAlpha = 0.45
  // Drawings are dark on white, which would glare in a dark room.
  if (palette.theme === 'dark') context.filter = 'invert(1) hue-rotate(180deg)'
  const height = heightOf(plan, picture) * view.scale
  context.translate(view.screenX(plan.x), view.screenY(plan.y))
  context.rotate(-(plan.rotation ?? 0))
  context.drawImage(picture, 0, -height, plan.widthMetres * view.scale, height)
  context.restore()
}

export interface Zone extends Box {
  name: string
}

/** A zone is only a name that stations share; it is drawn as the box around them. */
export function zonesOf(stations: Station[]): Zone[] {
  return [...Map.groupBy(stations, (station) => station.zone)].flatMap(([name, members]) => {
    const box = boxAround(members)
    return name !== undefined && box ? { name, ...box } : []
  })
}

export function paintZones({ context, view, palette }: Paint, zones: Zone[]): void {
  context.save()
  for (const { left, right, bottom, top } of zones) {
    const width = (right - left) * view.scale + 2 * ZONE_MARGIN
    const height = (top - bottom) * view.scale + 2 * ZONE_MARGIN
    const outline = (): void =>
      context.roundRect(view.screenX(left) - ZONE_MARGIN, view.screenY(top) - ZONE_MARGIN, width, height, 6)
    context.globalAlpha = 0.06
    draw(context, { fill: palette.station }, outline)
    context.globalAlpha = 0.3
    draw(context, { stroke: palette.station }, outline)
  }
  context.restore()
}

export function paintStations({ context, view, palette }: Paint, stations: Station[], radius: number): void {
  const detailed = radius >= 4
  for (const station of stations) {
    const at = view.toScreen(station)
    const colour = station.closed ? palette.medium : palette.station
    const fill = station.kind === 'transfer' || !detailed ? colour : palette.floor
    draw(
      context,
      { fill: station.closed && detailed ? palette.floor : fill, stroke: detailed ? colour : undefined, width: 1.25 },
      () => polygon(context, at, STATION_SHAPES[station.kind], radius),
    )
    if (station.closed) draw(context, { stroke: colour, width: 2 }, () => cross(context, at, radius + 1))
    else if (station.kind === 'charger' && detailed)
      draw(context, { fill: colour }, () => polygon(context, at, BOLT, radius))
  }
}
