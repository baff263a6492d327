import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { same } from '@shared/same'
import type { Point } from '../../../map/view'
import { useSchedule } from '../schedule'
import type { Movable } from '../steps'
import { may } from '../../../stores/role'
import { moveStep } from './commands'
import { placeOf, type Drop } from './places'

/** A press that wanders less than this is a click. */
const CLICK_PIXELS = 5

/** Dragging a step into a lane. Letting go changes nothing yet: it opens the dialog that shows the price. */
export const useDrag = defineStore('schedule-drag', () => {
  const schedule = useSchedule()
  const isPressed = shallowRef(false)
  const dragged = shallowRef<Movable>()
  const pointer = shallowRef<Point>()
  /** Absent outside the lanes, and where the step already is. */
  const drop = shallowRef<Drop>()
  /** Set by the lanes, which know what lies under a point of the window. */
  const locate = shallowRef<(pointer: Point, dragged: Movable) => Drop | undefined>()

  function aim(): void {
    if (!pointer.value || !dragged.value) return
    const found = locate.value?.(pointer.value, dragged.value)
    const next = same(found, placeOf(schedule.lanes, dragged.value.id)) ? undefined : found
    if (!same(next, drop.value)) drop.value = next
  }

  function press(step: Movable, pressed: PointerEvent): void {
    if (pressed.button !== 0 || isPressed.value || !may('supervisor')) return
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    isPressed.value = true

    function follow({ x, y }: PointerEvent): void {
      if (!dragged.value && Math.hypot(x - pressed.x, y - pressed.y) < CLICK_PIXELS) return
      schedule.isFrozen = true
      dragged.value = step
      pointer.value = { x, y }
      aim()
    }
    function end(): void {
      listening.abort()
      isPressed.value = schedule.isFrozen = false
      dragged.value = pointer.value = drop.value = undefined
    }
    function letGo(): void {
      if (drop.value) moveStep(step, drop.value)
      end()
    }

    addEventListener('pointermove', follow, options)
    addEventListener('pointerup', letGo, options)
    addEventListener('pointercancel', end, options)
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options)
    addEventListener('blur', end, { signal: listening.signal })
  }

  return { isPressed, dragged, pointer, drop, locate, aim, press }
})
