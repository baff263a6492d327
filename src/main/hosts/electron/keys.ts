import type { Input, WebContents } from 'electron'

/** With Ctrl held, these go on repeating: they move, edit or zoom. */
const MAY_REPEAT = /^(Arrow.*|Page.*|Backspace|Delete|Tab|[zyv+=-])$/i

const isShortcut = ({ control, meta, alt, key }: Input): boolean => ((control || meta) && !alt) || /^F\d+$/.test(key)

/**
 * Makes one press of a shortcut one action, however long it is held. The shortcut for Hold is taken here too,
 * since the menu hears of a key only after the screens, and they may be frozen.
 */
export function guardKeys(contents: WebContents, toggleHold: () => void): void {
  contents.on('before-input-event', (event, input) => {
    if (input.type !== 'keyDown' || !isShortcut(input)) return
    const isHold = input.shift && input.key.toLowerCase() === 'h'
    if (isHold || (input.isAutoRepeat && !MAY_REPEAT.test(input.key))) event.preventDefault()
    if (isHold && !input.isAutoRepeat) toggleHold()
  })
}
