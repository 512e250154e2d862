//! Other processes.

use std::os::unix::process::ExitStatusExt;
use std::process::{self, Child, Command};
use std::{env, io};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use super::descriptor::file_of;
use super::{new_strings, noted};
use crate::{Array, Fault, Natives, Obj, Resources, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("child.spawn", spawn);
    natives.add("child.status", status);
    natives.add("process.id", |_: &mut Runtime| i64::from(process::id()));
    natives.add("process.terminate", terminate);
    natives.add("process.environment", |rt: &mut Runtime| {
        new_strings(rt, &env::vars_os().flat_map(|(name, value)| [name, value]).collect::<Vec<_>>())
    });
}

type Texts = Array<Option<Str>>;

fn texts(rt: &Runtime, array: Texts) -> Result<Vec<String>, Fault> {
    rt.heap.slice(array).iter().map(|text| text.map(Str::text).ok_or_else(Fault::null_pointer)).collect()
}

/// Gives the child's process id. `environment` holds names and values in turn; null leaves it as it is here.
#[expect(clippy::too_many_arguments, reason = "natives take no records")]
fn spawn(
    rt: &mut Runtime,
    owner: Obj,
    words: Texts,
    environment: Option<Texts>,
    directory: Option<Str>,
    input: Obj,
    output: Obj,
    errors: Obj,
) -> Result<i64, Fault> {
    rt.console.output.flush()?;
    let words = texts(rt, words)?;
    let (program, arguments) = words.split_first().ok_or_else(|| Fault::index(0, 0))?;
    let mut command = Command::new(program);
    command.args(arguments);
    if let Some(environment) = environment {
        command.env_clear().envs(texts(rt, environment)?.as_chunks().0.iter().map(|[name, value]| (name, value)));
    }
    if let Some(directory) = directory {
        command.current_dir(directory.text());
    }
    let mut stream = |owner| file_of(&mut rt.resources, owner)?.try_clone();
    let mut start = || command.stdin(stream(input)?).stdout(stream(output)?).stderr(stream(errors)?).spawn();
    let started = start();
    let Some(child) = noted(rt, started) else { return Ok(-1) };
    let id = child.id().into();
    rt.attach(owner, child, Resources::DESCRIPTOR);
    Ok(id)
}

/// The exit status, with 128 added to a signal as shells do; or -1 if the child still runs.
fn status(rt: &mut Runtime, owner: Obj, wait: bool) -> Result<i32, Fault> {
    if wait {
        rt.console.output.flush()?;
    }
    let child = rt.resources.get::<Child>(owner).ok_or_else(|| Fault::illegal_argument("no process was started"))?;
    let status: io::Result<_> = if wait { child.wait().map(Some) } else { child.try_wait() };
    let status =
        status.map_err(|error| Fault::new(crate::FaultKind::Io, format!("cannot wait for a process: {error}")))?;
    Ok(status.and_then(|status| status.code().or(status.signal().map(|signal| 128 + signal))).unwrap_or(-1))
}

/// Ids below 1 would name whole groups of processes.
fn terminate(rt: &mut Runtime, id: i64, forcibly: bool) -> bool {
    let Ok(id @ 1..) = i32::try_from(id) else { return false };
    noted(rt, kill(Pid::from_raw(id), if forcibly { Signal::SIGKILL } else { Signal::SIGTERM })).is_some()
}
