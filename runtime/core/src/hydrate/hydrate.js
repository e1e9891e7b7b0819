// Pairs the nodes that an app has rendered, its draft, with those that a server sent. The server
// writes no markers: they, and empty texts, are moved over from the draft.
const STATE = 'data-motet-state'
// The parser does not make nodes of their content.
const OPAQUE = /^(noscript|template|iframe)$/
// The server escapes their text in their own language.
const CODE = /^(style|script)$/
// The server writes these for live state, or the user may have switched them.
const LIVE = /^(value|checked|selected|open)$/
const FIELD_STATE = /^(value|checked|selected|selectedIndex)$/
const CONTENT = /^(innerHTML|innerText|textContent)$/

const running = new Set(), claimed = new WeakSet()

export function restore(key) {
  for (const { state } of running) if (state.has(key)) return state.get(key)
}

// The teleport reports a malformed selector itself.
function find(selector) {
  try {
    return document.querySelector(selector)
  } catch {}
}

function placeOf(node) {
  const parent = node.parentElement
  if (node.id || !parent) return node.localName + (node.id && '#' + node.id)
  const position = [...parent.children].indexOf(node) + 1
  const step = parent.children.length > 1 ? `:nth-child(${position})` : ''
  return `${placeOf(parent)} > ${node.localName}${step}`
}

function warn(place, served, rendered) {
  console.warn(
    `motet: hydration mismatch in ${placeOf(place)}: the server sent ${served}, ` +
      `and the app rendered ${rendered}`,
  )
}

const brief = (text) => (text.length > 120 ? text.slice(0, 120) + '…' : text)
const quote = (text) => (text === null ? 'none' : JSON.stringify(brief(text)))
const tags = (list) => brief(list.map((node) => `<${node.localName}>`).join('')) || 'no element'
const textOf = (run) => run.reduce((text, node) => (node.nodeType === 3 ? text + node.data : text), '')

// Gives the elements, and the runs of other nodes before, between and after them.
function split(nodes) {
  const elements = [], runs = [[]]
  for (const node of nodes) {
    if (node.nodeType !== 1) runs.at(-1).push(node)
    else elements.push(node), runs.push([])
  }
  return [elements, runs]
}

// Whether the user has changed a field: a form's reset shows how it arrived.
function isEdited(field) {
  const form = document.createElement('form'), fresh = form.appendChild(field.cloneNode(true))
  form.reset()
  if (!field.options) return fresh.value !== field.value || fresh.checked !== field.checked
  return [...field.options].some((option, at) => option.selected !== fresh.options[at].selected)
}

export class Hydration {
  // The server's node for each of the draft's.
  twins = new Map()
  state = new Map()
  // What was in the page at the start. Others may add to it meanwhile.
  served = new Set()
  // The comments that open teleported content.
  teleports = []
  // By selector: the comment that a teleport has claimed, and the draft of what follows it.
  claims = new Map()
  edited = new Set()

  constructor(bridge, container) {
    this.bridge = bridge
    this.container = container
    this.draft = document.createElement('div')
    for (const script of container.querySelectorAll(`:scope > script[${STATE}]`)) {
      this.state.set(script.getAttribute(STATE), script.text)
      script.remove()
    }
    const walker = document.createTreeWalker(document.documentElement)
    for (let node; (node = walker.nextNode()); this.served.add(node)) {
      if (node.nodeType === 8 && node.data === 'teleport') this.teleports.push(node)
    }
    bridge.log ??= []
    running.add(this)
  }

  end() {
    running.delete(this)
    if (!running.size) this.bridge.log = null
  }

  // Stands in for a target that the server has filled, so that the page never shows both versions.
  draftOf(selector) {
    if (!this.claims.has(selector)) {
      const target = find(selector)
      const start = target && this.teleports.find((it) => it.parentNode === target && !claimed.has(it))
      if (!start) return null
      const tag = target.localName.includes('-') ? 'div' : target.localName
      this.claims.set(selector, { start, draft: document.createElementNS(target.namespaceURI, tag) })
      claimed.add(start)
    }
    return this.claims.get(selector).draft
  }

  adopt() {
    const { twins, bridge, container, draft } = this
    for (const { start, draft } of this.claims.values()) this.pairTeleported(start, draft)
    if (running.size === 1) for (const start of this.teleports) this.pairTeleported(start, null)
    twins.set(draft, container)
    this.pairContent(draft, container)
    bridge.nodes.forEach((node, id) => twins.has(node) && (bridge.nodes[id] = twins.get(node)))
    for (const [node, name, ...rest] of bridge.log) {
      const twin = twins.get(node)
      if (!twin) continue
      if (rest.length > 1) twin.addEventListener(name, ...rest)
      else if (FIELD_STATE.test(name) && this.edited.has(twin.closest('select') ?? twin)) continue
      else if (!CONTENT.test(name)) this.assign(twin, name, rest[0])
    }
    // So that models and handlers hear of what was entered before there were any.
    for (const field of this.edited) {
      if (field.type === 'radio' && !field.checked) continue
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
    }
  }

