//! One section of the results page.

use regraft::draw::{Chart, chart_svg};

use crate::verdict::Verdict;

/// What a paper says, and what was measured here.
pub struct Claim {
    /// Author, year and section.
    pub paper: &'static str,
    /// The claim with its figures, in our words.
    pub says: &'static str,
    /// Our figures.
    pub measured: String,
    pub verdict: Verdict,
}

/// Markdown and its plots, built from the top down.
pub struct Section {
    pub markdown: String,
    /// Each plot's path from the page, and its SVG.
    pub plots: Vec<(String, String)>,
}

impl Section {
    pub fn new(title: &str) -> Self {
        Self {
            markdown: format!("## {title}\n\n"),
            plots: Vec::new(),
        }
    }

    pub fn heading(&mut self, title: &str) -> &mut Self {
        self.text(&format!("### {title}"))
    }

    /// A paragraph. It says what was run; what came out belongs in a [`Claim`] or a table.
    pub fn text(&mut self, text: &str) -> &mut Self {
        self.markdown += &format!("{text}\n\n");
        self
    }

    pub fn table(
        &mut self,
        header: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> &mut Self {
        let line = |cells: Vec<&str>| format!("| {} |", cells.join(" | "));
        let mut lines = vec![
            line(header.iter().map(AsRef::as_ref).collect()),
            line(vec!["---"; header.len()]),
        ];
        for mut row in rows {
            row.resize(header.len(), "–".into());
            lines.push(line(row.iter().map(String::as_str).collect()));
        }
        self.text(&lines.join("\n"))
    }

    pub fn claims(&mut self, claims: impl IntoIterator<Item = Claim>) -> &mut Self {
        let row = |claim: Claim| {
            let says = format!("{} ({})", claim.says, claim.paper);
            vec![says, claim.measured, claim.verdict.to_string()]
        };
        let rows = claims.into_iter().map(row);
        self.table(&["The paper", "Measured here", "Verdict"], rows)
    }

    /// Panels in one picture, `results/NAME.svg`, with `caption` under them.
    pub fn plot(&mut self, name: &str, caption: &str, charts: &[Chart]) -> &mut Self {
        let file = format!("results/{name}.svg");
        self.text(&format!("![{caption}]({file})"));
        self.plots.push((file, chart_svg(charts, caption)));
        self
    }
}
