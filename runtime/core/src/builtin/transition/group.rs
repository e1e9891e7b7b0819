//! What `<TransitionGroup>` adds: rows that enter and leave, and elements that glide to new places.

use super::{
    css,
    element_transition::Motion,
    player::{Group, Moment, Player},
};
use crate::{
    builtin::switch_hooks::Animator,
    component::This,
    host::{Element, NodeId, Rect},
    reactive::{ReadRef, SuspenseBoundary, queue_post},
    view::{Block, Cx, IntoDynamic, Key, Nodes, RowHooks, dynamic},
};
use std::{cell::Cell, rc::Rc};

/// Renders `content` in an element called `tag`, which gets the group's other attributes.
pub(super) fn in_element(
    this: This,
    cx: &Cx,
    tag: ReadRef<Option<String>>,
    content: impl Fn(&Cx) -> Block + 'static,
) -> Block {
    let element = move |cx: &Cx, template| {
        let (nodes, inherited) = (Nodes::new(cx, template), this.root(true));
        nodes.place_last(0, content(&nodes.inside_root()));
        nodes.bind_root(Vec::new(), &inherited);
        nodes.inherit_actions(0, &inherited);
        nodes.root()
    };
    dynamic(cx, Box::new(move || tag.get().to_dynamic()), Box::new(element), None)
}

pub(super) struct Mover {
    pub move_class: ReadRef<Option<String>>,
    /// Whether the places from before this update are noted.
    pub has_measured: Cell<bool>,
}

struct Measured {
    node: NodeId,
    element: Element,
    before: Rect,
}

impl Group for Mover {
    fn before_change(self: Rc<Self>, player: Rc<Player>) {
        let Some(content) = player.content.get() else { return };
        if self.has_measured.replace(true) {
            return;
        }
        let measure = |(node, element): (NodeId, Element)| Measured {
            node,
            before: element.get_bounding_client_rect(),
            element,
        };
        super::element_transition::restore_classes();
        let measured = player.elements(content).into_iter().map(measure).collect();
        queue_post(Box::new(move || {
            self.has_measured.set(false);
            if player.scope.is_active() {
                self.glide(&player, measured);
            }
        }));
    }

    fn rows(&self, player: Rc<Player>) -> Rc<dyn RowHooks> {
        Rc::new(Rows(player))
    }
}

impl Mover {
    /// Draws each element back where it was, and lets the move class carry it to where it is. Reads
    /// and writes are kept apart, as each read after a write lays the page out.
    fn glide(&self, player: &Rc<Player>, mut all: Vec<Measured>) {
        let class = self.move_class.get().unwrap_or_else(|| player.settings.name.get() + "-move");
        all.retain(|it| it.element.is_connected());
        if !would_glide(player, &all, &class) {
            return;
        }
        for Measured { node, element, .. } in &all {
            let runs =
                player.runs_where(&|run| run.motion != Motion::Leave && run.is_on(*node, element));
            runs.iter().for_each(|run| player.finish(run, Moment::After));
        }
        let shift = |it: Measured| {
            let now = it.element.get_bounding_client_rect();
            let by = [it.before.x - now.x, it.before.y - now.y].map(|pixels| pixels.round() as i32);
            // What was not laid out before, such as an element that `v-show` hid, has no place.
            let was_placed = it.before != Rect::default() || now.width == 0.0;
            (by != [0, 0] && was_placed).then_some((it, by))
        };
        let moved: Vec<_> = all.into_iter().filter_map(shift).collect();
        for (it, [x, y]) in &moved {
            it.element.style().set_property("transform", &format!("translate({x}px, {y}px)"));
            it.element.style().set_property("transition-duration", "0s");
        }
        moved.first().inspect(|(first, _)| css::reflow(&first.element));
        let start = |(it, _): (Measured, _)| {
            let run = player.run(Motion::Move, it.node, it.element, None);
            run.add_classes(&class);
            run.element.style().remove_property("transform");
            run.element.style().remove_property("transition-duration");
            run
        };
        for run in moved.into_iter().map(start).collect::<Vec<_>>() {
            let kind = Some(super::TransitionType::Transition);
            run.scope.run(|| css::when_played(&run.element, kind, player.ending(&run)));
        }
    }
}

/// Tries the move class on an element that wears no other class of a transition. If all do, the
/// first one has to serve.
fn would_glide(player: &Player, all: &[Measured], class: &str) -> bool {
    let runs_on = |it: &Measured| player.runs_where(&|run| run.is_on(it.node, &it.element));
    let Some(sample) = all.iter().find(|it| runs_on(it).is_empty()).or(all.first()) else {
        return false;
    };
    let worn = sample.element.get_attribute("class");
    let tried = [worn.as_deref().unwrap_or_default(), class].join(" ");
    sample.element.set_attribute("class", &tried);
    let glides = css::transitions_transform(&sample.element);
    player.host.set_attribute(sample.element.id(), "class", worn.as_deref());
    glides
}

struct Rows(Rc<Player>);

impl RowHooks for Rows {
    fn before_change(&self) -> bool {
        let is_seen = SuspenseBoundary::over(self.0.scope).is_none();
        if is_seen {
            self.0.clone().before_change();
        }
        is_seen
    }

    fn leave(&self, list: NodeId, key: &Key, row: &Block) {
        self.0.take_out((list, key), row, &|run| {
            let element = run.element.clone();
            run.conclude.set(Some(Box::new(move || element.host().remove(element.id()))));
        });
    }

    fn enter(&self, list: NodeId, key: &Key, row: &Block) {
        self.0.clone().enter(list, key, row);
    }
}
