import { inject, onScopeDispose, shallowRef, watch, watchPostEffect, type InjectionKey, type Ref } from 'vue'
import type { Palette } from '../components/palette'
import type { Paint } from './scene'
import type { View } from './view'

const FRAME_BUDGET_MS = 12
const SETTLE_MS = 120

/** By how much a page scales its map up, so that the layers have the pixels for it. */
export const ENLARGEMENT: InjectionKey<number> = Symbol()

type Canvas = Readonly<Ref<HTMLCanvasElement | null>>

/** Paints a canvas again whenever something reactive that `painter` reads has changed. */
export function useLayer(
  canvas: Canvas,
  view: Ref<View>,
  palette: Ref<Palette>,
  painter: (paint: Paint) => void,
): void {
  const enlargement = inject(ENLARGEMENT, 1)
  watchPostEffect(() => {
    const context = canvas.value?.getContext('2d')
    const { width, height } = view.value
    if (!context || !width || !height) return
    const [across, down] = [width, height].map((length) => Math.round(length * devicePixelRatio * enlargement))
    if (context.canvas.width !== across || context.canvas.height !== down) {
      Object.assign(context.canvas, { width: across, height: down })
    }
    context.reset()
    context.scale(across / width, down / height)
    painter({ context, view: view.value, palette: palette.value })
  })
}

/**
 * A layer that may take long to paint. If it does, panning and zooming only shift and stretch its last picture,
 * and it is painted again once the view rests.
 */
export function useSlowLayer(
  canvas: Canvas,
  view: Ref<View>,
  palette: Ref<Palette>,
  painter: (paint: Paint) => void,
): void {
  const painted = shallowRef(view.value)
  let lastCost = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  watch(view, (now) => {
    clearTimeout(timer)
    const resized = now.width !== painted.value.width || now.height !== painted.value.height
    if (resized || lastCost < FRAME_BUDGET_MS) painted.value = now
    else timer = setTimeout(() => (painted.value = now), SETTLE_MS)
  })
  onScopeDispose(() => clearTimeout(timer))

  useLayer(canvas, painted, palette, (paint) => {
    const start = performance.now()
    painter(paint)
    lastCost = performance.now() - start
  })

  watchPostEffect(() => {
    const { x, y } = view.value.toScreen(painted.value.toPlant({ x: 0, y: 0 }))
    const shift = `translate(${x}px, ${y}px) scale(${view.value.scale / painted.value.scale})`
    canvas.value?.style.setProperty('transform', view.value === painted.value ? 'none' : shift)
  })
}
