//! Writes the generated suite, or checks that it is up to date.

use crate::gherkin::engine::{self, Vocabulary};
use crate::gherkin::{GENERATED, TRANSITION, feature_text};
use mcspec_model::engine::generate;
use mcspec_model::generate::{Chapter, suite};
use mcspec_model::{Flags, Rule};
use mcspec_reports::{slug, write_atomically};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// The first line of each generated file. Only a file that has it is ever replaced or removed.
const MARK: &str = "# Written by `mcspec generate` from the model. Do not edit.\n";

/// The tags of a scenario that tries `rules`. Nearly all try the coding rules, so those are left out.
pub(crate) fn clause_tags(rules: Flags<Rule>) -> Vec<String> {
    let telling =
        rules.iter().filter(|&rule| rule >= Rule::TolerantReceiver && rule != Rule::NoCompound);
    telling.map(|rule| format!("clause-{}", rule.clause())).collect()
}

fn text(chapter: &Chapter) -> String {
    let scenarios =
        chapter.scenarios.iter().map(|it| (it.name.as_str(), clause_tags(it.rules), &it.steps[..]));
    let feature = feature_text(
        &chapter.title,
        &chapter.about,
        &chapter.background,
        &scenarios.collect::<Vec<_>>(),
    );
    format!("{MARK}@{GENERATED}\n{feature}")
}

/// A generated file.
#[derive(Clone)]
struct File {
    path: String,
    text: String,
    scenarios: usize,
}

fn files_of<P: Vocabulary>() -> Result<Vec<File>, String> {
    let each = generate::suite::<P>()?.into_iter().map(|chapter| {
        let scenarios =
            chapter.scenarios.iter().map(|(name, steps)| (name.as_str(), Vec::new(), &steps[..]));
        let heading = (&*chapter.title, &*chapter.about);
        let feature =
            engine::feature_text(heading, &chapter.background, &scenarios.collect::<Vec<_>>());
        let tag = if chapter.is_of_graph { format!(" @{TRANSITION}") } else { String::new() };
        File {
            path: format!("{}/{}.feature", chapter.role, slug(&chapter.title)),
            text: format!("{MARK}@{GENERATED}{tag}\n{feature}"),
            scenarios: chapter.scenarios.len(),
        }
    });
    Ok(each.collect())
}

fn all_files() -> Result<Vec<File>, String> {
    let each = suite().map_err(|it| it.to_string())?.into_iter().map(|it| File {
        path: format!("{}/{}.feature", it.role, it.file),
        text: text(&it),
        scenarios: it.scenarios.len(),
    });
    let others: Result<Vec<_>, _> = mcspec_model::each_protocol!(files_of()).into_iter().collect();
    Ok(each.chain(others?.concat()).collect())
}

/// What differs between a folder and the model.
#[derive(Debug)]
pub struct Changes {
    /// How many scenarios the model gives.
    pub scenarios: usize,
    /// Each file that is missing or differs, with its text; or is left over, with none.
    pub files: BTreeMap<PathBuf, Option<String>>,
}

/// Compares `folder` with what the model gives.
pub fn changes(folder: &Path) -> Result<Changes, String> {
    let wanted = all_files().map_err(|error| format!("the generator is at fault: {error}"))?;
    let mut files = BTreeMap::new();
    let entries = |folder: &Path| {
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
    };
    let is_ours = |path: &Path| {
        fs::read(path).is_ok_and(|bytes| bytes.starts_with(MARK.trim_end().as_bytes()))
    };
    files.extend(
        entries(folder).flat_map(|it| entries(&it)).filter(|it| is_ours(it)).map(|it| (it, None)),
    );
    let scenarios = wanted.iter().map(|it| it.scenarios).sum();
    for File { path, text, .. } in wanted {
        let path = folder.join(path);
        if path.exists() && !is_ours(&path) {
            return Err(format!(
                "{} is in the way, and was not generated; move it",
                path.display()
            ));
        }
        match fs::read(&path).is_ok_and(|present| present == text.as_bytes()) {
            true => files.remove(&path),
            false => files.insert(path, Some(text)),
        };
    }
    Ok(Changes { scenarios, files })
}

impl Changes {
    /// Brings the folder up to date.
    pub fn apply(&self) -> Result<(), String> {
        self.files.iter().try_for_each(|(path, text)| match text {
            Some(text) => {
                write_atomically(path, text.as_bytes()).map_err(|error| error.to_string())
            }
            None => fs::remove_file(path)
                .map_err(|error| format!("cannot remove {}: {error}", path.display())),
        })
    }
}
