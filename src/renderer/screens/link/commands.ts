import { controlsTraffic } from '@shared/traffic'
import { call } from '../../client/call'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import { listSome } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

export const trafficNote = (): string => t(controlsTraffic(useConsole().config) ? 'trafficControl' : 'noTrafficControl')

export function startSending(): void {
  const count = useConsole().state.robots.filter(({ order }) => order).length
  openDialog(ConfirmDialog, {
    title: t('sendTitle'),
    text: [t('sendText'), trafficNote(), ...(count ? [t('openJobs', { count })] : [])].join(' '),
    submitLabel: t('send'),
    action: () => call('link.sendOrders', { on: true }),
  })
}

export const stopSending = (): Promise<boolean> =>
  useNotices().run(t('watchOnly'), () => call('link.sendOrders', { on: false }))

export function removeLink(): void {
  openDialog(ConfirmDialog, {
    title: t('removeLink'),
    text: t('removeText'),
    submitLabel: t('removeLink'),
    action: () => call('link.remove', {}),
  })
}

/** Without a robot, every vehicle. */
export function setPaused(paused: boolean, robot?: string): Promise<boolean> {
  const notices = useNotices()
  const verb = paused ? 'pause' : 'resume'
  return notices.run(robot === undefined ? t(`${verb}All`) : t(`${verb}One`, { robot }), async () => {
    const { unreached } = await call('link.pause', { robot, paused })
    if (unreached.length) notices.refused(t('unreached', { robots: listSome(unreached) }))
  })
}
