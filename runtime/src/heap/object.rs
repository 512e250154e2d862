//! How objects lie in memory, and the handles through which safe code reads them.
//!
//! ```text
//! instance:  | class: u32 | state: u32 | fields …
//! array:     | class: u32 | state: u32 | length: u32 | spare field | elements …
//! ```
//!
//! A handle is valid until the next collection, which may free or move its object, unless that is pinned. Natives never
//! see a collection, so they may keep handles anywhere until they return.

use std::marker::PhantomData;
use std::ptr::NonNull;

use num_bigint::{BigInt, Sign};

use crate::{ClassId, Type};

pub const CLASS_OFFSET: u32 = 0;
pub const STATE_OFFSET: u32 = 4;
pub const FIELDS_OFFSET: u32 = 8;
pub const LENGTH_OFFSET: u32 = 8;
pub const SPARE_OFFSET: u32 = 12;
pub const ELEMENTS_OFFSET: u32 = 16;

/// An object of any class; never null.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Obj(NonNull<u8>);

impl Obj {
    /// # Safety
    /// `address` is that of a live object.
    #[inline(always)]
    pub unsafe fn from_address(address: usize) -> Self {
        // SAFETY: a live object is not at null.
        Self(unsafe { NonNull::new_unchecked(address as *mut u8) })
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        self.0.as_ptr() as usize
    }

    #[inline(always)]
    pub fn at<T>(self, offset: usize) -> *mut T {
        self.0.as_ptr().wrapping_add(offset).cast()
    }

    #[inline(always)]
    pub fn class(self) -> ClassId {
        // SAFETY: every object starts with a header.
        ClassId(unsafe { *self.at(CLASS_OFFSET as usize) })
    }

    /// The number of elements. It means nothing for a class without any.
    #[inline(always)]
    pub fn length(self) -> usize {
        // SAFETY: no object is smaller than an array's header.
        unsafe { *self.at::<u32>(LENGTH_OFFSET as usize) as usize }
    }

    /// # Safety
    /// The object's elements are `T`s, and nothing writes them while the slice lives.
    #[inline(always)]
    pub(super) unsafe fn elements<'s, T>(self) -> &'s [T] {
        // SAFETY: by the caller.
        unsafe { std::slice::from_raw_parts(self.at(ELEMENTS_OFFSET as usize), self.length()) }
    }

    pub fn as_str(self) -> Option<Str> {
        (self.class() == ClassId::STRING).then_some(Str(self))
    }

    pub fn as_big(self) -> Option<Big> {
        (self.class() == ClassId::BIGINT).then_some(Big(self))
    }

    pub fn as_array<T: Element>(self) -> Option<Array<T>> {
        (self.class() == T::ARRAY).then_some(Array(self, PhantomData))
    }
}

/// A small integer (`…1`), an atom (`…10`), null, or an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Any(u64);

impl Any {
    pub const NULL: Self = Self(0);
    pub const NONE: Self = Self::atom(0);
    pub const FALSE: Self = Self::atom(1);
    pub const TRUE: Self = Self::atom(2);
    /// The bits that are clear in null and in objects.
    pub const TAG_MASK: u64 = 3;

    /// # Safety
    /// If the tag bits are clear, `bits` is null or the address of a live object.
    #[inline(always)]
    pub unsafe fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    #[inline(always)]
    pub const fn bits(self) -> u64 {
        self.0
    }

    pub const fn atom(number: u32) -> Self {
        Self((number as u64) << 2 | 2)
    }

    pub const fn bool(value: bool) -> Self {
        if value { Self::TRUE } else { Self::FALSE }
    }

    /// The low 63 bits of `value`.
    #[inline(always)]
    pub const fn wrapping(value: i64) -> Self {
        Self((value as u64) << 1 | 1)
    }

    /// `None` if `value` needs all 64 bits.
    #[inline(always)]
    pub fn small(value: i64) -> Option<Self> {
        value.checked_mul(2).map(|_| Self::wrapping(value))
    }

    #[inline(always)]
    pub fn as_small(self) -> Option<i64> {
        (self.0 & 1 == 1).then_some(self.0 as i64 >> 1)
    }

    pub fn as_atom(self) -> Option<u32> {
        (self.0 & Self::TAG_MASK == 2).then_some((self.0 >> 2) as u32)
    }

    #[inline(always)]
    pub fn as_obj(self) -> Option<Obj> {
        if self.0 & Self::TAG_MASK == 0 { NonNull::new(self.0 as *mut u8).map(Obj) } else { None }
    }

    pub fn as_str(self) -> Option<Str> {
        self.as_obj()?.as_str()
    }

    pub fn as_big(self) -> Option<Big> {
        self.as_obj()?.as_big()
    }

    pub fn as_array<T: Element>(self) -> Option<Array<T>> {
        self.as_obj()?.as_array()
    }

    /// A small integer or a bigint.
    pub fn to_integer(self) -> Option<BigInt> {
        self.as_small().map(BigInt::from).or_else(|| self.as_big().map(Big::get))
    }

    pub fn is_null(self) -> bool {
        self == Self::NULL
    }
}

/// A string; never null.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Str(pub(super) Obj);

impl Str {
    #[inline]
    pub fn units(&self) -> &[u16] {
        // SAFETY: a string's elements are `u16`, and nothing writes them once it has a handle.
        unsafe { self.0.elements() }
    }

