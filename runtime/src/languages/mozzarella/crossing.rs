//! Values and errors that pass to or from another language.

use super::{Datum, ErrorName, Values};
use crate::{Any, Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.take_in", |rt: &mut Runtime, value: Any| Values::of(rt)?.take_in(value, 0));
    natives.add("mozzarella.hand_out", |rt: &mut Runtime, value: Any| Values::of(rt)?.hand_out(value, 0));
    natives.add("mozzarella.raise_foreign", raise_foreign);
}

/// How deep arrays may nest.
const MAX_DEPTH: usize = 500;

fn raise_foreign(_: &mut Runtime, culprit: Str, message: Str) -> Result<Any, Fault> {
    Err(ErrorName::Foreign.fault(format_args!("`{}` failed: {}", culprit.text(), message.text())))
}

impl Values<'_> {
    /// Converts a value from another language.
    fn take_in(&mut self, value: Any, depth: usize) -> Result<Any, Fault> {
        if let Some(array) = value.as_array::<Any>() {
            let items = self.convert_all(crate::memory::copied(self.heap.slice(array))?, depth, Self::take_in)?;
            return Ok(self.new_list(items)?.0.into());
        }
        match (value.as_big(), self.datum(value)) {
            (Some(big), _) => self.heap.new_integer(&big.get()),
            _ if value.is_null() => Ok(Any::NONE),
            (_, Datum::Foreign) => Err(ErrorName::Type.fault("Mozzarella has no type for this value")),
            _ if let Some(string) = value.as_str() => self.adopt(string),
            _ => Ok(value),
        }
    }

    /// Converts a value for another language.
    fn hand_out(&mut self, value: Any, depth: usize) -> Result<Any, Fault> {
        match self.datum(value) {
            Datum::List(list) => {
                Ok(self.convert_all(crate::memory::copied(self.elements(list))?, depth, Self::hand_out)?.into())
            }
            Datum::Str(text) => self.plain(text).map(Any::from),
            Datum::Dictionary(_) | Datum::Callable(_) | Datum::Node(_) => {
                Err(ErrorName::Type.fault(format_args!("a {} cannot pass to another language", self.type_name(value))))
            }
            _ => Ok(value),
        }
    }

    fn convert_all(
        &mut self,
        mut elements: Vec<Any>,
        depth: usize,
        convert: fn(&mut Self, Any, usize) -> Result<Any, Fault>,
    ) -> Result<Array<Any>, Fault> {
        if depth == MAX_DEPTH {
            let message = format!("arrays that nest more than {MAX_DEPTH} deep cannot pass between languages");
            return Err(ErrorName::StackOverflow.fault(message));
        }
        for element in &mut elements {
            *element = convert(self, *element, depth + 1)?;
        }
        self.heap.new_array(&elements)
    }
}
