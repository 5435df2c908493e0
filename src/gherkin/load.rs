//! Turns feature files into scripts.

use super::directives::Directive;
use super::engine::{self, Loaded, Readers};
use super::heading::{Heading, REQUIREMENT, keyword_of, position_of};
use super::outline::{self, Section};
use super::template::{self, Row, parse};
use super::{Diagnostic, Position, Source, text, vocabulary};
use cucumber::gherkin;
use mcspec_model::script::{Arrangement, MAX_STEPS, Script, Sentence, Step};
use mcspec_model::system::Property;
use mcspec_model::{Listed, Role};
use sha2::{Digest, Sha256};
use std::collections::{HashMap, HashSet};
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

/// The tag of a system's part in a counterexample, and the start of the one that says what it breaks there.
pub(crate) const COUNTEREXAMPLE: &str = "counterexample";
pub(crate) const BREAKS: &str = "breaks-";
/// The most steps in one file, once backgrounds and outlines are written out.
const MAX_FILE_STEPS: usize = 100_000;
/// The most octets of steps, names and tags in one file, likewise. A tag or cell counts for [`OVERHEAD`] more.
const MAX_FILE_TEXT: usize = 32 << 20;
const OVERHEAD: usize = 32;
/// Past this many errors, a file is not read further.
const MAX_FILE_ERRORS: usize = 50;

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

    /// Whether its expectations are a system's part in a counterexample.
    pub(crate) fn is_counterexample(&self) -> bool {
        self.tags.iter().any(|tag| tag == COUNTEREXAMPLE) && !self.is_requirement()
    }

    /// The property that a system breaks by playing that part.
    pub(crate) fn breaks(&self) -> Option<Property> {
        let mut names = self.tags.iter().filter_map(|tag| tag.strip_prefix(BREAKS));
        names.find_map(Property::named).filter(|_| self.is_counterexample())
    }
}

/// A scenario's arrangements, each with its place in the file.
type Arranged = Vec<(Position, Arrangement)>;

/// What a step counts for against [`MAX_FILE_STEPS`].
fn weight(step: &gherkin::Step) -> usize {
    let cells = step.table.iter().flat_map(|it| &it.rows).flatten();
    1 + (step.value.len() + cells.map(|it| it.len() + 10).sum::<usize>()) / 100
}

/// What the rows of one scenario have in common.
struct Context<'a> {
    path: &'a str,
    position: Position,
    feature: &'a str,
    rule: Option<&'a str>,
    tags: Vec<String>,
    backgrounds: [&'a [gherkin::Step]; 2],
}

impl Context<'_> {
    /// What each row of `scenario` counts for against [`MAX_FILE_TEXT`], beside its own text.
    fn size(&self, scenario: &gherkin::Scenario) -> usize {
        let inherited = self.backgrounds.into_iter().flatten().flat_map(template::texts);
        let pieces = scenario.steps.iter().flat_map(template::texts).count();
        self.feature.len()
            + self.rule.map_or(0, str::len)
            + size_of_all(inherited.chain(&self.tags))
            + pieces * OVERHEAD
    }
}

fn size_of_all<'a>(texts: impl IntoIterator<Item = &'a String>) -> usize {
    texts.into_iter().map(|it| it.len() + OVERHEAD).sum()
}

fn distinct<'a>(tags: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut seen = HashSet::new();
    tags.filter(|&it| seen.insert(it)).cloned().collect()
}

/// What a file may still write out.
struct Budget {
    steps: usize,
    text: usize,
}

impl Budget {
    fn spend(
        &mut self,
        context: &Context<'_>,
        steps: usize,
        text: usize,
    ) -> Result<(), Diagnostic> {
        let left = self.steps.checked_sub(steps).zip(self.text.checked_sub(text));
        (self.steps, self.text) = left.ok_or_else(|| {
            let message = format!(
                "a file has at most {MAX_FILE_STEPS} steps and {} MiB of steps, names and tags, with backgrounds and outlines written out",
                MAX_FILE_TEXT >> 20
            );
            Diagnostic::error(context.path, context.position, message)
        })?;
        Ok(())
    }
}

