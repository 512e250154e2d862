//! Files and directories. An operation that fails gives -1, false or null, and `file.last_error` then says why.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Seek, Write};
use std::time::UNIX_EPOCH;

use super::encoding::bytes_of;
use super::text::span;
use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("file.open", open);
    natives.add("file.read", read);
    natives.add("file.write", write);
    natives.add("file.write_output", |rt: &mut Runtime, source, offset, count| {
        bytes_of(rt, source, offset, count).and_then(|bytes| rt.console.output.write(&bytes))
    });
    natives.add("file.remaining", remaining);
    natives.add("file.close", close);
    natives.add("file.status", status);
    natives.add("file.list", list);
    natives.add("file.real_path", real_path);
    natives.add("file.delete", |rt: &mut Runtime, path: Str| noted(rt, remove(&path.text())).is_some());
    natives.add("file.make_directory", |rt: &mut Runtime, path: Str| noted(rt, fs::create_dir(path.text())).is_some());
    natives.add("file.rename", |rt: &mut Runtime, from: Str, to: Str| {
        noted(rt, fs::rename(from.text(), to.text())).is_some()
    });
    natives.add("file.last_error", |rt: &mut Runtime| {
        let (files, heap, _) = rt.split::<Files>();
        heap.new_string(&files.last_error)
    });
}

// The bits of `file.open`'s mode. Without `WRITE` a file is opened for reading.
const WRITE: i32 = 1;
const CREATE: i32 = 2;
const TRUNCATE: i32 = 4;
const APPEND: i32 = 8;
const CREATE_NEW: i32 = 16;

#[derive(Default)]
struct Files {
    /// Indexed by handle.
    open: Vec<Option<File>>,
    last_error: String,
}

/// Keeps the system's own words for a failure.
fn noted<T>(rt: &mut Runtime, result: io::Result<T>) -> Option<T> {
    let describe = |error: io::Error| error.to_string().split(" (os error").next().unwrap_or_default().to_owned();
    result.map_err(|error| rt.state::<Files>().last_error = describe(error)).ok()
}

fn with_file<T>(rt: &mut Runtime, handle: i32, action: impl FnOnce(&mut File) -> io::Result<T>) -> Option<T> {
    let file = rt.state::<Files>().open.get_mut(handle as usize).and_then(Option::as_mut);
    let result = file.ok_or_else(|| io::Error::other("Stream Closed")).and_then(action);
    noted(rt, result)
}

fn open(rt: &mut Runtime, path: Str, mode: i32) -> i32 {
    let has = |bit: i32| mode & bit != 0;
    let mut options = OpenOptions::new();
    options.read(!has(WRITE)).write(has(WRITE)).append(has(APPEND));
    options.create(has(CREATE)).truncate(has(TRUNCATE)).create_new(has(CREATE_NEW));
    let opened = options.open(path.text()).and_then(|file| match file.metadata()?.is_dir() {
        true => Err(io::Error::other("Is a directory")),
        false => Ok(file),
    });
    let Some(file) = noted(rt, opened) else { return -1 };
    let open = &mut rt.state::<Files>().open;
    let handle = open.iter().position(Option::is_none).unwrap_or_else(|| {
        open.push(None);
        open.len() - 1
    });
    open[handle] = Some(file);
    handle as i32
}

/// Gives the number of bytes read, which is 0 at the end.
fn read(rt: &mut Runtime, handle: i32, target: Array<i8>, offset: i32, count: i32) -> Result<i32, Fault> {
    let range = span(offset, count, target.len())?;
    let mut bytes = vec![0; range.len()];
    let Some(count) = with_file(rt, handle, |file| file.read(&mut bytes)) else { return Ok(-1) };
    rt.heap.slice_mut(target)[range].iter_mut().zip(&bytes[..count]).for_each(|(slot, &byte)| *slot = byte as i8);
    Ok(count as i32)
}

fn write(rt: &mut Runtime, handle: i32, source: Array<i8>, offset: i32, count: i32) -> Result<bool, Fault> {
    let bytes = bytes_of(rt, source, offset, count)?;
    Ok(with_file(rt, handle, |file| file.write_all(&bytes)).is_some())
}

fn remaining(rt: &mut Runtime, handle: i32) -> i64 {
    let left = with_file(rt, handle, |file| Ok(file.metadata()?.len().saturating_sub(file.stream_position()?)));
    left.map_or(-1, |bytes| bytes as i64)
}

fn close(rt: &mut Runtime, handle: i32) {
    if let Some(slot) = rt.state::<Files>().open.get_mut(handle as usize) {
        *slot = None;
    }
}

/// Whether it is a file, whether a directory, whether writable; its size; and the millisecond of its last change.
fn status(rt: &mut Runtime, path: Str) -> Result<Option<Array<i64>>, Fault> {
    let Some(data) = noted(rt, fs::metadata(path.text())) else { return Ok(None) };
    let modified = data.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok()).unwrap_or_default();
    let [file, directory, writable] = [data.is_file(), data.is_dir(), !data.permissions().readonly()].map(i64::from);
    rt.heap.new_array(&[file, directory, writable, data.len() as i64, modified.as_millis() as i64]).map(Some)
}

/// The names in a directory, sorted.
fn list(rt: &mut Runtime, path: Str) -> Result<Option<Array<Option<Str>>>, Fault> {
    let names = fs::read_dir(path.text()).and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect());
    let Some(mut names): Option<Vec<_>> = noted(rt, names) else { return Ok(None) };
    names.sort();
    let names = names.iter().map(|name| rt.heap.new_string(&name.to_string_lossy()).map(Some));
    let names = names.collect::<Result<Vec<Option<Str>>, Fault>>()?;
    rt.heap.new_array(&names).map(Some)
}

fn real_path(rt: &mut Runtime, path: Str) -> Result<Option<Str>, Fault> {
    noted(rt, fs::canonicalize(path.text())).map(|real| rt.heap.new_string(&real.to_string_lossy())).transpose()
}

/// Removes a file or an empty directory.
fn remove(path: &str) -> io::Result<()> {
    if fs::symlink_metadata(path)?.is_dir() { fs::remove_dir(path) } else { fs::remove_file(path) }
}
