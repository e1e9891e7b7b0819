//! How a template writes through a path.
//!
//! Only types tell which step of `user.tags[0]` is the last ref. So a cursor carries each step as a
//! way to read and a way to write, and starts afresh at each ref. It reads nothing until it must,
//! and rustc picks `Deref` or `DerefMut` for the call at its end.

use super::{
    dot_value::Store,
    write_site::{Keeping, PlainWrite, WriteSite},
};
use crate::{
    reactive::{
        Access, Reactive, ReactiveVec, ReadOnly, Ref, Refs, SetRefs, Slot, Source, StoredValue,
    },
    view::{LastRead, Model, ModelPlace},
};
use std::{
    ops::{Deref, DerefMut, Index, IndexMut},
    rc::Rc,
    sync::Arc,
};

pub struct Cursor<G>(pub G);

/// A ref's whole value.
pub struct Whole<A>(pub(super) A);

impl<T, A: Deref<Target = Slot<T>>> Deref for Whole<A>
where
    T: 'static,
{
    type Target = T;

    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &T {
        &self.0.value
    }
}

impl<T: 'static, A: DerefMut<Target = Slot<T>>> DerefMut for Whole<A> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0.value
    }
}

pub struct FieldOf<G: Deref, F> {
    outer: G,
    read: fn(&G::Target) -> &F,
    write: fn(&mut G::Target) -> &mut F,
}

impl<G: Deref, F> Deref for FieldOf<G, F> {
    type Target = F;

    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &F {
        (self.read)(&self.outer)
    }
}

impl<G: DerefMut, F> DerefMut for FieldOf<G, F> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn deref_mut(&mut self) -> &mut F {
        (self.write)(&mut self.outer)
    }
}

pub struct ItemOf<G, I>(G, I);

impl<G: Deref<Target: Index<I>>, I: Clone> Deref for ItemOf<G, I> {
    type Target = <G::Target as Index<I>>::Output;

    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &Self::Target {
        &self.0[self.1.clone()]
    }
}

impl<G: DerefMut<Target: IndexMut<I>>, I: Clone> DerefMut for ItemOf<G, I> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0[self.1.clone()]
    }
}

/// What is behind a shared pointer, and so cannot be written.
pub struct Behind<G>(G);

impl<G: Deref<Target: SharedPointer>> Deref for Behind<G> {
    type Target = <G::Target as Deref>::Target;

    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

pub trait SharedPointer: Deref {}

impl<T: ?Sized> SharedPointer for &T {}
impl<T: ?Sized> SharedPointer for Rc<T> {}
impl<T: ?Sized> SharedPointer for Arc<T> {}
impl<R: crate::reactive::derive::Object> SharedPointer for crate::ReadOnlyRefs<R> {}

/// A borrow of one of the expression's own values. Were a bare `&mut` writable, rustc would suggest
/// one as the cure for a write to what is read-only.
pub struct Local<P>(pub P);

impl<P: Deref> Deref for Local<P> {
    type Target = P::Target;

    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &P::Target {
        &self.0
    }
}

impl<P: DerefMut> DerefMut for Local<P> {
    #[cfg_attr(debug_assertions, track_caller)]
    fn deref_mut(&mut self) -> &mut P::Target {
        &mut self.0
    }
}

/// A handle that a collection gave.
pub struct Handle<T>(pub(super) T);

impl<T> Deref for Handle<T> {
    type Target = T;

    #[cfg_attr(debug_assertions, track_caller)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// Where a cursor starts afresh.
pub trait Enter {
    type Guard;

    #[track_caller]
    fn enter(&self) -> Self::Guard;
}

impl<S: Source> Enter for S {
    type Guard = Whole<S::Access>;

    fn enter(&self) -> Self::Guard {
        Whole(self.access())
    }
}

impl<T: 'static> Enter for StoredValue<T> {
    type Guard = Rc<T>;

    fn enter(&self) -> Rc<T> {
        self.get()
    }
}

#[diagnostic::on_unimplemented(
    message = "this is read-only, so a write to it would be lost",
    label = "cannot be written",
    note = "props, computeds, loop variables, slot arguments and plain bindings are read-only; refs reached through them are not",
    note = "to write to a field of a list's item, go through the list, as in `items[index].done`; or derive `Reactive` for the item and make the list with `reactive(vec)`",
    note = "to write to a map's entry, its values need `Default`"
)]
pub trait WritablePlace: Deref {}

#[diagnostic::do_not_recommend]
impl<T: 'static, B> WritablePlace for Whole<Access<T, B>> {}
#[diagnostic::do_not_recommend]
impl<T: ?Sized> WritablePlace for Local<&mut T> {}
#[diagnostic::do_not_recommend]
impl<G: WritablePlace, F> WritablePlace for FieldOf<G, F> {}
#[diagnostic::do_not_recommend]
impl<G: WritablePlace<Target: Index<I>>, I: Clone> WritablePlace for ItemOf<G, I> {}

/// A place that can be given a new value.
#[diagnostic::on_unimplemented(
    message = "this is read-only, so a write to it would be lost",
    label = "cannot be written",
    note = "props, computeds, loop variables, slot arguments and plain bindings are read-only; refs reached through them are not",
    note = "to write to a field of a list's item, go through the list, as in `items[index].done`; or derive `Reactive` for the item and make the list with `reactive(vec)`",
    note = "to write to a map's entry, its values need `Default`"
)]
pub trait Assign: Deref<Target: Sized> {
    #[track_caller]
    fn assign(self, value: Self::Target);
}

