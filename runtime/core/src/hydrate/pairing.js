// Finds the server's node for each of a draft's, and mends the page where the two differ. The server
// writes no markers: they, and empty texts, are moved over from the draft.

// The parser does not make nodes of their content.
const OPAQUE = /^(noscript|template|iframe)$/
// The server escapes their text in their own language.
const CODE = /^(style|script)$/
// The server writes these for live state.
const LIVE = /^(value|checked|selected)$/
// They say how an element is now, and not which it is.
const PASSING = /^(class|style|value|checked|selected|open|hidden)$/
// How many siblings of one tag are compared, where the server sent more or fewer of them.
const LOOKAHEAD = 16

let members

const isElement = (node) => node instanceof Element
const isText = (node) => node instanceof Text
const isMarker = (node) => !isElement(node) && !node.length
const childrenOf = (node) => [...members(node).childNodes]
// With its prefix, which only the parser takes for a part of the local name.
const tagOf = (node) => members(node).tagName.toLowerCase()
const kindOf = (node) => members(node).namespaceURI + tagOf(node)
const textOf = (run) => run.reduce((text, node) => (isText(node) ? text + node.data : text), '')
const subtree = (node) => [node, ...members(node).querySelectorAll('*')]
const remove = (node) => members(node).remove()
const withoutNul = (text) => text?.replaceAll('\0', '\ufffd')

const brief = (text) => (text.length > 120 ? text.slice(0, 120) + '…' : text)
const quote = (text) => (text === null ? 'none' : JSON.stringify(brief(text)))
const tags = (list) => brief(list.map((node) => `<${members(node).localName}>`).join('')) || 'no element'

function placeOf(node) {
  const { id, localName, parentElement } = members(node)
  if (id || !parentElement) return localName + (id && '#' + id)
  const siblings = [...members(parentElement).children]
  const step = siblings.length > 1 ? `:nth-child(${siblings.indexOf(node) + 1})` : ''
  return `${placeOf(parentElement)} > ${localName}${step}`
}

const warn = (place, what) => console.warn(`motet: hydration mismatch in ${placeOf(place)}: ${what}`)

// The runs of nodes before, between and after those that are `paired`.
function gaps(nodes, paired) {
  const runs = [[]]
  for (const node of nodes) paired.has(node) ? runs.push([]) : runs.at(-1).push(node)
  return runs
}

function groupBy(items, keyOf) {
  const groups = new Map()
  for (const item of items) {
    const key = keyOf(item)
    groups.get(key)?.push(item) ?? groups.set(key, [item])
  }
  return groups
}

// What tells an element from its siblings: its tags, texts and first values, and the attributes `names`.
function traitsOf(root, names, isDraft) {
  return subtree(root).flatMap((node) => {
    const tag = tagOf(node), isField = tag === 'textarea' || (tag === 'input' && !/^(checkbox|radio)$/.test(node.type))
    if (members(node).closest('noscript, template, iframe')) return []
    const own = [...members(node).attributes].filter(({ name }) => names.has(name))
    const value = isField ? node[isDraft ? 'value' : 'defaultValue'] : members(node).getAttribute('value')
    const text = isField ? '' : textOf(childrenOf(node))
    return [tag, ...own.map(({ name, value }) => `${name}=${value}`).sort(), value, text].filter(Boolean)
  })
}

// Only an attribute that both sides have somewhere can tell: a directive or an extension adds others.
function sharedNames(wanted, found) {
  const [drafted, served] = [wanted, found].map((roots) => {
    return new Set(roots.flatMap(subtree).flatMap((node) => members(node).getAttributeNames()))
  })
  return new Set([...drafted].filter((name) => served.has(name) && !PASSING.test(name)))
}

// Gives each of `few` the likest of `many` that keeps their order.
function align(few, many, traits, join) {
  let next = 0
  few.forEach((node, at) => {
    const spare = Math.min(many.length - next - (few.length - at), LOOKAHEAD), own = new Set(traits.get(node))
    const likeness = (other) =>
      traits.get(other).filter((it) => own.has(it)).length + (members(node).className === members(other).className)
    const scores = many.slice(next, next + spare + 1).map(likeness)
    next += scores.indexOf(Math.max(...scores))
    join(node, many[next++])
  })
}

export class Pairing {
  // The server's node for each of the draft's.
  twins = new Map()
  mismatches = 0
  // The server's rows that may stand for other items than their drafts do.
  doubtful = []
  // Those that nothing tells from their neighbours.
  nameless = []
  hasReordered = false

  constructor(bridge, user) {
    members = bridge.members
    this.user = user
  }

  // A heading that has moved may be all that names a column of cells.
  doubtfulRows() {
    return this.hasReordered ? this.doubtful.concat(this.nameless) : this.doubtful
  }

  has(draft, note) {
    return this.notes.get(draft)?.has(note)
  }

  mismatch(place, served, rendered) {
    this.mismatches++
    warn(place, `the server sent ${served}, and the app rendered ${rendered}`)
  }

