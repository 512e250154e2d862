//! Making, reading and writing objects from safe code.

use std::marker::PhantomData;

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use super::{Any, Array, Big, ELEMENTS_OFFSET, Element, FIELDS_OFFSET, Heap, Obj, Primitive, Str, Value};
use crate::{ClassId, Fault, FaultKind, Type};

/// # Safety
/// The object's elements are `T`s, and nothing else refers to them while the slice lives.
unsafe fn elements_mut<'s, T>(object: Obj) -> &'s mut [T] {
    // SAFETY: by the caller.
    unsafe { std::slice::from_raw_parts_mut(object.at(ELEMENTS_OFFSET as usize), object.length()) }
}

impl Heap {
    /// A zeroed instance of a class. `length` counts only if the class has elements.
    #[inline]
    pub fn new_instance(&mut self, class: ClassId, length: usize) -> Result<Obj, Fault> {
        if class.is_immutable() || self.classes.get(class.index()).is_none_or(|layout| layout.is_abstract) {
            return Err(Fault::illegal_argument("this class cannot be instantiated"));
        }
        self.allocate(class, length)
    }

    /// A string of `length` units, which `fill` writes.
    #[inline]
    pub fn new_string_with(&mut self, length: usize, fill: impl FnOnce(&mut [u16])) -> Result<Str, Fault> {
        let object = self.allocate_array(ClassId::STRING, length, size_of::<u16>())?;
        // SAFETY: it is a new string.
        fill(unsafe { elements_mut(object) });
        Ok(Str(object))
    }

    #[inline]
    pub fn new_utf16(&mut self, units: &[u16]) -> Result<Str, Fault> {
        self.new_string_with(units.len(), |target| target.copy_from_slice(units))
    }

    pub fn new_string(&mut self, text: &str) -> Result<Str, Fault> {
        if !text.is_ascii() {
            return self.new_string_with(text.encode_utf16().count(), |units| {
                units.iter_mut().zip(text.encode_utf16()).for_each(|(unit, encoded)| *unit = encoded);
            });
        }
        self.new_string_with(text.len(), |units| {
            units.iter_mut().zip(text.bytes()).for_each(|(unit, byte)| *unit = byte.into());
        })
    }

    pub fn new_big(&mut self, value: &BigInt) -> Result<Big, Fault> {
        let digits = value.iter_u32_digits();
        let object = self.allocate(ClassId::BIGINT, 1 + digits.len())?;
        // SAFETY: it is a new bigint.
        let words = unsafe { elements_mut::<u32>(object) };
        words[0] = (value.sign() == Sign::Minus).into();
        words[1..].iter_mut().zip(digits).for_each(|(word, digit)| *word = digit);
        Ok(Big(object))
    }

