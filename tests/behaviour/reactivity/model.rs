//! Random graphs, compared with a model that recomputes everything on each read.

use motet::{
    prelude::*,
    testing::{flush, live_nodes, take_console},
};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

const SCOPES: usize = 4;

/// Reads `guard`, and by its parity one of two lists. Each number picks among the earlier nodes.
#[derive(Clone, Debug)]
struct Formula {
    guard: usize,
    branches: [Vec<usize>; 2],
}

impl Formula {
    /// `None` stands for a node whose scope has stopped.
    fn evaluate(&self, earlier: usize, mut read: impl FnMut(usize) -> Option<u8>) -> u8 {
        let guard = read(self.guard % earlier).unwrap_or(0);
        let branch = self.branches[usize::from(guard % 2)].iter();
        branch.filter_map(|input| read(input % earlier)).fold(guard, |sum, value| (sum + value) % 4)
    }
}

#[derive(Clone, Debug)]
enum Node {
    Source(u8),
    Computed(Formula),
    /// An effect, which stores its result in a ref that later nodes may read.
    Effect {
        formula: Formula,
        timing: Flush,
        stops_on_three: Option<usize>,
    },
}

#[derive(Clone, Debug)]
enum Step {
    Write(usize, u8),
    Read(usize),
    Stop(usize),
    Flush,
}

fn node() -> impl Strategy<Value = (usize, Node)> {
    let formula = || {
        let inputs = || vec(0..64usize, 0..4);
        (0..64usize, [inputs(), inputs()]).prop_map(|(guard, branches)| Formula { guard, branches })
    };
    let timing = prop_oneof![Just(Flush::Pre), Just(Flush::Post), Just(Flush::Sync)];
    let effect = (formula(), timing, proptest::option::weighted(0.1, 0..SCOPES)).prop_map(
        |(formula, timing, stops_on_three)| Node::Effect { formula, timing, stops_on_three },
    );
    let source = (0..4u8).prop_map(Node::Source);
    (0..SCOPES, prop_oneof![2 => source, 4 => formula().prop_map(Node::Computed), 3 => effect])
}

fn step() -> impl Strategy<Value = Step> {
    prop_oneof![
        12 => (0..64usize, 0..4u8).prop_map(|(source, value)| Step::Write(source, value)),
        4 => (0..64usize).prop_map(Step::Read),
        1 => (0..SCOPES).prop_map(Step::Stop),
        6 => Just(Step::Flush),
    ]
}

/// The plan of a graph, the real thing, and the model's state.
struct World {
    plan: Vec<(usize, Node)>,
    scopes: Vec<EffectScope>,
    /// Whether each scope runs. Readers ask it first, as a `v-if` guards what it shows.
    running: Vec<Ref<bool>>,
    handles: RefCell<Vec<ReadRef<u8>>>,
    sources: RefCell<Vec<(usize, Ref<u8>)>>,
    /// The model: which scopes run, and what each node last stored.
    alive: [Cell<bool>; SCOPES],
    stored: Vec<Cell<u8>>,
    /// For each node, what it read in its last run, until one of those changes and allows another.
    resting_on: Vec<RefCell<Option<Vec<usize>>>>,
    /// How many effects are running, one inside another.
    nesting: Cell<usize>,
}

impl World {
    fn build(plan: Vec<(usize, Node)>) -> Rc<Self> {
        // The last scope is nested in the first.
        let mut scopes: Vec<_> = (1..SCOPES).map(|_| effect_scope()).collect();
        scopes.push(scopes[0].run(effect_scope));
        let world = Rc::new(Self {
            scopes,
            running: (0..SCOPES).map(|_| ref_(true)).collect(),
            handles: RefCell::default(),
            sources: RefCell::default(),
            alive: [true; SCOPES].map(Cell::new),
            stored: vec![Cell::new(0); plan.len()],
            resting_on: vec![RefCell::new(None); plan.len()],
            nesting: Cell::new(0),
            plan,
        });
        for (index, (scope, _)) in world.plan.iter().enumerate() {
            let handle = world.scopes[*scope].run(|| world.clone().create(index));
            world.handles.borrow_mut().push(handle);
        }
        world
    }

