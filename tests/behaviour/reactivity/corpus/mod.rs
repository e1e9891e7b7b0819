//! Ordinary Rust, with no ref in it, gives the same results with and without `#[composable]`.

/// Makes a test of each function, which compares its body as written with its body as rewritten.
macro_rules! same_result {
    ($(fn $name:ident() $body:tt)*) => {$(
        #[test]
        fn $name() {
            fn as_written() -> impl std::fmt::Debug $body

            #[motet::composable]
            fn rewritten() -> impl std::fmt::Debug $body

            assert_eq!(format!("{:?}", rewritten()), format!("{:?}", as_written()));
        }
    )*};
}

mod closures;
mod control;
mod fields;
mod macros;

/// A struct with its own `value` field.
#[derive(Clone, Debug, Default, PartialEq)]
struct Entry<T> {
    name: &'static str,
    value: T,
}

/// Hides from the macro that its result is a struct.
fn entry<T>(value: T) -> Entry<T> {
    Entry { name: "entry", value }
}

fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    match std::pin::pin!(future).poll(&mut context) {
        std::task::Poll::Ready(output) => output,
        std::task::Poll::Pending => panic!("the future waits"),
    }
}
