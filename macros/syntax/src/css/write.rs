//! Writes parsed rules, with scoped selectors, renamed keyframes and `v-bind()` replaced.

use super::{
    Mistake, Sheet, Variable,
    parse::{BlockKind, Item},
    selector::{Nesting, Scoper, Selector, is_deep, print_list},
    tokens::{Node, print, print_with},
};
use cssparser::Token;

struct Writer<'a> {
    css: String,
    scoper: Option<Scoper<'a>>,
    /// The keyframes that this sheet defines.
    keyframes: Vec<&'a str>,
    /// The custom properties that its animations read.
    animation_variables: Vec<&'a str>,
    variable_prefix: &'a str,
    variables: Vec<Variable>,
    in_descriptors: bool,
}

pub fn sheet(items: &[Item], scope: Option<&str>, variable_prefix: &str) -> Result<Sheet, Mistake> {
    let mut writer = Writer {
        css: String::new(),
        scoper: scope.map(|attribute| Scoper { attribute, has_slotted: false }),
        keyframes: keyframe_names(items),
        animation_variables: animation_variables(items),
        variable_prefix,
        variables: Vec::new(),
        in_descriptors: false,
    };
    writer.items(items, Nesting::None)?;
    Ok(Sheet {
        css: writer.css,
        variables: writer.variables,
        has_slotted: writer.scoper.is_some_and(|scoper| scoper.has_slotted),
        warnings: Vec::new(),
    })
}

fn keyframe_names<'a>(items: &[Item<'a>]) -> Vec<&'a str> {
    let mut names = Vec::new();
    for item in items {
        match item {
            Item::Block { kind: BlockKind::Keyframes, head: [_, name], .. } => {
                names.extend(name.name())
            }
            Item::Block { items, .. } => names.extend(keyframe_names(items)),
            _ => {}
        }
    }
    names
}

fn is_animation(property: &Node) -> bool {
    let name = property.text.to_ascii_lowercase();
    let unprefixed = name.strip_prefix('-').and_then(|rest| rest.split_once('-'));
    let is_custom = name.starts_with("--");
    !is_custom && matches!(unprefixed.map_or(&*name, |it| it.1), "animation" | "animation-name")
}

fn animation_variables<'a>(items: &[Item<'a>]) -> Vec<&'a str> {
    let mut names = Vec::new();
    for item in items {
        match item {
            Item::Declaration { property, value } if is_animation(property) => {
                let reads = value.iter().filter(|node| node.is_function("var"));
                names.extend(reads.filter_map(|read| Some(read.children.first()?.text)));
            }
            Item::Style { items, .. } | Item::Block { items, .. } => {
                names.extend(animation_variables(items))
            }
            _ => {}
        }
    }
    names
}

fn has_rules(items: &[Item]) -> bool {
    items.iter().any(|item| match item {
        Item::Style { .. } => true,
        Item::Block { items, .. } => has_rules(items),
        _ => false,
    })
}

fn is_declaration(item: &Item) -> bool {
    matches!(item, Item::Declaration { .. })
}