  pairContent(draft, element) {
    const served = childrenOf(element).filter((node) => this.served.has(node))
    this.pair(draft, served, element, served.length ? members(served.at(-1)).nextSibling : null)
  }

  // `end` is the node after those that are `served`.
  pair(draft, served, parent, end) {
    const drafted = childrenOf(draft), wanted = drafted.filter(isElement), before = this.mismatches
    const { matches, wrapped, uncertain } = this.match(wanted, served.filter(isElement))
    const paired = wanted.filter((node) => matches.has(node)), kept = paired.map((node) => matches.get(node))
    const servedGaps = gaps(served, new Set(kept)), missing = wanted.filter((node) => !matches.has(node))
    this.reorder(served, kept, parent)
    const misfits = new Set()
    let inFixedParts = 0
    for (const node of paired) {
      const earlier = this.mismatches
      this.pairElement(node, wrapped?.get(node) ?? matches.get(node))
      if (this.mismatches > earlier) misfits.add(kindOf(node))
      if (!this.has(node, '<row>')) inFixedParts += this.mismatches - earlier
    }
    const draftedGaps = gaps(drafted, matches)
    draftedGaps.forEach((run, at) => {
      const next = kept[at] ?? end
      if (!run.some(isElement)) return this.pairText(run, servedGaps[at], parent, next)
      servedGaps[at].forEach((node) => isElement(node) || remove(node))
      run.forEach((node) => members(parent).insertBefore(node, next))
    })
    // The server can have sent an element too many only where a branch or a list is, in content that differs
    // anyway, or beside one of its kind that does. Elsewhere it is another script's, as is an undefined one.
    const differs = missing.length || this.has(draft, '<content>')
    const stale = servedGaps.flatMap((run, at) => {
      const isOpen = differs || draftedGaps[at].some(isMarker) || this.has(paired[at], '<row>')
      const isServers = (node) => draftedGaps[at].some(isElement) || members(node).matches(':defined')
      return run.filter((node) => isElement(node) && (isOpen || misfits.has(kindOf(node))) && isServers(node))
    })
    if (stale.length || missing.length) this.mismatch(parent, tags(stale), tags(missing))
    stale.forEach(remove)
    const rows = this.mismatches - inFixedParts > before ? this.doubtful : this.nameless
    uncertain?.forEach((node) => matches.has(node) && this.has(node, '<row>') && rows.push(matches.get(node)))
  }

  // Elements are matched by what they hold where that is their own, and else by their tags, in order.
  match(wanted, found) {
    const isSame = (node, at) =>
      kindOf(node) === kindOf(found[at]) &&
      !(this.has(node, '<row>') && this.user.hasTouched(found[at])) &&
      (found.length === 1 || members(node).textContent === members(found[at]).textContent)
    if (wanted.length === found.length && wanted.every(isSame)) {
      return { matches: new Map(wanted.map((node, at) => [node, found[at]])) }
    }
    const names = sharedNames(wanted, found), traits = new Map(), matches = new Map(), left = new Set(found)
    wanted.forEach((node) => traits.set(node, traitsOf(node, names, true)))
    found.forEach((node) => traits.set(node, traitsOf(node, names, false)))
    const join = (node, other) => (matches.set(node, other), left.delete(other))
    const unmatched = () => wanted.filter((node) => !matches.has(node))
    const eachGroup = (keyOf, action) => {
      const others = groupBy(left, keyOf)
      groupBy(unmatched(), keyOf).forEach((own, key) => action(own, others.get(key) ?? []))
    }
    const identity = (node) => kindOf(node) + traits.get(node).join('\0')
    eachGroup(identity, (own, others) => own.length === 1 && others.length === 1 && join(own[0], others[0]))
    const uncertain = unmatched(), wrapped = new Map()
    // An extension may have put an element around the field that the user is in.
    for (const wrapper of [...left].filter((node) => this.user.hasTouched(node))) {
      const inner = subtree(wrapper).slice(1), fields = (node) => subtree(node).filter((it) => 'labels' in it).length
      const text = members(wrapper).textContent
      for (const node of unmatched().filter((it) => fields(it) === fields(wrapper) && members(it).textContent === text)) {
        const own = traits.get(node).join()
        const twin = inner.find((it) => kindOf(it) === kindOf(node) && traitsOf(it, names, false).join() === own)
        if (twin && left.has(wrapper)) join(node, wrapper), wrapped.set(node, twin)
      }
    }
    eachGroup(kindOf, (own, others) => {
      if (own.length <= others.length) align(own, others, traits, join)
      else align(others, own, traits, (other, node) => join(node, other))
    })
    return { matches, wrapped, uncertain }
  }

