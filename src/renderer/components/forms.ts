import type { Ref } from 'vue'

/** Whether every field in `root` is valid. If not, they show why, and the first of them gets the focus. */
export function entriesAreSound(root: HTMLElement | null): boolean {
  const controls = root?.querySelectorAll<HTMLInputElement>('input, select, textarea') ?? []
  const [first] = [...controls].filter((control) => !control.checkValidity())
  first?.closest('details')?.setAttribute('open', '')
  first?.focus()
  return !first
}

/**
 * Lets `v-model` bind to the fields of an object that is never changed in place:
 * assigning to a field hands a changed copy to `replace`.
 */
export function fieldsOf<Value extends object>(read: () => Value, replace: (next: Value) => unknown): Value {
  return new Proxy({} as Value, {
    get: (_, field) => read()[field as keyof Value],
    set(_, field, value) {
      if (read()[field as keyof Value] !== value) replace({ ...read(), [field]: value })
      return true
    },
  })
}

/** The same for an object that is a component's model. */
export const fieldsOfModel = <Value extends object>(model: Ref<Value>): Value =>
  fieldsOf(
    () => model.value,
    (next) => (model.value = next),
  )

export const suggest = (values: Iterable<string | undefined>): { value: string }[] =>
  [...new Set(values)].flatMap((value) => (value === undefined ? [] : { value }))

/** Such a field has an undo of its own. */
export const isTextField = (element: Element | null): boolean =>
  Boolean(element?.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])'))
