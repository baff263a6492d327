export const simulationMessages = {
  'simulation.flat': { en: 'the battery is flat', de: 'die Batterie ist leer' },
  'simulation.no-robots': {
    en: 'There are no robots, so there is no shift to simulate.',
    de: 'Ohne Roboter lässt sich keine Schicht simulieren.',
  },
  'simulation.no-transfers': {
    en: 'Tasks need at least two open transfer stations, and the site has {count}.',
    de: 'Aufträge brauchen mindestens zwei offene Übergabestationen; der Standort hat {count}.',
  },
  'simulation.too-many-tasks': {
    en: 'That makes about {tasks} tasks, more than the limit of {limit}. Lower the hours or the rate.',
    de: 'Das ergibt etwa {tasks} Aufträge, mehr als die Grenze von {limit}. Stunden oder Rate senken.',
  },
  'simulation.nothing-to-replay': {
    en: 'There are no tasks to replay.',
    de: 'Es gibt keine Aufträge zum Nachspielen.',
  },
  'simulation.no-search-on-replay': {
    en: 'A suggestion is tested on tasks that it was not tuned on, so it cannot use a replayed day.',
    de: 'Ein Vorschlag wird an Aufträgen geprüft, auf die er nicht abgestimmt wurde; ein nachgespielter Tag taugt dafür nicht.',
  },
  'simulation.ended': { en: 'The simulation ended unexpectedly.', de: 'Die Simulation wurde unerwartet beendet.' },
  'simulation.nothing-to-adopt': {
    en: 'There is no finished comparison to adopt.',
    de: 'Es gibt keinen abgeschlossenen Vergleich zum Übernehmen.',
  },
  'simulation.no-place-for-robots': {
    en: 'The layout has no open station on which to put simulated robots',
    de: 'Das Layout hat keine offene Station, auf die sich simulierte Roboter stellen lassen',
  },
  'simulation.adopted': { en: 'Adopted from a what-if', de: 'Aus einem Was-wäre-wenn übernommen' },
} as const
