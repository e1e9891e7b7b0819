async function wasmBytes(cdp) {
  const objectGroup = 'memory'
  const { result: prototype } = await cdp.send('Runtime.evaluate', {
    expression: 'WebAssembly.Memory.prototype',
    objectGroup,
  })
  const { objects } = await cdp.send('Runtime.queryObjects', {
    prototypeObjectId: prototype.objectId,
    objectGroup,
  })
  const { result } = await cdp.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.reduce((sum, m) => sum + m.buffer.byteLength, 0) }',
  })
  await cdp.send('Runtime.releaseObjectGroup', { objectGroup })
  return result.value
}

export async function usage(cdp) {
  await cdp.send('HeapProfiler.collectGarbage')
  const { usedSize } = await cdp.send('Runtime.getHeapUsage')
  return { js: usedSize, wasm: await wasmBytes(cdp) }
}

/** Bytes in use after load and after 1,000 rows, in a tab that has loaded nothing before. */
export async function measureMemory({ page, cdp, load }) {
  await load()
  const empty = await usage(cdp)
  await page.evaluate(() => document.getElementById('create').click())
  await page.waitForFunction(() => document.querySelector('tbody').childElementCount === 1000)
  const filled = await usage(cdp)
  const nodes = await page.evaluate(() => {
    const walker = document.createTreeWalker(document.querySelector('tbody'))
    let count = 0
    while (walker.nextNode()) count++
    return count
  })
  return { empty, filled, nodes }
}
