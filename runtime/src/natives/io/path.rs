//! What is done to files and directories by their names.

use std::fs::{self, DirBuilder, Metadata, Permissions};
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::os::unix::fs::{self as unix, DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::PathBuf;
use std::time::UNIX_EPOCH;

use nix::fcntl::AT_FDCWD;
use nix::sys::stat::{UtimensatFlags, utimensat};
use nix::sys::statvfs::{FsFlags, statvfs};
use nix::sys::time::TimeSpec;
use nix::unistd::{self, AccessFlags, Group, User};

use super::{new_strings, noted};
use crate::{Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("file.list", list);
    natives.add("file.real_path", |rt: &mut Runtime, path: Str| new_path(rt, fs::canonicalize(path.name())));
    natives.add("file.delete", |rt: &mut Runtime, path: Str| noted(rt, remove(&path.name())).is_some());
    natives.add("file.rename", |rt: &mut Runtime, from: Str, to: Str| {
        noted(rt, fs::rename(from.name(), to.name())).is_some()
    });
    natives.add("path.status", status);
    natives.add("path.allows", |rt: &mut Runtime, path: Str, access| {
        noted(rt, unistd::access(path.name().as_str(), AccessFlags::from_bits_truncate(access))).is_some()
    });
    natives.add("path.set_permissions", |rt: &mut Runtime, path: Str, bits: i32| {
        noted(rt, fs::set_permissions(path.name(), Permissions::from_mode(bits as u32))).is_some()
    });
    natives.add("path.set_owner", set_owner);
    natives.add("path.set_times", set_times);
    natives.add("path.make_directory", |rt: &mut Runtime, path: Str, permissions: i32| {
        noted(rt, DirBuilder::new().mode(permissions as u32).create(path.name())).is_some()
    });
    natives.add("path.make_link", |rt: &mut Runtime, link: Str, target: Str, is_symbolic: bool| {
        let make = if is_symbolic { unix::symlink::<String, String> } else { fs::hard_link };
        noted(rt, make(target.name(), link.name())).is_some()
    });
    natives.add("path.read_link", |rt: &mut Runtime, path: Str| new_path(rt, fs::read_link(path.name())));
    natives.add("path.space", space);
    // The standard library keys this hash from the system's source of secrets.
    natives.add("path.random_bits", |_: &mut Runtime| RandomState::new().hash_one(()) as i64);
    natives.add("account.name", account_name);
    natives.add("account.id", account_id);
    natives.add("account.current", |_: &mut Runtime| unistd::getuid().as_raw() as i32);
}

/// The names in a directory, sorted.
fn list(rt: &mut Runtime, path: Str) -> Result<Option<Array<Option<Str>>>, Fault> {
    let names = fs::read_dir(path.name()).and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect());
    let Some(mut names): Option<Vec<_>> = noted(rt, names) else { return Ok(None) };
    names.sort();
    new_strings(rt, &names).map(Some)
}

fn new_path(rt: &mut Runtime, path: io::Result<PathBuf>) -> Result<Option<Str>, Fault> {
    noted(rt, path).map(|path| rt.heap.new_string(&path.to_string_lossy())).transpose()
}

/// Removes a file or an empty directory.
fn remove(path: &str) -> io::Result<()> {
    if fs::symlink_metadata(path)?.is_dir() { fs::remove_dir(path) } else { fs::remove_file(path) }
}

fn status(rt: &mut Runtime, path: Str, follow_links: bool) -> Result<Option<Array<i64>>, Fault> {
    let data = if follow_links { fs::metadata(path.name()) } else { fs::symlink_metadata(path.name()) };
    noted(rt, data).map(|data| rt.heap.new_array(&status_elements(&data))).transpose()
}

/// In the order of `mvm.io.FileStatus`.
pub(super) fn status_elements(data: &Metadata) -> Vec<i64> {
    let modified = [data.mtime(), data.mtime_nsec()];
    let created = data.created().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
    let created = created.map_or(modified, |time| [time.as_secs() as i64, time.subsec_nanos().into()]);
    let times = [[data.atime(), data.atime_nsec()], modified, [data.ctime(), data.ctime_nsec()], created];
    let file = [data.mode().into(), data.size(), data.dev(), data.ino(), data.nlink()];
    let others = [data.uid().into(), data.gid().into(), data.rdev()];
    file.into_iter().chain(others).map(|number| number as i64).chain(times.into_iter().flatten()).collect()
}

/// An owner of -1 stays as it is.
fn set_owner(rt: &mut Runtime, path: Str, user: i32, group: i32, follow_links: bool) -> bool {
    let change = if follow_links { unix::chown::<String> } else { unix::lchown };
    noted(rt, change(path.name(), Some(user as u32), Some(group as u32))).is_some()
}

/// Takes the seconds and nanoseconds of the access and of the modification. Negative nanoseconds leave a time as it is.
fn set_times(rt: &mut Runtime, path: Str, times: Array<i64>, follow_links: bool) -> Result<bool, Fault> {
    let time = |pair: &[i64; 2]| if pair[1] < 0 { TimeSpec::UTIME_OMIT } else { TimeSpec::new(pair[0], pair[1]) };
    let [accessed, modified] = rt.heap.slice(times).as_chunks().0 else {
        return Err(Fault::illegal_argument("a file has two times"));
    };
    let links = if follow_links { UtimensatFlags::FollowSymlink } else { UtimensatFlags::NoFollowSymlink };
    let result = utimensat(AT_FDCWD, path.name().as_str(), &time(accessed), &time(modified), links);
    Ok(noted(rt, result).is_some())
}

/// The total, free and usable bytes of a file's device, its block size, and whether it is read-only.
fn space(rt: &mut Runtime, path: Str) -> Result<Option<Array<i64>>, Fault> {
    let Some(device) = noted(rt, statvfs(path.name().as_str())) else { return Ok(None) };
    let block = device.fragment_size() as i64;
    let counts = [device.blocks(), device.blocks_free(), device.blocks_available()];
    let [total, free, usable] = counts.map(|count| (count as i64).saturating_mul(block));
    rt.heap.new_array(&[total, free, usable, block, device.flags().contains(FsFlags::ST_RDONLY).into()]).map(Some)
}

fn account_name(rt: &mut Runtime, id: i32, is_group: bool) -> Result<Option<Str>, Fault> {
    let name = if is_group {
        Group::from_gid((id as u32).into()).ok().flatten().map(|group| group.name)
    } else {
        User::from_uid((id as u32).into()).ok().flatten().map(|user| user.name)
    };
    name.map(|name| rt.heap.new_string(&name)).transpose()
}

fn account_id(_: &mut Runtime, name: Str, is_group: bool) -> i64 {
    let id = if is_group {
        Group::from_name(&name.name()).ok().flatten().map(|group| group.gid.as_raw())
    } else {
        User::from_name(&name.name()).ok().flatten().map(|user| user.uid.as_raw())
    };
    id.map_or(-1, i64::from)
}
