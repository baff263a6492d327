import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import type { Input, MethodName, Output } from '@shared/api'
import { sayFailure } from '../i18n'
import { call, shownSite } from './call'

export interface Query<Value, Asked = unknown> {
  /** The last answer. It stays while the next one loads. */
  data: ComputedRef<Value | undefined>
  /** The last answer with the input that it belongs to. */
  answer: ShallowRef<{ input: Asked; output: Value } | undefined>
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
): Query<Output<Name>, Input<Name>> {
  const answer = shallowRef<{ input: Input<Name>; output: Output<Name> }>()
  const failure = shallowRef<unknown>()
  const loading = shallowRef(false)
  const wanted = computed(() => JSON.stringify(input()))
  const answered = shallowRef<string>()
  let askAgain = false

  async function ask(asked: string): Promise<void> {
    try {
      const sent = JSON.parse(asked) as Input<Name>
      answer.value = { input: sent, output: await call(name, sent) }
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
      else answer.value = failure.value = answered.value = undefined
    }
    loading.value = false
  }

  watch([wanted, shownSite], reload, { immediate: true })
  onScopeDispose(() => (askAgain = false))

  return {
    data: computed(() => answer.value?.output),
    answer,
    current: computed(() => answered.value !== undefined && answered.value === wanted.value),
    error: computed(() => (failure.value ? sayFailure(failure.value) : undefined)),
    loading,
    reload,
  }
}
