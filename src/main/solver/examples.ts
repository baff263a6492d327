const files = import.meta.glob<string>('../../../resources/rules/*.lp', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** The worked examples of site rules, each named after its file: `two-chargers.lp` is "Two chargers". */
export const EXAMPLE_RULES: { name: string; text: string }[] = Object.entries(files).map(([path, text]) => {
  const words = path.slice(path.lastIndexOf('/') + 1, -'.lp'.length).replaceAll('-', ' ')
  return { name: words[0].toUpperCase() + words.slice(1), text }
})
