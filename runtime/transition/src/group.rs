//! What `<TransitionGroup>` adds: elements that glide to new places.

use crate::{
    css,
    element_transition::{Motion, restore_classes},
    player::{Group, Moment, Player},
};
use motet_core::{
    ReadRef, TransitionType,
    extend::animation::{Root, after_update},
    host::Rect,
};
use std::{cell::Cell, rc::Rc};

pub(super) struct Mover {
    pub move_class: ReadRef<Option<String>>,
    /// Whether the places from before this update are noted.
    pub has_measured: Cell<bool>,
}

struct Measured {
    root: Root,
    before: Rect,
}

impl Group for Mover {
    fn before_change(self: Rc<Self>, player: Rc<Player>) {
        let Some(roots) = player.roots.get() else { return };
        if self.has_measured.replace(true) {
            return;
        }
        let measure =
            |root: Root| Measured { before: root.element.get_bounding_client_rect(), root };
        restore_classes();
        let measured = roots().into_iter().map(measure).collect();
        after_update(Box::new(move || {
            self.has_measured.set(false);
            if player.scope.is_active() {
                self.glide(&player, measured);
            }
        }));
    }
}

impl Mover {
    /// Draws each element back where it was, and lets the move class carry it to where it is. Reads
    /// and writes are kept apart, as each read after a write lays the page out.
    fn glide(&self, player: &Rc<Player>, mut all: Vec<Measured>) {
        let class = self.move_class.get().unwrap_or_else(|| player.settings.name.get() + "-move");
        all.retain(|it| it.root.element.is_connected());
        if !would_glide(player, &all, &class) {
            return;
        }
        for Measured { root, .. } in &all {
            let runs = player.runs_where(&|run| run.motion != Motion::Leave && run.root == *root);
            runs.iter().for_each(|run| player.finish(run, Moment::After));
        }
        let shift = |it: Measured| {
            let now = it.root.element.get_bounding_client_rect();
            let by = [it.before.x - now.x, it.before.y - now.y].map(|pixels| pixels.round() as i32);
            // What was not laid out before, such as an element that `v-show` hid, has no place.
            let was_placed = it.before != Rect::default() || now.width == 0.0;
            (by != [0, 0] && was_placed).then_some((it, by))
        };
        let moved: Vec<_> = all.into_iter().filter_map(shift).collect();
        for (it, [x, y]) in &moved {
            it.root.element.style().set_property("transform", &format!("translate({x}px, {y}px)"));
            it.root.element.style().set_property("transition-duration", "0s");
        }
        moved.first().inspect(|(first, _)| css::reflow(&first.root.element));
        let start = |(it, _): (Measured, _)| {
            let run = player.run(Motion::Move, it.root, None);
            run.add_classes(&class);
            run.root.element.style().remove_property("transform");
            run.root.element.style().remove_property("transition-duration");
            run
        };
        for run in moved.into_iter().map(start).collect::<Vec<_>>() {
            let kind = Some(TransitionType::Transition);
            run.scope.run(|| css::when_played(&run.root.element, kind, player.ending(&run)));
        }
    }
}

/// Tries the move class on an element that wears no other class of a transition. If all do, the
/// first one has to serve.
fn would_glide(player: &Player, all: &[Measured], class: &str) -> bool {
    let runs_on = |it: &Measured| player.runs_where(&|run| run.root == it.root);
    let Some(sample) = all.iter().find(|it| runs_on(it).is_empty()).or(all.first()) else {
        return false;
    };
    let worn = sample.root.element.get_attribute("class");
    let tried = [worn.as_deref().unwrap_or_default(), class].join(" ");
    sample.root.element.set_attribute("class", &tried);
    let glides = css::transitions_transform(&sample.root.element);
    sample.root.element.host().set_attribute(sample.root.element.id(), "class", worn.as_deref());
    glides
}
