// Reads and writes case folders.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const EXPECTED = 'expected.json'
export const EXPECTED_VAPOR = 'expected.vapor.json'

function readJson(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8'))
  } catch (error) {
    throw new Error(`${file}: ${error.message}`)
  }
}

export function loadCases(root, filter) {
  const cases = readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name.includes(filter))
    .map((entry) => entry.name)
    .sort()
    .map((name) => {
      const dir = resolve(root, name)
      const { steps, acceptVapor = false } = readJson(join(dir, 'steps.json'))
      return { name, dir, steps, acceptVapor }
    })
  if (cases.length === 0) throw new Error(`no case in ${root} matches "${filter}"`)
  return cases
}

export function writeTrace(testCase, file, trace) {
  writeFileSync(join(testCase.dir, file), `${JSON.stringify(trace, null, 2)}\n`)
}
