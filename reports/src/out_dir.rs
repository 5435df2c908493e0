//! The report folder. Files appear whole or not at all, and only mcspec's own are ever removed.

use crate::{Command, Report};
use std::collections::BTreeMap;
use std::io::{self, Read, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Component, Path, PathBuf};
use std::{fs, iter};

/// The fixed files, each with words near its start by which it is known as mcspec's.
const FIXED: [(&str, &str); 4] = [
    ("report.json", "\"tool\": \"mcspec "),
    ("junit.xml", "<testsuites name=\"mcspec\""),
    ("index.html", "<meta name=\"generator\" content=\"mcspec\">"),
    ("summary.md", "## mcspec: "),
];

/// A file that could not be written.
#[derive(Debug, thiserror::Error)]
#[error("cannot write to {path}: {cause}")]
pub struct WriteError {
    path: PathBuf,
    cause: io::Error,
}

fn at(path: &Path) -> impl FnOnce(io::Error) -> WriteError {
    move |cause| WriteError { path: path.into(), cause }
}

/// Writes a temporary file beside `path` and renames it, making the folder if need be.
pub fn write_atomically(path: &Path, contents: &[u8]) -> Result<(), WriteError> {
    let folder = path.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder).map_err(at(folder))?;
    let mut builder = tempfile::Builder::new();
    let builder = builder.prefix(".mcspec-").permissions(fs::Permissions::from_mode(0o666));
    let mut file = builder.tempfile_in(folder).map_err(at(path))?;
    file.write_all(contents).map_err(at(path))?;
    file.persist(path).map(drop).map_err(|error| at(path)(error.error))
}

/// A folder that is known to be writable.
#[derive(Debug)]
pub struct OutDir {
    path: PathBuf,
    /// The files of the report that is there now.
    earlier: BTreeMap<String, u64>,
    written: BTreeMap<String, u64>,
    warnings: Vec<String>,
}

impl OutDir {
    /// Makes the folder and tries it, so that a long run cannot end with nowhere to put its result.
    pub fn open(path: &Path) -> Result<Self, WriteError> {
        fs::create_dir_all(path).map_err(at(path))?;
        tempfile::tempfile_in(path).map_err(at(path))?;
        if let Some(folder) = FIXED.iter().map(|(name, _)| path.join(name)).find(|it| it.is_dir()) {
            return Err(at(&folder)(io::ErrorKind::IsADirectory.into()));
        }
        #[derive(serde::Deserialize)]
        struct Listing {
            files: BTreeMap<String, u64>,
        }
        let json =
            Some(path.join(FIXED[0].0)).filter(|it| it.is_file()).and_then(|it| fs::read(it).ok());
        let listing = json.and_then(|json| serde_json::from_slice::<Listing>(&json).ok());
        let earlier = listing.map(|it| it.files).unwrap_or_default();
        Ok(Self { path: path.into(), earlier, written: BTreeMap::new(), warnings: Vec::new() })
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Writes a capture or replay under `name`, which is relative to the folder.
    pub fn attach(&mut self, name: &str, contents: &[u8]) -> Result<(), WriteError> {
        let is_ours = self.written.contains_key(name) || self.is_left_over(name);
        self.replace(name, contents, is_ours)?;
        self.written.insert(name.into(), contents.len() as u64);
        Ok(())
    }

    /// Writes the report in every format, and a run of `certify` removes the captures of the one before.
    /// Replays stay, as do captures in an audit, since one may be the input of this very run.
    pub fn finish(mut self, report: &mut Report) -> Result<(), WriteError> {
        for (name, &size) in
            self.earlier.iter().filter(|(name, _)| self.is_left_over(name)).collect::<Vec<_>>()
        {
            let path = self.path.join(name);
            if report.command != Command::Certify || !name.ends_with(".pcapng") {
                self.written.entry(name.clone()).or_insert(size);
            } else if !self.written.contains_key(name) {
                fs::remove_file(&path).map_err(at(&path))?;
            }
        }
        for (name, mark) in FIXED {
            let mut start = Vec::new();
            let file = Some(self.path.join(name))
                .filter(|it| it.is_file())
                .and_then(|it| fs::File::open(it).ok());
            file.and_then(|file| file.take(400).read_to_end(&mut start).ok());
            if !String::from_utf8_lossy(&start).contains(mark) {
                self.set_aside(name)?;
            }
        }
        report.files = std::mem::take(&mut self.written);
        report.warnings.append(&mut self.warnings);
        let texts = [report.json(), report.junit(), report.html(), report.markdown()];
        let mut files = iter::zip(FIXED, texts).rev();
        files.try_for_each(|((name, _), text)| {
            write_atomically(&self.path.join(name), text.as_bytes())
        })
    }

    /// Whether `name` is a file within the folder, as the report before left it.
    fn is_left_over(&self, name: &str) -> bool {
        let within = Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
        let found = fs::symlink_metadata(self.path.join(name)).ok().filter(fs::Metadata::is_file);
        within && found.is_some_and(|it| self.earlier.get(name) == Some(&it.len()))
    }

    fn replace(&mut self, name: &str, contents: &[u8], is_ours: bool) -> Result<(), WriteError> {
        let path = self.path.join(name);
        let is_same = || path.is_file() && fs::read(&path).is_ok_and(|present| present == contents);
        if !is_ours && !is_same() {
            self.set_aside(name)?;
        }
        write_atomically(&path, contents)
    }

    /// Renames somebody else's file that stands where one of ours has to go.
    fn set_aside(&mut self, name: &str) -> Result<(), WriteError> {
        let exists = |name: &str| fs::symlink_metadata(self.path.join(name)).is_ok();
        let free = (1u32..).map(|number| format!("{name}.kept-{number}")).find(|it| !exists(it));
        if let Some(free) = free.filter(|_| exists(name)) {
            let path = self.path.join(name);
            fs::rename(&path, self.path.join(&free)).map_err(at(&path))?;
            self.warnings.push(format!(
                "{name} was in the way and not known to be mcspec's; it is now {free}"
            ));
        }
        Ok(())
    }
}
