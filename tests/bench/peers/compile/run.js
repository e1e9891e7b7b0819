// Times debug builds of the Rust table entries, in a scratch copy of the workspace.

import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { cargoBuild, ROOT, WASM_TARGET } from '../lib/cargo.js'
import { count, subset } from '../lib/options.js'
import { figure, markdownTable, publish } from '../lib/output.js'
import { median, rotated } from '../lib/stats.js'

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '7' },
    out: { type: 'string', default: join(ROOT, 'results/compile') },
  },
})
const rounds = count('--rounds', options.rounds)
const rustEntries = readdirSync(join(ROOT, 'table/entries'))
  .filter((name) => existsSync(join(ROOT, 'table/entries', name, 'Cargo.toml')))
  .map((name) => ({ name }))
const names = subset(rustEntries, options.only).map(({ name }) => name)

// Beside the harness, so that the relative paths to motet and to the rows hold.
const scratch = mkdtempSync(join(ROOT, '../scratch-'))

function timeBuild(name) {
  const start = performance.now()
  const { artifacts, cpuSeconds } = cargoBuild(
    ['--quiet', '--offline', '-p', `table-${name}`, '--target', WASM_TARGET, '--target-dir', `target/${name}`],
    scratch,
  )
  const wall = (performance.now() - start) / 1000
  if (artifacts.every(({ fresh }) => fresh)) throw new Error(`${name}: nothing was rebuilt`)
  return { wall, cpu: cpuSeconds, crates: new Set(artifacts.map((artifact) => artifact.package_id)).size }
}

/** Changes the last character of the swap button's text. */
function editTemplate(name, round) {
  const file = join(scratch, 'table/entries', name, 'src/main.rs')
  const source = readFileSync(file, 'utf8')
  if (!/"Swa."/.test(source)) throw new Error(`${name}: src/main.rs has no "Swap" to edit`)
  writeFileSync(file, source.replace(/"Swa."/, `"Swa${round % 10}"`))
}

const results = {}
try {
  const isSource = (path) => !['dist', 'node_modules', 'results', 'target'].includes(basename(path))
  cpSync(ROOT, scratch, { recursive: true, dereference: true, filter: isSource })
  execFileSync('cargo', ['fetch', '--quiet'], { cwd: scratch, stdio: 'inherit' })

  for (const name of names) {
    console.error(`cold build of ${name}`)
    const { crates, ...cold } = timeBuild(name)
    results[name] = { crates, cold, warm: [] }
  }
  for (let round = 0; round < rounds; round++) {
    for (const name of rotated(names, round)) {
      editTemplate(name, round)
      const { wall, cpu } = timeBuild(name)
      results[name].warm.push({ wall, cpu })
    }
  }
} finally {
  rmSync(scratch, { recursive: true })
}

const table = markdownTable(
  ['entry', 'crates', 'cold (s)', 'cold (CPU s)', 'template edit (median, s)', 'template edit (median, CPU s)'],
  Object.entries(results).map(([name, { crates, cold, warm }]) => [
    name,
    crates,
    ...[cold.wall, cold.cpu, median(warm.map(({ wall }) => wall)), median(warm.map(({ cpu }) => cpu))].map(figure),
  ]),
)
publish(options.out, results, table)
