//! Whether a value has changed.

use std::any::{Any, TypeId};

/// `==`, but for floats and their `Option`s, which compare as with JavaScript's `Object.is`: NaN is
/// the same as NaN, and the two zeros differ.
#[inline]
pub fn is_same<T: PartialEq + 'static>(old: &T, new: &T) -> bool {
    // The constant spares most types the code, and the optimiser removes it for the rest.
    if const { matches!(size_of::<T>(), 4 | 8 | 16) && !std::mem::needs_drop::<T>() }
        && is_float(TypeId::of::<T>())
    {
        return bits(old) == bits(new);
    }
    old == new
}

#[inline(always)]
fn is_float(id: TypeId) -> bool {
    id == TypeId::of::<f32>()
        || id == TypeId::of::<f64>()
        || id == TypeId::of::<Option<f32>>()
        || id == TypeId::of::<Option<f64>>()
}

/// All NaNs have the same.
#[inline(always)]
fn bits(float: &dyn Any) -> Option<u64> {
    #[inline(always)]
    fn get<F: Copy + 'static>(float: &dyn Any) -> Option<F> {
        float.downcast_ref().copied().or_else(|| *float.downcast_ref()?)
    }
    let wide = get::<f64>(float).or_else(|| get::<f32>(float).map(f64::from))?;
    Some(if wide.is_nan() { u64::MAX } else { wide.to_bits() })
}