impl Writer<'_> {
    fn items(&mut self, items: &[Item], nesting: Nesting) -> Result<(), Mistake> {
        for run in items.chunk_by(|a, b| is_declaration(a) && is_declaration(b)) {
            match &self.scoper {
                Some(scoper) if nesting == Nesting::Open && is_declaration(&run[0]) => {
                    self.block(&format!("&[{}]", scoper.attribute), run, Nesting::Settled)?;
                }
                _ => run.iter().try_for_each(|item| self.item(item, nesting))?,
            }
        }
        Ok(())
    }

    fn item(&mut self, item: &Item, nesting: Nesting) -> Result<(), Mistake> {
        match item {
            Item::Declaration { property, value } => {
                let value = self.value(property, value)?;
                self.css += &format!("{}:{value};", property.text);
                Ok(())
            }
            Item::Statement(nodes) => {
                self.css += &(print(nodes)? + ";");
                Ok(())
            }
            // A browser that came to know it might find rules in it, which cannot be scoped.
            Item::Opaque { head, block } => {
                let has_blocks =
                    block.children.iter().any(|it| it.token == Token::CurlyBracketBlock);
                if has_blocks && self.scoper.is_some() && nesting != Nesting::Deep {
                    return Err(head[0].mistake(format!(
                        "the rules in `{}` cannot be read, so they cannot be scoped; move it to a \
                         `style` section that is not `scoped`",
                        head[0].text
                    )));
                }
                self.css += &(print(head)? + &print(std::slice::from_ref(block))?);
                Ok(())
            }
            Item::Style { selectors, items } => self.rule(selectors, items, nesting),
            Item::Block { kind, head, items } => self.other_block(*kind, head, items, nesting),
        }
    }

    fn rule(
        &mut self,
        selectors: &[Selector],
        items: &[Item],
        nesting: Nesting,
    ) -> Result<(), Mistake> {
        let has_rules = has_rules(items);
        // What is nested is scoped under a plain selector and not under a deep one, so each kind
        // gets a copy.
        let is_split = has_rules && self.scoper.is_some();
        for alike in selectors.chunk_by(|a, b| !is_split || is_deep(a) == is_deep(b)) {
            let (head, inner) = match &mut self.scoper {
                Some(scoper) => scoper.rule(alike, nesting, has_rules)?,
                None => (print_list(alike)?, nesting),
            };
            self.block(&head, items, inner)?;
        }
        Ok(())
    }

    fn other_block(
        &mut self,
        kind: BlockKind,
        head: &[Node],
        items: &[Item],
        nesting: Nesting,
    ) -> Result<(), Mistake> {
        match kind {
            BlockKind::Group | BlockKind::Keyframe => self.block(&print(head)?, items, nesting),
            BlockKind::Scope if nesting == Nesting::Deep => {
                self.block(&print(head)?, items, nesting)
            }
            BlockKind::Scope => self.block(&print(head)?, items, Nesting::Open),
            BlockKind::Keyframes => {
                let head = print_with(head, &mut |node| Ok(self.renamed_keyframes(node)))?;
                self.block(&head, items, Nesting::None)
            }
            BlockKind::Descriptors => {
                let outer = std::mem::replace(&mut self.in_descriptors, true);
                self.block(&print(head)?, items, Nesting::None)?;
                self.in_descriptors = outer;
                Ok(())
            }
        }
    }

    fn block(&mut self, head: &str, items: &[Item], nesting: Nesting) -> Result<(), Mistake> {
        self.css += head;
        self.css.push('{');
        self.items(items, nesting)?;
        if items.last().is_some_and(is_declaration) && self.css.ends_with(';') {
            self.css.pop();
        }
        self.css.push('}');
        Ok(())
    }

    fn value(&mut self, property: &Node, value: &[Node]) -> Result<String, Mistake> {
        if value.is_empty() {
            // Older browsers refuse an empty custom property with no space in it.
            return Ok(" ".into());
        }
        if self.in_descriptors {
            return print(value);
        }
        let names_keyframes = is_animation(property)
            || self.animation_variables.contains(&property.text)
            || property.text.starts_with("--") && property.text.contains("animation");
        print_with(value, &mut |node| {
            if node.is_function("v-bind") {
                self.variable(node).map(Some)
            } else if names_keyframes {
                Ok(self.renamed_keyframes(node))
            } else {
                Ok(None)
            }
        })
    }

    /// The scoped name, if `node` names keyframes of this sheet.
    fn renamed_keyframes(&self, node: &Node) -> Option<String> {
        let attribute = self.scoper.as_ref()?.attribute;
        node.name().filter(|name| self.keyframes.contains(name))?;
        let suffix = attribute.strip_prefix("data-v-").unwrap_or(attribute);
        let closing_quote = usize::from(!node.is_ident());
        let (name, quote) = node.text.split_at(node.text.len() - closing_quote);
        Some(format!("{name}-{suffix}{quote}"))
    }

    /// The `var()` that stands for a `v-bind()`.
    fn variable(&mut self, call: &Node) -> Result<String, Mistake> {
        let expression = match call.children.as_slice() {
            [] => "",
            [Node { token: Token::QuotedString(quoted), .. }] => quoted.trim(),
            _ => call.inner_text.trim(),
        };
        if expression.is_empty() {
            return Err(call.mistake(
                "`v-bind()` needs a value, as in `v-bind(color)` or `v-bind(\"theme.color\")`",
            ));
        }
        let known = self.variables.iter().position(|known| known.expression == expression);
        let index = known.unwrap_or(self.variables.len());
        let property = format!("--{}-{index}", self.variable_prefix);
        let reference = format!("var({property})");
        if known.is_none() {
            self.variables.push(Variable { expression: expression.into(), property });
        }
        Ok(reference)
    }
}
