// Runs the reactive graph benchmark. The README lists the options.

import { execFileSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { releaseBinary, ROOT } from '../lib/cargo.js'
import { count, fail, namedValue, subset } from '../lib/options.js'
import { figure, markdownTable, publish } from '../lib/output.js'
import { geometricMean, median, rotated } from '../lib/stats.js'

const WARMUPS = 2

const triangle = (n) => (n * (n + 1)) / 2
const EXPECTED = {
  deep: { runs: 2000, sum: triangle(2000) + 2000 * 100 },
  broad: { runs: 200 * 1000, sum: 1000 * triangle(200) + 200 * triangle(999) },
  diamond: { runs: 2000, sum: 100 * triangle(2000) + 2000 * triangle(99) },
  dynamic: { runs: 2 * 500 * 100, sum: 100 * (triangle(499) + triangle(500)) },
  lifecycle: { runs: 25001, sum: triangle(25000) },
}

const script = (name) => ({ name, build: () => [process.execPath, join(ROOT, `reactive/entries/${name}.js`)] })
const crate = (name) => ({ name, build: () => [releaseBinary(`bench-${name}`)] })
const motet = { name: 'motet', build: () => [releaseBinary('reactive-graphs', ['--manifest-path', '../reactive/Cargo.toml'])] }
const BUILT_IN = [script('alien-signals'), script('vue-reactivity'), crate('reactive-graph'), crate('sycamore-reactive'), motet]

const { values: options } = parseArgs({
  options: {
    entry: { type: 'string', multiple: true, default: [] },
    only: { type: 'string' },
    rounds: { type: 'string', default: '5' },
    out: { type: 'string', default: join(ROOT, 'results/reactive') },
  },
})
const rounds = count('--rounds', options.rounds)
const entries = [
  ...[...new Set([BUILT_IN[0], ...subset(BUILT_IN, options.only)])].map(({ name, build }) => ({ name, command: build() })),
  ...options.entry.map(namedValue).map(([name, path]) => ({ name, command: [resolve(path)] })),
]

function sample({ name, command: [file, ...args] }, workload) {
  const env = { ...process.env, NODE_ENV: 'production' }
  const lines = execFileSync(file, [...args, workload], { encoding: 'utf8', env }).trim().split('\n')
  if (lines.length <= WARMUPS) fail(`${name}: ${workload}: too few repetitions`)
  const expected = EXPECTED[workload]
  const times = lines.map((line) => {
    const { ms, runs, sum } = JSON.parse(line)
    if (runs === expected.runs && sum === expected.sum) return ms
    fail(`${name}: ${workload}: got ${line}, expected ${JSON.stringify(expected)}`)
  })
  return times.slice(WARMUPS)
}

const workloads = Object.keys(EXPECTED)
const samples = {}
for (const workload of workloads) {
  console.error(`timing ${workload}`)
  samples[workload] = Object.fromEntries(entries.map(({ name }) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const entry of rotated(entries, round)) samples[workload][entry.name].push(...sample(entry, workload))
  }
}

const baseline = entries[0].name
const medians = (name) => workloads.map((workload) => median(samples[workload][name]))
const table = markdownTable(
  ['entry (median, ms)', ...workloads, `geometric mean, ${baseline} = 1`],
  entries.map(({ name }) => [
    name,
    ...medians(name).map(figure),
    `**${(geometricMean(medians(name)) / geometricMean(medians(baseline))).toFixed(2)}**`,
  ]),
)
publish(options.out, { node: process.version, rounds, samples }, table)
