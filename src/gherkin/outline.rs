//! Checks each line of a feature file, and cuts the file into backgrounds and scenarios.
//!
//! The gherkin crate takes any line that it does not know for a description, drops surplus table
//! cells, and needs time quadratic in the length of its input. So it gets one clean block at a time.

use super::language::{self, Language};
use super::{Diagnostic, Position, nearest, vocabulary};

/// The most lines in one background or scenario.
const MAX_BLOCK_LINES: usize = 5000;
const STEP_KEYWORDS: [&str; 6] = ["Given", "When", "Then", "And", "But", "*"];
/// Words that begin prose, though one slip away from a keyword.
const PROSE: [&str; 14] = [
    "the", "they", "them", "than", "ten", "an", "any", "end", "add", "put", "bit", "give", "role",
    "rules",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Heading {
    Feature,
    Rule,
    Background,
    Scenario,
    Outline,
    Examples,
}

const HEADINGS: [(&str, Heading); 9] = [
    ("Feature", Heading::Feature),
    ("Rule", Heading::Rule),
    ("Background", Heading::Background),
    ("Scenario", Heading::Scenario),
    ("Example", Heading::Scenario),
    ("Scenario Outline", Heading::Outline),
    ("Scenario Template", Heading::Outline),
    ("Examples", Heading::Examples),
    ("Scenarios", Heading::Examples),
];

/// A feature, or a rule within it.
#[derive(Debug, Default)]
pub(super) struct Section {
    pub name: String,
    pub tags: Vec<String>,
    pub background: Option<Block>,
    pub scenarios: Vec<Block>,
}

/// A background or scenario as Gherkin that needs no tolerance, and where each line came from.
#[derive(Debug)]
pub(super) struct Block {
    pub lines: Vec<(String, Position)>,
    pub tags: Vec<String>,
}

struct Reader<'a> {
    path: &'a str,
    /// The feature, then its rules.
    sections: Vec<Section>,
    heading: Option<Heading>,
    tags: Option<(Vec<String>, Position)>,
    /// Whether a step or row has come since the last heading.
    has_body: bool,
    /// The cells in each row of the table that is being read.
    width: Option<usize>,
    language: Language,
    doc_string: Option<DocString>,
}

/// One that has begun and not ended.
struct DocString {
    fence: &'static str,
    at: Position,
    text: String,
}

/// The feature, then its rules; or the first thing wrong with the file's structure.
pub(super) fn read(path: &str, text: &str) -> Result<Vec<Section>, Diagnostic> {
    let mut reader = Reader {
        path,
        sections: Vec::new(),
        heading: None,
        tags: None,
        has_body: false,
        width: None,
        language: Language::default(),
        doc_string: None,
    };
    for (raw, line) in text.lines().zip(1..) {
        let at = Position { line, column: raw.len() - raw.trim_start().len() + 1 };
        reader.line(raw.trim(), at)?;
    }
    if let Some(DocString { at, .. }) = reader.doc_string {
        return Err(Diagnostic::error(path, at, "this doc string does not end"));
    }
    if let Some((_, at)) = reader.tags {
        return Err(Diagnostic::error(path, at, "these tags stand before nothing"));
    }
    match reader.sections.iter().all(|section| section.scenarios.is_empty()) {
        true => Err(Diagnostic::error(
            path,
            Position { line: 1, column: 1 },
            "the file has no scenario",
        )),
        false => Ok(reader.sections),
    }
}

