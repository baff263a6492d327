import { defineTexts } from '../../../i18n'

export const t = defineTexts({
  thresholds: { en: 'Battery thresholds', de: 'Batterieschwellen' },
  fleetNow: { en: 'The robots now', de: 'Die Roboter jetzt' },
  slider: { en: '{name} on the scale', de: '{name} auf der Skala' },
  reserveBattery: {
    en: 'Must be left after a task and the way to a charger',
    de: 'Bleibt nach Auftrag und Weg zum Ladeplatz',
  },
  criticalBattery: { en: 'Below: takes no task, charges first', de: 'Darunter: kein Auftrag, erst laden' },
  busyBattery: {
    en: 'Below: charges, but works if no charger is free',
    de: 'Darunter: lädt; arbeitet, wenn kein Platz frei ist',
  },
  resumeBattery: { en: 'From here it may leave its charger', de: 'Ab hier darf er den Ladeplatz verlassen' },
  idleBattery: { en: 'Below: charges when it has nothing to do', de: 'Darunter: lädt, wenn nichts zu tun ist' },
  chargedBattery: { en: 'From here it is full, and parks', de: 'Ab hier ist er voll und parkt' },
  drainHint: {
    en: 'With 0, what a trip uses is not counted.',
    de: 'Bei 0 wird der Verbrauch einer Fahrt nicht eingerechnet.',
  },
  yieldHint: {
    en: 'From the resume level on, a robot makes room for an emptier one.',
    de: 'Ab der Weiterfahrschwelle macht ein Roboter einem leereren Platz.',
  },
  slotsText: {
    en: 'During a slot, robots that are not full are called to charge. Times are the site’s.',
    de: 'Im Ladefenster werden Roboter, die nicht voll sind, zum Laden gerufen. Es gilt die Ortszeit.',
  },
  addSlot: { en: 'Add slot', de: 'Ladefenster hinzufügen' },
  allRobots: { en: 'All robots', de: 'Alle Roboter' },
  planning: { en: 'Planning', de: 'Planung' },
  roundsOnly: { en: 'No effect on the schedule, only on rounds.', de: 'Wirkt nur auf Runden, nicht auf den Fahrplan.' },
  preset: { en: 'Preset', de: 'Voreinstellung' },
  presetHint: {
    en: 'Sets thresholds and planning. Drain, slots and engine stay.',
    de: 'Setzt Schwellen und Planung. Verbrauch, Ladefenster und Verfahren bleiben.',
  },
  'preset.recommended': { en: 'Recommended', de: 'Empfohlen' },
  'preset.tasks-first': { en: 'Tasks first', de: 'Aufträge zuerst' },
  'preset.joint-charging': { en: 'Joint charging', de: 'Gemeinsames Laden' },
  'engine.guided': {
    en: 'Proves the best plan, on large plants too.',
    de: 'Beweist den besten Plan, auch in großen Anlagen.',
  },
  'engine.asp': { en: 'clingo alone. For small plants only.', de: 'clingo allein. Nur für kleine Anlagen.' },
  'engine.greedy': {
    en: 'Each task takes the nearest robot. Follows no site rules, and makes no schedule.',
    de: 'Jeder Auftrag nimmt den nächsten Roboter. Ohne Standortregeln und ohne Fahrplan.',
  },
  timeLimitHint: { en: 'Then the best plan so far is proposed.', de: 'Danach gilt der bis dahin beste Plan.' },
  graceHint: {
    en: 'Among tasks this young, the nearer may go first.',
    de: 'Unter so jungen Aufträgen darf der nähere vorgehen.',
  },
  lookAheadHint: {
    en: 'A robot this close to its drop is offered the next task.',
    de: 'So kurz vor der Abgabe wird der nächste Auftrag geplant.',
  },
  turnBackHint: {
    en: 'A robot on its way to a charger gets a task only if it is this much nearer than the others.',
    de: 'Ein Roboter auf dem Weg zum Laden erhält einen Auftrag nur, wenn er so viel näher ist als die anderen.',
  },
  delayHint: {
    en: 'Counts against a robot that is not free yet.',
    de: 'Zählt gegen einen Roboter, der noch nicht frei ist.',
  },
})