#[diagnostic::do_not_recommend]
impl<T: 'static, B: Store<T>> Assign for Whole<Access<T, B>> {
    fn assign(self, value: T) {
        B::store(self.0.source(), value);
    }
}

#[diagnostic::do_not_recommend]
impl<T> Assign for Local<&mut T> {
    fn assign(self, value: T) {
        *self.0 = value;
    }
}

#[diagnostic::do_not_recommend]
impl<G: DerefMut, F> Assign for FieldOf<G, F> {
    fn assign(mut self, value: F) {
        *self = value;
    }
}

#[diagnostic::do_not_recommend]
impl<G: DerefMut<Target: IndexMut<I, Output: Sized>>, I: Clone> Assign for ItemOf<G, I> {
    fn assign(mut self, value: Self::Target) {
        *self = value;
    }
}

impl<G: Deref> Cursor<G> {
    pub fn field<F>(
        self,
        read: fn(&G::Target) -> &F,
        write: fn(&mut G::Target) -> &mut F,
    ) -> Cursor<FieldOf<G, F>> {
        Cursor(FieldOf { outer: self.0, read, write })
    }
}

impl<G: Deref<Target: Enter>> Cursor<G> {
    #[track_caller]
    pub fn enter(self) -> Cursor<<G::Target as Enter>::Guard> {
        Cursor(self.0.enter())
    }
}

impl<G: Deref<Target: SharedPointer>> Cursor<G> {
    pub fn peel(self) -> Cursor<Behind<G>> {
        Cursor(Behind(self.0))
    }
}

impl<T: Reactive, G: Deref<Target = ReactiveVec<T>>> Cursor<G> {
    #[track_caller]
    pub fn item(self, index: usize) -> Cursor<Handle<T::Refs>> {
        Cursor(Handle(self.0.at(index)))
    }
}

/// Any guard but that of a ref's whole value, which is assigned as it is, even if it is a handle.
pub trait Part: Deref {}

impl<T: ?Sized> Part for &T {}
impl<P: Deref> Part for Local<P> {}
impl<T: ?Sized> Part for Rc<T> {}
impl<T> Part for Handle<T> {}
impl<G: Deref, F> Part for FieldOf<G, F> {}
impl<G: Deref<Target: Index<I>>, I: Clone> Part for ItemOf<G, I> {}
impl<G: Deref<Target: SharedPointer>> Part for Behind<G> {}
/// A prop or a loop variable that is a reactive struct.
impl<T: 'static> Part for Whole<ReadOnly<T>> {}

/// A reactive struct or collection is assigned its plain form.
impl<G: Part<Target: SetRefs>> Cursor<G> {
    #[track_caller]
    pub fn assign_value(self, value: <G::Target as Refs>::Plain) {
        Refs::set(*self.0, value);
    }
}

/// A place inside a ref that can be written.
pub trait InRef {
    type Value;

    fn holder(&self) -> Ref<Self::Value>;
}

impl<T, B> InRef for Whole<Access<T, B>> {
    type Value = T;

    fn holder(&self) -> Ref<T> {
        self.0.source()
    }
}

impl<G: InRef + Deref, F> InRef for FieldOf<G, F> {
    type Value = G::Value;

    fn holder(&self) -> Ref<G::Value> {
        self.outer.holder()
    }
}

impl<G: InRef, I> InRef for ItemOf<G, I> {
    type Value = G::Value;

    fn holder(&self) -> Ref<G::Value> {
        self.0.holder()
    }
}

impl<G: InRef> Cursor<G> {
    #[inline]
    pub fn written_at<K: Keeping<G::Value>>(self, _: WriteSite<G::Value, K>) -> Self {
        K::keep(self.0.holder().into());
        self
    }
}

impl<G> PlainWrite for Cursor<G> {}

pub trait PlainCursor<G>: Sized {
    fn guard(self) -> G;

    fn enter(self) -> Self {
        self
    }

    fn peel(self) -> Self {
        self
    }

    fn keyed(self) -> Self {
        self
    }

    fn item<I>(self, index: I) -> Cursor<ItemOf<G, I>> {
        Cursor(ItemOf(self.guard(), index))
    }

    fn writable(self) -> G
    where
        G: WritablePlace,
    {
        self.guard()
    }

    #[track_caller]
    fn assign_value(self, value: <G as Deref>::Target)
    where
        G: Assign,
    {
        self.guard().assign(value);
    }
}

impl<G> PlainCursor<G> for Cursor<G> {
    fn guard(self) -> G {
        self.0
    }
}

/// The place of a `v-model`.
pub fn model<G: Assign<Target: Clone> + 'static>(
    place: impl Fn() -> Cursor<G> + 'static,
) -> Model<G::Target> {
    struct Path<F>(F);

    impl<G: Assign<Target: Clone>, F: Fn() -> Cursor<G>> ModelPlace<G::Target> for Path<F> {
        fn get(&self, how: LastRead<G::Target>) -> G::Target {
            let place = self.0().0;
            how(&|| (*place).clone())
        }

        fn set(&self, value: G::Target) {
            self.0().0.assign(value);
        }
    }

    Model(Rc::new(Path(place)))
}
