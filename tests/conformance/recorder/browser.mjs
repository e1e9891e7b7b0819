// Plays cases from a static site in one Chromium page and returns their traces.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { serve } from './serve.mjs'

const CASE_TIMEOUT_MS = 20_000
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((dir) =>
    ['chromium', 'chromium-browser'].map((name) => join(dir, name)),
  )
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path))
  if (!found) throw new Error('chromium is not on PATH; set CHROMIUM to its location')
  return found
}

async function pageScript() {
  const entry = fileURLToPath(new URL('../traces/page/trace.mjs', import.meta.url))
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: 'iife', write: false })
  return outputFiles[0].text
}

function withDeadline(promise) {
  let timer
  const deadline = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no result after ${CASE_TIMEOUT_MS} ms`)), CASE_TIMEOUT_MS)
  })
  return Promise.race([promise, deadline]).finally(() => clearTimeout(timer))
}

// Calls `use(play)`. `play(path, testCase)` opens `path` under `siteDir` and gives
// { frames, error, warnings }; after an error, `frames` holds those taken before it,
// or is null when the page itself hung or crashed.
export async function withPlayer(siteDir, use) {
  const content = await pageScript()
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS })
  const server = await serve(siteDir)
  let page = null

  async function open(path, { name, steps }) {
    if (!page) {
      page = await browser.newPage()
      await page.addInitScript({ content })
    }
    await page.goto(`${server.origin}/${path}?case=${encodeURIComponent(name)}`)
    return page.evaluate((list) => window.conformanceTrace(list), steps)
  }

  async function play(path, testCase) {
    try {
      return await withDeadline(open(path, testCase))
    } catch (error) {
      // A hung or crashed page is no use to the next case.
      await page?.close()
      page = null
      return { frames: null, error: error.message.split('\n')[0], warnings: [] }
    }
  }

  try {
    return await use(play)
  } finally {
    server.close()
    await browser.close()
  }
}
