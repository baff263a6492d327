import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { ImportSummary } from '@shared/api/imports'
import { BOUNDS } from '@shared/bounds'
import { message } from '@shared/messages'
import { tell } from '../../../i18n'
import { useNotices } from '../../../stores/notices'
import { t } from './texts'

export interface ChosenFile {
  key: number
  name: string
  base64: string
  /** Of a ROS map. */
  picture?: string
}

function base64Of(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader()
    reader.onloadend = () => resolve((reader.result as string | null)?.replace(/^[^,]*,?/, ''))
    reader.readAsDataURL(file)
  })
}

/** Tasks need their stations, so of files dropped together those that look like layouts and stations go first. */
const turnOf = ({ name }: File): number => (/\.(json|lif|xml|ya?ml)$/i.test(name) ? 0 : /station/i.test(name) ? 1 : 2)

const LONGEST_MAP = 10_000

/** A picture that was chosen together with the ROS map that names it belongs to that map. */
function withPictures(files: ChosenFile[]): ChosenFile[] {
  const used = new Set<ChosenFile>()
  const paired = files.map((file) => {
    const text =
      /\.ya?ml$/i.test(file.name) && file.base64.length < LONGEST_MAP
        ? new TextDecoder().decode(Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0)))
        : ''
    const named = /^image:.*$/m
      .exec(text)?.[0]
      .split(/[\\/:"'#]/)
      .map((part) => part.trim())
    const picture = files.find(({ name }) => named?.includes(name))
    if (picture) used.add(picture)
    return picture ? { ...file, picture: picture.base64 } : file
  })
  return paired.filter((file) => !used.has(file))
}

/** The files that wait to be previewed, and those that were imported. Both outlast a visit to another screen. */
export const useImportQueue = defineStore('import', () => {
  const waiting = shallowRef<ChosenFile[]>([])
  const done = shallowRef<{ name: string; summary: ImportSummary }[]>([])
  let lastKey = 0

  async function take(file: File): Promise<ChosenFile[]> {
    const { name, size } = file
    const isTooLarge = size > BOUNDS.fileBytes
    const base64 = isTooLarge ? undefined : await base64Of(file)
    if (base64 !== undefined) return [{ key: ++lastKey, name, base64 }]
    const tooLarge = message('file.too-large', { limit: BOUNDS.fileBytes / 2 ** 20 })
    useNotices().refused(
      isTooLarge ? tell(message('input.at', { place: name, cause: tooLarge })) : t('unreadable', { file: name }),
    )
    return []
  }

  /** New files take the place of the one that is shown, as when a corrected list is dropped again. */
  async function add(files: File[]): Promise<void> {
    const taken = (await Promise.all(files.toSorted((a, b) => turnOf(a) - turnOf(b)).map(take))).flat()
    if (taken.length) waiting.value = [...withPictures(taken), ...waiting.value.slice(1)]
  }

  function leave(file: ChosenFile): void {
    waiting.value = waiting.value.filter((other) => other !== file)
  }

  function note(name: string, summary: ImportSummary): void {
    done.value = [{ name, summary }, ...done.value].slice(0, 5)
  }

  return { waiting, done, take, add, leave, note }
})
