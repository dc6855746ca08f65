//! The key of an item in a list.

use crate::attached::{IntoLive, Live};

/// Whatever a setter of a `String` takes, or a whole number.
#[diagnostic::on_unimplemented(
    message = "an item's key is text or a whole number, but this is a `{Self}`",
    note = "write `key.to_string()`"
)]
pub trait Key<Marker> {
    fn into_text(self) -> Live<String>;
}

#[diagnostic::do_not_recommend]
impl<Marker, Text: IntoLive<String, Marker>> Key<(Marker,)> for Text {
    fn into_text(self) -> Live<String> {
        self.into_live()
    }
}

macro_rules! keys_from_numbers {
    ($($number:ty),*) => {$(
        impl Key<()> for $number {
            fn into_text(self) -> Live<String> {
                Live::fixed(self.to_string())
            }
        }
    )*};
}

keys_from_numbers!(u8, u16, u32, u64, usize, i32, i64);
