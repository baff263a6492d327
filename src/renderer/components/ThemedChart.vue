<script setup lang="ts" generic="Kind extends 'bar' | 'line' | 'scatter'">
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
  type ChartConfiguration,
} from 'chart.js'
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import { language } from '../i18n'
import { usePalette, type Palette } from './palette'

Chart.register(BarController, LineController, ScatterController, BarElement, LineElement, PointElement)
Chart.register(CategoryScale, LinearScale, Filler, Legend, Tooltip)

// Fills its parent, which needs a height. It is drawn again whenever something that `config` reads changes.
const props = defineProps<{
  /** What the chart shows, in words, for those who cannot see it. */
  label: string
  config: (palette: Palette) => ChartConfiguration<Kind>
}>()

const canvas = useTemplateRef('canvas')
const palette = usePalette()
let chart: Chart | undefined
let drawnAs = ''

function applyTheme({ muted, line, font }: Palette): void {
  Object.assign(Chart.defaults, { color: muted, borderColor: line, animation: false, maintainAspectRatio: false })
  Object.assign(Chart.defaults.font, { family: font, size: 12 })
  Object.assign(Chart.defaults.plugins.legend.labels, { boxWidth: 14, boxHeight: 8 })
  Chart.defaults.locale = language()
}

watchPostEffect(() => {
  if (!canvas.value) return
  const config = props.config(palette.value) as ChartConfiguration
  // A chart keeps its type and the defaults that it began with.
  const look = `${config.type} ${palette.value.theme} ${language()}`
  if (chart && look === drawnAs) {
    chart.data.labels = config.data.labels
    // Updated in place, so that a series hidden through the legend stays hidden.
    const shown = chart.data.datasets
    chart.data.datasets = config.data.datasets.map((dataset, index) =>
      shown[index] && shown[index].label === dataset.label ? Object.assign(shown[index], dataset) : dataset,
    )
    chart.options = config.options ?? {}
    chart.update()
    return
  }
  chart?.destroy()
  applyTheme(palette.value)
  chart = new Chart(canvas.value, config)
  drawnAs = look
})

onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div class="chart"><canvas ref="canvas" role="img" :aria-label="label" /></div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1;
  height: 100%;
  min-height: 0;
  overflow: hidden;
}
</style>
