import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  approval: { en: 'Planning and approval', de: 'Planung und Freigabe' },
  'planning.rounds': {
    en: 'Each robot’s next move is proposed.',
    de: 'Die nächste Fahrt jedes Roboters wird vorgeschlagen.',
  },
  'planning.schedule': {
    en: 'All known tasks are planned ahead.',
    de: 'Alle bekannten Aufträge werden vorausgeplant.',
  },
  greedyPlanning: {
    en: 'No effect: the greedy rule always plans by rounds.',
    de: 'Ohne Wirkung: Die Greedy-Regel plant immer in Runden.',
  },
  onlyBySchedule: {
    en: 'No effect while the site plans by rounds.',
    de: 'Ohne Wirkung, solange in Runden geplant wird.',
  },
  outsideSchedule: {
    en: 'The rest applies only to moves outside an approved schedule.',
    de: 'Das Weitere gilt nur für Fahrten außerhalb eines freigegebenen Fahrplans.',
  },
  approvalText: {
    en: '“Hold dispatch” stops all automatic approval. A plan that the solver has not checked always waits for a person.',
    de: '„Disposition anhalten“ stoppt jede automatische Freigabe. Ein ungeprüfter Plan wartet immer auf einen Menschen.',
  },
  approvesAll: {
    en: 'This console was started with --auto-approve, so every move is approved automatically, whatever is set here.',
    de: 'Dieser Leitstand wurde mit --auto-approve gestartet: Jede Fahrt wird automatisch freigegeben, gleich was hier steht.',
  },
  countdownHint: {
    en: 'The time to reject a move before it goes out.',
    de: 'So lange lässt sich eine Fahrt ablehnen.',
  },
  rejectHint: { en: 'Then the move may be proposed again.', de: 'Danach darf die Fahrt wieder vorgeschlagen werden.' },
  alarms: { en: 'Alarm limits', de: 'Alarmgrenzen' },
  stallHint: { en: 'Of a robot that has a job.', de: 'Eines Roboters mit Fahrauftrag.' },
  notChargingHint: { en: 'Of a robot on a charger.', de: 'Eines Roboters auf dem Ladeplatz.' },
  site: { en: 'Site', de: 'Standort' },
  days: { en: 'days', de: 'Tage' },
  snapshotHint: { en: 'The log itself stays.', de: 'Das Protokoll selbst bleibt.' },
  shiftsText: {
    en: 'The log and the hand-over report can be shown by shift. A night shift belongs to the day on which it begins.',
    de: 'Protokoll und Übergabebericht gibt es auch je Schicht. Eine Nachtschicht zählt zu dem Tag, an dem sie beginnt.',
  },
  addShift: { en: 'Add shift', de: 'Schicht hinzufügen' },
})