  // A property that refused its value in the draft has been reported there.
  assign(node, name, value) {
    try {
      node[name] = this.twins.get(value) ?? value
    } catch {}
  }

  // With no draft, the content is no app's, and goes.
  pairTeleported(start, draft) {
    const target = start.parentNode, served = []
    if (!target) return
    let end = start.nextSibling
    // The target may be the app's container, whose own content these are not.
    while (this.served.delete(end) && end.data !== '/teleport') served.push(end), (end = end.nextSibling)
    target.insertBefore(start, end)
    if (end?.data === '/teleport') end.remove()
    if (!draft) served.forEach((node) => node.remove())
    else this.twins.set(draft, target), this.pair([...draft.childNodes], served, target, start)
    start.remove()
  }

  pairContent(draft, element) {
    const served = [...element.childNodes].filter((node) => this.served.has(node))
    this.pair([...draft.childNodes], served, element, served.at(-1)?.nextSibling ?? null)
  }

  // `end` is the node after those that are `served`.
  pair(drafted, served, parent, end) {
    const [wanted, wantedRuns] = split(drafted), [found, foundRuns] = split(served)
    const differing = wanted.filter((node, at) => !isAlike(node, found[at]))
    if (wanted.length !== found.length || differing.length > 1) {
      warn(parent, tags(found), tags(wanted))
      served.forEach((node) => node.remove())
      return drafted.forEach((node) => parent.insertBefore(node, end))
    }
    wantedRuns.forEach((run, at) => this.pairText(run, foundRuns[at], parent, found[at] ?? end))
    wanted.forEach((node, at) => {
      if (node !== differing[0]) return this.pairElement(node, found[at])
      warn(parent, tags([found[at]]), tags([node]))
      found[at].replaceWith(node)
    })
  }

  pairText(drafted, served, parent, next) {
    const wanted = textOf(drafted), found = textOf(served)
    const texts = served.filter((node) => node.nodeType === 3)
    served.forEach((node) => node !== texts[0] && node.remove())
    let text = texts[0]
    if (wanted !== found) {
      // A page may put blanks around the app, and HTML cannot hold a NUL.
      const isPadded = parent === this.container && wanted.trim() === found.trim()
      if (!isPadded && !CODE.test(parent.localName) && wanted.replaceAll('\0', '\ufffd') !== found) {
        warn(parent, quote(found), quote(wanted))
      }
    }
    if (text && !wanted) text = text.remove()
    if (text && text.data !== wanted) text.data = wanted
    for (const node of drafted) {
      if (!text || node.nodeType !== 3 || !node.length) parent.insertBefore(node, text ?? next)
      else {
        this.twins.set(node, text)
        text = node.length < text.length ? text.splitText(node.length) : null
      }
    }
  }

  pairElement(draft, element) {
    const tag = element.localName
    this.twins.set(draft, element)
    if (/^(input|textarea|select)$/.test(tag) && isEdited(element)) this.edited.add(element)
    pairAttributes(draft, element)
    // Nothing in a template is live, so the draft's nodes will do.
    if (element instanceof HTMLTemplateElement) element.content.replaceChildren(draft.content)
    // A textarea's content may be its value, which the draft has as a property.
    if (OPAQUE.test(tag) || (tag === 'textarea' && !draft.hasChildNodes())) return
    this.pairContent(draft, element)
  }
}

const isAlike = (node, other) =>
  node.namespaceURI === other?.namespaceURI && node.nodeName.toLowerCase() === other.nodeName.toLowerCase()

// What only the draft has is added in silence: directives and transitions do not run on a server.
function pairAttributes(draft, element) {
  const isCustom = element.localName.includes('-')
  for (const { name, value } of [...element.attributes]) {
    const wanted = draft.getAttribute(name)
    if (wanted === value || (wanted === null && (isCustom || LIVE.test(name)))) continue
    if (!isPartOf(element, draft, name) && wanted?.replaceAll('\0', '\ufffd') !== value) {
      warn(element, `${name}=${quote(value)}`, quote(wanted))
    }
    if (wanted === null) element.removeAttribute(name)
  }
  for (const attribute of draft.attributes) {
    // Through the CSSOM, which a strict Content-Security-Policy allows.
    if (attribute.name === 'style') element.style.cssText = draft.style.cssText
    else if (element.getAttribute(attribute.name) !== attribute.value) {
      element.setAttributeNodeNS(attribute.cloneNode())
    }
  }
}

function isPartOf({ classList, style }, draft, name) {
  if (name === 'class') return [...classList].every((token) => draft.classList.contains(token))
  const isSame = (key) => style.getPropertyValue(key) === draft.style.getPropertyValue(key)
  return name === 'style' && [...style].every(isSame)
}
