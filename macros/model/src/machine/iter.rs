//! What the model's accessors return.

/// Boxed, so that a caller's code is not compiled anew for each chain of adapters behind it.
pub type Iter<'a, T> = Box<dyn Iterator<Item = T> + 'a>;
