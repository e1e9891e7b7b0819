// The seeded row stream. The `table-data` crate yields the same rows.

const MOODS = [
  'solemn', 'bright', 'hushed', 'restless', 'tender', 'stately', 'brisk', 'mournful', 'serene',
  'bold', 'wistful', 'lively', 'grave', 'radiant', 'gentle', 'stormy',
]
const VOICES = ['soprano', 'alto', 'tenor', 'bass', 'treble', 'baritone', 'mezzo', 'choral']
const FORMS = [
  'canon', 'fugue', 'hymn', 'anthem', 'carol', 'chant', 'madrigal', 'round', 'psalm', 'aria',
  'ballad', 'lament',
]

/** Starts a stream. Each call of the result gives its next `count` rows, built by `make(id, label)`. */
export function rowStream(make = (id, label) => ({ id, label })) {
  let state = 1
  let lastId = 0

  function pick(words) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    return words[(state >>> 16) % words.length]
  }

  return (count) => {
    const rows = new Array(count)
    for (let i = 0; i < count; i++) {
      rows[i] = make(++lastId, `${pick(MOODS)} ${pick(VOICES)} ${pick(FORMS)}`)
    }
    return rows
  }
}
