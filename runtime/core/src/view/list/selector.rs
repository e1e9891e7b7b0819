//! Compares one ref with something of each row, so that changing the ref wakes only the rows whose
//! answer changes: two, when a selection moves.

use crate::reactive::{
    Effect, EffectRun, EffectScope, ReadRef, StoredValue, broken, is_server, untracked,
};
use std::{
    any::Any,
    cell::{OnceCell, RefCell},
    rc::Rc,
};

/// One comparison in one list. Its types are known only to the rows, so the first sets it up.
#[derive(Clone, Copy)]
pub struct Selector(StoredValue<(EffectScope, OnceCell<Rc<dyn Any>>)>);

/// A row's side of the comparison, and the answer that one run of a binding got.
struct Asked<K> {
    key: K,
    answer: bool,
    by: EffectRun,
}

type Questions<K> = RefCell<Vec<Asked<K>>>;

impl Selector {
    #[inline(never)]
    pub fn for_list() -> Self {
        Self(StoredValue::new((EffectScope::current(), OnceCell::new())))
    }

    /// Answers for the running binding, which is woken when the answer would be another.
    pub(crate) fn compare<K: Clone + 'static, T: 'static>(
        self,
        key: &K,
        source: ReadRef<T>,
        compare: fn(&K, &T) -> bool,
    ) -> bool {
        if is_server() {
            return compare(key, &source.snapshot());
        }
        let answer = compare(key, &untracked(|| source.snapshot()));
        let Some(by) = EffectRun::current() else { return answer };
        let (scope, questions) = &*self.0.get();
        let questions = questions.get_or_init(|| {
            let questions = Rc::new(Questions::<K>::default());
            let watched = questions.clone();
            let _scope = scope.enter();
            Effect::before_renders(move || {
                let value = source.snapshot();
                for asked in watched.borrow().iter() {
                    if compare(&asked.key, &value) != asked.answer {
                        asked.by.repeat();
                    }
                }
            });
            questions
        });
        let mut questions =
            questions.downcast_ref::<Questions<K>>().unwrap_or_else(|| broken()).borrow_mut();
        if questions.len() == questions.capacity() {
            questions.retain(|asked| asked.by.is_latest());
            // With as much room again, the sweeps cost a constant time per question.
            let kept = questions.len();
            questions.reserve_exact(kept);
        }
        questions.push(Asked { key: key.clone(), answer, by });
        answer
    }
}
