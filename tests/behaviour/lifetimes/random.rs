//! Random use of an app, against answers that are late, out of order or failures.
//!
//! `MOTET_RUNS` sets the number of runs.

use motet::{
    Error,
    composables::{HttpMethod, Request},
    prelude::*,
    router::*,
    testing::{Page, TestRequest, flush, live_nodes, mount, take_console},
};
use proptest::{collection::vec, prelude::*, sample::Index, test_runner::RngSeed};

#[derive(Clone, Debug, PartialEq, Reactive)]
struct Record {
    id: u32,
    version: u32,
}

/// What the pages show, and what their handlers have done.
#[derive(Clone, Copy)]
struct World {
    plain: Ref<Vec<Record>>,
    items: ReactiveVec<Record>,
    /// For each write that was answered, the record that it was sent for and the one named after.
    named: Ref<Vec<(u32, u32)>>,
}

static WORLD: InjectionKey<World> = InjectionKey::new("world");

impl World {
    fn finish(self, sent_for: u32, named: u32, removes: bool) {
        self.named.update(|all| all.push((sent_for, named)));
        if removes {
            self.plain.update(|records| records.retain(|record| record.id != named));
            self.items.retain(|item| item.id.get() != named);
        }
    }
}

/// The server answers with the id that it was sent.
async fn write(id: u32) -> Result<u32, Error> {
    Ok(Request::post(format!("/{id}")).send().await?.json()?)
}

#[derive(Routes, Clone, Debug, PartialEq)]
enum Route {
    #[route("/", component = Lists)]
    Lists,
    #[route("/kept", component = Kept)]
    Kept,
    #[route("/details", component = Details)]
    Details,
    #[route(not_found, view = View::default())]
    Other { url: String },
}

component! {
    Row {
        props { record: Record }
        setup {
            let world = inject(&WORLD).unwrap();
            let id = computed(|| record.value.id);
            let remove = async || {
                let sent = write(id.value).await?;
                world.finish(sent, id.value, true);
                Ok::<_, Error>(())
            };
        }
        template { <button @click={remove}>{{ id }}</button> }
    }

    Table {
        props { records: Vec<Record> }
        slots { keyed(record: Record), unkeyed(record: Record) }
        template {
            <p v-for={record in records} :key={record.id}><slot name="keyed" :record /></p>
            <p v-for={record in records}><slot name="unkeyed" :record /></p>
        }
    }

    Lists {
        setup {
            let world = inject(&WORLD).unwrap();
            let World { plain, items, .. } = world;
        }
        template {
            <button v-for={it in plain} :key={it.id} @click={let sent = write(it.id).await?; world.finish(sent, it.id, true)}>{{ it.id }}</button>
            <button v-for={it in plain} @click={let sent = write(it.id).await?; world.finish(sent, it.id, true)}>{{ it.id }}</button>
            <button v-for={it in items} :key={it.id} @click={let sent = write(it.id).await?; world.finish(sent, it.id, true)}>{{ it.id }}</button>
            <button v-for={it in items} @click={let sent = write(it.id).await?; it.version += 1; world.finish(sent, it.id, false)}>{{ it.id }}</button>
            <Row v-for={record in plain} :key={record.id} :record />
            <Table :records={plain}>
                <template #keyed={record}><button @click={let sent = write(record.id).await?; world.finish(sent, record.id, true)}>{{ record.id }}</button></template>
                <template #unkeyed={record}><button @click={let sent = write(record.id).await?; world.finish(sent, record.id, false)}>{{ record.id }}</button></template>
            </Table>
        }
    }

    Kept { template { <Lists /><Details /> } }

    Dialog {
        props { item: RecordRefs }
        emits { close() }
        setup { let (world, draft) = (inject(&WORLD).unwrap(), ref_(item.value.id.value)); }
        template {
            <button @click={emit.close(); let sent = write(item.id).await?; world.finish(sent, draft, false)}>{{ item.id }}</button>
            <a @click={Request::get("/read").send().await?; draft = item.id} />
        }
    }

    Details {
        setup {
            let world = inject(&WORLD).unwrap();
            let World { plain, items, .. } = world;
            let picked = ref_(None::<RecordRefs>);
        }
        template {
            <a v-for={item in items} @click={picked = Some(item)} />
            <Dialog v-if={let Some(item) = picked} :key={item} :item @close={picked = None} />
            <button v-if={let Some(it) = plain.first()} @click={let sent = write(it.id).await?; world.finish(sent, it.id, true)}>{{ it.id }}</button>
        }
    }
}

#[derive(Clone, Debug)]
enum Step {
    Click { target: Index, times: usize },
    Follow(Index),
    Edit(Vec<u32>),
    Reload(Vec<u32>),
    Go(Route),
    Toggle,
    Answer { request: Index, succeeds: bool },
}

