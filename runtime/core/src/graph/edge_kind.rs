/// What makes a machine take an [`Edge`](crate::Edge).
///
/// ```
/// use enumaton::{EdgeKind, StateMachine};
///
/// #[derive(StateMachine)]
/// enum Fuse {
///     #[on(Flicker => stay, Surge => Blown)]
///     Whole,
///     #[state(terminal)]
///     Blown,
/// }
///
/// let kinds: Vec<_> = Fuse::GRAPH.edges().map(|edge| edge.kind).collect();
/// assert_eq!(kinds, [EdgeKind::Stay, EdgeKind::Transition]);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EdgeKind {
    /// A rule's body ends in the target.
    Transition,
    /// A rule's body ends in `stay`, so the state is not left.
    Stay,
    /// The block of a `move` rule fails.
    Else,
    /// Every nested machine of the state is terminal.
    Done,
    /// A `then` rule, which needs no event, ends in the target.
    Then,
    /// The body of an `after` or `every` rule ends in the target.
    Timer,
}
