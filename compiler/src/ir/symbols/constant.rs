//! The values of constant expressions.

use super::{Primitive, Ty};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant<'a> {
    /// Also a `boolean`, `byte`, `short` or `char`.
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    String(&'a [u16]),
}

impl Constant<'_> {
    pub fn boolean(truth: bool) -> Self {
        Self::Int(truth.into())
    }

    /// What a cast does to a number.
    pub fn converted(self, to: Primitive) -> Self {
        let (int, long, float, double) = match self {
            Self::Int(value) => (value, value.into(), value as f32, value.into()),
            Self::Long(value) => (value as i32, value, value as f32, value as f64),
            Self::Float(value) => (value as i32, value as i64, value, value.into()),
            Self::Double(value) => (value as i32, value as i64, value as f32, value),
            Self::String(_) => return self,
        };
        match to {
            Primitive::Boolean | Primitive::Int => Self::Int(int),
            Primitive::Byte => Self::Int((int as i8).into()),
            Primitive::Short => Self::Int((int as i16).into()),
            Primitive::Char => Self::Int((int as u16).into()),
            Primitive::Long => Self::Long(long),
            Primitive::Float => Self::Float(float),
            Primitive::Double => Self::Double(double),
        }
    }

    /// Its text as a `ty` in a concatenation. Numbers that need an exponent are left to the library.
    pub fn text(self, ty: Ty<'_>) -> Option<Vec<u16>> {
        let is_plain = |real: f64| real == 0.0 || (1e-3..1e7).contains(&real.abs());
        let text = match (self, ty) {
            (Self::String(text), _) => return Some(text.to_vec()),
            (Self::Int(unit), Ty::Prim(Primitive::Char)) => return Some(vec![unit as u16]),
            (Self::Int(truth), Ty::Prim(Primitive::Boolean)) => (truth != 0).to_string(),
            (Self::Int(number), _) => number.to_string(),
            (Self::Long(number), _) => number.to_string(),
            (Self::Float(real), _) if is_plain(real.into()) => format!("{real:?}"),
            (Self::Double(real), _) if is_plain(real) => format!("{real:?}"),
            (Self::Float(_) | Self::Double(_), _) => return None,
        };
        Some(text.encode_utf16().collect())
    }
}
