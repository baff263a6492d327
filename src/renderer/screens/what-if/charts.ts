import type { ChartConfiguration } from 'chart.js'
import type { Palette } from '../../components/palette'
import { formatNumber } from '../../i18n/format'
import type { Finding } from './measures'
import { t } from './texts'

/** A bar for each side's mean, and a dot on it for each seed. */
export function spreadChart(palette: Palette, { saved, drafted, unit }: Finding): ChartConfiguration<'bar' | 'line'> {
  const seeds = saved.values.map((value, index) => ({
    type: 'line' as const,
    label: t('seed', { seed: index + 1 }),
    data: [value, drafted.values[index]],
    showLine: false,
    pointRadius: 3,
    borderColor: palette.surface,
    backgroundColor: palette.text,
  }))
  const means = {
    label: t('mean'),
    data: [saved.mean, drafted.mean],
    backgroundColor: [palette.line, palette.accentSoft],
    borderColor: [palette.series2, palette.series1],
    borderWidth: 1.5,
    maxBarThickness: 44,
    order: 1,
  }
  return {
    type: 'bar',
    data: { labels: [t('saved'), t('draft')], datasets: [means, ...seeds] },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, autoSkip: false } },
        y: {
          beginAtZero: true,
          suggestedMax: 1,
          grace: '5%',
          ticks: {
            maxTicksLimit: 5,
            callback: (value) => `${formatNumber(Number(value), 2)}${unit ? ` ${unit}` : ''}`,
          },
        },
      },
      plugins: { legend: { display: false } },
    },
  }
}
