//! Where room counts for more than time.

/// Without an operating system, the fast paths that only repeat a general one are left out. A few
/// lines of text gain little by them, and flash is short.
pub(crate) const SAVES_ROOM: bool = cfg!(target_os = "none");
