// Replays what batch.rs writes. Every app downloads this file as it is, so it is brief.
const W3 = 'http://www.w3.org/'
const NAMESPACES = [W3 + '1999/xhtml', W3 + '2000/svg', W3 + '1998/Math/MathML']
const KEEP = 0, DOWN = 1, NEXT = 2, UP = 3, CONTENT = 4
// Prototypes load no image and construct no custom element here.
const inert = document.createElement('template').content.ownerDocument
const nodes = [window], names = Array(64).fill(''), prototypes = [], parents = []
// While hydrating, `inner.log` hears of listeners and properties.
export const inner = { nodes }
const batches = [], held = [], args = []
// The cursor is shared, so a handler that commits first finishes the batch that fired it.
let words = [], strings, at = 0, end = 0, stringsAt, opStart, retried, blurred, answered, wasm

class Listener {
  constructor(keyLow, keyHigh, number) {
    this.keyLow = keyLow
    this.keyHigh = keyHigh
    this.number = number
  }
  handleEvent(event) {
    held.push(event)
    wasm.__motet_dispatch(this.keyLow, this.keyHigh, this.number)
  }
}

function text() {
  const size = words[at++]
  return size ? strings.slice(stringsAt, (stringsAt += size - 1)) : null
}

function name() {
  const slot = words[at++] & 255
  return slot < 64 ? names[slot] : slot > 127 ? null : (names[slot - 64] = text())
}

function value() {
  switch (words[at++]) {
    case 0: return null
    case 1: return words[at++] > 0
    case 2: return new Float64Array(words.slice(at, (at += 2)).buffer)[0]
    case 3: return text()
    case 4: return nodes[words[at++]]
  }
}

function setAttribute(node, name, value) {
  if (value === null) node.removeAttribute(name)
  else if (name === 'class' && !(node instanceof SVGElement)) node.className = value
  else if (name === 'style') node.style.cssText = value
  else if (name.startsWith('xlink:')) node.setAttributeNS(W3 + '1999/xlink', name, value)
  else if (name.startsWith('xml:')) node.setAttributeNS(W3 + 'XML/1998/namespace', name, value)
  else node.setAttribute(name, value)
}

function setStyle(node, name, value) {
  const plain = value.replace(/!\s*important\s*$/i, '')
  node.style.setProperty(name, plain, plain === value ? '' : 'important')
}

const inside = (node) => (node instanceof HTMLTemplateElement ? node.content : node)

// The format of `encoded` is that of `motet_formats::skeleton`.
function define(key, encoded) {
  const parts = encoded.split('\0'), addressed = new Set(), spaces = [key & 3]
  const top = inert.createDocumentFragment()
  let parent = top, node
  for (let i = 0; i < parts.length; i++) {
    const kind = parts[i][0], rest = parts[i].slice(1)
    if (kind === '<') {
      const space = rest === 'svg' ? 1 : /^m(ath|glyph|alignmark)$/.test(rest) ? 2 : spaces[0]
      spaces.unshift(/^(1(foreignObject|desc|title)|2m(i|n|o|s|text))$/.test(space + rest) ? 0 : space)
      parents.push(parent)
      parent = inside((node = parent.appendChild(inert.createElementNS(NAMESPACES[space], rest))))
    } else if (kind === '=') setAttribute(node, rest, parts[++i])
    else if (kind === '"') node = parent.appendChild(inert.createTextNode(rest))
    else if (kind === '!') node = parent.appendChild(inert.createComment(''))
    else if (kind === '*') addressed.add(node)
    else {
      spaces.shift()
      parent = parents.pop()
    }
  }
  const root = top.firstChild, steps = plan(root, addressed)
  // Cloning within the page's document is quicker, for what does nothing by being there.
  const acts = /<([^\0]*-|img|image|video|audio)/.test(encoded)
  prototypes[key] = { root: acts ? root : document.importNode(root, true), steps, acts }
}

// The shortest walk that passes every addressed node.
function plan(node, addressed) {
  let steps = [], moves = [inside(node) === node ? DOWN : CONTENT]
  for (const child of inside(node).childNodes) {
    const inner = plan(child, addressed)
    if (inner.length) steps = steps.concat(moves.splice(0), inner)
    moves.push(NEXT)
  }
  if (steps.length) steps.push(UP)
  if (addressed.has(node)) steps.unshift(KEEP)
  return steps
}

