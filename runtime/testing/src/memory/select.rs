//! Which options of a `<select>` are selected. A select remembers its choice, so that adding or
//! removing an option does not look at all the others.

use super::node::Node;

impl Node {
    pub(crate) fn options(&self) -> Vec<Node> {
        self.each_option().collect()
    }

    fn each_option(&self) -> impl Iterator<Item = Node> + use<> {
        self.descendants().filter(|node| node.html_tag() == "option")
    }

    /// The select that it is or is in, if that takes one option.
    fn single_select(&self) -> Option<Node> {
        self.enclosing("select").filter(|select| !select.has_attribute("multiple"))
    }

    fn chosen_option(&self) -> Option<Node> {
        Node::upgrade(&self.last_chosen.borrow()).filter(|option| {
            option.is_chosen() && option.enclosing("select").as_ref() == Some(self)
        })
    }

    /// Selects an option, in place of the one that its select had.
    pub(super) fn replace_chosen_option(&self) {
        if let Some(select) = self.single_select() {
            select.chosen_option().inspect(|earlier| earlier.is_chosen.set(false));
            select.last_chosen.replace(self.downgrade());
        }
        self.is_chosen.set(true);
    }

    /// Selects one option of a select, or none.
    pub(crate) fn select_index(&self, index: Option<usize>) {
        self.each_option().for_each(|option| option.is_chosen.set(false));
        if let Some(option) = index.and_then(|index| self.each_option().nth(index)) {
            option.is_choice_dirty.set(true);
            option.replace_chosen_option();
        }
    }

    /// Has the drop-down that it is or is in show its first option, if it shows none.
    pub(super) fn settle_select(&self) {
        let Some(select) = self.single_select() else { return };
        let size = select.attribute("size").and_then(|size| size.parse::<u32>().ok());
        if size.is_none_or(|size| size <= 1)
            && select.chosen_option().is_none()
            && let Some(first) = select.each_option().find(|option| !option.is_disabled())
        {
            first.replace_chosen_option();
        }
    }

    /// Leaves the first of several selected options, unless the select takes several.
    pub(super) fn keep_one_option(&self) {
        if !self.has_attribute("multiple") {
            let chosen: Vec<_> = self.each_option().filter(Node::is_chosen).collect();
            chosen.iter().for_each(|option| option.is_chosen.set(false));
            chosen.first().inspect(|first| first.replace_chosen_option());
            self.settle_select();
        }
    }
}
