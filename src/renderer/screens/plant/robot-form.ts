import type { RobotFacts, RobotMode, Vehicle } from '@shared/scenario'

export interface RobotForm extends Partial<Omit<RobotFacts, 'vda5050' | 'node'>>, Partial<Vehicle> {
  mode: RobotMode
}

const PLACE_FIELDS = ['x', 'y', 'level', 'at'] as const

export function formOf(robot: RobotFacts | undefined): RobotForm {
  if (!robot) return { battery: 100, mode: 'automatic' }
  const { id, type, at, level, mode = 'automatic', vda5050 } = robot
  const [x, y, battery] = [robot.x, robot.y, robot.battery].map((value) => Number(value.toFixed(2)))
  return { id, type, at, level, mode, x, y, battery, ...vda5050 }
}

/** A robot drives on while its form is open: what was not edited keeps its present value, not the one first shown. */
export function factsOf(form: RobotForm, shown: RobotForm, present: RobotFacts | undefined): RobotFacts {
  const { id = '', type, manufacturer, serialNumber, version } = form
  const moved = !present || PLACE_FIELDS.some((field) => form[field] !== shown[field])
  const { x = 0, y = 0, level, at } = moved ? form : present
  return {
    id,
    type,
    x,
    y,
    level,
    at,
    node: moved ? undefined : present.node,
    battery: present && form.battery === shown.battery ? present.battery : (form.battery ?? 0),
    mode: present && form.mode === shown.mode ? present.mode : form.mode,
    vda5050: manufacturer && serialNumber ? { manufacturer, serialNumber, version } : undefined,
  }
}
