//! The flags that select scenarios, whatever their protocol.

use super::options::Options;
use cucumber::gherkin::tagexpr::TagOperation;
use cucumber::tag::Ext as _;
use mcspec_model::{Listed, Role};

/// The longest tag expression. Its parser recurses.
const MAX_EXPRESSION: usize = 500;

/// The tag of the scenarios that are drawn at the sizes of service.
pub(super) const SERVICE: &str = "service";

/// The group and name of a role's random sequences.
pub(super) fn random_title(role: &str) -> (String, String) {
    (format!("{role}/Property-based tests"), "random sequences".into())
}

pub(super) trait Selectable {
    /// Its group and name.
    fn title(&self) -> (String, String);
    /// Those written, and one for each optional feature that it needs.
    fn tags(&self) -> Vec<String>;
    /// The clauses of the rules that the reference needs in it.
    fn clauses(&self) -> Vec<&'static str>;

    fn id(&self) -> String {
        let (group, name) = self.title();
        format!("{group}/{name}")
    }

    fn tries(&self, wanted: &str) -> bool {
        let tags = self.tags();
        let mut tagged = tags.iter().filter_map(|tag| tag.strip_prefix("clause-"));
        tagged.any(|it| is_under(it, wanted))
            || self.clauses().iter().any(|it| is_under(it, wanted))
    }
}

/// Whether `clause` is `parent` or one of its subclauses.
pub(super) fn is_under(clause: &str, parent: &str) -> bool {
    clause.strip_prefix(parent).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// Whether the options select each item. A filter that matches nothing is an error.
pub(super) fn select(all: &[&dyn Selectable], options: &Options) -> Result<Vec<bool>, String> {
    let ids: Vec<_> = all.iter().map(|it| it.id()).collect();
    let mut kept: Vec<_> = (0..all.len()).collect();
    let named = |name: &String, index: usize| match ids.contains(name) {
        true => ids[index] == *name,
        false => ids[index].to_lowercase().contains(&name.to_lowercase()),
    };
    keep_any(&mut kept, "--name", &options.name, named)?;
    keep_any(&mut kept, "--clause", &options.clause, |clause, index| all[index].tries(clause))?;
    if let Some(text) = &options.tags {
        let expression = tag_expression(text)?;
        keep_any(&mut kept, "--tags", std::slice::from_ref(text), |_, index| {
            expression.eval(all[index].tags().iter())
        })?;
    }
    if let Some((part, parts)) = options.shard {
        kept = kept.into_iter().skip(part - 1).step_by(parts).collect();
    }
    if kept.is_empty() {
        let role = options.role.map(Role::sentence).or(options.role_name());
        return Err(format!(
            "no scenario is selected{}",
            role.map_or(String::new(), |it| format!(" for the {it}"))
        ));
    }
    Ok((0..all.len()).map(|it| kept.binary_search(&it).is_ok()).collect())
}

fn keep_any(
    kept: &mut Vec<usize>,
    flag: &str,
    values: &[String],
    fits: impl Fn(&String, usize) -> bool,
) -> Result<(), String> {
    if let Some(useless) = values.iter().find(|value| !kept.iter().any(|&it| fits(value, it))) {
        return Err(format!("{flag} {useless:?} matches no scenario; --list shows them"));
    }
    kept.retain(|&it| values.is_empty() || values.iter().any(|value| fits(value, it)));
    Ok(())
}

/// A single tag may leave out its `@`.
fn tag_expression(text: &str) -> Result<TagOperation, String> {
    let marked = if text.contains('@') { text.trim().into() } else { format!("@{text}") };
    let parsed = (text.len() <= MAX_EXPRESSION).then(|| marked.parse().ok()).flatten();
    let form = "a tag expression such as \"@a and not (@b or @c)\"";
    parsed.ok_or(format!("--tags takes {form}, of at most {MAX_EXPRESSION} characters"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn not_binds_tightest_and_or_loosest() {
        let holds = |text: &str, tags: &[&str]| tag_expression(text).unwrap().eval(tags);
        assert!(holds("@a or @b and @c", &["a"]));
        assert!(holds("@b and @c or @a", &["a"]));
        assert!(!holds("(@a or @b) and @c", &["a"]));
        assert!(!holds("not @a and @b", &[]));
        assert!(holds("not (@a and @b)", &["a"]));
        assert!(holds("clause-10.2.1", &["clause-10.2.1"]));
        assert!(tag_expression("@a and").is_err());
    }
}