pub(super) fn squeezed(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Reader<'_> {
    fn line(&mut self, text: &str, at: Position) -> Result<(), Diagnostic> {
        let fail = |message: String| Diagnostic::error(self.path, at, message);
        if let Some(mut open) = self.doc_string.take() {
            if text.starts_with(open.fence) {
                return self
                    .bytes(&open.text)
                    .map_err(|it| Diagnostic::error(self.path, open.at, it));
            }
            open.text.extend([text, " "]);
            self.doc_string = Some(open);
            return Ok(());
        }
        if text.starts_with('#') {
            if let (Some(code), None) = (language::declared(text), self.heading) {
                self.language = Language::named(code).map_err(fail)?;
            }
            return Ok(());
        }
        let heading = text.split_once(':').and_then(|(word, name)| {
            let word = squeezed(word);
            let word = self.language.heading(&word).unwrap_or(&word);
            let known = HEADINGS.iter().find(|(known, _)| known.eq_ignore_ascii_case(word));
            known.map(|(_, heading)| (*heading, squeezed(name)))
        });
        let (word, rest) = self.language.step(text).or(text.split_once(' ')).unwrap_or((text, ""));
        let keyword = STEP_KEYWORDS.iter().find(|known| known.eq_ignore_ascii_case(word));
        let fence = ["\"\"\"", "```"].into_iter().find(|it| text.starts_with(it));
        let in_block = matches!(
            self.heading,
            Some(Heading::Background | Heading::Scenario | Heading::Outline)
        );
        let result = match (text.chars().next(), heading, keyword) {
            (None, ..) => Ok(()),
            (Some('@'), ..) => self.tags(text, at),
            (_, Some((heading, name)), _) => self.heading(heading, name, at),
            _ if self.tags.is_some() => {
                return Err(self.stray(text, at, "tags have to be followed by a heading"));
            }
            _ if let (Some(fence), true) = (fence, self.has_body) => {
                self.doc_string = Some(DocString { fence, at, text: String::new() });
                Ok(())
            }
            (Some('|'), ..) if matches!(self.heading, Some(Heading::Feature | Heading::Rule)) => {
                Ok(())
            }
            (Some('|'), ..) => self.row(text, at),
            (_, _, Some(_)) if in_block && rest.is_empty() => {
                Err("the step has only its keyword".into())
            }
            (_, _, Some(keyword)) if in_block => {
                (self.has_body, self.width) = (true, None);
                let column = at.column + text.chars().count() - rest.trim_start().chars().count();
                self.push(format!("{keyword} {}", squeezed(rest)), Position { column, ..at })
            }
            _ if self.heading.is_none() => {
                return Err(self.stray(text, at, "a file begins with `Feature:`"));
            }
            _ if self.has_body || is_mistyped(text, word, rest, in_block) => {
                return Err(self.stray(
                    text,
                    at,
                    "this is neither a heading nor a step in a scenario",
                ));
            }
            _ => Ok(()),
        };
        result.map_err(|message: String| Diagnostic::error(self.path, at, message))
    }

    /// Puts a doc string where the step before it says `the bytes`, as if it stood there in quotes.
    fn bytes(&mut self, hex: &str) -> Result<(), String> {
        let is_step = self.width.is_none();
        let (step, _) = self
            .block()
            .and_then(|it| it.lines.last_mut())
            .filter(|_| is_step)
            .ok_or("a doc string belongs right under a step")?;
        let bare = format!("{} ", step.trim_end_matches([':', ' ']));
        let end = [" bytes ", " octets "]
            .into_iter()
            .find_map(|word| Some(bare.to_ascii_lowercase().find(word)? + word.len()));
        let (before, after) = end
            .map(|end| bare.split_at(end))
            .filter(|(_, after)| !after.starts_with(['"', '\'']))
            .ok_or("only a step that says `the bytes`, with none in quotes, takes a doc string")?;
        *step = squeezed(&format!("{before}\"{}\" {after}", hex.trim()));
        Ok(())
    }

    fn stray(&self, text: &str, at: Position, message: &str) -> Diagnostic {
        let word = text.split([' ', ':']).next().unwrap_or_default();
        let keywords = HEADINGS.iter().map(|(name, _)| *name).chain(STEP_KEYWORDS);
        let help = match nearest(word, keywords) {
            Some((known, _))
                if STEP_KEYWORDS.contains(&known) && known.eq_ignore_ascii_case(word) =>
            {
                "a step belongs under `Scenario:` or `Background:`; check the heading above".into()
            }
            Some((known, 0.3..)) if STEP_KEYWORDS.contains(&known) => {
                format!("did you mean `{known}`?")
            }
            Some((known, 0.3..)) => format!("did you mean `{known}:`?"),
            _ => "a step begins with Given, When, Then or And, and a comment with #".into(),
        };
        Diagnostic::error(self.path, at, format!("{message}: {text}")).help([help])
    }

    fn tags(&mut self, text: &str, at: Position) -> Result<(), String> {
        for word in text.split_whitespace().take_while(|word| !word.starts_with('#')) {
            let names = word.strip_prefix('@').filter(|name| !name.is_empty());
            let names =
                names.ok_or(format!("{word:?} stands among tags and is not one"))?.split('@');
            self.tags.get_or_insert((Vec::new(), at)).0.extend(names.map(String::from));
        }
        Ok(())
    }

    fn heading(&mut self, heading: Heading, name: String, at: Position) -> Result<(), String> {
        let tags = self.tags.take().map(|(tags, _)| tags).unwrap_or_default();
        let before = self.heading.replace(heading);
        (self.has_body, self.width) = (false, None);
        let block = |first: &str, tags| Block { lines: vec![(first.into(), at)], tags };
        match (heading, self.sections.last_mut()) {
            (Heading::Feature, Some(_)) => return Err("a file holds one feature".into()),
            (Heading::Feature, None) | (Heading::Rule, Some(_)) => {
                self.sections.push(Section { name, tags, ..Section::default() })
            }
            (_, None) => return Err("a file begins with `Feature:`".into()),
            (Heading::Background, Some(section)) => {
                if !matches!(before, Some(Heading::Feature | Heading::Rule)) || !tags.is_empty() {
                    return Err("a background comes once, before the scenarios of its feature or rule, and has no tags".into());
                }
                section.background = Some(block("Scenario: background", tags));
            }
            (Heading::Scenario | Heading::Outline, Some(section)) => {
                section.scenarios.push(block(&format!("Scenario Outline: {name}"), tags));
            }
            (Heading::Examples, _) => {
                if !matches!(before, Some(Heading::Scenario | Heading::Outline | Heading::Examples))
                {
                    return Err("examples belong under a scenario outline".into());
                }
                tags.into_iter().try_for_each(|tag| self.push(format!("@{tag}"), at))?;
                self.push("Examples:".into(), at)?;
            }
        }
        Ok(())
    }

    fn row(&mut self, text: &str, at: Position) -> Result<(), String> {
        if !self.has_body && self.heading != Some(Heading::Examples) {
            return Err("a table belongs under a step or under `Examples:`".into());
        }
        let (row, cells) = plain_row(text).ok_or("a row begins and ends with |")?;
        let width = *self.width.get_or_insert(cells);
        if cells != width {
            return Err(format!("this row has {cells} cells, and the first row has {width}"));
        }
        self.has_body = true;
        self.push(row, at)
    }

    fn block(&mut self) -> Option<&mut Block> {
        self.sections.last_mut().and_then(|it| it.scenarios.last_mut().or(it.background.as_mut()))
    }

    fn push(&mut self, line: String, at: Position) -> Result<(), String> {
        match self.block() {
            Some(block) if block.lines.len() < MAX_BLOCK_LINES => block.lines.push((line, at)),
            _ => return Err(format!("a scenario has at most {MAX_BLOCK_LINES} lines")),
        }
        Ok(())
    }
}