    fn create(self: Rc<Self>, index: usize) -> ReadRef<u8> {
        match self.plan[index].1.clone() {
            Node::Source(value) => {
                let source = ref_(value);
                self.stored[index].set(value);
                self.sources.borrow_mut().push((index, source));
                source.into()
            }
            Node::Computed(formula) => computed(move || {
                let result = self.run(index, &formula);
                self.store(index, result);
                result
            }),
            Node::Effect { formula, timing, stops_on_three } => {
                let output = ref_(0);
                watch_effect(move || {
                    assert!(self.is_alive(index), "effect {index} ran after its scope stopped");
                    let result = self.run(index, &formula);
                    let outer = self.nesting.replace(self.nesting.get() + 1);
                    self.write(index, output, result);
                    // An effect does not hear of what happens during its run, so none may outlast
                    // a stop that it caused.
                    if let Some(scope) = stops_on_three.filter(|_| result == 3 && outer == 0) {
                        self.stop(self.plan[index].0);
                        self.stop(scope);
                    }
                    self.nesting.set(outer);
                })
                .flush(timing);
                output.into()
            }
        }
    }

    fn is_alive(&self, index: usize) -> bool {
        self.alive[self.plan[index].0].get()
    }

    fn run(&self, index: usize, formula: &Formula) -> u8 {
        assert_eq!(self.resting_on[index].take(), None, "node {index} ran with no input changed");
        let mut inputs = Vec::new();
        let result = formula.evaluate(index, |input| {
            inputs.push(input);
            self.read(input)
        });
        self.resting_on[index].replace(Some(inputs));
        result
    }

    /// Reads the real node. Whenever that happens, it must agree with the model: no glitch.
    fn read(&self, index: usize) -> Option<u8> {
        let handle = self.handles.borrow()[index];
        let value = self.running[self.plan[index].0].get().then(|| handle.get());
        assert_eq!(value, self.expected(index), "node {index}");
        value
    }

    fn expected(&self, index: usize) -> Option<u8> {
        self.is_alive(index).then(|| match &self.plan[index].1 {
            Node::Computed(formula) => formula.evaluate(index, |input| self.expected(input)),
            _ => self.stored[index].get(),
        })
    }

    fn write(&self, index: usize, target: Ref<u8>, value: u8) {
        self.store(index, value);
        target.set(value);
    }

    fn store(&self, index: usize, value: u8) {
        if self.stored[index].replace(value) != value {
            self.allow_readers_to_run(index);
        }
    }

    fn allow_readers_to_run(&self, changed: usize) {
        for inputs in &self.resting_on {
            inputs.borrow_mut().take_if(|inputs| inputs.contains(&changed));
        }
    }

    fn stop(&self, scope: usize) {
        if scope == 0 {
            self.stop(SCOPES - 1);
        }
        if self.alive[scope].replace(false) {
            for index in (0..self.plan.len()).filter(|&index| self.plan[index].0 == scope) {
                self.allow_readers_to_run(index);
            }
            self.scopes[scope].stop();
            self.running[scope].set(false);
        }
    }

    /// After a flush, each running effect has stored what its formula gives now.
    fn assert_settled(&self) {
        for (index, (_, node)) in self.plan.iter().enumerate() {
            if let (Node::Effect { formula, .. }, true) = (node, self.is_alive(index)) {
                let expected = formula.evaluate(index, |input| self.expected(input));
                assert_eq!(self.stored[index].get(), expected, "effect {index} is out of date");
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_random_graph_agrees_with_the_model(nodes in vec(node(), 1..24),
        steps in vec(step(), 1..60)) {
        let (start, root) = (live_nodes(), detached_scope());
        let plan = [(1, Node::Source(0))].into_iter().chain(nodes).collect();
        let world = root.run(|| World::build(plan));
        for step in steps.into_iter().chain([Step::Flush]) {
            match step {
                Step::Write(source, value) => {
                    let (index, source) = {
                        let sources = world.sources.borrow();
                        sources[source % sources.len()]
                    };
                    world.write(index, source, value);
                }
                Step::Read(index) => _ = world.read(index % world.plan.len()),
                Step::Stop(scope) => world.stop(scope),
                Step::Flush => {
                    flush();
                    world.assert_settled();
                }
            }
        }
        root.stop();
        flush();
        prop_assert_eq!(take_console(), Vec::<String>::new());
        prop_assert_eq!((live_nodes(), Rc::strong_count(&world)), (start, 1));
    }
}