  // Has the elements that are `kept` change places, to be in that order.
  reorder(served, kept, parent) {
    const isKept = new Set(kept), places = served.filter((node) => isKept.has(node))
    if (kept.every((node, at) => node === places[at])) return
    this.hasReordered = true
    warn(parent, 'the server sent its children in another order, as it does for a `HashMap`; use a `BTreeMap`, or sort them')
    const holder = members(parent), focused = members(document).activeElement
    const marks = places.map((node) => holder.insertBefore(new Comment(), node))
    kept.forEach((node, at) => node === places[at] || holder[holder.moveBefore ? 'moveBefore' : 'insertBefore'](node, marks[at]))
    marks.forEach(remove)
    if (focused) members(focused).focus({ preventScroll: true })
  }

  pairText(drafted, served, parent, next) {
    const wanted = textOf(drafted), found = textOf(served)
    let text = served.find(isText)
    served.forEach((node) => node === text || isElement(node) || node.remove())
    if (wanted !== found) {
      // Blanks may come with what is around the app or foreign to it, and HTML cannot hold a NUL.
      const isPadded = (parent === this.container || served.some(isElement)) && wanted.trim() === found.trim()
      if (!isPadded && !CODE.test(tagOf(parent)) && withoutNul(wanted) !== found) {
        this.mismatch(parent, quote(found), quote(wanted))
      }
    }
    if (text && !wanted) text = text.remove()
    if (text && text.data !== wanted) text.data = wanted
    for (const node of drafted) {
      if (!text || !isText(node) || !node.length) members(parent).insertBefore(node, text ?? next)
      else {
        this.twins.set(node, text)
        text = node.length < text.length ? text.splitText(node.length) : null
      }
    }
  }

  pairElement(draft, element) {
    const tag = tagOf(element)
    this.twins.set(draft, element)
    this.pairAttributes(draft, element)
    // Nothing in a template is live, so the draft's nodes will do.
    if (element instanceof HTMLTemplateElement) element.content.replaceChildren(draft.content)
    // A textarea's content may be its value, which the draft has as a property.
    if (OPAQUE.test(tag) || (tag === 'textarea' && !draft.hasChildNodes())) return
    if (this.user.hasRewritten(element, draft)) this.pairRewritten(draft, element)
    else this.pairContent(draft, element)
  }

  // What the user has written stays, and the draft's nodes get twins as far as it still resembles them.
  pairRewritten(draft, element) {
    const served = childrenOf(element)
    for (const node of childrenOf(draft)) {
      if (isMarker(node)) members(element).insertBefore(node, served[0] ?? null)
      else if (served.length && members(node).nodeName === members(served[0]).nodeName) {
        const twin = served.shift()
        this.twins.set(node, twin)
        if (isElement(node)) this.pairRewritten(node, twin)
      }
    }
  }

  // What only the draft has is added in silence: directives and transitions do not run on a server.
  // What only the page has is another script's, unless the app binds that attribute.
  pairAttributes(draftNode, node) {
    const draft = members(draftNode), element = members(node), isCustom = element.localName.includes('-')
    for (const name of new Set([...element.getAttributeNames(), ...draft.getAttributeNames()])) {
      const wanted = draft.getAttribute(name), found = element.getAttribute(name)
      const isBound = this.has(draftNode, name.toLowerCase())
      if (wanted === found || this.user.mayToggle(node, name, wanted)) continue
      if (wanted === null && (!isBound || LIVE.test(name) || (isCustom && !/^(class|style)$/.test(name)))) continue
      const differs =
        name === 'class' ? pairClasses(draft, element, isBound)
        : name === 'style' ? pairStyles(draft, element, isBound, this.user.resizedSides(node))
        : pairValue(draft, element, name)
      if (differs) this.mismatch(node, `${name}=${quote(found)}`, quote(wanted))
    }
  }
}

// These three give the element what the draft has, and tell whether the server had sent something else.

function pairValue(draft, element, name) {
  const wanted = draft.getAttributeNode(name), found = element.getAttribute(name)
  if (wanted) element.setAttributeNodeNS(members(document).importNode(wanted))
  else element.removeAttribute(name)
  return found !== null && withoutNul(wanted?.value) !== found
}

function pairClasses(draft, element, isBound) {
  const lacking = (one, other) => [...one.classList].filter((token) => !other.classList.contains(token))
  const extra = lacking(element, draft), missing = lacking(draft, element)
  if (extra.length && !missing.length && !isBound) return false
  pairValue(draft, element, 'class')
  return extra.length > 0
}

// Through the CSSOM, which a strict Content-Security-Policy allows.
function pairStyles({ style: wanted }, { style }, isBound, resized) {
  const size = resized.map((side) => [side, style.getPropertyValue(side)]), own = new Set(wanted)
  const differs = [...style].some((key) => {
    if (resized.includes(key)) return false
    return own.has(key) ? style.getPropertyValue(key) !== wanted.getPropertyValue(key) : isBound
  })
  style.cssText = (isBound ? '' : style.cssText) + wanted.cssText
  size.forEach(([side, length]) => style.setProperty(side, length))
  return differs
}
