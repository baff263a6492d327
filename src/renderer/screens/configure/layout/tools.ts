import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { Place } from '@shared/site'
import type { MapDrag, MapItem, MapPointer, Paint } from '../../../map/scene'
import { circle, draw, line } from '../../../map/shapes'
import type { Point } from '../../../map/view'
import { openDialog } from '../../../stores/dialogs'
import { useDraft } from '../draft'
import { FINEST_STEP, useEditor } from './editor'
import ScaleDialog from './ScaleDialog.vue'

interface Tools {
  pickable: ComputedRef<MapItem['kind'][]>
  /** Where a click or a drop would land. */
  aim: ComputedRef<Point | undefined>
  pick(pointer: Place & { hit?: MapItem }): void
  hover(pointer: MapPointer | undefined): void
  grab(pointer: MapPointer): MapDrag | undefined
  overlay(paint: Paint): void
}

/** What clicks and drags on the map do with each tool. A drag changes the draft only when it ends. */
export function useTools(): Tools {
  const draft = useDraft()
  const editor = useEditor()
  const pointer = shallowRef<MapPointer>()
  /** Where the thing that is being dragged would come to lie, and the places that it is tied to. */
  const dragged = shallowRef<{ to: Point; ties: Point[] }>()
  const measuredFrom = shallowRef<Point>()
  watch(
    () => editor.tool,
    (tool) => {
      measuredFrom.value = undefined
      if (tool === 'edge') editor.select(undefined)
    },
  )

  const pickable = computed((): MapItem['kind'][] => {
    if (editor.tool === 'select') return ['station', 'node', 'edge']
    if (editor.tool === 'node' || editor.tool === 'edge') return ['node']
    return editor.tool === 'align' || editor.tool === 'measure' ? [] : ['station']
  })

  const aim = computed(() => {
    if (dragged.value || !pointer.value) return dragged.value?.to
    const { hit } = pointer.value
    if (hit?.kind === 'node') return editor.nodesById.get(hit.id)
    return editor.snapped(pointer.value, pickable.value.length ? editor.snap : FINEST_STEP)
  })

  /** Each click draws an edge from the node before, to a node that is there or to a new one. */
  function drawEdge({ hit, ...at }: Place & { hit?: MapItem }): void {
    const from = editor.node?.id
    const to = hit?.kind === 'node' ? hit.id : editor.place('node', at)
    if (from !== undefined) editor.connect(from, to)
    editor.select(from === to ? undefined : { kind: 'node', id: to })
  }

  function measure({ x, y }: Point): void {
    const from = measuredFrom.value
    measuredFrom.value = { x, y }
    if (!from || (from.x === x && from.y === y)) return
    editor.tool = 'select'
    openDialog(ScaleDialog, { from, measured: Math.hypot(x - from.x, y - from.y) })
  }

  function pick(at: Place & { hit?: MapItem }): void {
    const { tool } = editor
    if (tool === 'edge') drawEdge(at)
    else if (tool === 'measure') measure(at)
    else if (tool === 'select' || at.hit) editor.select(at.hit)
    else if (tool !== 'align') editor.place(tool, at)
  }

  function dragging(start: Point, origin: Point, ties: Point[], step: number, drop: (to: Point) => void): MapDrag {
    const target = (at: Point): Point =>
      editor.snapped({ x: origin.x + at.x - start.x, y: origin.y + at.y - start.y }, step)
    const cancel = (): void => void (dragged.value = undefined)
    return {
      move: (at) => (dragged.value = { to: target(at), ties }),
      end(at) {
        cancel()
        drop(target(at))
      },
      cancel,
    }
  }

  function neighboursOf(id: string): Point[] {
    return editor.routes.edges.flatMap(({ from, to }) =>
      from === id || to === id ? (editor.nodesById.get(from === id ? to : from) ?? []) : [],
    )
  }

  function grab(start: MapPointer): MapDrag | undefined {
    const { floorPlan } = draft
    if (editor.tool === 'align' && floorPlan) {
      const shift = ({ x, y }: Point): unknown =>
        (draft.floorPlan = {
          ...floorPlan,
          ...editor.snapped({ x: floorPlan.x + x - start.x, y: floorPlan.y + y - start.y }, FINEST_STEP),
        })
      return dragging(start, start, [start], FINEST_STEP, shift)
    }
    if (editor.tool === 'edge' || !start.hit || start.hit.kind === 'edge') return undefined
    editor.select(start.hit)
    const origin = editor.station ?? editor.node
    return (
      origin &&
      dragging(start, origin, editor.node ? neighboursOf(origin.id) : [origin], editor.snap, editor.moveSelected)
    )
  }

  function overlay({ context, view, palette }: Paint): void {
    const { station } = editor
    const joint = editor.nodesById.get(station?.node ?? '')
    if (station && joint) {
      draw(context, { stroke: palette.accent, width: 1.5 }, () =>
        line(context, view.toScreen(station), view.toScreen(joint)),
      )
    }

    const placing = editor.tool !== 'select' && editor.tool !== 'align'
    if (!dragged.value && !placing) return
    const to = aim.value
    if (!to) return
    const start = editor.tool === 'edge' ? editor.node : measuredFrom.value
    draw(context, { stroke: palette.accent, width: 1.5, dash: [4, 3] }, () => {
      for (const from of dragged.value?.ties ?? (start ? [start] : []))
        line(context, view.toScreen(from), view.toScreen(to))
    })
    draw(context, { stroke: palette.accent, width: 2 }, () => circle(context, view.toScreen(to), 6))
  }

  return { pickable, aim, pick, hover: (at) => (pointer.value = at), grab, overlay }
}
