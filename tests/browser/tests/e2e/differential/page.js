// Gives the page what the memory host has: a clock that is moved by hand, and no style sheets.
const realFrame = requestAnimationFrame, realFetch = fetch
const timers = new Map(), requests = new Set()
let now = 0, lastId = 0

const nextTask = () => scheduler.postTask(() => {}, { priority: 'background' })

window.setTimeout = (callback, delay = 0) => {
  timers.set(++lastId, { callback, due: now + delay })
  return lastId
}
window.requestAnimationFrame = (callback) => setTimeout(callback, 16)
window.clearTimeout = window.cancelAnimationFrame = (id) => timers.delete(id)

window.advance = async (duration) => {
  const end = now + duration
  for (;;) {
    const [next] = [...timers].filter(([, { due }]) => due <= end).sort((a, b) => a[1].due - b[1].due)
    if (!next) return (now = end)
    timers.delete(next[0])
    now = next[1].due
    next[1].callback()
    await answered()
  }
}

window.fetch = (...given) => {
  const response = realFetch(...given)
  const done = response.then((it) => it.clone().text()).catch(() => {}).then(() => requests.delete(done))
  requests.add(done)
  return response
}

async function answered() {
  do {
    await Promise.all(requests)
    await nextTask()
  } while (requests.size)
}

CSSStyleSheet.prototype.replaceSync = () => {}
// What happens as the button goes down may move the element from under the mouse.
addEventListener('pointerdown', (event) => event.target.setPointerCapture(event.pointerId), true)

// As `describe` in snapshot.rs.
function describe(node, indent) {
  const lines = []
  let text = ''
  const endText = () => {
    if (text.trim() || (text && node !== document.body)) lines.push(indent + JSON.stringify(text))
    text = ''
  }
  for (const child of node.childNodes) {
    if (child.nodeType === Node.TEXT_NODE) text += child.data
    if (child.nodeType !== Node.ELEMENT_NODE || child.localName === 'script') continue
    endText()
    const words = [...child.attributes].map(({ name, value }) => `${name}=${JSON.stringify(value)}`).sort()
    if (child.matches('input, select, textarea')) words.push(`.value=${JSON.stringify(child.value)}`)
    if (child.checked || child.selected) words.push(':checked')
    if (child.matches(':disabled')) words.push(':disabled')
    if (child === document.activeElement) words.push(':focus')
    lines.push(indent + [child.localName, ...words].join(' '), ...describe(child, indent + ' '))
  }
  endText()
  return lines
}

window.snapshot = async () => {
  await answered()
  // It is with a frame that the browser takes the focus from what can no longer have it.
  await new Promise((resolve) => realFrame(resolve))
  await nextTask()
  return [location.href.slice(location.origin.length), ...describe(document.body, '')]
}
