//! What can be done with an object, array or class whatever its type.

use crate::heap::ClassLayout;
use crate::{Array, ClassId, Fault, Natives, Obj, Runtime, Str, Type, Value};

pub fn register(natives: &mut Natives) {
    natives.add("object.clone", |rt: &mut Runtime, object: Obj| rt.heap.shallow_copy(object));
    natives.add("object.identity_hash", identity_hash);
    natives.add("object.references", references);
    natives.add("object.set_references", set_references);
    natives.add("object.scalars_equal", scalars_equal);
    natives.add("array.copy", copy);
    natives.add("array.length", length);
    natives.add("array.new_like", new_like);
    natives.add("class.name", class_name);
    natives.add("class.is_subclass", is_subclass);
}

/// Objects never move, so an address will do once its bits are mixed.
fn identity_hash(_: &mut Runtime, object: Option<Obj>) -> i32 {
    object.map_or(0, |object| ((object.address() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 33) as i32)
}

/// The indices of an object's fields that are references.
fn reference_fields(rt: &Runtime, object: Obj) -> Vec<usize> {
    let fields = rt.heap.layout(object.class()).fields.iter().enumerate();
    fields.filter(|(_, field)| matches!(field.ty, Type::Ref(_))).map(|(index, _)| index).collect()
}

/// The values of the fields that are references.
fn references(rt: &mut Runtime, object: Obj) -> Result<Array<Option<Obj>>, Fault> {
    let values = reference_fields(rt, object).into_iter().map(|index| Ok(rt.heap.field(object, index)?.any().as_obj()));
    let values = values.collect::<Result<Vec<Option<Obj>>, Fault>>()?;
    rt.heap.new_array(&values)
}

/// Stores what `object.references` gave, changed or not.
fn set_references(rt: &mut Runtime, object: Obj, values: Obj) -> Result<(), Fault> {
    for (position, index) in reference_fields(rt, object).into_iter().enumerate() {
        rt.heap.set_field(object, index, rt.heap.element(values, position)?)?;
    }
    Ok(())
}

/// Whether two objects have one class, one length, and equal numbers in all their fields and elements.
fn scalars_equal(rt: &mut Runtime, a: Obj, b: Obj) -> bool {
    let layout = rt.heap.layout(a.class());
    let same = |a: Result<Value, Fault>, b: Result<Value, Fault>| matches!(a, Ok(Value::Any(_))) || a == b;
    let same_elements = || (0..a.length()).all(|index| same(rt.heap.element(a, index), rt.heap.element(b, index)));
    a.class() == b.class()
        && match layout.element {
            Some(_) => a.length() == b.length() && same_elements(),
            None => (0..layout.fields.len()).all(|index| same(rt.heap.field(a, index), rt.heap.field(b, index))),
        }
}

fn copy(rt: &mut Runtime, source: Obj, from: i32, target: Obj, to: i32, count: i32) -> Result<(), Fault> {
    if let Some(negative) = [from, to, count].into_iter().find(|&number| number < 0) {
        return Err(Fault::index(negative.into(), source.length()));
    }
    rt.heap.copy_elements((source, from as usize), (target, to as usize), count as usize)
}

/// -1 for what is no array.
fn length(rt: &mut Runtime, object: Obj) -> i32 {
    let is_array = rt.heap.layout(object.class()).element.is_some() && !object.class().is_immutable();
    if is_array { object.length() as i32 } else { -1 }
}

/// A zeroed array of the same class.
fn new_like(rt: &mut Runtime, array: Obj, length: i32) -> Result<Obj, Fault> {
    let length = usize::try_from(length).map_err(|_| Fault::negative_length(length))?;
    rt.heap.new_instance(array.class(), length)
}

fn layout(rt: &Runtime, class: i32) -> Result<&ClassLayout, Fault> {
    rt.heap.classes().get(class as usize).ok_or_else(|| Fault::illegal_argument("no class has this number"))
}

fn class_name(rt: &mut Runtime, class: i32) -> Result<Str, Fault> {
    let name = layout(rt, class)?.name.clone();
    rt.heap.new_string(&name)
}

fn is_subclass(rt: &mut Runtime, class: i32, of: i32) -> Result<bool, Fault> {
    layout(rt, class).and(layout(rt, of))?;
    Ok(rt.heap.hierarchy().is_subclass(ClassId(class as u32), ClassId(of as u32)))
}
