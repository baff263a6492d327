import { charger, parking, robot, task, transfer } from '../support/plants'
import { button, clickMap, configure, dialog, field, goTo, openPlant, openTab, row, rows, shows } from './console'

/** A plant with something in every list, and every kind of badge and callout. */
async function openBusyPlant(options) {
  const lift = { type: 'lift' }
  const { server, page } = await openPlant(
    {
      stations: [
        transfer('S1', 10, 0, { zone: 'Store' }),
        transfer('S2', 60, 30),
        transfer('S3', 110, 10),
        transfer('S4', 20, 40, { zone: 'Store' }),
        charger('C1', 100, 40, { robotTypes: ['lift'] }),
        parking('P1', 120, 40),
        parking('P2', 120, 30),
      ],
      robots: [
        robot('R1', 0, 80, lift),
        robot('R2', 50, 60, lift),
        robot('R3', 100, 95, { y: 40, at: 'C1', type: 'cart' }),
        robot('R4', 70, 20, lift),
        robot('R5', 30, 12, { type: 'tug' }),
        robot('R6', 40, 28, { ...lift, y: 20, mode: 'manual' }),
      ],
      tasks: [
        task('T1', 'S1', 'S2', { minutesOld: 40, priority: 1, robotTypes: ['lift'] }),
        task('T2', 'S3', 'S1', { robotTypes: ['lift'], dueAt: '2020-01-01T00:00Z' }),
        task('T3', 'S4', 'S1', { robotTypes: ['crane'] }),
      ],
      operations: {
        approval: { park: 'countdown' },
        countdownSeconds: 3_600,
        shifts: [{ name: 'Early', from: '06:00', to: '14:00' }],
      },
    },
    options,
  )
  await server.call('proposal.approve', { moves: [{ robot: 'R1', action: 'task', target: 'T1' }] })
  await server.call('proposal.reject', { moves: [{ robot: 'R2', action: 'task', target: 'T2' }] })
  const { order } = (await server.state()).robots[0]
  await server.call('job.markPicked', { robot: 'R1', order: order.id })
  await server.call('station.setClosed', { id: 'S2', closed: true })
  await shows(page.getByRole('main'), /R1\./)
  await shows(row(page, /Park(en)? P1/), /(goes out|startet) in/)
  return { server, page }
}

