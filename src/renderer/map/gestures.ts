import type { Ref } from 'vue'
import type { MapDrag, MapPointer } from './scene'
import type { Point, View } from './view'

/** A press that moves fewer pixels than this is a click. */
const CLICK_SLACK = 4
const KEY_PAN = 60
export const ZOOM_STEP = 1.5

interface Host {
  view: Ref<View>
  pointerAt(event: MouseEvent): MapPointer
  grab(pointer: MapPointer): MapDrag | undefined
  pick(pointer: MapPointer): void
  hover(pointer: MapPointer | undefined): void
  fit(): void
}

interface Press {
  start: MapPointer
  last: Point
  moved: boolean
  drag?: MapDrag
}

/** The listeners that pan, zoom, pick and drag, for `v-on`. */
export function mapGestures(host: Host): Record<string, (event: never) => void> {
  const { view } = host
  let press: Press | undefined

  function pointerdown(event: PointerEvent): void {
    if (event.button > 1 || !event.isPrimary) return
    ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
    press = { start: host.pointerAt(event), last: { x: event.clientX, y: event.clientY }, moved: false }
  }

  function pointermove(event: PointerEvent): void {
    if (!event.isPrimary) return
    if (!press) return host.hover(host.pointerAt(event))
    const [dx, dy] = [event.clientX - press.last.x, event.clientY - press.last.y]
    if (!press.moved) {
      if (Math.hypot(dx, dy) < CLICK_SLACK) return
      press.moved = true
      if (press.start.event.button === 0) press.drag = host.grab(press.start)
    }
    press.last = { x: event.clientX, y: event.clientY }
    if (press.drag) press.drag.move(host.pointerAt(event))
    else view.value = view.value.panned(dx, dy)
  }

  function pointerup(event: PointerEvent): void {
    if (!event.isPrimary) return
    if (press?.drag) press.drag.end(host.pointerAt(event))
    else if (press && !press.moved && event.button === 0) host.pick(press.start)
    press = undefined
  }

  function pointercancel(): void {
    press?.drag?.cancel?.()
    press = undefined
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault()
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 32
    view.value = view.value.zoomed(Math.exp(-pixels / 400), { x: event.offsetX, y: event.offsetY })
  }

  const pan = (dx: number, dy: number) => () => (view.value = view.value.panned(dx, dy))
  const zoom = (factor: number) => () => (view.value = view.value.zoomed(factor))
  const keys: Record<string, () => unknown> = {
    ArrowLeft: pan(KEY_PAN, 0),
    ArrowRight: pan(-KEY_PAN, 0),
    ArrowUp: pan(0, KEY_PAN),
    ArrowDown: pan(0, -KEY_PAN),
    '+': zoom(ZOOM_STEP),
    '=': zoom(ZOOM_STEP),
    '-': zoom(1 / ZOOM_STEP),
    '0': host.fit,
  }

  function keydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') pointercancel()
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !(event.key in keys)) return
    event.preventDefault()
    keys[event.key]()
  }

  return {
    pointerdown,
    pointermove,
    pointerup,
    pointercancel,
    pointerleave: () => host.hover(undefined),
    wheel,
    keydown,
  }
}
