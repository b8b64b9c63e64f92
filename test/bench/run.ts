/** `npm run bench [-- NAME…]` prints the rows of the manual's tables. */
const BENCHMARKS = ['sampling', 'growth', 'reading', 'colour', 'window'];

const names = process.argv.slice(2);
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". Choose from ${BENCHMARKS.join(', ')}.`);

for (const name of names.length > 0 ? names : BENCHMARKS) {
  const { run } = await import(`./${name}.ts`);
  console.log(`\n${name}\n\n${await run()}`);
}
