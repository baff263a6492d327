import { shallowRef, type Component } from 'vue'

export interface OpenDialog {
  id: number
  component: Component
  props: object
}

type PropsOf<Dialog> = Dialog extends new () => { $props: infer Props } ? Props : never

export const openDialogs = shallowRef<OpenDialog[]>([])
let lastId = 0

/** Shows a component whose root is an `AppDialog`, until that closes. */
export function openDialog<Dialog extends Component>(component: Dialog, props: PropsOf<Dialog>): void {
  if (openDialogs.value.some((open) => open.component === component)) return
  openDialogs.value = [...openDialogs.value, { id: ++lastId, component, props: props as object }]
}

export function closeDialog(id: number): void {
  openDialogs.value = openDialogs.value.filter((open) => open.id !== id)
}
