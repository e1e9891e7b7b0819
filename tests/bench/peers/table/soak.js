// Creates and clears 1,000 rows 100 times, and shows whether an entry's memory still grows.

import { join } from 'node:path'
import { ROOT } from '../lib/cargo.js'
import { markdownTable } from '../lib/output.js'
import { launch, openTab } from './runner/browser.js'
import { usage } from './runner/memory.js'
import { serve } from './runner/server.js'

const name = process.argv[2] ?? 'motet'
const browser = await launch()
try {
  const { page, cdp, load } = await openTab(browser, { name, ...(await serve(join(ROOT, 'dist', name))) })
  await load()
  const rows = []
  for (let round = 1; round <= 100; round++) {
    for (const id of ['create', 'clear']) await page.evaluate((id) => document.getElementById(id).click(), id)
    if (round === 1 || round % 25 === 0) {
      const { js, wasm } = await usage(cdp)
      rows.push([round, Math.round(js / 1024), wasm / 1024])
    }
  }
  console.log(markdownTable(['round', 'JS heap (KiB)', 'wasm (KiB)'], rows))
} finally {
  await browser.close()
}
