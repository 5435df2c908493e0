//! Gherkin's keywords in other languages than English.

use super::typography::plain;
use std::cmp::Reverse;

const TABLE: &str = include_str!("languages.txt");
const HEADINGS: [&str; 6] =
    ["Feature", "Rule", "Background", "Examples", "Scenario", "Scenario Outline"];
const STEPS: [&str; 5] = ["Given", "When", "Then", "And", "But"];

/// A language's keywords, each with its English one. English keywords are understood in all.
#[derive(Debug, Default)]
pub(super) struct Language {
    headings: Vec<(String, &'static str)>,
    /// The longest first.
    steps: Vec<(String, &'static str)>,
}

/// The code in a line such as `# language: de`.
pub(super) fn declared(line: &str) -> Option<&str> {
    let rest = line.trim().strip_prefix('#')?.trim_start().strip_prefix("language")?;
    let code = rest.trim_start().strip_prefix(':')?.trim();
    (!code.is_empty() && code.chars().all(|c| c.is_ascii_alphabetic() || "-_".contains(c)))
        .then_some(code)
}

impl Language {
    pub fn named(code: &str) -> Result<Self, String> {
        if code.eq_ignore_ascii_case("en") {
            return Ok(Self::default());
        }
        let mut rows = TABLE.lines().filter_map(|line| line.split_once(';'));
        let (_, row) = rows.find(|(name, _)| name.eq_ignore_ascii_case(code)).ok_or_else(|| {
            format!("Gherkin has no language {code:?}; its codes are such as de, fr and zh-CN")
        })?;
        let mut language = Self::default();
        for (words, english) in row.split(';').zip(HEADINGS.into_iter().chain(STEPS)) {
            let is_step = STEPS.contains(&english);
            let known = if is_step { &mut language.steps } else { &mut language.headings };
            for word in words.split('|') {
                let word: String = word.replace('_', " ").chars().filter_map(plain).collect();
                match known.iter_mut().find(|(other, _)| *other == word) {
                    // A word for two kinds of step says no more than that the steps go on.
                    Some(twin) if is_step && twin.1 != english => twin.1 = "And",
                    _ => known.push((word, english)),
                }
            }
        }
        language.steps.sort_by_key(|(word, _)| Reverse(word.len()));
        Ok(language)
    }

    /// The English for the word before a heading's colon.
    pub fn heading(&self, word: &str) -> Option<&'static str> {
        let word = word.to_lowercase();
        self.headings.iter().find(|(own, _)| own.to_lowercase() == word).map(|(_, it)| *it)
    }

    /// The English for the keyword that `line` begins with, and the rest of the line.
    pub fn step<'a>(&self, line: &'a str) -> Option<(&'static str, &'a str)> {
        let find = |is_same: fn(&str, &str) -> bool| {
            self.steps.iter().find_map(|(own, english)| {
                let (start, rest) = line.split_at_checked(own.len())?;
                is_same(start, own).then_some((*english, rest))
            })
        };
        find(|one, other| one == other)
            .or_else(|| find(|one, other| one.to_lowercase() == other.to_lowercase()))
    }
}
