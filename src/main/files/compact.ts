/** The same without the fields that are undefined, so that it equals what it becomes when stored and read again. */
export function compact<Fields extends object>(fields: Fields): Fields {
  const kept: Partial<Fields> = {}
  for (const name in fields) if (fields[name] !== undefined) kept[name] = fields[name]
  return kept as Fields
}
