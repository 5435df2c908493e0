//! Finds feature files and turns them into scripts.

use super::directives::Directive;
use super::outline::{self, Block};
use super::{Diagnostic, Position, text, vocabulary};
use cucumber::feature::Ext as _;
use cucumber::gherkin::{self, GherkinEnv, StepType};
use mcspec_model::script::{Arrangement, Keyword, MAX_STEPS, Script, Sentence, Step};
use mcspec_model::{Listed, Role};
use sha2::{Digest, Sha256};
use std::collections::{HashMap, HashSet};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

static BUILT_IN: include_dir::Dir<'_> = include_dir::include_dir!("$CARGO_MANIFEST_DIR/features");

/// The tag by which a scenario insists on more than the specification does.
pub(crate) const REQUIREMENT: &str = "requirement";
/// The most steps in one file, once backgrounds and outlines are written out.
const MAX_FILE_STEPS: usize = 100_000;
/// Past this many errors, a file is not read further.
const MAX_FILE_ERRORS: usize = 50;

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
        let mut sources = Vec::new();
        let mut folders = vec![&BUILT_IN];
        while let Some(folder) = folders.pop() {
            let for_other_role =
                |name: &str| Role::named(name).zip(role).is_some_and(|(own, wanted)| own != wanted);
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
        sources.sort_by_key(|it| {
            (it.path.contains("/generated/"), it.path.contains("/from-"), it.path.clone())
        });
        sources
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

/// One scenario, with its background and one row of its examples filled in.
#[derive(Clone, Debug)]
pub struct Scenario {
    /// The role and the feature's name.
    pub group: String,
    /// Its name, unique within the group.
    pub name: String,
    /// The file.
    pub path: String,
    /// Its heading.
    pub position: Position,
    /// Its own tags and those that it inherits, without `@`.
    pub tags: Vec<String>,
    /// Its steps as written, with their places in the file.
    pub written: Vec<gherkin::Step>,
    /// What they mean.
    pub script: Arc<Script>,
}

impl Scenario {
    /// The name by which it is selected and listed.
    pub fn id(&self) -> String {
        format!("{}/{}", self.group, self.name)
    }

    /// Where the step with this index stands.
    pub fn position_of(&self, step: usize) -> Position {
        position_of(&self.written, step)
    }

    /// Whether an expectation that a legal variation misses is meant to fail the system.
    pub fn is_requirement(&self) -> bool {
        self.tags.iter().any(|tag| tag.eq_ignore_ascii_case(REQUIREMENT))
    }
}

/// A scenario's arrangements, each with its place in the file.
type Arranged = Vec<(Position, Arrangement)>;

/// What a step counts for against [`MAX_FILE_STEPS`].
fn weight(step: &gherkin::Step) -> usize {
    let cells = step.table.iter().flat_map(|it| &it.rows).flatten();
    1 + (step.value.len() + cells.map(|it| it.len() + 10).sum::<usize>()) / 100
}

fn position_of(steps: &[gherkin::Step], index: usize) -> Position {
    let step = steps.get(index).or(steps.last());
    step.map_or(Position::default(), |it| Position {
        line: it.position.line,
        column: it.position.col,
    })
}

/// The scenarios of some files.
#[derive(Debug, Default)]
pub struct Suite {
    /// Those that could be read.
    pub scenarios: Vec<Scenario>,
    /// What is wrong with the rest.
    pub diagnostics: Vec<Diagnostic>,
    /// SHA-256 of the files' text, in hex.
    pub digest: String,
    /// The test bed of each scenario that arranges one, by its name.
    arrangements: HashMap<String, Vec<Arrangement>>,
    /// Steps that have been understood, by their text.
    known: HashMap<String, Sentence>,
    names: HashMap<String, usize>,
}

impl Suite {
    /// Reads `sources`. Whatever they hold, this neither panics nor takes long.
    pub fn load(sources: &[Source]) -> Self {
        let mut suite = Self::default();
        let mut digest = Sha256::new();
        for Source { path, bytes } in sources {
            let text =
                text::decode(bytes).map_err(|(at, message)| Diagnostic::error(path, at, message));
            let loaded =
                text.inspect(|text| digest.update(text)).and_then(|text| suite.file(path, &text));
            suite.diagnostics.extend(loaded.err());
        }
        suite.digest = hex::encode(digest.finalize());
        suite
    }

    /// How the test bed of `scenario` is arranged. Those steps are not among its written ones.
    pub fn arrangements(&self, scenario: &Scenario) -> &[Arrangement] {
        self.arrangements.get(&scenario.id()).map_or(&[], Vec::as_slice)
    }

    fn file(&mut self, path: &str, text: &str) -> Result<(), Diagnostic> {
        let sections = outline::read(path, text)?;
        let background = |section: &outline::Section| match &section.background {
            Some(block) => parse(path, block).map(|parsed| parsed.steps),
            None => Ok(Vec::new()),
        };
        let (feature, errors_before, mut budget) =
            (&sections[0], self.diagnostics.len(), MAX_FILE_STEPS);
        let shared = background(feature)?;
        for (index, section) in sections.iter().enumerate() {
            let (own, inherited) = if index == 0 {
                Default::default()
            } else {
                (background(section)?, feature.tags.clone())
            };
            for block in &section.scenarios {
                let position = block.lines[0].1;
                let parsed = parse(path, block)?;
                let rows: usize = parsed
                    .examples
                    .iter()
                    .flat_map(|it| &it.table)
                    .map(|table| table.rows.len())
                    .sum();
                let size = rows.max(1)
                    * (shared.len()
                        + own.len()
                        + block.lines.iter().map(|(it, _)| 1 + it.len() / 100).sum::<usize>()
                        - rows);
                let too_large = || {
                    Diagnostic::error(
                        path,
                        position,
                        format!(
                            "a file has at most {MAX_FILE_STEPS} steps, with backgrounds and outlines written out"
                        ),
                    )
                };
                budget = budget.checked_sub(size).ok_or_else(too_large)?;
                for (name, expanded) in expand(path, block, parsed)? {
                    let written = [&shared[..], &own, &expanded.steps].concat();
                    let (written, arrangements) = self.direct(path, written, &mut budget)?;
                    let Some(script) = self.script(path, &written) else {
                        if self.diagnostics.len() - errors_before >= MAX_FILE_ERRORS {
                            return Err(Diagnostic::error(
                                path,
                                position,
                                "too many errors; the rest of the file is not read",
                            ));
                        }
                        continue;
                    };
                    let group = format!(
                        "{}/{}",
                        script.setup.role.map_or("codec", Role::name),
                        feature.name
                    );
                    let name = if index == 0 { name } else { format!("{}: {name}", section.name) };
                    let twins = self
                        .names
                        .entry(format!("{group}/{name}"))
                        .and_modify(|count| *count += 1)
                        .or_insert(1);
                    let name = if *twins == 1 { name } else { format!("{name} ({twins})") };
                    let tags =
                        [&inherited[..], &section.tags, &block.tags, &expanded.tags].concat();
                    for &(at, arrangement) in &arrangements {
                        arrangement
                            .check(&script.setup)
                            .map_err(|it| Diagnostic::error(path, at, it))?;
                        self.arrangements
                            .entry(format!("{group}/{name}"))
                            .or_default()
                            .push(arrangement);
                    }
                    self.scenarios.push(Scenario {
                        group,
                        name,
                        path: path.into(),
                        position,
                        tags,
                        written,
                        script: script.into(),
                    });
                }
            }
        }
        Ok(())
    }

    /// Takes the arrangements out of `written`, and writes its repeats out at the cost of `budget`.
    fn direct(
        &self,
        path: &str,
        written: Vec<gherkin::Step>,
        budget: &mut usize,
    ) -> Result<(Vec<gherkin::Step>, Arranged), Diagnostic> {
        let (mut kept, mut arrangements) = (Vec::new(), Vec::new());
        for step in written {
            let at = Position { line: step.position.line, column: step.position.col };
            let error = |message: String| Diagnostic::error(path, at, message);
            let directive =
                (!self.known.contains_key(&step.value)).then(|| vocabulary::directive(&step.value));
            match directive.flatten().transpose().map_err(error)? {
                None => kept.push(step),
                Some(_) if step.table.is_some() => {
                    return Err(error("only a step that names a packet takes a table".into()));
                }
                Some(Directive::Arrange(arrangement)) => arrangements.push((at, arrangement)),
                Some(Directive::Repeat { steps, .. }) if steps == 0 || steps > kept.len() => {
                    return Err(error(format!("this can repeat from 1 to {} steps", kept.len())));
                }
                Some(Directive::Repeat { steps, times }) => {
                    if kept.len().saturating_add(steps.saturating_mul(times)) > MAX_STEPS {
                        return Err(error(format!(
                            "a scenario has at most {MAX_STEPS} steps, with repeats written out"
                        )));
                    }
                    let cost = kept[kept.len() - steps..].iter().map(weight).sum::<usize>() * times;
                    *budget = budget.checked_sub(cost).ok_or_else(|| {
                        error(format!("a file has at most {MAX_FILE_STEPS} steps with repeats written out, and each 100 characters count as one"))
                    })?;
                    (0..times).for_each(|_| kept.extend_from_within(kept.len() - steps..));
                }
            }
        }
        Ok((kept, arrangements))
    }

    fn script(&mut self, path: &str, written: &[gherkin::Step]) -> Option<Script> {
        let steps: Vec<_> =
            (0..written.len()).filter_map(|index| self.step(path, written, index)).collect();
        if steps.len() < written.len() {
            return None;
        }
        let script = Script::new(steps);
        script
            .map_err(|error| {
                self.report(Diagnostic::error(
                    path,
                    position_of(written, error.step),
                    error.message,
                ))
            })
            .ok()
    }

    fn step(&mut self, path: &str, written: &[gherkin::Step], index: usize) -> Option<Step> {
        let step = &written[index];
        let keyword = match step.ty {
            StepType::Given => Keyword::Given,
            StepType::When => Keyword::When,
            StepType::Then => Keyword::Then,
        };
        if let (Some(sentence), None) = (self.known.get(&step.value), &step.table) {
            return Some(Step { keyword, sentence: sentence.clone() });
        }
        let at = position_of(written, index);
        // A long background in a long outline would otherwise be searched for near misses again and again.
        if self.diagnostics.iter().rev().take(MAX_FILE_ERRORS).filter(|it| it.path == path).count()
            == MAX_FILE_ERRORS
        {
            return None;
        }
        match vocabulary::parse(&step.value, step.table.as_ref().map_or(&[], |table| &table.rows)) {
            Ok(sentence) => {
                if step.table.is_none() {
                    self.known.insert(step.value.clone(), sentence.clone());
                }
                Some(Step { keyword, sentence })
            }
            Err(problem) => {
                let (message, help) = vocabulary::explain(&step.value, problem);
                self.report(Diagnostic::error(path, at, message).help(help));
                None
            }
        }
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if !self.diagnostics.contains(&diagnostic) {
            self.diagnostics.push(diagnostic);
        }
    }
}

/// Has the gherkin crate parse one block, and puts the places of the file back.
fn parse(path: &str, block: &Block) -> Result<gherkin::Scenario, Diagnostic> {
    let fail = |at, message: &str| Diagnostic::error(path, at, message);
    let heading = block.lines[0].1;
    let text = block
        .lines
        .iter()
        .fold("Feature: block\n".to_owned(), |text, (line, _)| text + line + "\n");
    let parsed = gherkin::Feature::parse(text, GherkinEnv::default())
        .ok()
        .and_then(|mut it| it.scenarios.pop());
    let mut scenario = parsed.ok_or_else(|| fail(heading, "this is not valid Gherkin"))?;
    let origin = |position: gherkin::LineCol| {
        block.lines.get(position.line.saturating_sub(2)).map_or(heading, |it| it.1)
    };
    for step in &mut scenario.steps {
        let Position { line, column } = origin(step.position);
        step.position = gherkin::LineCol { line, col: column };
    }
    if scenario.steps.is_empty() {
        return Err(fail(heading, "there are no steps under this heading"));
    }
    if block.is_outline && scenario.examples.is_empty() {
        return Err(fail(heading, "an outline needs `Examples:` with a table"));
    }
    for examples in &scenario.examples {
        match examples.table.as_ref().map(|table| &table.rows[..]) {
            Some([names, _, ..]) if names.iter().collect::<HashSet<_>>().len() == names.len() => {}
            _ => {
                return Err(fail(
                    origin(examples.position),
                    "examples need a row of distinct names and at least one row of values",
                ));
            }
        }
    }
    let columns = scenario
        .examples
        .iter()
        .flat_map(|it| Some((it.position, it.table.as_ref()?.rows.first()?)));
    for (position, names) in columns {
        let is_used = |name: &&String| {
            block.lines.iter().any(|(line, _)| line.contains(&format!("<{name}>")))
        };
        if let Some(unused) = names.iter().find(|name| !is_used(name)) {
            return Err(fail(
                origin(position),
                &format!(
                    "no step uses <{unused}>; if the column only names the rows, put that in the title"
                ),
            ));
        }
    }
    let has_placeholder = |line: &str| {
        line.split('<').skip(1).any(|rest| {
            rest.split_once('>').is_some_and(|(name, _)| name.chars().all(char::is_alphanumeric))
        })
    };
    match block.lines[1..]
        .iter()
        .find(|(line, _)| scenario.examples.is_empty() && has_placeholder(line))
    {
        Some((_, at)) => Err(fail(*at, "a <placeholder> needs an outline with examples")),
        None => Ok(scenario),
    }
}

/// The scenario, or one for each row of its examples; each with its name.
fn expand(
    path: &str,
    block: &Block,
    scenario: gherkin::Scenario,
) -> Result<Vec<(String, gherkin::Scenario)>, Diagnostic> {
    let title = scenario.name.clone();
    // Expansion copies the whole outline for each row, so it is given one row at a time.
    let bare = gherkin::Scenario { examples: Vec::new(), ..scenario };
    let mut outlines = Vec::new();
    for mut examples in scenario.examples {
        let rows = examples.table.as_mut().map(|table| table.rows.split_off(1)).unwrap_or_default();
        for row in rows {
            let mut one = examples.clone();
            one.table.iter_mut().for_each(|table| table.rows.push(row.clone()));
            outlines.push(gherkin::Scenario { examples: vec![one], ..bare.clone() });
        }
    }
    if outlines.is_empty() {
        return Ok(vec![(title, bare)]);
    }
    let feature = gherkin::Feature::builder()
        .keyword("Feature".into())
        .name(String::new())
        .scenarios(outlines)
        .build();
    let expanded = feature.expand_examples().map_err(|error| {
        let at = block.lines.iter().find(|(line, _)| line.contains(&format!("<{}>", error.name)));
        Diagnostic::error(
            path,
            at.unwrap_or(&block.lines[0]).1,
            format!("the examples have no column called {:?}", error.name),
        )
    })?;
    let named = expanded.scenarios.into_iter().map(|scenario| {
        let row = scenario
            .examples
            .iter()
            .flat_map(|it| &it.table)
            .filter_map(|table| table.rows.get(1))
            .flatten();
        let values =
            row.map(|value| value.chars().take(40).collect()).collect::<Vec<String>>().join(", ");
        (
            if scenario.name == title {
                format!("{title} [{values}]")
            } else {
                scenario.name.clone()
            },
            scenario,
        )
    });
    Ok(named.collect())
}