    /// A lone surrogate becomes U+FFFD.
    pub fn text(self) -> String {
        String::from_utf16_lossy(self.units())
    }

    /// The text of a path, or of another name to look up. One that is far too long to be found is cut, and stays so.
    pub fn name(self) -> String {
        const MAX_UNITS: usize = 1 << 18;
        String::from_utf16_lossy(self.units().get(..MAX_UNITS).unwrap_or(self.units()))
    }
}

/// A bigint; never null. Its elements are its sign, then its digits from the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Big(pub(super) Obj);

impl Big {
    fn words(&self) -> &[u32] {
        // SAFETY: a bigint's elements are 32 bits wide, and nothing writes them once it has a handle.
        unsafe { self.0.elements() }
    }

    pub fn is_negative(self) -> bool {
        self.words()[0] != 0
    }

    /// The magnitude, lowest digit first, without leading zeros.
    pub fn digits(&self) -> &[u32] {
        &self.words()[1..]
    }

    pub fn get(self) -> BigInt {
        BigInt::from_slice(if self.is_negative() { Sign::Minus } else { Sign::Plus }, self.digits())
    }
}

/// An array of one of the built-in classes; never null. The heap reads and writes its elements.
#[derive(Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Array<T>(pub(super) Obj, pub(super) PhantomData<T>);

impl<T> Clone for Array<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Array<T> {}

impl<T> Array<T> {
    pub fn len(self) -> usize {
        self.0.length()
    }

    pub fn is_empty(self) -> bool {
        self.len() == 0
    }
}

/// What an [`Array`] can hold.
///
/// # Safety
/// The type has the size of `ARRAY`'s elements, and every such element is a valid value of it.
pub unsafe trait Element: Copy {
    const ARRAY: ClassId;
}

/// An element that is no pointer, and so can be written without telling the collector.
///
/// # Safety
/// The collector does not follow `ARRAY`'s elements.
pub unsafe trait Primitive: Element {}

macro_rules! elements {
    ($($ty:ty => $array:ident $(+ $marker:ident)?),* $(,)?) => {$(
        // SAFETY: the rows below match `BUILTIN_CLASSES`, which the verifier holds every module to.
        unsafe impl Element for $ty {
            const ARRAY: ClassId = ClassId::$array;
        }
        $(
            // SAFETY: only rows of numbers have the marker.
            unsafe impl $marker for $ty {}
        )?
    )*};
}

elements!(
    u8 => BOOL_ARRAY + Primitive,
    i8 => I8_ARRAY + Primitive,
    u16 => U16_ARRAY + Primitive,
    i16 => I16_ARRAY + Primitive,
    i32 => I32_ARRAY + Primitive,
    i64 => I64_ARRAY + Primitive,
    f32 => F32_ARRAY + Primitive,
    f64 => F64_ARRAY + Primitive,
    Any => ANY_ARRAY,
    Option<Obj> => OBJECT_ARRAY,
    Option<Str> => STRING_ARRAY,
);

macro_rules! upcasts {
    ($(<$($generic:ident)?> $ty:ty),*) => {$(
        impl<$($generic)?> From<$ty> for Obj {
            fn from(handle: $ty) -> Self {
                handle.0
            }
        }

        impl<$($generic)?> From<$ty> for Any {
            fn from(handle: $ty) -> Self {
                handle.0.into()
            }
        }
    )*};
}

upcasts!(<> Str, <> Big, <T> Array<T>);

impl From<Obj> for Any {
    #[inline(always)]
    fn from(object: Obj) -> Self {
        Self(object.address() as u64)
    }
}

impl<T: Into<Any>> From<Option<T>> for Any {
    fn from(object: Option<T>) -> Self {
        object.map_or(Self::NULL, Into::into)
    }
}

/// The content of a register, field or element whose type is known only at run time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Void,
    I32(i32),
    I64(i64),
    F32(f32),
    F64(f64),
    /// Any pointer.
    Any(Any),
}

impl Value {
    /// As a register holds it: an `i32` is sign-extended, and an `f32` is in the low half.
    pub fn bits(self) -> u64 {
        match self {
            Self::Void => 0,
            Self::I32(value) => i64::from(value) as u64,
            Self::I64(value) => value as u64,
            Self::F32(value) => value.to_bits().into(),
            Self::F64(value) => value.to_bits(),
            Self::Any(value) => value.bits(),
        }
    }

    /// # Safety
    /// `bits` is the content of a register of type `ty`.
    pub unsafe fn from_bits(bits: u64, ty: Type) -> Self {
        match ty {
            Type::Void => Self::Void,
            Type::Bool | Type::I8 | Type::U16 | Type::I16 | Type::I32 => Self::I32(bits as i32),
            Type::I64 => Self::I64(bits as i64),
            Type::F32 => Self::F32(f32::from_bits(bits as u32)),
            Type::F64 => Self::F64(f64::from_bits(bits)),
            Type::Any | Type::Ref(_) => Self::Any(Any(bits)),
        }
    }

    /// Null for what is no pointer.
    pub fn any(self) -> Any {
        if let Self::Any(value) = self { value } else { Any::NULL }
    }
}

impl From<Any> for Value {
    fn from(value: Any) -> Self {
        Self::Any(value)
    }
}
