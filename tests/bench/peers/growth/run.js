// Measures how build time and wasm size grow with an app, for motet and for Leptos.

import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { cargoBuild, ROOT, WASM_TARGET } from '../lib/cargo.js'
import { subset } from '../lib/options.js'
import { figure, markdownTable, publish } from '../lib/output.js'
import { median } from '../lib/stats.js'
import * as apps from './apps.js'

const SIZES = [20, 200]
const ENTRIES = [
  { name: 'motet', dependency: 'motet = { path = "../../../runtime" }' },
  { name: 'leptos', dependency: 'leptos = { version = "=0.8.23", features = ["csr"] }' },
]

const { values: options } = parseArgs({
  options: { only: { type: 'string' }, out: { type: 'string', default: join(ROOT, 'results/growth') } },
})
const profiles = readFileSync(join(ROOT, 'Cargo.toml'), 'utf8').match(/\[profile[^]*/)[0]

function measure({ name, dependency }, folder) {
  const header = '[workspace]\n[package]\nname = "app"\nedition = "2024"\n[dependencies]\nwasm-bindgen = "=0.2.130"'
  writeFileSync(join(folder, 'Cargo.toml'), `${header}\n${dependency}\n${profiles}`)
  mkdirSync(join(folder, 'src'))
  const build = (source, flags = ['--target-dir', 'target']) => {
    writeFileSync(join(folder, 'src/main.rs'), source)
    return cargoBuild(['--quiet', '--target', WASM_TARGET, ...flags], folder)
  }

  const dependencies = build('fn main() {}').cpuSeconds
  return SIZES.map((count) => {
    console.error(`${name}, ${count} components`)
    const source = apps[name](count)
    rmSync(join(folder, 'target', WASM_TARGET, 'debug/incremental'), { recursive: true, force: true })
    const own = build(source).cpuSeconds
    const edit = median([1, 2, 3].map((round) => build(source.replace('"Add 0"', `"Add 0${round}"`)).cpuSeconds))
    // The release build is not timed, so it may reuse the table's dependencies.
    const { artifacts } = build(source, ['--release', '--target-dir', join(ROOT, 'target')])
    const compiled = artifacts.findLast(({ executable }) => executable).executable
    const flags = ['--target', 'web', '--remove-name-section', '--remove-producers-section']
    execFileSync('wasm-bindgen', [compiled, ...flags, '--out-dir', join(folder, 'site')])
    return { name, count, cold: dependencies + own, own, edit, bytes: statSync(join(folder, 'site/app_bg.wasm')).size }
  })
}

const results = subset(ENTRIES, options.only).flatMap((entry) => {
  const folder = mkdtempSync(join(ROOT, '../scratch-'))
  try {
    return measure(entry, folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
})
const table = markdownTable(
  ['entry', 'components', 'cold (CPU s)', 'of which the app', 'edit (CPU s)', 'wasm (KiB)', 'bytes per component'],
  results.map(({ name, count, cold, own, edit, bytes }) => [
    name,
    count,
    ...[cold, own, edit, bytes / 1024, bytes / count].map(figure),
  ]),
)
publish(options.out, results, table)
