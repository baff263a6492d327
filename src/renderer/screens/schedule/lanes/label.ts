/** An id in so many letters. One made of words keeps its first; a code keeps its end, where codes mostly differ. */
export function fitLabel(id: string, room: number): string {
  const letters = [...id]
  if (letters.length <= room) return id
  if (room < 3) return ''
  if (!letters.includes(' ')) return `…${letters.slice(1 - room).join('')}`
  const wordEnd = letters.lastIndexOf(' ', room)
  return wordEnd > 0 ? letters.slice(0, wordEnd).join('') : `${letters.slice(0, room - 1).join('')}…`
}
