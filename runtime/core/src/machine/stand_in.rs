/// Names a type that rustc cannot work out, as `<[(); compile_error!(..)] as Unknown>::Type`.
///
/// The methods of a machine with errors return it, and rustc reports nothing about such a value. So a caller
/// compiles whether or not the corrected method will return a `Result`.
pub trait Unknown {
    type Type;
}

impl Unknown for [(); 0] {
    type Type = ();
}

// rust-analyzer would take an only impl to be the answer.
impl Unknown for [(); 1] {
    type Type = bool;
}

/// `Type` itself, as `<[(); LENGTH] as Checked<Type>>::Type`. If the length has an error, it is unknown.
pub trait Checked<Type> {
    type Type;
}

impl<Type> Checked<Type> for [(); 0] {
    type Type = Type;
}
