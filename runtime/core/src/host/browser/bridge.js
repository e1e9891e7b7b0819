// Replays what batch.rs writes. Every app downloads this file as it is, so it is brief.
const W3 = 'http://www.w3.org/'
const NAMESPACES = [W3 + '1999/xhtml', W3 + '2000/svg', W3 + '1998/Math/MathML']
const KEEP = 0, DOWN = 1, NEXT = 2, UP = 3, CONTENT = 4

// `<input name="style">` hides that member of its form, and `<img name="title">` the document's.
// So the members of what may be either are reached through `members`.
function holder(node, name) {
  const prototype = Object.getPrototypeOf(node)
  return typeof node[name] === 'object' && name in prototype ? prototype : node
}
const UNHIDDEN = {
  get(node, name) {
    const member = Reflect.get(holder(node, name), name, node)
    return typeof member === 'function' ? member.bind(node) : member
  },
  set: (node, name, value) => Reflect.set(holder(node, name), name, value, node),
}
// Reading the window's members is slow.
const { HTMLFormElement, HTMLTemplateElement, document } = window
const members = (node) => (node instanceof HTMLFormElement || node === document ? new Proxy(node, UNHIDDEN) : node)
const itself = (node) => node

const page = members(document)
// Prototypes load no image and construct no custom element here.
const inert = page.createElement('template').content.ownerDocument
const nodes = [window], names = Array(64).fill(''), prototypes = [], parents = [], sheets = new Map()
// While hydrating, `inner.log` hears of listeners and properties, and `inner.copy` makes the nodes.
export const inner = { nodes, members }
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
  else {
    node.setAttribute(name, value)
    // A new range starts from all its attributes, whatever their order.
    if (node instanceof HTMLInputElement && node.type === 'range' && !node.isConnected) {
      value = node.getAttribute('value')
      node.setAttribute('value', value)
      if (value === null) node.removeAttribute('value')
    }
  }
}

function setStyle(node, name, value) {
  const plain = value.replace(/!\s*important\s*$/i, '')
  node.style.setProperty(name, plain, plain === value ? '' : 'important')
}

const inside = (node) => (node instanceof HTMLTemplateElement ? node.content : members(node))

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
      let is
      for (let j = i + 1; parts[j][0] === '='; j += 2) if (parts[j] === '=is') is = parts[j + 1]
      node = parent.appendChild(inert.createElementNS(NAMESPACES[space], rest, { is }))
      parents.push(parent)
      parent = inside(node)
    } else if (kind === '=') setAttribute(members(node), rest, parts[++i])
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
  const acts = /<([^\0]*-|img|image|video|audio)|=is\0/.test(encoded)
  prototypes[key] = { root: acts ? root : page.importNode(root, true), steps, acts, of: encoded.includes('<form') ? members : itself }
}

// The shortest walk that passes every addressed node.
function plan(node, addressed) {
  let steps = [], moves = [node instanceof HTMLTemplateElement ? CONTENT : DOWN]
  for (const child of inside(node).childNodes) {
    const inner = plan(child, addressed)
    if (inner.length) steps = steps.concat(moves.splice(0), inner)
    moves.push(NEXT)
  }
  if (steps.length) steps.push(UP)
  if (addressed.has(node)) steps.unshift(KEEP)
  return steps
}

function instantiate(id, { root, steps, acts, of }) {
  let node = inner.copy ? inner.copy(root) : acts ? page.importNode(root, true) : of(root).cloneNode(true)
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]
    if (step === KEEP) nodes[id++] = node
    else if (step === NEXT) node = of(node).nextSibling
    else if (step === UP) node = parents.pop()
    else {
      parents.push(node)
      node = (step === DOWN ? of(node) : node.content).firstChild
    }
  }
}

// The shadow root that a node is in, or else the document.
function treeOf(node) {
  const root = members(node).getRootNode?.()
  return root instanceof ShadowRoot ? root : page
}

const hasFocus = (node) => members(node).contains(treeOf(node).activeElement)

// Taking out the focused element fires `blur` halfway, where a handler's commit would
// run ahead of it. So blur first, then start the operation again.
function blurs(node) {
  if (retried === opStart || !hasFocus(node)) return false
  at = retried = opStart
  blurred = members(treeOf(node).activeElement)
  blurred.blur()
  return true
}

// A move within the page keeps the focus, or failing that gives it back.
function insert(node, parent, next) {
  if (!members(node).isConnected || !hasFocus(node) && retried !== opStart) {
    parent?.insertBefore(node, next)
  } else if (parent?.moveBefore && parent.isConnected) parent.moveBefore(node, next)
  else if (!blurs(node)) {
    parent?.insertBefore(node, next)
    blurred.focus({ preventScroll: true })
  }
}

const parentOf = (node) => members(members(node).parentNode)
const remove = (node) => blurs(node) || parentOf(node)?.removeChild(node)

function removeRun(count) {
  const run = Array.from(words.subarray(at, (at += count)), (id) => nodes[id])
  const first = members(run[0]), last = members(run[count - 1])
  const parent = first.parentNode, anchor = last.nextSibling
  // Foreign script may have wrapped, moved or removed any of them.
  const isAll = !first.previousSibling && last.parentNode === parent && anchor?.nodeType === 8
  if (!isAll || anchor.nextSibling) run.some(blurs) || run.forEach(remove)
  else if (parent === treeOf(parent).activeElement || !blurs(parent)) {
    parent.textContent = ''
    members(parent).appendChild(anchor)
  }
}

function listen(node, id) {
  const flags = words[at] >>> 8, type = name()
  const listener = new Listener(words[at++], words[at++], flags >>> 3)
  // With no options, a browser takes some listeners on the window for passive.
  const options = flags & 7 || id ? { capture: flags & 1, once: flags & 2, passive: flags & 4 } : false
  if (id) nodes[id] = () => members(node).removeEventListener(type, listener, options)
  inner.log?.push([node, type, listener, options])
  members(node).addEventListener(type, listener, options)
}

function addSheet(css, adopted) {
  if (!sheets.has(css)) sheets.set(css, new CSSStyleSheet()).get(css).replaceSync(css)
  if (!adopted.includes(sheets.get(css))) adopted.push(sheets.get(css))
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
      return insert(node, parentOf(operand), operand)
    case 2: return insert(node, inside(nodes[words[at++]]), null)
    case 3: return (node.data = text())
    case 4: return setAttribute(members(node), (operand = name()), operand === 'class' ? name() : text())
    case 5: return listen(node, 0)
    case 6:
      for (operand = words[at++]; operand--; ) nodes[id + operand] = null
      return
    case 7: return remove(node)
    case 8: return removeRun(words[at++])
    case 9: return setStyle(members(node), name(), text() ?? '')
    case 10:
      operand = [node, name(), value()]
      inner.log?.push(operand)
      return (members(node)[operand[1]] = operand[2])
    case 11: return (nodes[words[at++]] = node)
    case 12: return (nodes[id] = held.shift())
    case 13: return args.push(value())
    case 14: return listen(node, words[at++])
    case 15: return node()
    case 16: return define(words[at++], text())
    case 17: return addSheet(text(), treeOf(node).adoptedStyleSheets)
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
  const given = args.splice(args.length - count), object = members(nodes[id])
  try {
    answered = count < 0 ? object[name] : object[name](...given)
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
