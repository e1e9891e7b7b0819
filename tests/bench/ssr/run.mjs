// Renders a table of 1,000 rows to a string with motet, Leptos and Vue: `node run.mjs`.
// The entries take turns, so that a busy machine slows them alike.
import assert from 'node:assert'
import { execFileSync, spawn } from 'node:child_process'
import { resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

const ROWS = 1000, WARM_UP = 300, ROUNDS = 100, RENDERS = 10
const here = fileURLToPath(new URL('.', import.meta.url))
const binary = (name) => resolve(here, process.env.CARGO_TARGET_DIR ?? 'target', 'release', name)

function start(name, program, ...args) {
  const env = { ...process.env, NODE_ENV: 'production' }
  const child = spawn(program, args, { cwd: here, env, stdio: ['pipe', 'pipe', 'inherit'] })
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const ask = async (line) => {
    child.stdin.write(line + '\n')
    return (await lines.next()).value ?? assert.fail(`${name} has ended`)
  }
  return { name, ask, times: [], end: () => child.stdin.end() }
}

for (const name of ['bench-motet', 'bench-leptos']) {
  execFileSync('cargo', ['build', '--release', '--package', name], { cwd: here, stdio: 'inherit' })
}
const entries = [
  start('motet', binary('bench-motet')),
  start('Leptos', binary('bench-leptos')),
  start('Vue', process.execPath, 'vue.mjs'),
]

const labels = Array.from({ length: ROWS }, (_, row) => `solemn ${row % 10 ? 'alto' : 'a & b'} canon`)
const pages = await Promise.all(entries.map((entry) => entry.ask(labels.join('\t'))))
const withoutMarkers = (html) => html.replace(/<!(--.*?--)?>| class=""/g, '')
for (const [at, page] of pages.entries()) {
  assert(withoutMarkers(page) === pages[0], `${entries[at].name} renders another page`)
}

for (const entry of entries) await entry.ask(WARM_UP)
for (let round = 0; round < ROUNDS; round++) {
  for (const entry of entries) entry.times.push(Number(await entry.ask(RENDERS)))
}
console.log('| Renderer | Median, ms | Best, ms |\n|---|---|---|')
for (const { name, times, end } of entries) {
  times.sort((a, b) => a - b)
  console.log(`| ${name} | ${times[ROUNDS / 2].toFixed(2)} | ${times[0].toFixed(2)} |`)
  end()
}
