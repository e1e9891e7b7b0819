//! How many allocations each of the table's actions takes, on a host that makes next to none.

use super::App;
use motet::{
    host::{
        Host, ListenOptions, Listener, Method, Namespace, NodeId, Object, Position, Property,
        Template, Value,
    },
    prelude::*,
    testing::flush,
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

#[derive(Default)]
struct Silent {
    last_id: Cell<u32>,
    /// The six buttons' in the order of the page, then two for each row.
    listeners: RefCell<Vec<Listener>>,
}

impl Host for Silent {
    fn instantiate(&self, template: &'static Template, _: Namespace) -> NodeId {
        NodeId(self.last_id.replace(self.last_id.get() + template.id_count()) + 1)
    }
    fn alias(&self, node: NodeId) -> NodeId {
        node
    }
    fn is_same(&self, node: NodeId, other: NodeId) -> bool {
        node == other
    }
    fn listen(&self, _: NodeId, _: &str, _: ListenOptions, listener: Listener) {
        self.listeners.borrow_mut().push(listener);
    }
    fn get(&self, _: NodeId, _: Property<'_>) -> Value {
        Value::Null
    }
    fn call(&self, _: NodeId, _: Method<'_>, _: &[Value]) -> Value {
        Value::Null
    }
    fn release(&self, _: NodeId, _: u32) {}
    fn insert(&self, _: NodeId, _: Position) {}
    fn remove(&self, _: NodeId) {}
    fn set_text(&self, _: NodeId, _: &str) {}
    fn set_attribute(&self, _: NodeId, _: &str, _: Option<&str>) {}
    fn set_style(&self, _: NodeId, _: &str, _: Option<&str>) {}
    fn set(&self, _: NodeId, _: Property<'_>, _: &Value) {}
    fn add_style_sheet(&self, _: &'static str) {}
}

#[test]
fn each_action_stays_within_its_budget() {
    let silent = Rc::new(Silent::default());
    let host: Rc<dyn Host> = silent.clone();
    let app = create_app(App).mount_in(&Object::window(&host).into());
    // An action, the number of its listener, and its budget. A row's label is one allocation.
    let actions = [
        ("create", 0, 8_200),
        ("update", 3, 220),
        ("select", 6, 5),
        ("swap", 4, 30),
        ("remove", 9, 25),
        ("append", 2, 8_200),
        ("clear", 5, 70),
    ];
    for (action, listener, budget) in actions {
        let listener = silent.listeners.borrow()[listener];
        let allocations = allocation_counter::measure(|| {
            listener.dispatch(Object::window(&host).into());
            flush();
        });
        let count = allocations.count_total;

        assert!((1..=budget).contains(&count), "`{action}` made {count} allocations");
    }
    app.unmount();
}
