//! Trees for LaTeX's `tikz-dependency` package.

use super::latex::Escaper;
use super::{Layout, LayoutOptions, WordShape, layout};
use crate::corpus::Sentence;

/// The height of one level of arcs, in ex.
const LEVEL: f64 = 3.5;
/// The space between words that no label pushes apart.
const LEAST_GAP_EMS: f64 = 0.3;

/// One `dependency` environment for each sentence, to paste into a document that loads
/// `tikz-dependency`. Heights and spacing come from `layout`.
pub fn tikz(sentences: &[Sentence]) -> String {
    let options = LayoutOptions::default();
    let drawn = sentences
        .iter()
        .filter(|sentence| !sentence.words.is_empty());
    drawn
        .map(|sentence| environment(&layout(sentence, None, &options), &options))
        .collect()
}

fn environment(picture: &Layout, options: &LayoutOptions) -> String {
    let mut words: Vec<&WordShape> = picture.words.iter().collect();
    if picture.rtl {
        words.reverse();
    }
    let column = |word| {
        if picture.rtl {
            words.len() + 1 - word
        } else {
            word
        }
    };
    let mut latex = Escaper::default();
    let mut forms = latex.escape(&words[0].form.text);
    for pair in words.windows(2) {
        let gap = pair[1].form.x - pair[0].form.x - (pair[0].width + pair[1].width) / 2.0;
        let ems = (gap - options.word_gap).max(0.0) / options.word_size + LEAST_GAP_EMS;
        forms += &format!(" \\&[{ems:.1}em] {}", latex.escape(&pair[1].form.text));
    }
    let mut out = format!("\\begin{{dependency}}\n  \\begin{{deptext}}\n    {forms} \\\\\n");
    if words.iter().any(|word| word.tag.is_some()) {
        let tag = |word: &&WordShape| {
            let text = word.tag.as_ref().map_or("", |tag| &tag.text);
            format!("{{\\scriptsize {}}}", latex.escape(text))
        };
        let tags: Vec<String> = words.iter().map(tag).collect();
        out += &format!("    {} \\\\\n", tags.join(" \\& "));
    }
    out += "  \\end{deptext}\n";
    for arc in &picture.arcs {
        let (dependent, label) = (column(arc.dependent), latex.escape(&arc.label.text));
        let height = format!("[edge height={:.1}ex]", LEVEL * arc.level as f64);
        out += &match arc.head {
            0 => format!("  \\deproot{height}{{{dependent}}}{{{label}}}\n"),
            head => format!(
                "  \\depedge{height}{{{}}}{{{dependent}}}{{{label}}}\n",
                column(head)
            ),
        };
    }
    latex.advice() + &out + "\\end{dependency}\n\n"
}
