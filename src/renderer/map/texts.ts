import { defineTexts } from '../i18n'

export const t = defineTexts({
  map: { en: 'Map of the plant', de: 'Karte der Anlage' },
  keys: {
    en: 'Arrow keys move the map, plus and minus zoom, 0 shows everything.',
    de: 'Pfeiltasten verschieben die Karte, Plus und Minus zoomen, 0 zeigt alles.',
  },
  zoomIn: { en: 'Zoom in', de: 'Vergrößern' },
  zoomOut: { en: 'Zoom out', de: 'Verkleinern' },
  fit: { en: 'Show everything', de: 'Alles zeigen' },
  noLevel: { en: 'No level', de: 'Ohne Ebene' },
  legend: { en: 'Legend', de: 'Legende' },
  free: { en: 'Free robot; the ring is its battery', de: 'Freier Roboter; der Ring zeigt die Batterie' },
  busy: { en: 'Under way', de: 'Unterwegs' },
  loaded: { en: 'With a load', de: 'Mit Ladung' },
  unavailable: { en: 'Not available', de: 'Nicht verfügbar' },
  proposed: { en: 'Proposed move', de: 'Vorgeschlagene Fahrt' },
  given: { en: 'Stretch that a robot has been given', de: 'Einem Roboter zugeteilte Strecke' },
  waitsFor: { en: 'Waits for that robot', de: 'Wartet auf diesen Roboter' },
  approved: { en: 'Approved move', de: 'Freigegebene Fahrt' },
})
