// An app renders a draft, in a document where nothing loads, plays or is constructed. Then the ids,
// listeners and properties of the draft's nodes move to their twins among the server's.
const STATE = 'data-motet-state'
const CONTENT = /^(innerHTML|innerText|textContent)$/
// The property through which the notes of host/note.rs arrive.
const NOTE = 'motet:note'

const running = new Set(), claimed = new WeakSet(), imitations = new WeakSet()
// The listeners and properties that the bridge has set since the first of `running` began.
let log, members, page, inert

export function restore(key) {
  for (const { state } of running) if (state.has(key)) return state.get(key)
}

// The teleport reports a malformed selector itself.
function find(selector) {
  try {
    return page.querySelector(selector)
  } catch {}
}

const isDraft = (node) => members(node).ownerDocument === inert

function copyInert(prototype) {
  const root = inert.importNode(prototype, true)
  if (root instanceof Element) [root, ...members(root).querySelectorAll(':not(:defined)')].forEach(imitate)
  return root
}

// A binding asks a custom element which properties it has, so one that is not constructed answers
// for its class. It keeps none of their values, which would hide the class's setters later.
function imitate(element) {
  const tag = members(element).localName, type = customElements.get(tag)
  if (!type) return
  const sample = find(CSS.escape(tag)) ?? type.prototype, native = Object.create(Object.getPrototypeOf(element))
  const set = (_, name, value) => {
    if (name in native) return Reflect.set(native, name, value, element)
    // It may be on its way into the page, as another app's is.
    if (name !== NOTE) queueMicrotask(() => isDraft(element) || assign(element, name, value))
    return true
  }
  imitations.add(Object.setPrototypeOf(element, new Proxy(native, { has: (_, name) => name in sample, set })))
}

function record(entry) {
  log.push(entry)
  const [node, , listener, options] = entry
  if (options === undefined || !isDraft(node)) return
  // Even there, a `<details open>` fires `toggle`.
  const handle = listener.handleEvent.bind(listener)
  listener.handleEvent = (event) => isDraft(event.currentTarget) || handle(event)
}

// Setting `src` or `value` to what it is would load again, or move the caret.
function assign(node, name, value) {
  try {
    if (members(node)[name] !== value) members(node)[name] = value
  } catch (error) {
    // A native property has refused the value in the draft too.
    if (customElements.get(members(node).localName)) console.error(error)
  }
}

export class Hydration {
  state = new Map()
  // What was in the page at the start. Others may add to it meanwhile.
  served = new Set()
  // The comments that open teleported content.
  teleports = []
  // By selector: the comment that a teleport has claimed, and the draft of what follows it.
  claims = new Map()

  constructor(bridge, container) {
    members = bridge.members
    page = members(document)
    inert = page.createElement('template').content.ownerDocument
    this.bridge = bridge
    this.container = container
    this.draft = inert.createElement('div')
    for (const script of members(container).querySelectorAll(`:scope > script[${STATE}]`)) {
      this.state.set(script.getAttribute(STATE), script.text)
      script.remove()
    }
    const walker = page.createTreeWalker(page.documentElement)
    for (let node; (node = walker.nextNode()); this.served.add(node)) {
      if (node instanceof Comment && node.data === 'teleport') this.teleports.push(node)
    }
    log ??= []
    Object.assign(bridge, { log: { push: record }, copy: copyInert })
    running.add(this)
  }

  end() {
    running.delete(this)
    if (!running.size) log = this.bridge.log = this.bridge.copy = null
  }

  // Stands in for a target that the server has filled, so that the page never shows both versions.
  draftOf(selector) {
    if (!this.claims.has(selector)) {
      const target = find(selector)
      const start = target && this.teleports.find((it) => it.parentNode === target && !claimed.has(it))
      if (!start) return null
      const { localName, namespaceURI } = members(target)
      this.claims.set(selector, { start, draft: inert.createElementNS(namespaceURI, localName) })
      claimed.add(start)
    }
    return this.claims.get(selector).draft
  }

  adopt(pairing, user) {
    const { bridge, container, draft, served } = this, { twins } = pairing
    // For each node, its notes and the names of its properties.
    const notes = new Map(), latest = new Map()
    for (const entry of log.filter((entry) => entry.length === 3)) {
      const [node, name, value] = entry
      if (!notes.has(node)) notes.set(node, new Set()), latest.set(node, new Map())
      notes.get(node).add(name === NOTE ? value.toLowerCase() : CONTENT.test(name) ? '<content>' : name)
      latest.get(node).set(name, entry)
    }
    user.notice()
    Object.assign(pairing, { container, served, notes })
    for (const { start, draft } of this.claims.values()) this.pairTeleported(pairing, start, draft)
    if (running.size === 1) for (const start of this.teleports) this.pairTeleported(pairing, start, null)
    twins.set(draft, container)
    pairing.pairContent(draft, container)
    user.protect(twins, pairing.doubtfulRows())
    bridge.nodes.forEach((node, id) => twins.has(node) && (bridge.nodes[id] = twins.get(node)))
    for (const entry of log) {
      const [node, name, value, options] = entry, twin = twins.get(node)
      if (options !== undefined) {
        if (twin) members(twin).addEventListener(name, value, options), user.noteMissed(twin, node, name)
      } else if (latest.get(node)?.get(name) === entry && name !== NOTE && !CONTENT.test(name)) {
        const target = twin ?? (imitations.has(node) && node)
        if (target && !user.hasSet(target, name)) assign(target, name, twins.get(value) ?? value)
      }
    }
  }

  // With no draft, the content is no app's, and goes.
  pairTeleported(pairing, start, draft) {
    const target = start.parentNode, served = []
    if (!target) return
    let end = start.nextSibling
    // The target may be the app's container, whose own content these are not.
    while (this.served.delete(end) && end.data !== '/teleport') served.push(end), (end = members(end).nextSibling)
    members(target).insertBefore(start, end)
    if (end?.data === '/teleport') end.remove()
    if (!draft) served.forEach((node) => members(node).remove())
    else pairing.twins.set(draft, target), pairing.pair(draft, served, target, start)
    start.remove()
  }
}
