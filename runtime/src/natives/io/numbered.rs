//! Files by number, which only a program's own call closes. Stored programs of the first release use these.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::time::UNIX_EPOCH;

use super::descriptor::open_file;
use super::{closed, noted};
use crate::natives::bytes::{bytes, bytes_mut};
use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("file.open", open);
    natives.add("file.read", read);
    natives.add("file.write", write);
    natives.add("file.remaining", remaining);
    natives.add("file.close", close);
    natives.add("file.status", status);
    natives.add("file.make_directory", |rt: &mut Runtime, path: Str| noted(rt, fs::create_dir(path.name())).is_some());
}

/// Indexed by handle.
#[derive(Default)]
struct Files(Vec<Option<File>>);

impl Files {
    fn get(&mut self, handle: i32) -> io::Result<&mut File> {
        self.0.get_mut(handle as usize).and_then(Option::as_mut).ok_or_else(closed)
    }
}

fn open(rt: &mut Runtime, path: Str, mode: i32) -> i32 {
    let Some(file) = noted(rt, open_file(&path.name(), mode, 0o666)) else { return -1 };
    let Files(open) = rt.state();
    let handle = open.iter().position(Option::is_none).unwrap_or_else(|| {
        open.push(None);
        open.len() - 1
    });
    open[handle] = Some(file);
    handle as i32
}

/// Gives the number of bytes read, which is 0 at the end.
fn read(rt: &mut Runtime, handle: i32, target: Array<i8>, offset: i32, count: i32) -> Result<i32, Fault> {
    let (files, heap, _) = rt.split::<Files>();
    let target = bytes_mut(heap, target, offset, count)?;
    let result = files.get(handle).and_then(|file| file.read(target));
    Ok(noted(rt, result).map_or(-1, |count| count as i32))
}

fn write(rt: &mut Runtime, handle: i32, source: Array<i8>, offset: i32, count: i32) -> Result<bool, Fault> {
    let (files, heap, _) = rt.split::<Files>();
    let source = bytes(heap, source, offset, count)?;
    let result = files.get(handle).and_then(|file| file.write_all(source));
    Ok(noted(rt, result).is_some())
}

fn remaining(rt: &mut Runtime, handle: i32) -> i64 {
    let file = rt.state::<Files>().get(handle);
    let left = file.and_then(|file| Ok(file.metadata()?.len().saturating_sub(file.stream_position()?)));
    noted(rt, left).map_or(-1, |bytes| bytes as i64)
}

fn close(rt: &mut Runtime, handle: i32) {
    if let Some(slot) = rt.state::<Files>().0.get_mut(handle as usize) {
        *slot = None;
    }
}

/// Whether it is a file, whether a directory, whether writable; its size; and the millisecond of its last change.
fn status(rt: &mut Runtime, path: Str) -> Result<Option<Array<i64>>, Fault> {
    let Some(data) = noted(rt, fs::metadata(path.name())) else { return Ok(None) };
    let modified = data.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok()).unwrap_or_default();
    let [file, directory, writable] = [data.is_file(), data.is_dir(), !data.permissions().readonly()].map(i64::from);
    rt.heap.new_array(&[file, directory, writable, data.len() as i64, modified.as_millis() as i64]).map(Some)
}
