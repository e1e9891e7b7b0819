// Writes the same app of `count` components for motet and for Leptos.
//
// The components take five shapes in turn. Each has its own tags, texts and constants, and one to
// three extra bindings, so that no two compile to the same code.

const TAGS = ['div', 'section', 'article', 'aside', 'nav', 'header', 'footer']
const INLINE = ['span', 'em', 'strong']

const MOTET = [
  (i) => ({
    setup: `let doubled = computed(|| count.value * ${i + 2});`,
    body: `<button class="b${i}" @click={count += step}>"Add ${i}"</button>
      <p :class={ big: count > ${i} }>{{ doubled }}</p>`,
  }),
  (i) => ({
    setup: '',
    body: `<button @click={count += step}>"Toggle ${i}"</button>
      <p v-if={count % 2 == 0} :title={count + ${i}}>"Even ${i}"</p>
      <h2 v-else>"Odd " {{ count }}</h2>`,
  }),
  (i) => ({
    setup: `let items = ref_(vec![${i}, ${i + 1}]);`,
    body: `<button @click={count += step; items.push(count + ${i + 2})}>"Push ${i}"</button>
      <ul><li v-for={item in items} :key={item} @click={items.retain(|other| *other != item)}>{{ item }}</li></ul>`,
  }),
  (i) => ({
    setup: `let text = ref_(String::from("text ${i}"));`,
    body: `<label>"Field ${i}"<input v-model={text} :disabled={count > ${i}} /></label>
      <output @click={count += step}>{{ text }}</output>`,
  }),
  (i) => ({
    setup: '',
    body: `<Card title="Card ${i}"><a :href={format!("#${i}-{count}")} @click={count += step}>{{ count }}</a></Card>`,
  }),
]

const LEPTOS = [
  (i) => ({
    setup: `let doubled = Memo::new(move |_| count.get() * ${i + 2});`,
    body: `<button class="b${i}" on:click=move |_| *count.write() += step.get()>"Add ${i}"</button>
      <p class:big={move || count.get() > ${i}}>{doubled}</p>`,
  }),
  (i) => ({
    setup: '',
    body: `<button on:click=move |_| *count.write() += step.get()>"Toggle ${i}"</button>
      <Show when=move || count.get() % 2 == 0 fallback=move || view! { <h2>"Odd " {count}</h2> }>
        <p title=move || count.get() + ${i}>"Even ${i}"</p>
      </Show>`,
  }),
  (i) => ({
    setup: `let items = RwSignal::new(vec![${i}, ${i + 1}]);`,
    body: `<button on:click=move |_| { *count.write() += step.get(); items.write().push(count.get() + ${i + 2}) }>"Push ${i}"</button>
      <ul><For each=move || items.get() key=|item| *item let:item>
        <li on:click=move |_| items.write().retain(|other| *other != item)>{item}</li>
      </For></ul>`,
  }),
  (i) => ({
    setup: `let text = RwSignal::new(String::from("text ${i}"));`,
    body: `<label>"Field ${i}"<input bind:value=text disabled={move || count.get() > ${i}} /></label>
      <output on:click=move |_| *count.write() += step.get()>{text}</output>`,
  }),
  (i) => ({
    setup: '',
    body: `<Card title="Card ${i}">
      <a href=move || format!("#${i}-{}", count.get()) on:click=move |_| *count.write() += step.get()>{count}</a>
    </Card>`,
  }),
]

const range = (count) => [...Array(count).keys()]

function parts(shapes, i, interpolate) {
  const { setup, body } = shapes[i % shapes.length](i)
  const extras = range(1 + (i % 3)).map((n) => `<${INLINE[n]}>${interpolate(i + n)}</${INLINE[n]}>`)
  const tag = TAGS[i % TAGS.length]
  return { setup, markup: `<${tag} id="c${i}">${body}${extras.join('')}</${tag}>` }
}

/** The components, ten to a group, and a root that shows the groups. */
function app(count, { component, group, root }) {
  const groups = range(count / 10)
  return [
    ...range(count).map(component),
    ...groups.map((g) => group(g, range(10).map((n) => g * 10 + n))),
    root(groups.map((g) => `<Group${g} />`).join('')),
  ].join('\n')
}

export const motet = (count) =>
  `use motet::prelude::*;
component! { Card { props { title: String } template { <div class="card"><h3>{{ title }}</h3><slot /></div> } } }\n` +
  app(count, {
    component(i) {
      const { setup, markup } = parts(MOTET, i, (n) => `{{ count + ${n} }}`)
      return `component! { Part${i} { props { step: i32 } setup { let count = ref_(0); ${setup} } template { ${markup} } } }`
    },
    group: (g, members) =>
      `component! { Group${g} { setup { let step = ref_(1); } template { <div @dblclick={step += 1}>
      ${members.map((i) => `<Part${i} :step />`).join('')}</div> } } }`,
    root: (groups) => `component! { App { template { <h1>"Edit 0"</h1>${groups} } } }\nfn main() { create_app(App).mount("body"); }`,
  })

export const leptos = (count) =>
  `use leptos::prelude::*;
#[component] fn Card(#[prop(into)] title: String, children: Children) -> impl IntoView {
  view! { <div class="card"><h3>{title}</h3>{children()}</div> }
}\n` +
  app(count, {
    component(i) {
      const { setup, markup } = parts(LEPTOS, i, (n) => `{move || count.get() + ${n}}`)
      return `#[component] fn Part${i}(#[prop(into)] step: Signal<i32>) -> impl IntoView {
      let count = RwSignal::new(0); ${setup} view! { ${markup} } }`
    },
    // Each group's type is erased, as one would do to keep a large Leptos app quick to build.
    group: (g, members) =>
      `#[component] fn Group${g}() -> impl IntoView { let step = RwSignal::new(1);
      view! { <div on:dblclick=move |_| *step.write() += 1>${members.map((i) => `<Part${i} step />`).join('')}</div> }.into_any() }`,
    root: (groups) => `fn main() { mount_to_body(|| view! { <h1>"Edit 0"</h1>${groups} }) }`,
  })
