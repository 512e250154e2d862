//! The memory limit of the process's control group. Linux kills a process that passes it, where other limits make an
//! allocation fail, so it has to be known in advance.

use std::fs;
use std::path::Path;

/// Version 1 writes "no limit" as a number near the largest.
const UNLIMITED_BYTES: usize = 1 << 60;

/// The least limit of the process's groups and of those above them. `root` is that of the file system.
pub fn memory_limit(root: &Path) -> Option<usize> {
    let memberships = fs::read_to_string(root.join("proc/self/cgroup")).ok()?;
    memberships.lines().filter_map(|line| limit_of_membership(root, line)).min()
}

/// A line is `number:controllers:path`, with no controllers in version 2.
fn limit_of_membership(root: &Path, line: &str) -> Option<usize> {
    let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
    let (mount, file) = match controllers {
        "" => ("sys/fs/cgroup", "memory.max"),
        _ if controllers.split(',').any(|name| name == "memory") => ("sys/fs/cgroup/memory", "memory.limit_in_bytes"),
        _ => return None,
    };
    // A container may be told its full path and yet see its own group at the top, which is the last ancestor.
    let groups = Path::new(path.trim_start_matches('/')).ancestors();
    let limit_of = |group: &Path| fs::read_to_string(root.join(mount).join(group).join(file)).ok()?.trim().parse().ok();
    groups.filter_map(limit_of).filter(|&bytes| bytes < UNLIMITED_BYTES).min()
}

/// The process's own memory, without the pages of files, which the system can take back.
pub fn resident_bytes(root: &Path) -> Option<usize> {
    let status = fs::read_to_string(root.join("proc/self/status")).ok()?;
    let kibibytes = status.lines().find_map(|line| line.strip_prefix("RssAnon:"))?.trim().strip_suffix("kB")?;
    kibibytes.trim().parse::<usize>().ok()?.checked_mul(1024)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mock(files: &[(&str, &str)]) -> tempfile::TempDir {
        let root = tempfile::tempdir().unwrap();
        for (path, content) in files {
            let path = root.path().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        root
    }

    #[test]
    fn the_least_limit_above_the_process_counts() {
        let root = mock(&[
            ("proc/self/cgroup", "0::/pods/pod/job\n"),
            ("sys/fs/cgroup/pods/memory.max", "900000000\n"),
            ("sys/fs/cgroup/pods/pod/memory.max", "268435456\n"),
            ("sys/fs/cgroup/pods/pod/job/memory.max", "max\n"),
            ("sys/fs/cgroup/other/memory.max", "1000\n"),
        ]);
        assert_eq!(memory_limit(root.path()), Some(256 << 20));
    }

    #[test]
    fn version_1_is_read_at_the_top_when_the_path_is_hidden() {
        let root = mock(&[
            ("proc/self/cgroup", "5:cpu,cpuacct:/box/1\n4:memory:/box/1\n0::/\n"),
            ("sys/fs/cgroup/memory/memory.limit_in_bytes", "536870912\n"),
        ]);
        assert_eq!(memory_limit(root.path()), Some(512 << 20));
    }

    #[test]
    fn there_is_no_limit_unless_a_file_gives_one() {
        for limit in ["9223372036854771712\n", "", "soon"] {
            let root = mock(&[
                ("proc/self/cgroup", "odd\n4:memory:/\n"),
                ("sys/fs/cgroup/memory/memory.limit_in_bytes", limit),
            ]);
            assert_eq!(memory_limit(root.path()), None);
        }
        assert_eq!(memory_limit(mock(&[]).path()), None);
    }

    #[test]
    fn resident_memory_leaves_out_files() {
        let root = mock(&[("proc/self/status", "VmRSS:\t    9000 kB\nRssAnon:\t    2048 kB\n")]);
        assert_eq!(resident_bytes(root.path()), Some(2 << 20));
    }
}