/// The scenarios of some files.
#[derive(Debug, Default)]
pub struct Suite {
    /// Those of MBMS and of the codec that could be read.
    pub scenarios: Vec<Scenario>,
    /// What is wrong with the rest.
    pub diagnostics: Vec<Diagnostic>,
    /// SHA-256 of the files' text, in hex.
    pub digest: String,
    /// Those of the other protocols.
    pub(crate) others: Vec<Arc<Loaded>>,
    /// The test bed of each scenario that arranges one, by its name.
    arrangements: HashMap<String, Vec<Arrangement>>,
    /// Steps that have been understood, by their text.
    known: HashMap<String, Sentence>,
    /// The names that are taken, each with the last number that a twin of it was given.
    names: HashMap<String, usize>,
    /// The errors in the file that is being read.
    errors: usize,
}

impl Suite {
    /// Reads `sources`. Whatever they hold, this neither panics nor takes long.
    pub fn load(sources: &[Source]) -> Self {
        let mut suite = Self::default();
        let (mut digest, mut readers) = (Sha256::new(), Readers::default());
        for Source { path, bytes } in sources {
            let text = text::decode_with_warning(bytes)
                .map_err(|(at, message)| Diagnostic::error(path, at, message));
            let loaded = text.and_then(|(text, warning)| {
                let start = Position { line: 1, column: 1 };
                suite.diagnostics.extend(warning.map(|it| Diagnostic::warning(path, start, it)));
                digest.update(&text);
                suite.file(path, &text, &mut readers)
            });
            suite.diagnostics.extend(loaded.err());
        }
        suite.digest = hex::encode(digest.finalize());
        suite
    }

    /// How many scenarios could be read, of every protocol.
    pub fn count(&self) -> usize {
        self.scenarios.len() + self.others.len()
    }

    /// How the test bed of `scenario` is arranged. Those steps are not among its written ones.
    pub fn arrangements(&self, scenario: &Scenario) -> &[Arrangement] {
        self.arrangements.get(&scenario.id()).map_or(&[], Vec::as_slice)
    }

    fn file(&mut self, path: &str, text: &str, readers: &mut Readers) -> Result<(), Diagnostic> {
        let sections = outline::read(path, text)?;
        let (feature, mut left) =
            (&sections[0], Budget { steps: MAX_FILE_STEPS, text: MAX_FILE_TEXT });
        let shared = self.background(path, feature)?;
        self.errors = 0;
        for (index, section) in sections.iter().enumerate() {
            let rule = (index > 0).then_some(section);
            let own = rule.map(|it| self.background(path, it)).transpose()?.unwrap_or_default();
            for block in &section.scenarios {
                let parsed = parse(path, block)?;
                if parsed.steps.is_empty() {
                    let message = "there are no steps under this heading";
                    return Err(Diagnostic::error(path, block.lines[0].1, message));
                }
                let rule_tags = rule.map_or(&[][..], |it| &it.tags);
                let context = Context {
                    path,
                    position: block.lines[0].1,
                    feature: &feature.name,
                    rule: rule.map(|it| &*it.name),
                    tags: distinct(feature.tags.iter().chain(rule_tags).chain(&block.tags)),
                    backgrounds: [&shared, &own],
                };
                left.spend(&context, 0, (feature.tags.len() + rule_tags.len()) * OVERHEAD)?;
                // The whole outline is paid for before any of it is written out.
                let (steps, text) =
                    (shared.len() + own.len() + parsed.steps.len(), context.size(&parsed));
                template::each_row(&parsed, |row| {
                    left.spend(&context, steps, text + row.size() + size_of_all(row.tags))
                })?;
                self.diagnostics.extend(template::strays(path, &parsed));
                template::each_row(&parsed, |row| {
                    self.scenario(&context, &row, &mut left.steps, readers)
                })?;
            }
        }
        Ok(())
    }