fn step() -> impl Strategy<Value = Step> {
    let ids = || proptest::sample::subsequence(vec![1, 2, 3, 4, 5], 0..=4).prop_shuffle();
    let routes = proptest::sample::select(vec![Route::Lists, Route::Kept, Route::Details]);
    prop_oneof![
        6 => (any::<Index>(), 1..=2usize).prop_map(|(target, times)| Step::Click { target, times }),
        2 => any::<Index>().prop_map(Step::Follow),
        2 => ids().prop_map(Step::Edit),
        2 => ids().prop_map(Step::Reload),
        2 => routes.prop_map(Step::Go),
        1 => Just(Step::Toggle),
        4 => (any::<Index>(), proptest::bool::weighted(0.8))
            .prop_map(|(request, succeeds)| Step::Answer { request, succeeds }),
    ]
}

struct Run {
    page: Page,
    world: World,
    router: Router<Route>,
    is_shown: Ref<bool>,
    waiting: Vec<TestRequest>,
    /// The records whose writes have succeeded.
    written: Vec<(u32, u32)>,
    failures: usize,
}

impl Run {
    fn take(&mut self, step: &Step, version: u32) {
        let (World { plain, items, .. }, known) = (self.world, self.page.requests().len());
        let records = |ids: &[u32]| ids.iter().map(|&id| Record { id, version }).collect();
        let pick = |selector, index: &Index| {
            let all = self.page.find_all(selector);
            (!all.is_empty()).then(|| index.get(&all).clone())
        };
        match step {
            Step::Click { target, times } => {
                let Some(button) = pick("button", target) else { return };
                let url = format!("/{}", button.text());
                self.page.batch(|| (0..*times).for_each(|_| button.click()));
                let sent = self.page.requests().split_off(known);
                assert!(sent.len() == *times && sent.iter().all(|request| request.url == url));
            }
            Step::Follow(link) => pick("a", link).iter().for_each(|link| link.click()),
            Step::Edit(ids) => {
                plain.update(|all| all.retain(|record| ids.contains(&record.id)));
                plain.update(|all| all.reverse());
                items.retain(|item| ids.contains(&item.id.get()));
                items.reverse();
            }
            Step::Reload(ids) => {
                plain.set(records(ids));
                items.set(records(ids));
            }
            Step::Go(route) => _ = self.router.push(route.clone()),
            Step::Toggle => self.is_shown.set(!self.is_shown.get()),
            Step::Answer { .. } if self.waiting.is_empty() => {}
            Step::Answer { request, succeeds } => {
                self.answer(request.index(self.waiting.len()), *succeeds)
            }
        }
        flush();
        self.waiting.extend(self.page.requests().split_off(known));
    }

    fn answer(&mut self, position: usize, succeeds: bool) {
        let request = self.waiting.remove(position);
        if request.method == HttpMethod::Get {
            return request.respond(200, "");
        }
        assert!(!request.is_aborted(), "{request:?} did not reach the server");
        let id: u32 = request.url[1..].parse().unwrap();
        if succeeds {
            self.written.push((id, id));
            request.respond(200, &id.to_string());
        } else {
            self.failures += 1;
            request.fail();
        }
        assert_eq!(self.world.named.get(), self.written);
    }
}

fn play(steps: &[Step], unmounts_first: bool) {
    let (plain, items, named) = Default::default();
    let (world, is_shown, errors) = (World { plain, items, named }, ref_(true), ref_(0));
    let router = create_router(History::memory("/"));
    let root = view! { <KeepAlive v-if={is_shown} include="Kept"><RouterView /></KeepAlive> };
    let app = create_app(root).provide(&WORLD, world).plugin(router);
    let page = mount(app.on_error(move |_| errors.update(|count| *count += 1)));
    let (waiting, written, failures) = Default::default();
    let mut run = Run { page, world, router, is_shown, waiting, written, failures };
    run.take(&Step::Reload(vec![1, 2, 3]), 0);
    steps.iter().zip(1..).for_each(|(step, version)| run.take(step, version));
    if unmounts_first {
        run.page.unmount();
    }
    while !run.waiting.is_empty() {
        run.answer(0, true);
    }
    assert_eq!((errors.get(), take_console()), (run.failures, Vec::new()));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: std::env::var("MOTET_RUNS").map_or(300, |runs| runs.parse().unwrap()),
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn each_handler_ends_on_its_own_record_and_leaves_nothing(
        steps in vec(step(), 1..30),
        unmounts_first in any::<bool>(),
    ) {
        let (before, scope) = (live_nodes(), effect_scope());
        scope.run(|| play(&steps, unmounts_first));
        scope.stop();
        flush();
        assert_eq!(live_nodes(), before);
    }
}
