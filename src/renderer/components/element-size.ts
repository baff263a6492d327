import { shallowRef, watch, type Ref } from 'vue'

export interface Size {
  width: number
  height: number
}

/** The size inside an element's padding and scroll bars; zero while it is not shown. */
export function useElementSize(element: Readonly<Ref<HTMLElement | null>>): Readonly<Ref<Size>> {
  const size = shallowRef({ width: 0, height: 0 })
  watch(element, (target, _, onCleanup) => {
    if (!target) return
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: contentRect.width, height: contentRect.height }
    })
    observer.observe(target)
    onCleanup(() => observer.disconnect())
  })
  return size
}