    fn background(
        &mut self,
        path: &str,
        section: &Section,
    ) -> Result<Vec<gherkin::Step>, Diagnostic> {
        let Some(block) = &section.background else { return Ok(Vec::new()) };
        let parsed = parse(path, block)?;
        self.diagnostics.extend(template::strays(path, &parsed));
        Ok(parsed.steps)
    }

    fn scenario(
        &mut self,
        context: &Context<'_>,
        row: &Row<'_>,
        budget: &mut usize,
        readers: &mut Readers,
    ) -> Result<(), Diagnostic> {
        let Context { path, position, backgrounds: [shared, own], .. } = *context;
        let (written, arrangements) =
            self.direct(path, [shared, own, &row.steps()].concat(), budget)?;
        if let Some(role) = engine::role_of(&written) {
            if let Some((at, _)) = arrangements.first() {
                return Err(Diagnostic::error(path, *at, "this step is only for MBMS"));
            }
            match readers.read(role, &written, MAX_FILE_ERRORS.saturating_sub(self.errors)) {
                Ok(script) => {
                    let heading = self.heading(context, row, role, written);
                    self.others
                        .push(Loaded { role, heading, script: AssertUnwindSafe(script) }.into());
                }
                Err(problems) => problems.into_iter().for_each(|(index, (message, help))| {
                    self.report(
                        Diagnostic::error(path, position_of(&written, index), message).help(help),
                    );
                }),
            }
        } else if let Some(script) = self.script(path, &written) {
            let role = script.setup.role.map_or("codec", Role::name);
            let Heading { group, name, path, position, tags, written } =
                self.heading(context, row, role, written);
            for &(at, arrangement) in &arrangements {
                arrangement.check(&script.setup).map_err(|it| Diagnostic::error(&path, at, it))?;
                self.arrangements.entry(format!("{group}/{name}")).or_default().push(arrangement);
            }
            let script = script.into();
            self.scenarios.push(Scenario { group, name, path, position, tags, written, script });
        }
        match self.errors {
            ..MAX_FILE_ERRORS => Ok(()),
            _ => Err(Diagnostic::error(
                path,
                position,
                "too many errors; the rest of the file is not read",
            )),
        }
    }

    fn heading(
        &mut self,
        context: &Context<'_>,
        row: &Row<'_>,
        role: &str,
        written: Vec<gherkin::Step>,
    ) -> Heading {
        let group = format!("{role}/{}", context.feature);
        let name =
            context.rule.map_or_else(|| row.name(), |rule| format!("{rule}: {}", row.name()));
        let (name, tags) =
            (self.unique(&group, name), distinct(context.tags.iter().chain(row.tags)));
        Heading {
            group,
            name,
            path: context.path.into(),
            position: context.position,
            tags,
            written,
        }
    }

    /// `name`, or if it is taken, `name` with the first number that makes it free.
    fn unique(&mut self, group: &str, name: String) -> String {
        let id = format!("{group}/{name}");
        let Some(&last) = self.names.get(&id) else {
            self.names.insert(id, 1);
            return name;
        };
        let mut number = last + 1;
        while self.names.contains_key(&format!("{id} ({number})")) {
            number += 1;
        }
        self.names.extend([(format!("{id} ({number})"), 1), (id, number)]);
        format!("{name} ({number})")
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
        let keyword = keyword_of(step);
        if let (Some(sentence), None) = (self.known.get(&step.value), &step.table) {
            return Some(Step { keyword, sentence: sentence.clone() });
        }
        let at = position_of(written, index);
        // A long background in a long outline would otherwise be searched for near misses again and again.
        if self.errors >= MAX_FILE_ERRORS {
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
            self.errors += 1;
        }
    }
}
