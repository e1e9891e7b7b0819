// Keeps count of the listeners, timers and observers that the app has not given back.
{
  const open = new Map()
  const around = (owner, name, note) => {
    const original = owner[name]
    owner[name] = function (...given) {
      const result = original.apply(this, given)
      note(this, given, result)
      return result
    }
  }
  around(EventTarget.prototype, 'addEventListener', (target, [type, listener]) => {
    if (!(target instanceof Element) && 'keyLow' in listener) open.set(listener, type)
  })
  around(EventTarget.prototype, 'removeEventListener', (_, [, listener]) => open.delete(listener))
  for (const { prototype } of [ResizeObserver, IntersectionObserver]) {
    around(prototype, 'observe', (observer) => open.set(observer, 'observer'))
    around(prototype, 'disconnect', (observer) => open.delete(observer))
  }
  const wait = window.setTimeout
  window.setTimeout = (callback, delay) => {
    const id = wait(() => (open.delete(id), callback()), delay)
    open.set(id, 'timer')
    return id
  }
  around(window, 'clearTimeout', (_, [id]) => open.delete(id))
  window.ledger = () => [...open.values()]
}
