import { t } from './texts'

export const PICTURE_TYPES = ['image/png', 'image/jpeg', 'image/webp']
/** As base 64, this still fits a floor plan's `image`. */
const MOST_MEGABYTES = 8

/** The file as a data URL, once it has proved to be a picture that can be stored. */
export async function readPicture(file: File): Promise<string> {
  const { name, size, type } = file
  if (size > MOST_MEGABYTES * 2 ** 20) throw new Error(t('pictureTooLarge', { name, limit: MOST_MEGABYTES }))
  const bitmap = PICTURE_TYPES.includes(type) && (await createImageBitmap(file).catch(() => undefined))
  if (!bitmap) throw new Error(t('notAPicture', { name }))
  bitmap.close()

  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(file)
  })
}
