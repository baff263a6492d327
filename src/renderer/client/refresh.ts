import { onScopeDispose, watch } from 'vue'
import { useConsole } from '../stores/console'

/** Calls `reload` when the console's state has changed, but at most once in `everyMs`. */
export function useRefresh(reload: () => unknown, everyMs: number): void {
  const core = useConsole()
  let timer: ReturnType<typeof setTimeout> | undefined

  function schedule(): void {
    timer ??= setTimeout(() => {
      timer = undefined
      reload()
    }, everyMs)
  }

  watch([() => core.state.revision, () => core.outage === undefined], schedule)
  onScopeDispose(() => clearTimeout(timer))
}