function instantiate(id, { root, steps, acts }) {
  let node = acts ? document.importNode(root, true) : root.cloneNode(true)
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]
    if (step === KEEP) nodes[id++] = node
    else if (step === NEXT) node = node.nextSibling
    else if (step === UP) node = parents.pop()
    else {
      parents.push(node)
      node = (step === DOWN ? node : node.content).firstChild
    }
  }
}

// Taking out the focused element fires `blur` halfway, where a handler's commit would
// run ahead of it. So blur first, then start the operation again.
function blurs(node) {
  const focused = document.activeElement
  if (retried === opStart || !node.contains(focused)) return false
  at = retried = opStart
  blurred = focused
  focused.blur()
  return true
}

// A move within the page keeps the focus, or failing that gives it back.
function insert(node, parent, next) {
  if (!node.isConnected || !node.contains(document.activeElement) && retried !== opStart) {
    parent?.insertBefore(node, next)
  } else if (parent?.moveBefore && parent.isConnected) parent.moveBefore(node, next)
  else if (!blurs(node)) {
    parent?.insertBefore(node, next)
    blurred.focus({ preventScroll: true })
  }
}

const remove = (node) => blurs(node) || node.parentNode?.removeChild(node)

function removeRun(count) {
  const run = Array.from(words.subarray(at, (at += count)), (id) => nodes[id])
  const parent = run[0].parentNode, last = run[count - 1], anchor = last.nextSibling
  // Foreign script may have wrapped, moved or removed any of them.
  const isAll = !run[0].previousSibling && last.parentNode === parent && anchor?.nodeType === 8
  if (!isAll || anchor.nextSibling) run.some(blurs) || run.forEach(remove)
  else if (parent === document.activeElement || !blurs(parent)) {
    parent.textContent = ''
    parent.appendChild(anchor)
  }
}

function listen(node, id) {
  const flags = words[at] >>> 8, type = name()
  const listener = new Listener(words[at++], words[at++], flags >>> 3)
  // With no options, a browser takes some listeners on the window for passive.
  const options = flags & 7 || id ? { capture: flags & 1, once: flags & 2, passive: flags & 4 } : false
  if (id) nodes[id] = () => node.removeEventListener(type, listener, options)
  inner.log?.push([node, type, listener, options])
  node.addEventListener(type, listener, options)
}

// Each operation reads all its operands before anything can throw.
function operate() {
  // Growing the memory, as a handler may, empties each view of it.
  if (!words.length) words = new Uint32Array(wasm.memory.buffer)
  const head = words[(opStart = at++)], id = head >>> 5, node = nodes[id]
  let operand
  switch (head & 31) {
    case 0: return instantiate(id, prototypes[words[at++]])
    case 1:
      operand = nodes[words[at++]]
      return insert(node, operand.parentNode, operand)
    case 2: return insert(node, inside(nodes[words[at++]]), null)
    case 3: return (node.data = text())
    case 4: return setAttribute(node, (operand = name()), operand === 'class' ? name() : text())
    case 5: return listen(node, 0)
    case 6:
      for (operand = words[at++]; operand--; ) nodes[id + operand] = null
      return
    case 7: return remove(node)
    case 8: return removeRun(words[at++])
    case 9: return setStyle(node, name(), text() ?? '')
    case 10:
      operand = [node, name(), value()]
      inner.log?.push(operand)
      return (node[operand[1]] = operand[2])
    case 11: return (nodes[words[at++]] = node)
    case 12: return (nodes[id] = held.shift())
    case 13: return args.push(value())
    case 14: return listen(node, words[at++])
    case 15: return node()
    case 16: return define(words[at++], text())
    case 17:
      operand = new CSSStyleSheet()
      operand.replaceSync(text())
      document.adoptedStyleSheets.push(operand)
  }
}

export function commit(address, count, newStrings) {
  batches.push(address >>> 2, count, newStrings ?? '')
  for (;;) {
    try {
      while (at < end) operate()
      if (!batches.length) return
      at = batches.shift()
      end = at + batches.shift()
      strings = batches.shift()
      stringsAt = retried = 0
    } catch (error) {
      console.error(error)
    }
  }
}

export function ask(id, name, count) {
  const given = args.splice(args.length - count)
  try {
    answered = count < 0 ? nodes[id][name] : nodes[id][name](...given)
  } catch (error) {
    answered = String(error)
    return 5
  }
  if (answered == null) return 0
  return ['boolean', 'number', 'string'].indexOf(typeof answered) + 1 || (held.push(answered), 4)
}

export const start = (exports) => (wasm = exports)
export const answer = () => answered
export const hold = (object) => held.push(object)
export const lookup = (id) => nodes[id]
export const same = (id, other) => nodes[id] === nodes[other]
