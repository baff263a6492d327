/** Metres in one of each. */
export const LENGTH_UNITS = new Map([
  ['m', 1],
  ['meter', 1],
  ['meters', 1],
  ['metre', 1],
  ['metres', 1],
  ['dm', 0.1],
  ['cm', 0.01],
  ['mm', 0.001],
  ['millimeter', 0.001],
  ['millimeters', 0.001],
  ['millimetre', 0.001],
  ['millimetres', 0.001],
  ['zentimeter', 0.01],
  ['centimeters', 0.01],
  ['centimetres', 0.01],
  ['inch', 0.0254],
  ['inches', 0.0254],
  ['km', 1_000],
  ['ft', 0.3048],
  ['feet', 0.3048],
])

/** Without the noise of binary fractions: 0.57 × 100 is 57, not 56.99999999999999. */
export const scaled = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(15))

export const straightLine = (a: { x: number; y: number }, b: { x: number; y: number }): number =>
  Math.hypot(a.x - b.x, a.y - b.y)
