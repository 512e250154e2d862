//! Files, pipes and child processes. An operation that fails gives -1, false or null, and `file.last_error` says why.

mod child;
mod descriptor;
mod numbered;
mod path;
mod standard;

use std::io;

use nix::errno::Errno;

use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    child::register(natives);
    descriptor::register(natives);
    numbered::register(natives);
    path::register(natives);
    standard::register(natives);
    natives.add("file.last_error", |rt: &mut Runtime| {
        let (error, heap, _) = rt.split::<LastError>();
        heap.new_string(&error.message)
    });
    natives.add("file.last_error_name", |rt: &mut Runtime| {
        let (error, heap, _) = rt.split::<LastError>();
        heap.new_string(&format!("{:?}", Errno::from_raw(error.number)))
    });
    natives.add("file.last_error_number", |rt: &mut Runtime| rt.state::<LastError>().number);
}

#[derive(Default)]
struct LastError {
    /// In the system's own words.
    message: String,
    /// 0 if the error is not the system's.
    number: i32,
}

fn noted<T>(rt: &mut Runtime, result: Result<T, impl Into<io::Error>>) -> Option<T> {
    let note = |error: io::Error| {
        let message = error.to_string().split(" (os error").next().unwrap_or_default().to_owned();
        *rt.state() = LastError { message, number: error.raw_os_error().unwrap_or(0) };
    };
    result.map_err(Into::into).map_err(note).ok()
}

fn closed() -> io::Error {
    io::Error::other("Stream Closed")
}

fn new_strings(rt: &mut Runtime, texts: &[impl AsRef<std::ffi::OsStr>]) -> Result<Array<Option<Str>>, Fault> {
    let strings = texts.iter().map(|text| rt.heap.new_string(&text.as_ref().to_string_lossy()).map(Some));
    let strings = strings.collect::<Result<Vec<Option<Str>>, Fault>>()?;
    rt.heap.new_array(&strings)
}
