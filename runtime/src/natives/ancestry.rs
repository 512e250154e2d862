//! What a class inherits from, and what an array class holds.

use crate::{Array, ClassId, Fault, FaultKind, Natives, Obj, Runtime, Type};

pub fn register(natives: &mut Natives) {
    natives.add("class.ancestors", ancestors);
    natives.add("class.element", |rt: &mut Runtime, class| element(rt, class).map_or(-1, |element| element.0 as i32));
    natives.add("class.new_array", new_array);
}

/// The class itself, its supers depth first, and last the root.
fn ancestors(rt: &mut Runtime, class: i32) -> Result<Array<i32>, Fault> {
    if class as usize >= rt.heap.classes().len() {
        return Err(Fault::illegal_argument("no class has this number"));
    }
    let ancestors = rt.heap.hierarchy().ancestors(ClassId(class as u32));
    rt.heap.new_array(&ancestors.iter().map(|ancestor| ancestor.0 as i32).collect::<Vec<i32>>())
}

/// The class of the elements, for an array of objects.
fn element(rt: &Runtime, class: i32) -> Option<ClassId> {
    match rt.heap.classes().get(class as usize)?.element? {
        Type::Ref(element) => Some(element),
        _ => None,
    }
}

fn new_array(rt: &mut Runtime, class: i32, length: i32) -> Result<Obj, Fault> {
    let length = usize::try_from(length).map_err(|_| Fault::negative_length(length))?;
    if element(rt, class).is_none() || rt.heap.classes()[class as usize].is_abstract {
        return Err(Fault::new(FaultKind::BadCast, "this is no class of arrays of objects"));
    }
    rt.heap.new_instance(ClassId(class as u32), length)
}
