// What the user has done to a server's page before the app came. It stays, and the app hears of it.

// Properties that the user can change with no attribute to show it, as they are at first.
const UNTOUCHED = { scrollTop: 0, scrollLeft: 0, currentTime: 0, volume: 1, playbackRate: 1 }

const isImage = (node) => node instanceof HTMLImageElement && node.complete && node.currentSrc
const isMedia = (node) => node instanceof HTMLMediaElement
const hasState = (state) => (node) => isMedia(node) && node.readyState >= state
const isPlaying = (node) => isMedia(node) && !node.paused
const isOpenable = (node) => node instanceof HTMLDetailsElement || node instanceof HTMLDialogElement
const isOpen = (node) => (isOpenable(node) ? node.open : node.popover && members(node).matches(':popover-open'))

// For each event, whether it has come and gone while nothing listened.
const MISSED = new Map(Object.entries({
  load: (node) => isImage(node) && node.naturalWidth,
  error: (node) => (isImage(node) && !node.naturalWidth) || (isMedia(node) && node.error),
  durationchange: hasState(1),
  loadedmetadata: hasState(1),
  loadeddata: hasState(2),
  canplay: hasState(3),
  canplaythrough: hasState(4),
  play: isPlaying,
  playing: (node) => isPlaying(node) && node.readyState > 2,
  volumechange: (node) => isMedia(node) && (node.volume !== 1 || node.muted !== node.defaultMuted),
  scroll: (node) => members(node).scrollTop || members(node).scrollLeft,
  toggle: (node, draft) => !isOpen(node) !== !isOpen(draft),
  close: (node, draft) => node instanceof HTMLDialogElement && draft.open && !node.open,
}))

let members

const fire = (node, type, bubbles) => members(node).dispatchEvent(new Event(type, { bubbles }))
const isCheckable = (field) => /^(checkbox|radio)$/.test(field.type)

// A form's reset shows how a field arrived.
function isEdited(field) {
  if (isCheckable(field)) return field.checked !== field.defaultChecked && (field.checked || field.type !== 'radio')
  if (!field.options && field.value === field.defaultValue) return false
  const form = members(document).createElement('form'), fresh = form.appendChild(field.cloneNode(true))
  members(form).reset()
  if (!field.options) return fresh.value !== field.value
  return [...field.options].some((option, at) => option.selected !== fresh.options[at].selected)
}

// The nodes and properties that hold what the user has entered.
function stateOf(field) {
  if (field.options) return [[field, 'value'], [field, 'selectedIndex'], ...[...field.options].map((it) => [it, 'selected'])]
  if (field.type === 'radio' && field.name) {
    const rivals = [...members(document).getElementsByName(field.name)]
    return rivals.filter((it) => it.type === 'radio' && it.form === field.form).map((it) => [it, 'checked'])
  }
  if (isCheckable(field)) return [[field, 'checked'], [field, 'indeterminate']]
  return ('value' in field ? ['value'] : ['innerHTML', 'innerText', 'textContent']).map((name) => [field, name])
}

// A field that the user is still typing in is committed on leaving it: sooner would trim or tidy its text.
function commit(field) {
  if (field !== members(document).activeElement || !field.matches(':read-write')) return fire(field, 'change', true)
  const committed = new AbortController(), { signal } = committed
  field.addEventListener('change', () => committed.abort(), { signal })
  field.addEventListener('blur', () => fire(field, 'change', true), { signal, once: true })
}

export class EarlyUse {
  // Fields, and editable elements.
  edited = new Set()
  // Those, the focused element, and all that holds them.
  touched = new Set()
  // The nodes and properties that take no write for now.
  locked = []
  // For each node, the types of event that it is owed.
  missed = new Map()

  constructor(bridge) {
    members = bridge.members
  }

  notice() {
    const page = members(document)
    this.edited = new Set([...page.querySelectorAll('input, textarea, select')].filter(isEdited))
    for (let node of [...this.edited, page.activeElement, ...page.querySelectorAll('[contenteditable]')]) {
      for (; node && !this.touched.has(node); node = members(node).parentElement) this.touched.add(node)
    }
  }

  hasTouched(node) {
    return this.touched.has(node)
  }

  hasSet(node, name) {
    if (name === 'muted') return node.muted !== node.defaultMuted
    if (name === 'open') return isOpenable(node)
    return Object.hasOwn(UNTOUCHED, name) && (members(node)[name] ?? UNTOUCHED[name]) !== UNTOUCHED[name]
  }

  mayToggle(node, attribute, drafted) {
    return attribute === 'open' ? isOpenable(node) : attribute === 'hidden' && drafted === 'until-found'
  }

  resizedSides(node) {
    const sides = ['width', 'height'].filter((side) => members(node).style[side].endsWith('px'))
    return sides.length && getComputedStyle(node).resize !== 'none' ? sides : []
  }

  hasRewritten(node, draft) {
    const element = members(node), outline = (it) => it.textContent + it.querySelectorAll('*').length
    if (!element.hasAttribute('contenteditable') || !element.isContentEditable) return false
    return outline(element) !== outline(members(draft)) && this.edited.add(node)
  }

  // Until `tell`, neither a binding nor a value from storage replaces what was entered.
  protect(twins, doubtfulRows) {
    const rows = new Set(doubtfulRows), entered = this.edited
    const isDoubtful = (node) => node && (rows.has(node) || isDoubtful(members(node).parentElement))
    this.edited = new Set()
    for (const [draft, field] of twins) {
      if (entered.has(field)) isDoubtful(field) ? discard(field, draft) : this.edited.add(field)
    }
    this.locked = [...this.edited].flatMap(stateOf)
    for (const [node, name] of this.locked) {
      const get = () => Reflect.get(Object.getPrototypeOf(node), name, node)
      Object.defineProperty(node, name, { configurable: true, get, set() {} })
    }
  }

  noteMissed(node, draft, type) {
    if (!MISSED.get(type)?.(node, draft)) return
    if (!this.missed.has(node)) this.missed.set(node, new Set())
    const owed = this.missed.get(node).add(type)
    // It may be on its way after all.
    members(node).addEventListener(type, () => owed.delete(type), { once: true })
  }

  tell() {
    for (const [node, name] of this.locked) delete node[name]
    for (const field of this.edited) {
      if (!field.isConnected) continue
      fire(field, 'input', true)
      if ('value' in field) commit(field)
    }
    setTimeout(() => this.missed.forEach((types, node) => types.forEach((type) => fireMissed(node, type))))
  }
}

function fireMissed(node, type) {
  if (type !== 'toggle' || !window.ToggleEvent) return fire(node, type, false)
  const [oldState, newState] = isOpen(node) ? ['closed', 'open'] : ['open', 'closed']
  members(node).dispatchEvent(new ToggleEvent(type, { oldState, newState }))
}

function discard(field, draft) {
  console.warn('motet: what was entered before hydration is dropped, as its row may now be that of another item', field)
  if (field.options) [...field.options].forEach((option) => (option.selected = option.defaultSelected))
  else if (isCheckable(field)) field.checked = draft.checked
  else if ('value' in field) field.value = draft.value
  else field.innerHTML = draft.innerHTML
}
