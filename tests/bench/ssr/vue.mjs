// Vue's entry. It speaks as `harness/src/lib.rs` describes.
import { createInterface } from 'node:readline'
import { createSSRApp, ref, shallowRef } from 'vue'
import { renderToString } from 'vue/server-renderer'

// The template is compiled at the first render, which is not timed, into what a build would give.
const Table = {
  props: ['given'],
  setup(props) {
    const rows = shallowRef(props.given), selected = ref(2)
    const remove = (id) => (rows.value = rows.value.filter((row) => row.id !== id))
    return { rows, selected, remove }
  },
  template: `
    <table>
      <tbody>
        <tr v-for="row in rows" :key="row.id" :class="{ selected: row.id === selected }">
          <td class="id">{{ row.id }}</td>
          <td class="label"><a @click="selected = row.id">{{ row.label }}</a></td>
          <td class="remove">
            <a @click="remove(row.id)"><span class="icon" aria-hidden="true" /></a>
          </td>
          <td class="fill" />
        </tr>
      </tbody>
    </table>`,
}

// V8 joins strings lazily. Bytes are what a server sends, and what the other entries end with.
const render = async (given) => Buffer.from(await renderToString(createSSRApp(Table, { given })))

let rows
for await (const line of createInterface({ input: process.stdin })) {
  if (!rows) {
    rows = line.split('\t').map((label, index) => ({ id: index + 1, label }))
    console.log(String(await render(rows)))
    continue
  }
  const start = performance.now()
  for (let count = 0; count < line; count++) await render(rows)
  console.log((performance.now() - start) / line)
}
