//! Times one workload on motet's reactive graph: `reactive-graphs deep`.

mod workloads;

mod graph {
    use motet::{prelude::*, testing::flush};

    pub fn signal(value: i64) -> Ref<i64> {
        ref_(value)
    }

    pub fn get(source: Ref<i64>) -> i64 {
        source.get()
    }

    pub fn set(source: Ref<i64>, value: i64) {
        source.set(value);
    }

    pub fn computed(compute: impl Fn() -> i64 + 'static) -> ReadRef<i64> {
        motet::computed(compute)
    }

    pub fn read(derived: ReadRef<i64>) -> i64 {
        derived.get()
    }

    pub fn effect(run: impl Fn() + 'static) {
        watch_sync_effect(run);
    }

    pub fn scope<T>(build: impl FnOnce() -> T) -> (EffectScope, T) {
        let owner = effect_scope();
        (owner, owner.run(build))
    }

    /// With a flush, so that the time includes freeing the nodes.
    pub fn dispose(owner: EffectScope) {
        owner.stop();
        flush();
    }
}

fn main() {
    workloads::main();
}
