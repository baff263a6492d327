import { NOW, scenario } from '../support/plants'

export const START = Date.parse(NOW)
export const at = (seconds) => START + 1_000 * seconds
export const iso = (seconds) => new Date(at(seconds)).toISOString()

/** A repeatable request for a scenario made of these parts. */
export const request = (parts, more = {}) => ({ scenario: scenario(parts), effort: { iterations: 200 }, ...more })

export const stepsOf = ({ robots }, id) => robots.find(({ robot }) => robot === id).steps
export const targetsOf = (schedule, id) => stepsOf(schedule, id).map(({ target }) => target)
export const doing = (robot, ...targets) => ({ robot, steps: targets.map((target) => ({ action: 'task', target })) })

/** Each step with its times in seconds from now. */
export const timesOf = (schedule, id) =>
  stepsOf(schedule, id).map(({ target, start, arrive, end }) => [
    target,
    ...[start, arrive, end].map((time) => (time - START) / 1_000),
  ])
