//! Open files and pipes. Each belongs to an object, and is closed when that dies.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::fs::FileExt;

use nix::errno::Errno;
use nix::fcntl::{self, FcntlArg, OFlag};
use nix::sys::stat::Mode;

use super::path::status_elements;
use super::{closed, noted};
use crate::natives::bytes::{bytes, bytes_mut};
use crate::{Array, Fault, Natives, Obj, Resources, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("descriptor.open", |rt: &mut Runtime, owner, path: Str, mode, permissions| {
        adopt(rt, owner, open_file(&path.name(), mode, permissions))
    });
    natives.add("descriptor.duplicate", |rt: &mut Runtime, owner, new_owner| {
        let copy = file_of(&mut rt.resources, owner).and_then(|file| file.try_clone());
        adopt(rt, new_owner, copy)
    });
    natives.add("descriptor.duplicate_standard", duplicate_standard);
    natives.add("descriptor.pipe", pipe);
    natives.add("descriptor.read", read);
    natives.add("descriptor.write", write);
    natives.add("descriptor.available", |rt: &mut Runtime, owner| number(with_file(rt, owner, available)));
    natives.add("descriptor.seek", |rt: &mut Runtime, owner, position: i64| {
        let target = u64::try_from(position).map_or(SeekFrom::Current(0), SeekFrom::Start);
        number(with_file(rt, owner, |file| file.seek(target)))
    });
    natives.add("descriptor.status", |rt: &mut Runtime, owner| {
        with_file(rt, owner, |file| file.metadata()).map(|data| rt.heap.new_array(&status_elements(&data))).transpose()
    });
    natives.add("descriptor.set_length", |rt: &mut Runtime, owner, length: i64| {
        with_file(rt, owner, |file| Ok(nix::unistd::ftruncate(file, length)?)).is_some()
    });
    natives.add("descriptor.sync", |rt: &mut Runtime, owner, with_status: bool| {
        with_file(rt, owner, |file| if with_status { file.sync_all() } else { file.sync_data() }).is_some()
    });
    natives.add("descriptor.lock", lock);
    natives.add("descriptor.close", |rt: &mut Runtime, owner| {
        let result = rt.resources.remove::<File>(owner).map_or(Ok(()), nix::unistd::close);
        noted(rt, result).is_some()
    });
}

// The bits of a mode. A file is opened for reading unless it has `WRITE` without `READ`.
const WRITE: i32 = 1;
const READ: i32 = 32;
const OTHER_BITS: [(i32, OFlag); 7] = [
    (2, OFlag::O_CREAT),
    (4, OFlag::O_TRUNC),
    (8, OFlag::O_APPEND),
    (16, OFlag::O_CREAT.union(OFlag::O_EXCL)),
    (64, OFlag::O_NOFOLLOW),
    (128, OFlag::O_SYNC),
    (256, OFlag::O_DSYNC),
];
/// Lets a directory be opened.
const ANY_KIND: i32 = 512;

pub(super) fn open_file(path: &str, mode: i32, permissions: i32) -> io::Result<File> {
    let access = match mode & (READ | WRITE) {
        0 | READ => OFlag::O_RDONLY,
        WRITE => OFlag::O_WRONLY,
        _ => OFlag::O_RDWR,
    };
    let others: OFlag = OTHER_BITS.iter().filter(|(bit, _)| mode & bit != 0).map(|&(_, flag)| flag).collect();
    let permissions = Mode::from_bits_truncate(permissions as libc::mode_t);
    let file = File::from(fcntl::open(path, access | others | OFlag::O_CLOEXEC, permissions)?);
    if mode & ANY_KIND == 0 && file.metadata()?.is_dir() {
        return Err(Errno::EISDIR.into());
    }
    Ok(file)
}

fn adopt(rt: &mut Runtime, owner: Obj, opened: io::Result<impl Into<OwnedFd>>) -> bool {
    noted(rt, opened).map(|file| rt.attach(owner, File::from(file.into()), Resources::DESCRIPTOR)).is_some()
}

pub(super) fn file_of(resources: &mut Resources, owner: Obj) -> io::Result<&mut File> {
    resources.get(owner).ok_or_else(closed)
}

fn with_file<T>(rt: &mut Runtime, owner: Obj, action: impl FnOnce(&mut File) -> io::Result<T>) -> Option<T> {
    let result = file_of(&mut rt.resources, owner).and_then(action);
    noted(rt, result)
}

fn number(result: Option<u64>) -> i64 {
    result.map_or(-1, |value| value as i64)
}

/// The process's own stream 0, 1 or 2, for a child to inherit.
fn duplicate_standard(rt: &mut Runtime, owner: Obj, stream: i32) -> bool {
    let copy = match stream {
        0 => io::stdin().as_fd().try_clone_to_owned(),
        1 => io::stdout().as_fd().try_clone_to_owned(),
        _ => io::stderr().as_fd().try_clone_to_owned(),
    };
    adopt(rt, owner, copy)
}

fn pipe(rt: &mut Runtime, reading_owner: Obj, writing_owner: Obj) -> bool {
    let Some((reader, writer)) = noted(rt, io::pipe()) else { return false };
    adopt(rt, reading_owner, Ok(reader)) && adopt(rt, writing_owner, Ok(writer))
}

/// A negative position means the file's own. Gives the number of bytes read, which is 0 at the end.
fn read(rt: &mut Runtime, owner: Obj, array: Array<i8>, offset: i32, count: i32, position: i64) -> Result<i32, Fault> {
    let target = bytes_mut(&mut rt.heap, array, offset, count)?;
    let result = file_of(&mut rt.resources, owner).and_then(|file| {
        loop {
            let result = if position < 0 { file.read(target) } else { file.read_at(target, position as u64) };
            if !result.as_ref().is_err_and(|error| error.kind() == io::ErrorKind::Interrupted) {
                return result;
            }
        }
    });
    Ok(noted(rt, result).map_or(-1, |count| count as i32))
}

fn write(
    rt: &mut Runtime,
    owner: Obj,
    array: Array<i8>,
    offset: i32,
    count: i32,
    position: i64,
) -> Result<bool, Fault> {
    let source = bytes(&rt.heap, array, offset, count)?;
    let result = file_of(&mut rt.resources, owner).and_then(|file| {
        if position < 0 { file.write_all(source) } else { file.write_all_at(source, position as u64) }
    });
    Ok(noted(rt, result).is_some())
}

/// What can be read without waiting, as far as the system tells.
fn available(file: &mut File) -> io::Result<u64> {
    let data = file.metadata()?;
    if data.is_file() {
        return Ok(data.len().saturating_sub(file.stream_position()?));
    }
    Ok(rustix::io::ioctl_fionread(file).unwrap_or(0))
}

/// `kind` is 0 to unlock, 1 to share the range and 2 to have it alone.
fn lock(rt: &mut Runtime, owner: Obj, position: i64, size: i64, kind: i32, wait: bool) -> Result<bool, Fault> {
    rt.console.output.flush()?;
    let kind = match kind {
        0 => libc::F_UNLCK,
        1 => libc::F_RDLCK,
        _ => libc::F_WRLCK,
    };
    let range =
        libc::flock { l_type: kind as _, l_whence: libc::SEEK_SET as _, l_start: position, l_len: size, l_pid: 0 };
    let request = if wait { FcntlArg::F_SETLKW(&range) } else { FcntlArg::F_SETLK(&range) };
    Ok(with_file(rt, owner, |file| Ok(fcntl::fcntl(file, request)?)).is_some())
}
