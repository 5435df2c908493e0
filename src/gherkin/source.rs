//! Finds feature files.

use super::{GENERATED, text};
use mcspec_model::engine::hsi;
use mcspec_model::{Listed, Role};
use std::collections::HashSet;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

static BUILT_IN: include_dir::Dir<'_> = include_dir::include_dir!("$CARGO_MANIFEST_DIR/features");

/// A feature file.
#[derive(Clone, Debug)]
pub struct Source {
    /// Its name in messages.
    pub path: String,
    /// Its contents.
    pub bytes: Vec<u8>,
}

impl Source {
    /// The files of the built-in suite, for `role` or for all.
    pub fn built_in(role: Option<Role>) -> Vec<Self> {
        Self::built_in_for(role.map(Role::name))
    }

    /// Likewise, for a role of any protocol. To save time, the folders of other roles are left out.
    pub(crate) fn built_in_for(role: Option<&str>) -> Vec<Self> {
        let (mut sources, roles) = (Vec::new(), crate::role_names());
        let mut folders = vec![&BUILT_IN];
        while let Some(folder) = folders.pop() {
            let for_other_role =
                |name: &str| roles.contains(&name) && role.is_some_and(|wanted| name != wanted);
            folders.extend(folder.dirs().filter(|it| {
                !it.path().iter().any(|name| for_other_role(&name.to_string_lossy()))
            }));
            sources.extend(folder.files().filter(|file| is_feature(file.path())).map(|file| {
                Self {
                    path: format!("features/{}", file.path().display()),
                    bytes: file.contents().into(),
                }
            }));
        }
        // Written scenarios first, then boundaries, then transitions: most faults show early.
        sources.sort_by_cached_key(|it| {
            (it.begins_with(&format!("@{GENERATED}")), it.begins_with(hsi::ABOUT), it.path.clone())
        });
        sources
    }

    /// Whether `text` stands before its first step.
    fn begins_with(&self, text: &str) -> bool {
        let lines = self.bytes.split(|&it| it == b'\n').map(String::from_utf8_lossy);
        lines.take_while(|it| !it.contains("Given")).any(|it| it.contains(text))
    }

    /// The files that `paths` name, and the `.feature` files under those that are folders.
    pub fn find(paths: &[PathBuf]) -> Result<Vec<Self>, String> {
        let mut sources = Vec::new();
        let mut seen = HashSet::new();
        for path in paths {
            let before = seen.len();
            collect(path, &mut seen, &mut sources)
                .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
            if path.is_dir()
                && seen.len() > before
                && !sources.iter().any(|it| Path::new(&it.path).starts_with(path))
            {
                return Err(format!("there is no .feature file under {}", path.display()));
            }
        }
        Ok(sources)
    }
}

/// Notepad adds `.txt` unasked.
fn is_feature(path: &Path) -> bool {
    path.to_string_lossy().to_lowercase().trim_end_matches(".txt").ends_with(".feature")
}

/// `seen` keeps links from leading in a circle, or to one file twice.
fn collect(path: &Path, seen: &mut HashSet<PathBuf>, sources: &mut Vec<Source>) -> io::Result<()> {
    if !seen.insert(path.canonicalize().unwrap_or_else(|_| path.into())) {
        return Ok(());
    }
    if !path.is_dir() {
        let mut bytes = Vec::new();
        std::fs::File::open(path)?.take(text::MAX_FILE as u64 + 1).read_to_end(&mut bytes)?;
        sources.push(Source { path: path.display().to_string(), bytes });
        return Ok(());
    }
    let mut entries =
        path.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    entries.sort();
    // Hidden files are editors' and archivers' own.
    entries
        .retain(|it| !it.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b".")));
    let wanted = entries
        .iter()
        .filter(|it| it.is_dir() || (is_feature(it) && (it.is_file() || !it.exists())));
    wanted.into_iter().try_for_each(|entry| collect(entry, seen, sources))
}
