//! What a class inherits from.

use crate::{Array, ClassId, Fault, Natives, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("class.ancestors", ancestors);
}

/// The class itself, its supers depth first, and last the root.
fn ancestors(rt: &mut Runtime, class: i32) -> Result<Array<i32>, Fault> {
    if class as usize >= rt.heap.classes().len() {
        return Err(Fault::illegal_argument("no class has this number"));
    }
    let ancestors = rt.heap.hierarchy().ancestors(ClassId(class as u32));
    rt.heap.new_array(&ancestors.iter().map(|ancestor| ancestor.0 as i32).collect::<Vec<i32>>())
}
