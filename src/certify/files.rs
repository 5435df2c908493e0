//! The replays and captures that go beside a report.

use super::options::Options;
use mcspec_reports::{Evidence, Finding, OutDir, slug};
use sha2::{Digest, Sha256};

/// The most lines of a replay that the report shows. A longer one is only in its file.
const SHOWN_LINES: usize = 200;

pub(super) struct Files<'a> {
    pub options: &'a Options,
    pub out: &'a mut OutDir,
}

pub(super) fn lines_of(feature: &str) -> Vec<String> {
    let is_short = feature.lines().count() <= SHOWN_LINES;
    feature.lines().filter(|_| is_short).map(String::from).collect()
}

fn digest(text: &str) -> String {
    hex::encode(&Sha256::digest(text)[..4])
}

impl Files<'_> {
    /// Saves the feature file of `finding`. The source of the evidence is that file.
    pub fn example(
        &mut self,
        finding: &Finding,
        role: &str,
        feature: &str,
    ) -> Result<Evidence, String> {
        let (source, replay) =
            self.save(&format!("{role}-{}", finding.name), Some(role), feature)?;
        Ok(Evidence {
            source,
            replay: Some(replay),
            gherkin: lines_of(feature),
            ..Evidence::default()
        })
    }

    /// The command that runs `feature`, which is saved, or else the scenario called `id`.
    pub fn replay(
        &mut self,
        role: Option<&str>,
        id: &str,
        feature: Option<&str>,
    ) -> Result<String, String> {
        if let Some(feature) = feature {
            return Ok(self.save(role.unwrap_or("codec"), role, feature)?.1);
        }
        let files = self.options.features.iter();
        let files = files.flat_map(|path| ["--features".into(), path.display().to_string()]);
        let selection: Vec<_> = files.chain(["--name".into(), id.into()]).collect();
        Ok(self.options.replay(role, &selection))
    }

    /// Returns the name of the file, and the command that runs it.
    fn save(
        &mut self,
        stem: &str,
        role: Option<&str>,
        feature: &str,
    ) -> Result<(String, String), String> {
        let name = format!("replays/{stem}-{}.feature", digest(feature));
        self.out.attach(&name, feature.as_bytes()).map_err(|error| error.to_string())?;
        let selection = ["--features".into(), self.out.path().join(&name).display().to_string()];
        Ok((name, self.options.replay(role, &selection)))
    }

    /// Saves a capture under a name that is safe, short, and the same in every run. Returns that.
    pub fn capture(
        &mut self,
        title: &str,
        bytes: std::io::Result<Vec<u8>>,
    ) -> Result<String, String> {
        let stem: String = slug(title).chars().take(80).collect();
        let name = format!("captures/{stem}-{}.pcapng", digest(title));
        self.out
            .attach(&name, &bytes.map_err(|it| it.to_string())?)
            .map_err(|it| it.to_string())?;
        Ok(name)
    }
}
