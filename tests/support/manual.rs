//! Has rustdoc run the manual's snippets. Those of `comparison.md` need the peers, so `benches` runs them.

macro_rules! pages {
    ($($name:ident = $path:literal,)*) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme = "../../README.md",
    asking = "../../docs/asking.md",
    firmware = "../../docs/firmware.md",
    graph = "../../docs/graph.md",
    guide = "../../docs/guide.md",
    recipes = "../../docs/recipes.md",
    reference = "../../docs/reference.md",
    running = "../../docs/running.md",
    scanning = "../../docs/scanning.md",
    statecharts = "../../docs/statecharts.md",
    typestate = "../../docs/typestate.md",
    text = "../../docs/text.md",
}
