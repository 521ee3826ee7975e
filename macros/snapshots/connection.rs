#[machine(event = Event, context = Limits, omit(display, from_str, predicates))]
#[on(Close => Closed)]
enum Connection {
    #[on(
        Accepted(id) => Connected { host, id },
        Timeout if *retries < ctx.max_retries => { *retries += 1; stay }
        Timeout => Closed,
    )]
    Connecting { host: String, retries: u32 },
    #[on(Accepted(_) | Timeout => reject)]
    Connected { host: String, id: u64 },
    #[state(terminal)]
    Closed,
}
