//! Trees as an SVG file that needs no style sheet, font file or script.

use super::{Layout, LayoutOptions, TextBox, TextRole, layout};
use crate::corpus::Sentence;

pub(super) const PAPER: &str = "#ffffff";
pub(super) const INK: &str = "#1c2128";
const ARC: &str = "#3d5a8a";
pub(super) const MUTED: &str = "#5b6470";
pub(super) const FONTS: &str = "Helvetica, Arial, 'Noto Sans', sans-serif";

/// Draws the sentences one under another. Each arc is a group with the attributes
/// `data-head`, `data-dependent` and `data-label`, and each text has the class `word`, `tag` or
/// `label`.
pub fn svg(sentences: &[Sentence]) -> String {
    let options = LayoutOptions::default();
    let mut body = String::new();
    let (mut width, mut height) = (1.0_f64, 0.0);
    for sentence in sentences {
        let picture = layout(sentence, None, &options);
        body += &format!("<g transform=\"translate(0 {height})\">\n");
        body += &format!("<title>{}</title>\n", escape(&sentence.text()));
        body += &shapes(&picture, &options);
        body += "</g>\n";
        width = width.max(picture.width.ceil());
        height += picture.height.ceil();
    }
    let height = height.max(1.0);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{FONTS}\" text-anchor=\"middle\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"{PAPER}\"/>\n{body}</svg>\n"
    )
}

fn shapes(picture: &Layout, options: &LayoutOptions) -> String {
    let text = |text: &TextBox, role, colour: &str| {
        let (x, y, size) = (text.x, text.baseline, options.size_of(role));
        // Without this, a mark at the end of a right-to-left word jumps to its start.
        let rtl = text.text.contains(super::text::is_rtl);
        let direction = if rtl { " direction=\"rtl\"" } else { "" };
        let class = match role {
            TextRole::Word => "word",
            TextRole::Label => "label",
            _ => "tag",
        };
        format!(
            "<text class=\"{class}\" x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size}\" fill=\"{colour}\"{direction}>{}</text>",
            escape(&text.text)
        )
    };
    let line = |path: &str, colour: &str| {
        format!("<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"1.3\"/>")
    };
    let mut rows = Vec::new();
    for word in &picture.words {
        rows.push(text(&word.form, TextRole::Word, INK));
        rows.extend(word.tag.iter().map(|tag| text(tag, TextRole::Tag, MUTED)));
    }
    for token in &picture.tokens {
        rows.push(line(&token.path, MUTED) + &text(&token.form, TextRole::Token, MUTED));
    }
    for arc in &picture.arcs {
        let label = &arc.label;
        let mut group = format!(
            "<g data-head=\"{}\" data-dependent=\"{}\" data-label=\"{}\">{}<path d=\"{}\" fill=\"{ARC}\"/>",
            arc.head,
            arc.dependent,
            escape(&label.text),
            line(&arc.path, ARC),
            arc.arrow
        );
        if !label.text.is_empty() {
            let (width, height) = (label.width, label.height);
            let (x, y) = (label.x - width / 2.0, label.y - height / 2.0);
            group += &format!(
                "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" fill=\"{PAPER}\"/>{}",
                text(label, TextRole::Label, ARC)
            );
        }
        rows.push(group + "</g>");
    }
    rows.join("\n") + "\n"
}

/// Also replaces the characters that XML forbids.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(c),
        }
    }
    escaped
}
