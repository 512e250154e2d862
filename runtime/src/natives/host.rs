//! The clocks, and what else a program may ask of its surroundings.

use std::io::{self, IsTerminal};
use std::sync::LazyLock;
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};
use std::{env, thread};

use crate::{Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("clock.millis", |_: &mut Runtime| since_epoch().as_millis() as i64);
    natives.add("clock.nanos", nanos);
    natives.add("clock.sleep", sleep);
    natives.add("host.variable", variable);
    natives.add("host.property", property);
    natives.add("host.input_is_terminal", |_: &mut Runtime| io::stdin().is_terminal());
    natives.add("host.heap_limit", |rt: &mut Runtime| rt.heap.limit() as i64);
    natives.add("host.heap_used", |rt: &mut Runtime| rt.heap.used_bytes() as i64);
}

fn since_epoch() -> Duration {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default()
}

/// Never goes back. Its origin differs from run to run, because programs seed generators with it.
fn nanos(_: &mut Runtime) -> i64 {
    static START: LazyLock<(Duration, Instant)> = LazyLock::new(|| (since_epoch(), Instant::now()));
    (START.0 + START.1.elapsed()).as_nanos() as i64
}

fn sleep(rt: &mut Runtime, millis: i64, nanos: i32) -> Result<(), Fault> {
    rt.console.output.flush()?;
    thread::sleep(Duration::from_millis(millis.max(0) as u64) + Duration::from_nanos(nanos.max(0) as u64));
    Ok(())
}

fn variable(rt: &mut Runtime, name: Str) -> Result<Option<Str>, Fault> {
    env::var_os(name.name()).map(|value| rt.heap.new_string(&value.to_string_lossy())).transpose()
}

fn property(rt: &mut Runtime, name: Str) -> Result<Option<Str>, Fault> {
    let value = match name.name().as_str() {
        "directory" => env::current_dir().unwrap_or_default().display().to_string(),
        "temporary_directory" => env::temp_dir().display().to_string(),
        "os" => env::consts::OS.to_owned(),
        "architecture" => env::consts::ARCH.to_owned(),
        _ => return Ok(None),
    };
    rt.heap.new_string(&value).map(Some)
}
