// Gives the point at which a mouse reaches the first match of `css`, or throws why none does.
(css) => {
  const element = document.querySelector(css)
  if (!element) throw 'nothing matches'
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
  const box = [...element.getClientRects()].find(({ width, height }) => width && height)
  if (!box) throw 'it takes up no space'
  const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2
  const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2
  const hit = document.elementFromPoint(x, y)
  if (element.contains(hit) || hit?.closest('label')?.control === element) return [x, y]
  throw `it is covered by ${hit?.cloneNode().outerHTML}`
}