    /// `digits` is the magnitude from its lowest digit on, and may end in zeros.
    pub fn new_big_from_digits(&mut self, negative: bool, digits: &[u32]) -> Result<Big, Fault> {
        let length = digits.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1);
        let object = self.allocate(ClassId::BIGINT, 1 + length)?;
        // SAFETY: it is a new bigint.
        let words = unsafe { elements_mut::<u32>(object) };
        words[0] = (negative && length > 0).into();
        words[1..].copy_from_slice(&digits[..length]);
        Ok(Big(object))
    }

    /// A small integer if `value` fits one, else a bigint.
    pub fn new_integer(&mut self, value: &BigInt) -> Result<Any, Fault> {
        match value.to_i64().and_then(Any::small) {
            Some(small) => Ok(small),
            None => Ok(self.new_big(value)?.into()),
        }
    }

    pub fn new_zeroed_array<T: Element>(&mut self, length: usize) -> Result<Array<T>, Fault> {
        Ok(Array(self.allocate_array(T::ARRAY, length, size_of::<T>())?, PhantomData))
    }

    pub fn new_array<T: Element>(&mut self, elements: &[T]) -> Result<Array<T>, Fault> {
        let array = self.new_zeroed_array(elements.len())?;
        // SAFETY: the array is new, so it is young and stores into it need no logging.
        unsafe { elements_mut(array.0) }.copy_from_slice(elements);
        Ok(array)
    }

    #[inline]
    pub fn slice<T: Element>(&self, array: Array<T>) -> &[T] {
        // SAFETY: the handle's type gives the elements', and writing them takes the heap mutably.
        unsafe { array.0.elements() }
    }

    #[inline]
    pub fn slice_mut<T: Primitive>(&mut self, array: Array<T>) -> &mut [T] {
        // SAFETY: the handle's type gives the elements', and the slice borrows the whole heap.
        unsafe { elements_mut(array.0) }
    }

    /// A string of `array[range]`, which the caller has checked.
    pub fn new_string_from(&mut self, array: Array<u16>, range: std::ops::Range<usize>) -> Result<Str, Fault> {
        // SAFETY: allocating neither frees nor writes the array.
        self.new_utf16(&unsafe { array.0.elements() }[range])
    }

    pub fn class_name(&self, object: Obj) -> &str {
        &self.layout(object.class()).name
    }

    pub fn is_instance(&self, object: Obj, class: ClassId) -> bool {
        self.hierarchy.is_subclass(object.class(), class)
    }

    /// Whether `value` may be stored where `ty` is declared.
    pub fn fits(&self, value: Value, ty: Type) -> bool {
        match (value, ty.widened()) {
            (Value::Any(pointer), Type::Ref(class)) => {
                pointer.is_null() || pointer.as_obj().is_some_and(|object| self.is_instance(object, class))
            }
            (Value::Any(_), Type::Any) | (Value::Void, Type::Void) => true,
            (Value::I32(_), Type::I32) | (Value::I64(_), Type::I64) => true,
            (Value::F32(_), Type::F32) | (Value::F64(_), Type::F64) => true,
            _ => false,
        }
    }

    /// The offset and type of a field, counting as [`ClassLayout::fields`](super::ClassLayout::fields) does.
    #[inline]
    fn field_slot(&self, object: Obj, index: usize) -> Result<(usize, Type), Fault> {
        let fields = &self.layout(object.class()).fields;
        let field = fields.get(index).ok_or_else(|| Fault::index(index as i64, fields.len()))?;
        Ok((field.offset as usize, field.ty))
    }

    #[inline]
    fn element_type(&self, array: Obj) -> Result<Type, Fault> {
        let element = self.layout(array.class()).element;
        element.ok_or_else(|| Fault::new(FaultKind::BadElementStore, format!("{} is no array", self.class_name(array))))
    }

    #[inline]
    fn element_slot(&self, array: Obj, index: usize) -> Result<(usize, Type), Fault> {
        let ty = self.element_type(array)?;
        if index >= array.length() {
            return Err(Fault::index(index as i64, array.length()));
        }
        Ok((ELEMENTS_OFFSET as usize + index * ty.size() as usize, ty))
    }

    #[inline]
    pub fn field(&self, object: Obj, index: usize) -> Result<Value, Fault> {
        // SAFETY: the slot is from the object's layout.
        self.field_slot(object, index).map(|(offset, ty)| unsafe { read(object, offset, ty) })
    }

    #[inline]
    pub fn element(&self, array: Obj, index: usize) -> Result<Value, Fault> {
        // SAFETY: the slot is from the object's layout.
        self.element_slot(array, index).map(|(offset, ty)| unsafe { read(array, offset, ty) })
    }

    pub fn set_field(&mut self, object: Obj, index: usize, value: Value) -> Result<(), Fault> {
        let (offset, ty) = self.field_slot(object, index)?;
        // SAFETY: the slot is from the object's layout.
        unsafe { self.write_checked(object, offset, ty, value) }
    }

    pub fn set_element(&mut self, array: Obj, index: usize, value: Value) -> Result<(), Fault> {
        let (offset, ty) = self.element_slot(array, index)?;
        check_mutable(array)?;
        // SAFETY: the slot is from the object's layout.
        unsafe { self.write_checked(array, offset, ty, value) }
    }

    /// # Safety
    /// The object has a slot of type `ty` at `offset`.
    unsafe fn write_checked(&mut self, object: Obj, offset: usize, ty: Type, value: Value) -> Result<(), Fault> {
        if !self.fits(value, ty) {
            let name = value.any().as_obj().map_or("a value of another type", |stored| self.class_name(stored));
            return Err(Fault::new(FaultKind::BadElementStore, name));
        }
        // SAFETY: by the caller, and the value fits.
        unsafe { self.write(object, offset, ty, value.bits()) };
        Ok(())
    }

    /// Stores the content of a register.
    ///
    /// # Safety
    /// The object has a slot of type `ty` at `offset`, and `bits` fits it.
    pub unsafe fn write(&mut self, object: Obj, offset: usize, ty: Type, bits: u64) {
        // SAFETY: by the caller.
        unsafe {
            match ty.size() {
                _ if ty.is_pointer() => self.store(object, object.at(offset), Any::from_bits(bits)),
                1 => *object.at(offset) = bits as u8,
                2 => *object.at(offset) = bits as u16,
                4 => *object.at(offset) = bits as u32,
                _ => *object.at(offset) = bits,
            }
        }
    }

    /// A new object with the same class, fields and elements.
    pub fn shallow_copy(&mut self, object: Obj) -> Result<Obj, Fault> {
        let layout = self.layout(object.class());
        let length = if layout.element.is_some() { object.length() } else { 0 };
        let start = FIELDS_OFFSET as usize;
        let end = layout.bytes_with(length);
        let copy = self.allocate(object.class(), length)?;
        // SAFETY: both have this size, and the copy is young, so its pointers are not counted.
        unsafe { std::ptr::copy_nonoverlapping(object.at::<u8>(start), copy.at(start), end - start) };
        Ok(copy)
    }

    /// Copies elements between arrays that may overlap, or from a string to an array of `u16`.
    #[inline]
    pub fn copy_elements(&mut self, from: (Obj, usize), to: (Obj, usize), count: usize) -> Result<(), Fault> {
        let (source, source_start) = from;
        let (target, target_start) = to;
        let source_type = self.element_type(source)?;
        let target_type = self.element_type(target)?;
        check_mutable(target)?;
        for (array, start) in [from, to] {
            if start.saturating_add(count) > array.length() {
                return Err(Fault::index(start.saturating_add(count) as i64, array.length()));
            }
        }
        if source_type != target_type {
            if !(source_type.is_pointer() && target_type.is_pointer()) {
                return Err(Fault::new(FaultKind::BadElementStore, "arraycopy: type mismatch"));
            }
            if !self.hierarchy.fits(source_type, target_type) {
                return (0..count).try_for_each(|index| {
                    self.set_element(target, target_start + index, self.element(source, source_start + index)?)
                });
            }
        }
        let size = target_type.size() as usize;
        let from = source.at::<u8>(ELEMENTS_OFFSET as usize + source_start * size);
        let to = target.at::<u8>(ELEMENTS_OFFSET as usize + target_start * size);
        // SAFETY: both ranges were checked, the elements fit, and the changes to an old array are logged.
        unsafe {
            if target_type.is_pointer() && target.is_old() {
                self.log_copy(from.cast(), to.cast(), count, source == target);
            }
            std::ptr::copy(from, to, count * size);
        }
        Ok(())
    }
}

#[inline]
fn check_mutable(array: Obj) -> Result<(), Fault> {
    if array.class().is_immutable() {
        return Err(Fault::new(FaultKind::BadElementStore, "the target cannot be changed"));
    }
    Ok(())
}

/// # Safety
/// The object has a slot of type `ty` at `offset`.
#[inline]
unsafe fn read(object: Obj, offset: usize, ty: Type) -> Value {
    // SAFETY: by the caller.
    unsafe {
        match ty {
            Type::Void => Value::Void,
            Type::Bool => Value::I32((*object.at::<u8>(offset)).into()),
            Type::I8 => Value::I32((*object.at::<i8>(offset)).into()),
            Type::U16 => Value::I32((*object.at::<u16>(offset)).into()),
            Type::I16 => Value::I32((*object.at::<i16>(offset)).into()),
            Type::I32 => Value::I32(*object.at(offset)),
            Type::I64 => Value::I64(*object.at(offset)),
            Type::F32 => Value::F32(*object.at(offset)),
            Type::F64 => Value::F64(*object.at(offset)),
            Type::Any | Type::Ref(_) => Value::Any(*object.at(offset)),
        }
    }
}
