import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import type { Input, MethodName, Output } from '@shared/api'
import { sayFailure } from '../i18n'
import { call } from './call'

export interface Query<Value> {
  /** The last answer. It stays while the next one loads. */
  data: ShallowRef<Value | undefined>
  /** Whether `data` answers the present input. */
  current: ComputedRef<boolean>
  error: ComputedRef<string | undefined>
  loading: ShallowRef<boolean>
  reload(): Promise<void>
}

/**
 * Keeps the answer to a call that changes nothing in step with its input; without an input nothing is asked.
 * One call runs at a time, so fast changes cannot pile up or overtake each other.
 */
export function useQuery<Name extends MethodName>(
  name: Name,
  input: () => Input<Name> | undefined,
): Query<Output<Name>> {
  const data = shallowRef<Output<Name>>()
  const failure = shallowRef<unknown>()
  const loading = shallowRef(false)
  const wanted = computed(() => JSON.stringify(input()))
  const answered = shallowRef<string>()
  let askAgain = false

  async function ask(asked: string): Promise<void> {
    try {
      data.value = await call(name, JSON.parse(asked))
      answered.value = asked
      failure.value = undefined
    } catch (error) {
      answered.value = undefined
      failure.value = error
    }
  }

  async function reload(): Promise<void> {
    askAgain = true
    if (loading.value) return
    loading.value = true
    while (askAgain) {
      askAgain = false
      if (wanted.value) await ask(wanted.value)
      else data.value = failure.value = answered.value = undefined
    }
    loading.value = false
  }

  watch(wanted, reload, { immediate: true })
  onScopeDispose(() => (askAgain = false))

  return {
    data,
    current: computed(() => answered.value !== undefined && answered.value === wanted.value),
    error: computed(() => (failure.value ? sayFailure(failure.value) : undefined)),
    loading,
    reload,
  }
}