/// A row with no comment behind it, in which a backslash that escapes nothing is doubled; and its number of cells.
fn plain_row(text: &str) -> Option<(String, usize)> {
    let (mut row, mut bars, mut end) = (String::new(), 0, 0);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        row.push(character);
        match character {
            '\\' => row.push(characters.next_if(|it| "\\|n".contains(*it)).unwrap_or('\\')),
            '|' => (bars, end) = (bars + 1, row.len()),
            _ => {}
        }
    }
    let behind = row.split_off(end);
    (bars > 1 && (behind.is_empty() || behind.trim_start().starts_with('#')))
        .then(|| (row, bars - 1))
}

/// Whether a line that would pass for description was meant as a heading or a step.
fn is_mistyped(text: &str, word: &str, rest: &str, in_block: bool) -> bool {
    let within = |slips, text: &str, known: &str| {
        text.len() < 40
            && strsim::damerau_levenshtein(&text.to_lowercase(), &known.to_lowercase()) <= slips
    };
    let like_heading = HEADINGS.iter().any(|(known, _)| match text.split_once(':') {
        Some((head, _)) => {
            within(known.len() / 4, head, known) && !PROSE.contains(&&*head.to_lowercase())
        }
        None => text.eq_ignore_ascii_case(known) || (word == *known && word == "Scenario"),
    });
    let like_keyword = STEP_KEYWORDS[..5].iter().any(|known| within(1, word, known))
        && !PROSE.contains(&&*word.to_lowercase());
    let is_step = |text: &str| vocabulary::parse(&squeezed(text), &[]).is_ok();
    // A list pasted from a word processor has a bullet or number before each step.
    let unlisted = text
        .trim_start_matches(|c: char| !c.is_alphabetic())
        .split_once(' ')
        .map_or("", |(_, rest)| rest);
    let run_together = STEP_KEYWORDS.iter().filter_map(|known| text.strip_prefix(known));
    like_heading
        || (in_block && (like_keyword || is_step(text)))
        || is_step(rest)
        || is_step(unlisted)
        || run_together.into_iter().any(is_step)
}