/** Shows each screen and dialog in turn, and calls `look` with its name. Buttons are named in English and German. */
export async function tour(options, look) {
  const { server, page } = await openBusyPlant(options)
  const press = (name, within = page) => button(within, name).first().click()
  async function lookAtDialog(name) {
    await dialog(page).waitFor()
    await look(page, name)
    await page.keyboard.press('Escape')
  }

  await row(page, /Charge C1|Laden C1/)
    .locator('strong')
    .first()
    .click()
  await press(/^Legend/)
  await look(page, 'dispatch')
  await press(/Reject 1 selected|1 ausgewählte ablehnen/)
  await lookAtDialog('reject')
  await press(/^Override R4|^R4 übersteuern/)
  await row(dialog(page), 'T3').click()
  await shows(dialog(page).getByRole('status'), /Not possible|Nicht möglich/)
  await look(page, 'override-refused')
  await row(dialog(page), 'T2').click()
  await shows(dialog(page), /soft rule|weiche Regel/)
  await lookAtDialog('override')
  await openTab(page, /Waiting|Wartend/)
  await rows(page).first().click()
  await look(page, 'waiting')
  await press(/Why not|Warum nicht/)
  await lookAtDialog('why-not')
  await openTab(page, /Rejected|Abgelehnt/)
  await look(page, 'rejected')
  await openTab(page, /Under way|Unterwegs/)
  await look(page, 'jobs')
  for (const [name, label] of [
    ['take-back', /Take back|Zurücknehmen/],
    ['obstacles', /^Decide|^Entscheiden/],
    ['add-task', /Add task|Auftrag anlegen/],
    ['sign-on', /Signed on|Angemeldet/],
  ]) {
    await press(label)
    await lookAtDialog(name)
  }
  await press(/^Alarm/)
  await look(page, 'alarms')
  await press(/^Shelve|^Zurückstellen/, dialog(page))
  await lookAtDialog('shelve')
  await page.keyboard.press('Escape')

  await server.call('dispatch.hold', { held: true })
  await goTo(page, /Plant|Anlage/)
  await look(page, 'tasks')
  await press(/Edit|Bearbeiten/)
  await lookAtDialog('edit-task')
  await press(/Cancel task|Stornieren/, row(page, 'T1'))
  await lookAtDialog('cancel-task')
  await openTab(page, /Robot/)
  await press(/out of service|Außer Betrieb/, row(page, 'R1'))
  await lookAtDialog('take-out')
  await press(/out of service|Außer Betrieb/, row(page, 'R2'))
  await shows(row(page, 'R2'), /Put in service|In Betrieb nehmen/)
  await look(page, 'robots')
  await press(/Edit|Bearbeiten/)
  await lookAtDialog('edit-robot')
  await press(/Remove|Entfernen/)
  await lookAtDialog('remove-robot')
  await openTab(page, /Station/)
  await look(page, 'stations')
  await press(/^Close|^Sperren/, row(page, 'S1'))
  await lookAtDialog('close-station')

  await goTo(page, /Schedule|Fahrplan/)
  await look(page, 'no-schedule')

  await goTo(page, /Watch|Verlauf/)
  await look(page, 'charts')
  await openTab(page, /Timeline|Zeitleiste/)
  await page.locator('main canvas').waitFor()
  await look(page, 'timeline')

  await goTo(page, /Log|Protokoll/)
  await rows(page).first().click()
  await look(page, 'log')
  await press(/^Export/)
  await lookAtDialog('export')
  await press(/Open snapshot|Momentaufnahme/)
  await rows(dialog(page)).first().waitFor()
  await lookAtDialog('snapshot')
  await openTab(page, /Schedule log|Fahrplanprotokoll/)
  await row(page, 'T1').waitFor()
  await look(page, 'schedule-log')
  await press(/Add note|Notiz hinzu/)
  await lookAtDialog('note')

  await configure(page, /Charging and|Laden und/)
  await press(/Add slot|Ladefenster hinzu/)
  await field(page, /^(Critical level|Kritische Schwelle)$/).fill('35')
  await look(page, 'charging')
  await field(page, /^(Busy level|Ladeschwelle)$/).fill('38')
  await press(/Preview and save|Prüfen und speichern/)
  await shows(dialog(page), /Moves that change|Geänderte Fahrten/)
  await lookAtDialog('save')
  await openTab(page, /Operations|Betrieb/)
  await look(page, 'operations')
  await openTab(page, /Speeds|Tempo/)
  await press(/Add robot type|Robotertyp hinzu/)
  await press(/Add flow|Materialfluss hinzu/)
  await look(page, 'speeds-and-demand')
  await press(/Discard|Verwerfen/)

  await openTab(page, 'Layout')
  await look(page, 'layout')
  await press('S1')
  await look(page, 'station')
  await press(/^(Remove|Entfernen)$/)
  await lookAtDialog('remove-station')
  await press(/^(Edge|Weg)$/)
  await clickMap(page, 30, 20)
  await clickMap(page, 90, 20)
  await look(page, 'node')
  await press('N1 ↔ N2')
  await look(page, 'edge')
  await openTab(page, /Zone limits|Zonengrenzen/)
  await press(/Add limit|Grenze hinzu/)
  await look(page, 'limits')
  await openTab(page, /Floor plan|Hallenplan/)
  const buffer = await page.getByRole('application').screenshot()
  await page.locator('[type=file]').setInputFiles({ name: 'hall.png', mimeType: 'image/png', buffer })
  await press(/known distance|bekannter Strecke/)
  await look(page, 'floor-plan')
  await clickMap(page, 30, 20)
  await clickMap(page, 90, 20)
  await lookAtDialog('scale')

  await openTab(page, /Site rules|Standortregeln/)
  await page.getByRole('textbox').fill('% Nobody parks.\n:- parkz(R, S).')
  await press(/^Try|ausprobieren/)
  await button(page, /Line 2|Zeile 2/).waitFor()
  await look(page, 'rules')
  await openTab(page, /Vocabulary|Vokabular/)
  await look(page, 'vocabulary')
  await press(/Discard|Verwerfen/)
  await openTab(page, /^(Sites|Standorte)$/)
  await button(page, /Duplicate|Duplizieren/).waitFor()
  await look(page, 'sites')
  await press(/Duplicate|Duplizieren/)
  await lookAtDialog('duplicate-site')
  await press(/New site|Neuer Standort/)
  await field(dialog(page), /Simulate its|simulieren/).check()
  await lookAtDialog('new-site')
  await openTab(page, /Version/)
  await button(page, /Restore|Wiederherstellen/)
    .first()
    .waitFor()
  await look(page, 'versions')
  await openTab(page, /Backups|Sicherungen/)
  await press(/Back up now|Jetzt sichern/)
  await press(/Restore|Wiederherstellen/)
  await lookAtDialog('restore-backup')

  await goTo(page, /What if|Was wäre/)
  await field(page, /More robots|Zusätzliche Roboter/).fill('2')
  await field(page, /^(Idle level|Leerlaufschwelle)$/).fill('50')
  await look(page, 'what-if')
  await openTab(page, /Simulated shift|Simulierte Schicht/)
  await field(page, /Length|Dauer/).fill('1')
  await press(/Compare|Vergleichen/)
  await button(page, /Adopt|übernehmen/).waitFor()
  await press(/robot’s breakdown|eines Roboters/)
  await look(page, 'comparison')

  await server.stop('SIGKILL')
  await shows(page.locator('body'), /No connection|Keine Verbindung/)
  await look(page, 'no-connection')
}
