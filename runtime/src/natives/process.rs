//! Arguments and exit.

use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("process.exit", |_: &mut Runtime, status: i32| Err::<(), Fault>(Fault::Exit(status)));
    natives.add("process.arguments", arguments);
}

fn arguments(rt: &mut Runtime) -> Result<Array<Option<Str>>, Fault> {
    let strings = rt.arguments.iter().map(|argument| rt.heap.new_string(&argument.to_string_lossy()).map(Some));
    let strings = strings.collect::<Result<Vec<Option<Str>>, Fault>>()?;
    rt.heap.new_array(&strings)
}
