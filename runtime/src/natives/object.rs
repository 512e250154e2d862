//! What can be done with an object, array or class whatever its type.

use crate::heap::ClassLayout;
use crate::{Any, Array, ClassId, Fault, FaultKind, Natives, Obj, Runtime, Str, Type, Value};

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

fn identity_hash(rt: &mut Runtime, object: Option<Obj>) -> i32 {
    object.map_or(0, |object| rt.heap.identity_hash(object))
}

/// The indices of an object's fields that are pointers.
fn pointer_fields(rt: &Runtime, object: Obj) -> Vec<usize> {
    let fields = rt.heap.layout(object.class()).fields.iter().enumerate();
    fields.filter(|(_, field)| field.ty.is_pointer()).map(|(index, _)| index).collect()
}

fn has_pointer_elements(rt: &Runtime, object: Obj) -> bool {
    rt.heap.layout(object.class()).element.is_some_and(Type::is_pointer)
}

/// The values of the fields or elements that are pointers.
fn references(rt: &mut Runtime, object: Obj) -> Result<Array<Any>, Fault> {
    if has_pointer_elements(rt, object) {
        let values = rt.heap.new_zeroed_array(object.length())?;
        rt.heap.copy_elements((object, 0), (values.into(), 0), object.length())?;
        return Ok(values);
    }
    let values = pointer_fields(rt, object).into_iter().map(|index| Ok(rt.heap.field(object, index)?.any()));
    let values = values.collect::<Result<Vec<Any>, Fault>>()?;
    rt.heap.new_array(&values)
}

/// Stores what `object.references` gave, changed or not.
fn set_references(rt: &mut Runtime, object: Obj, values: Array<Any>) -> Result<(), Fault> {
    let value = |rt: &Runtime, index: usize| Value::Any(rt.heap.slice(values)[index]);
    if has_pointer_elements(rt, object) {
        return (0..values.len()).try_for_each(|index| rt.heap.set_element(object, index, value(rt, index)));
    }
    let mut fields = pointer_fields(rt, object).into_iter().zip(0..values.len());
    fields.try_for_each(|(field, index)| rt.heap.set_field(object, field, value(rt, index)))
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
    let copied = if (from | to | count) < 0 {
        Err(Fault::index(-1, 0))
    } else {
        rt.heap.copy_elements((source, from as usize), (target, to as usize), count as usize)
    };
    copied.map_err(|fault| match fault {
        Fault::Raise(kind @ FaultKind::IndexOutOfBounds, _) => {
            Fault::new(kind, describe_bad_range([("source", source, from), ("destination", target, to)], count))
        }
        other => other,
    })
}

#[cold]
fn describe_bad_range(sides: [(&str, Obj, i32); 2], count: i32) -> String {
    let outside = |what: String, array: Obj| {
        let names = ["boolean", "byte", "char", "short", "int", "long", "float", "double"];
        let primitive = array.class().index().checked_sub(ClassId::BOOL_ARRAY.index()).and_then(|at| names.get(at));
        format!("arraycopy: {what} out of bounds for {}[{}]", primitive.unwrap_or(&"object array"), array.length())
    };
    if let Some(&(side, array, start)) = sides.iter().find(|side| side.2 < 0) {
        return outside(format!("{side} index {start}"), array);
    }
    let end = |start: i32| i64::from(start) + i64::from(count);
    match sides.iter().find(|&&(_, array, start)| end(start) > array.length() as i64) {
        Some(&(side, array, start)) if count >= 0 => outside(format!("last {side} index {}", end(start)), array),
        _ => format!("arraycopy: length {count} is negative"),
    }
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
