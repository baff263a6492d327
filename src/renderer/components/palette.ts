import { computed, type ComputedRef } from 'vue'
import { usePreferences } from '../stores/preferences'

const VARIABLES = {
  surface: '--surface',
  raised: '--raised',
  line: '--line',
  text: '--text',
  muted: '--muted',
  accent: '--accent',
  accentSoft: '--accent-soft',
  high: '--high',
  medium: '--medium',
  low: '--low',
  floor: '--map-floor',
  grid: '--map-grid',
  route: '--map-route',
  station: '--map-station',
  robot: '--map-robot',
  series1: '--series-1',
  series2: '--series-2',
  series3: '--series-3',
  series4: '--series-4',
} as const

/** The theme's colours and font, for canvases, which style sheets do not reach. */
export type Palette = Record<keyof typeof VARIABLES | 'font' | 'theme', string>

export function usePalette(): ComputedRef<Palette> {
  const preferences = usePreferences()
  return computed(() => {
    const { theme } = preferences
    const style = getComputedStyle(document.body)
    const colours = Object.entries(VARIABLES).map(([name, variable]) => [name, style.getPropertyValue(variable)])
    return { ...Object.fromEntries(colours), font: style.fontFamily, theme }
  })
}
