//! `use_validation`.

use super::{handle::peek, rules::Rule};
use motet_core::prelude::*;

/// A form's fields taken together: the result of [`use_validation`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Validation {
    /// Whether every field passes its rules, dirty or not.
    pub valid: ReadRef<bool>,
    /// Whether any field is dirty.
    pub dirty: ReadRef<bool>,
    /// The [`error`](Field::error) of each field that shows one, in the order of the fields.
    pub errors: ReadRef<Vec<String>>,
    fields: Ref<Vec<Field>>,
}

/// How one value stands with its rules: the result of [`Validation::field`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    /// Whether it passes its rules, dirty or not.
    pub valid: ReadRef<bool>,
    /// Whether it has been changed or [touched](Self::touch).
    pub dirty: ReadRef<bool>,
    /// The messages of the rules that it breaks. There are none until it is dirty.
    pub errors: ReadRef<Vec<String>>,
    /// The first of the errors.
    pub error: ReadRef<Option<String>>,
    is_dirty: Ref<bool>,
}

/// Starts the validation of a form, to which [fields](Validation::field) are then added.
///
/// ```
/// use motet::composables::{rules::{email, required}, use_validation};
/// # use motet::prelude::*;
///
/// let address = ref_(String::new());
/// let form = use_validation();
/// let field = form.field(address, [required("Enter an address"), email("Check the address")]);
/// assert_eq!(field.error.get(), None);
/// assert!(!form.validate());
/// assert_eq!(field.error.get().as_deref(), Some("Enter an address"));
/// ```
#[must_use]
pub fn use_validation() -> Validation {
    let fields = ref_(Vec::<Field>::new());
    Validation {
        valid: computed(move || fields.with(|all| all.iter().all(|field| field.valid.get()))),
        dirty: computed(move || fields.with(|all| all.iter().any(|field| field.dirty.get()))),
        errors: computed(move || {
            fields.with(|all| all.iter().filter_map(|field| field.error.get()).collect())
        }),
        fields,
    }
}

impl Validation {
    /// Adds a field, until the current scope stops: one that a component under `v-if` adds counts
    /// only while it is shown.
    pub fn field<T: PartialEq + 'static, const N: usize>(
        self,
        value: impl MaybeRefOrGetter<T>,
        rules: [Rule<T>; N],
    ) -> Field {
        let value = to_ref(value);
        let field = self.add(computed(move || {
            value.with(|value| rules.iter().filter_map(|rule| rule.complaint(value)).collect())
        }));
        // At once, so that a write followed by a reset leaves it clean.
        watch(value, move |_, _| field.touch()).flush(Flush::Sync);
        field
    }

    fn add(self, broken: ReadRef<Vec<String>>) -> Field {
        let is_dirty = ref_(false);
        let errors = computed(move || if is_dirty.get() { broken.get() } else { Vec::new() });
        let field = Field {
            valid: computed(move || broken.with(Vec::is_empty)),
            dirty: is_dirty.into(),
            errors,
            error: computed(move || errors.with(|errors| errors.first().cloned())),
            is_dirty,
        };
        self.fields.update(|fields| fields.push(field));
        on_scope_dispose(move || self.fields.update(|fields| fields.retain(|it| *it != field)));
        field
    }

    /// Touches every field, so that its errors show, and tells whether the form is valid.
    pub fn validate(self) -> bool {
        peek(self.fields).into_iter().flatten().for_each(Field::touch);
        peek(self.valid) == Some(true)
    }

    /// Makes every field clean again. The values stay as they are.
    pub fn reset(self) {
        peek(self.fields).into_iter().flatten().for_each(Field::reset);
    }
}

impl Field {
    /// Makes it dirty, as when the user leaves it empty.
    pub fn touch(self) {
        self.is_dirty.set(true);
    }

    /// Makes it clean again. Its value stays as it is.
    pub fn reset(self) {
        self.is_dirty.set(false);
    }
}
