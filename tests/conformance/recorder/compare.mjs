// Describes where a played case first departs from a trace.
const CONTEXT = 60

function htmlDifference(expected, actual) {
  if (expected === actual) return null
  let at = 0
  while (expected[at] === actual[at]) at++
  const excerpt = (html) => JSON.stringify(html.slice(Math.max(0, at - CONTEXT), at + CONTEXT))
  return `html at offset ${at}\n  expected ${excerpt(expected)}\n  actual   ${excerpt(actual)}`
}

function logDifference(expected, actual) {
  const [want, got] = [JSON.stringify(expected), JSON.stringify(actual)]
  return want === got ? null : `log\n  expected ${want}\n  actual   ${got}`
}

function frameLabel(index, steps) {
  return `frame ${index} (${index === 0 ? 'mount' : JSON.stringify(steps[index - 1])})`
}

export function describeError({ frames, error }, steps) {
  return frames ? `${frameLabel(frames.length, steps)}: ${error}` : error
}

export function firstDifference(expected, result, steps) {
  for (const [index, want] of expected.entries()) {
    const got = result.frames?.[index]
    if (!got) return describeError(result, steps)
    const difference = htmlDifference(want.html, got.html) ?? logDifference(want.log, got.log)
    if (difference) return `${frameLabel(index, steps)}: ${difference}`
  }
  return null
}
