/** The largest input that Yardmaster takes. docs/formats.md states the same figures. */
export const BOUNDS = {
  robots: 5_000,
  tasks: 20_000,
  /** In one schedule. */
  scheduledTasks: 5_000,
  scheduledRobots: 1_000,
  stations: 20_000,
  nodes: 200_000,
  edges: 800_000,
  limits: 1_000,
  robotTypes: 100,
  /** On one node or edge. */
  drivingEntries: 200,
  requiredActions: 100,
  controlPoints: 1_000,
  fileBytes: 64 * 2 ** 20,
  /** As base 64, this still fits a floor plan's `image`. */
  pictureBytes: 8 * 2 ** 20,
  /** From the origin. Survey coordinates reach 60,000,000. */
  coordinate: 100_000_000,
  /** A length, and a place from its site's middle. Keeps every way, in centimetres, within clingo's 32-bit integers. */
  metres: 1_000_000,
  idLength: 200,
  rulesLength: 100_000,
  recurringTasks: 200,
  recurringPerHour: 2_000,
  noticeMinutes: 1_440,
  timeLimitSeconds: 3_600,
} as const
