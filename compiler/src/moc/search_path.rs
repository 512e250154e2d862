//! Where the files that a model or a template includes are looked for.

use std::rc::Rc;
use std::{fmt, io};

/// The `-I` folders, each with its final slash.
#[derive(Clone)]
pub struct SearchPath(Rc<[String]>);

pub enum Failure {
    Missing { name: String, tried: Vec<String> },
    Unreadable(String, io::Error),
}

impl SearchPath {
    pub fn new(folders: &[String]) -> Self {
        let with_slash = |folder: &String| if folder.ends_with('/') { folder.clone() } else { format!("{folder}/") };
        Self(folders.iter().map(with_slash).collect())
    }

    /// Opens the first file of that name: beside the `includer`, if there is one, and then in each folder.
    pub fn find<T>(
        &self,
        name: &str,
        includer: Option<&str>,
        mut open: impl FnMut(&str) -> io::Result<T>,
    ) -> Result<T, Failure> {
        let beside = includer.map(|path| &path[..path.rfind('/').map_or(0, |slash| slash + 1)]);
        let folders = beside.into_iter().chain(self.0.iter().map(String::as_str));
        let tried: Vec<String> = if name.starts_with('/') {
            vec![name.to_owned()]
        } else {
            folders.map(|folder| format!("{folder}{name}")).collect()
        };
        for path in &tried {
            use io::ErrorKind::{IsADirectory, NotADirectory, NotFound};
            match open(path) {
                Ok(opened) => return Ok(opened),
                Err(cause) if matches!(cause.kind(), NotFound | IsADirectory | NotADirectory) => {}
                Err(cause) => return Err(Failure::Unreadable(path.clone(), cause)),
            }
        }
        Err(Failure::Missing { name: name.to_owned(), tried })
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing { name, tried } if tried.is_empty() => {
                write!(f, "cannot find `{name}`: a name in angle brackets is looked for only in the `-I` folders")
            }
            Self::Missing { name, tried } => write!(f, "cannot find `{name}`; tried {}", tried.join(", ")),
            Self::Unreadable(path, cause) => write!(f, "cannot read `{path}`: {cause}"),
        }
    }
}
