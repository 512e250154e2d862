//! What does not keep an object alive: weak and soft references, and the table of interned strings.

use crate::{Array, Fault, Natives, Obj, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("reference.new", new);
    natives.add("reference.get", |rt: &mut Runtime, holder: Obj, number: i32| rt.heap.referent(holder, number as u32));
    natives.add("reference.clear", |rt: &mut Runtime, holder: Obj, number: i32| {
        rt.heap.clear_reference(holder, number as u32);
    });
    natives.add("reference.next_cleared", |rt: &mut Runtime| rt.heap.next_cleared());
    natives.add("reference.soften", |rt: &mut Runtime, array: Array<Option<Obj>>| rt.heap.soften(array));
    // Being passed is what keeps the object alive until here.
    natives.add("reference.keep_alive", |_: &mut Runtime, _: Option<Obj>| ());
    natives.add("text.intern", |rt: &mut Runtime, text: Str| rt.heap.intern(text));
}

fn new(rt: &mut Runtime, holder: Obj, referent: Option<Obj>, notifies: bool) -> Result<i32, Fault> {
    rt.heap.new_weak_reference(holder, referent, notifies).map(|number| number as i32)
}
