const [bundle, options] = process.argv.slice(2)
const { default: suite } = await import(bundle)
console.log(`${await suite(JSON.parse(options))}\n`)
