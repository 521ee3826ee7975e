use core::pin::Pin;
use core::task::Context;
use core::task::Poll::{self, Pending, Ready};

use enumaton::StateMachine;

#[derive(StateMachine)]
#[machine(context = Context<'_>, output = B::Output)]
pub enum Chain<A: Future + Unpin, B: Future + Unpin> {
    #[on(Wake => match Pin::new(_0).poll(ctx) { Ready(value) => Second(_1(value)).then(Wake), Pending => stay })]
    First(A, fn(A::Output) -> B),
    #[on(Wake => match Pin::new(_0).poll(ctx) { Ready(value) => (Done, value), Pending => stay })]
    Second(B),
    #[state(terminal)]
    #[on(Wake => panic!("polled after its end"))]
    Done,
}

impl<A: Future + Unpin, B: Future + Unpin> Future for Chain<A, B> {
    type Output = B::Output;

    fn poll(mut self: Pin<&mut Self>, task: &mut Context<'_>) -> Poll<B::Output> {
        self.wake(task).map_or(Pending, Ready)
    }
}
