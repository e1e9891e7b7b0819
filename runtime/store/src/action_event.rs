//! What a store tells of its actions.

/// What [`on_action`](crate::StoreHandle::on_action) hears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ActionEvent {
    /// The store's name.
    pub store: &'static str,
    /// The action's name.
    pub action: &'static str,
    /// How far it is.
    pub stage: ActionStage,
}

/// How far an action is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ActionStage {
    /// It is about to run.
    Started,
    /// It has returned, an async one after its last await.
    Finished,
}
