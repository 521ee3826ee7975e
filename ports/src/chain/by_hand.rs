use core::pin::Pin;
use core::task::{Context, Poll, ready};

pub enum Chain<A: Future + Unpin, B: Future + Unpin> {
    First(A, fn(A::Output) -> B),
    Second(B),
    Done,
}

impl<A: Future + Unpin, B: Future + Unpin> Future for Chain<A, B> {
    type Output = B::Output;

    fn poll(mut self: Pin<&mut Self>, task: &mut Context<'_>) -> Poll<B::Output> {
        loop {
            match &mut *self {
                Self::First(first, next) => {
                    let value = ready!(Pin::new(first).poll(task));
                    *self = Self::Second(next(value));
                }
                Self::Second(second) => {
                    let value = ready!(Pin::new(second).poll(task));
                    *self = Self::Done;
                    return Poll::Ready(value);
                }
                Self::Done => panic!("polled after its end"),
            }
        }
    }
}
