//! Writes a function that takes a machine's step through its `typestate` methods.

pub struct Call {
    pub pattern: String,
    pub method: String,
    /// Each as `name: Type`.
    pub parameters: Vec<String>,
}

/// `signature` names its parameters `machine` and `event`. A trait stands in for each method that a
/// struct lacks, so nothing here knows which it has.
pub fn step(
    signature: &str,
    machine: &str,
    states: usize,
    calls: &[Call],
    is_async: bool,
) -> String {
    let (asyncness, wait) = if is_async { ("async", ".await") } else { ("", "") };
    let (mut stand_ins, mut arms) = (String::new(), String::new());
    for Call { pattern, method, parameters } in calls {
        let names: Vec<_> = parameters.iter().filter_map(|own| own.split(':').next()).collect();
        let (names, parameters) = (names.join(", "), parameters.join(", "));
        stand_ins += &format!(
            "{asyncness} fn {method}(self, {parameters}) -> Absent<Self> {{ Absent(self) }}\n"
        );
        arms += &format!("{pattern} => Typed::untyped(state.{method}({names}){wait}),\n");
    }
    let narrow = |state| {
        format!(
            "let machine = match {machine}S{state}::try_from(machine) {{\n\
             Ok(state) => return match event {{\n{arms}}},\nErr(machine) => machine,\n}};\n"
        )
    };
    format!(
        "#[allow(dead_code, unused_variables)]\n{asyncness} fn {signature} {{\n\
         use enumaton_suite::typed::{{Absent, Typed}};\n\
         trait Otherwise: Sized {{\n{stand_ins}}}\nimpl<T> Otherwise for T {{}}\n{}\
         unreachable!(\"no struct takes {{machine:?}}\")\n}}\n",
        (0..states).map(narrow).collect::<String>(),
    )
}
