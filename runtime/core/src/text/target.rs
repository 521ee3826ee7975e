//! Where code size counts for more than speed.

/// Without an operating system, the fast paths that only repeat a general one are left out. A few
/// lines of text gain little by them, and flash is short.
pub(crate) const OPTIMISES_FOR_SIZE: bool = cfg!(target_os = "none");
