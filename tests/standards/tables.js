// Writes the compiler's tables from published data. With `--check`, fails if any would change.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import specifiedElements from '@webref/elements'
import idl from '@webref/idl'
import { characterEntities } from 'character-entities'
import { characterEntitiesLegacy } from 'character-entities-legacy'
import { htmlElementAttributes } from 'html-element-attributes'
import { svgElementAttributes } from 'svg-element-attributes'

const browsers = createRequire(import.meta.url)('@mdn/browser-compat-data')
const LANGUAGES = ['html', 'svg', 'mathml']
// The parser drops these, or reads the markup in them as text.
const UNUSABLE = ['frame', 'frameset', 'noembed', 'noframes', 'plaintext', 'xmp']
// Their properties are booleans, but the attributes take keywords.
const ENUMERATED = ['autocorrect', 'draggable', 'spellcheck', 'translate']

const words = (names) => [...new Set(names)].sort().join(' ')
const rows = (pairs) => pairs.filter(([, names]) => names.length).map(([key, names]) => `${key}: ${words(names)}`)
const isObsolete = (feature) => feature?.__compat?.status?.deprecated ?? false

// The browsers' data lists behaviours among the attributes, under names with an underscore.
function attributesIn(feature = {}) {
  const names = Object.keys(feature).map((name) => name.replace(/^(xlink|xml)_/, '$1:'))
  return names.filter((name) => !name.includes('_') && name.length < 40)
}

const elements = Object.fromEntries(LANGUAGES.map((it) => [it, Object.keys(browsers[it].elements)]))
for (const { elements: specified } of Object.values(await specifiedElements.listAll())) {
  for (const { name, interface: type = '', obsolete } of specified) {
    const language = LANGUAGES.find((it) => type.toLowerCase().startsWith(it))
    if (language && !obsolete && !name.includes('-')) elements[language].push(name)
  }
}
elements.html = elements.html.filter((name) => !UNUSABLE.includes(name))

const members = Object.values(await idl.parseAll()).flat().flatMap(({ name, members = [] }) =>
  members.filter((it) => it.type === 'attribute').map((member) => ({ owner: name, member })),
)
const aria = members
  .filter(({ owner, member }) => owner === 'ARIAMixin' && member.name !== 'role')
  .map(({ member }) => 'aria-' + member.name.slice(4).replace(/Elements?$/, '').toLowerCase())

const specified = { html: htmlElementAttributes, svg: svgElementAttributes, mathml: {} }
const attributes = new Map(), current = new Set(aria)
for (const language of LANGUAGES) {
  const shared = attributesIn(browsers[language].global_attributes)
  if (language === 'html') shared.push(...htmlElementAttributes['*'], ...aria)
  attributes.set('*' + language, shared)
  shared.forEach((name) => current.add(name))
  for (const tag of elements[language]) {
    const feature = browsers[language].elements[tag], implemented = attributesIn(feature)
    const own = [...implemented, ...(specified[language][tag] ?? [])]
    const isOwn = (name) => !shared.includes(name) && !name.startsWith('on')
    attributes.set(tag, [...(attributes.get(tag) ?? []), ...own.filter(isOwn)])
    const isCurrent = (name) => feature[name]?.__compat?.status?.standard_track && !isObsolete(feature[name])
    if (!isObsolete(feature)) implemented.filter(isCurrent).forEach((name) => current.add(name))
  }
}

const ofHtml = new Set(['*html', ...elements.html].flatMap((tag) => attributes.get(tag)))
const booleans = members
  .filter(({ owner, member }) => owner.startsWith('HTML') && !member.readonly && member.idlType.idlType === 'boolean')
  .map(({ member }) => member.name.toLowerCase())
  .filter((name) => ofHtml.has(name) && !ENUMERATED.includes(name))

const codes = (text) => [...text].map((it) => it.codePointAt(0).toString(16)).join(' ')
const entities = Object.entries(characterEntities).flatMap(([name, text]) =>
  (characterEntitiesLegacy.includes(name) ? ['', ';'] : [';']).map((end) => `${name}${end} ${codes(text)}`),
)

const tables = {
  'syntax/src/html/tables/elements.txt': rows(Object.entries(elements)),
  'syntax/src/html/tables/attributes.txt': rows([...attributes]).sort(),
  'syntax/src/html/tables/current_attributes.txt': [words(current)],
  'syntax/src/html/tables/entities.txt': entities.sort(),
  'formats/src/boolean_attributes.txt': [words(booleans)],
}
for (const [path, lines] of Object.entries(tables)) {
  const file = new URL('../../macros/' + path, import.meta.url), text = lines.join('\n')
  if (!process.argv.includes('--check')) writeFileSync(file, text)
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`macros/${path} is out of date; run tests/standards/run --write`)
    process.exitCode = 1
  }
}
