//! Message sequence charts, as text and as SVG.

use crate::tame;
use crate::text::shorten;
use askama::Template;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A message sequence chart.
#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct Chart {
    /// The lifelines, from left to right.
    pub actors: Vec<String>,
    /// What happens, from top to bottom.
    pub arrows: Vec<Arrow>,
}

/// A message, or a note where `from` and `to` are the same.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Arrow {
    /// When.
    pub time: String,
    /// The position of the sender among the actors.
    pub from: usize,
    /// The position of the receiver.
    pub to: usize,
    /// What.
    pub label: String,
    /// How it is drawn.
    pub style: Style,
}

/// How an arrow is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Style {
    /// As usual.
    Plain,
    /// It did not arrive.
    Lost,
    /// This is what is wrong.
    Offending,
}

const COLUMN: usize = 12;

impl Chart {
    /// Adds an arrow, and its actors if they are new.
    pub fn add(
        &mut self,
        time: impl ToString,
        from: &str,
        to: &str,
        label: impl Into<String>,
        style: Style,
    ) {
        let [from, to] = [from, to].map(|name| self.actor(name));
        self.arrows.push(Arrow { time: time.to_string(), from, to, label: label.into(), style });
    }

    /// The position of an actor, which is added on the right if it is new.
    pub fn actor(&mut self, name: &str) -> usize {
        self.actors.iter().position(|known| known == name).unwrap_or_else(|| {
            self.actors.push(name.into());
            self.actors.len() - 1
        })
    }

    /// The chart for a terminal: lifelines on the left, labels on the right.
    pub fn text(&self) -> Vec<String> {
        let margin = self.arrows.iter().map(|arrow| arrow.time.len()).max().unwrap_or(0);
        let names =
            self.actors.iter().map(|name| format!("{:COLUMN$}", shorten(&tame(name), COLUMN - 1)));
        let heading = format!("{:margin$}  {}", "", names.collect::<String>().trim_end());
        let rows = self.arrows.iter().map(|arrow| {
            let width = self.actors.len().saturating_sub(1) * COLUMN + 1;
            let mut line: Vec<char> =
                (0..width).map(|x| if x % COLUMN == 0 { '|' } else { ' ' }).collect();
            let (from, to) = (arrow.from * COLUMN, arrow.to * COLUMN);
            if from == to {
                line[from] = '*';
            } else {
                let (stroke, forward, back) = match arrow.style {
                    Style::Plain => ('-', '>', '<'),
                    Style::Lost => ('.', 'x', 'x'),
                    Style::Offending => ('=', '>', '<'),
                };
                line[from.min(to) + 1..from.max(to)].fill(stroke);
                if from < to { line[to - 1] = forward } else { line[to + 1] = back }
            }
            let mark = if arrow.style == Style::Offending { "!!" } else { "  " };
            format!(
                "{:>margin$}  {} {mark} {}",
                arrow.time,
                String::from_iter(line),
                tame(&arrow.label)
            )
        });
        [heading].into_iter().chain(rows).collect()
    }

    /// The chart as an `svg` element that needs no style sheet.
    pub fn svg(&self) -> String {
        const LEFT: usize = 130;
        const STEP: usize = 30;
        let gap = (760 / self.actors.len().max(1)).clamp(120, 260);
        let x = |actor: usize| LEFT + actor * gap;
        let width = x(self.actors.len().saturating_sub(1)) + 110;
        let rows = self.arrows.iter().enumerate().map(|(index, arrow)| {
            let (from, to, y) = (x(arrow.from), x(arrow.to), 58 + index * STEP);
            let label = shorten(&arrow.label, (width - 80) / 7);
            let half = label.chars().count() * 7 / 2;
            let centre = from.midpoint(to).min(width - half - 2).max(half + 72);
            let barb = if from < to { to - 8 } else { to + 8 };
            let colour = if arrow.style == Style::Offending { "#b3261e" } else { "#24303c" };
            Row { arrow, label, from, to, barb, centre, y, colour }
        });
        let actors =
            self.actors.iter().enumerate().map(|(index, name)| (x(index), shorten(name, gap / 8)));
        let svg = Svg {
            width,
            height: 48 + self.arrows.len() * STEP,
            actors: actors.collect(),
            rows: rows.collect(),
        };
        svg.render().expect("the template only formats")
    }
}

struct Row<'a> {
    arrow: &'a Arrow,
    label: String,
    from: usize,
    to: usize,
    barb: usize,
    centre: usize,
    y: usize,
    colour: &'static str,
}

#[derive(Template)]
#[template(path = "chart.svg", escape = "html")]
struct Svg<'a> {
    width: usize,
    height: usize,
    actors: Vec<(usize, String)>,
    rows: Vec<Row<'a>>,
}
