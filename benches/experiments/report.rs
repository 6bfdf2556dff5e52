//! One page of results.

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
    /// Its claims in brief, for the overview.
    pub overview: Vec<Vec<String>>,
    pub title: String,
    /// The name and the text of each file that lies beside it.
    pub files: Vec<(String, String)>,
}

impl Section {
    pub fn new(title: &str) -> Self {
        Self {
            markdown: format!("# {title}\n\n"),
            overview: Vec::new(),
            title: title.to_owned(),
            files: Vec::new(),
        }
    }

    pub fn heading(&mut self, title: &str) -> &mut Self {
        self.text(&format!("## {title}"))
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
        let mut rows = Vec::new();
        for Claim {
            paper,
            says,
            measured,
            verdict,
        } in claims
        {
            let Verdict {
                word,
                grounds,
                effect,
            } = verdict;
            let effect = effect.unwrap_or_else(|| measured.clone());
            self.overview
                .push(vec![says.into(), format!("**{word}**"), effect]);
            rows.push(vec![
                format!("{says} ({paper})"),
                measured,
                format!("**{word}**: {grounds}"),
            ]);
        }
        self.table(&["The paper", "Measured here", "Verdict"], rows)
    }

    /// Panels in one picture, `NAME.svg`, with `caption` under them.
    pub fn plot(&mut self, name: &str, caption: &str, charts: &[Chart]) -> &mut Self {
        let file = format!("{name}.svg");
        self.text(&format!("![{caption}]({file})"));
        self.files.push((file, chart_svg(charts, caption)));
        self
    }
}
