//! A sentence to the geometry of its picture.

use super::nesting::{Nest, Nested, Port};
use super::spacing::{self, Stretch};
use super::text::{estimate_width, reads_right_to_left};
use super::{ArcShape, Layout, LayoutOptions, Side, TextBox, TextRole, TokenShape, WordShape};
use crate::corpus::{Sentence, Token};

/// A line's height and its baseline's distance from its middle, in ems.
const LINE: f64 = 1.4;
const BASELINE: f64 = 0.35;
/// In ems of the label size.
const PORT_WIDTH: f64 = 0.62;
const LABEL_PADDING: f64 = 0.3;
const LABEL_CLEARANCE: f64 = 0.6;
const CORNER: f64 = 0.9;
const ARROW_LENGTH: f64 = 0.6;
const ARROW_HALF_WIDTH: f64 = 0.28;
const BRACKET_DEPTH: f64 = 0.4;

/// Lays out `sentence` with its arcs above the words, estimating the widths of text. A
/// `second` tree over the same words goes below them. Words with no head get no arc.
///
/// An arc is one level higher than those inside it, however long it is, and words move apart
/// until no label touches another label or the leg of an arc.
///
/// ```
/// use regraft::corpus::Sentence;
/// use regraft::draw::{LayoutOptions, layout};
///
/// let mut sentence = Sentence::from_forms(["Birds", "sing"]);
/// sentence.words[0].head = Some(2);
/// let picture = layout(&sentence, None, &LayoutOptions::default());
/// assert_eq!((picture.words.len(), picture.arcs.len()), (2, 1));
/// ```
pub fn layout(sentence: &Sentence, second: Option<&Sentence>, options: &LayoutOptions) -> Layout {
    let estimate = |text: &str, role| estimate_width(text) * options.size_of(role);
    layout_measured(sentence, second, options, &estimate)
}

/// As [`layout`], with `measure` giving the width in pixels of each piece of text.
pub fn layout_measured(
    sentence: &Sentence,
    second: Option<&Sentence>,
    options: &LayoutOptions,
    measure: &dyn Fn(&str, TextRole) -> f64,
) -> Layout {
    let count = sentence.words.len();
    let differs = |index: usize| {
        let (word, other) = (&sentence.words[index], second.map(|s| s.words.get(index)));
        other.is_some_and(|o| o.is_none_or(|o| (o.head, &o.deprel) != (word.head, &word.deprel)))
    };
    let above = Nest::new(sentence, count, |_| true);
    let shown = |index| !options.only_differences || differs(index);
    let below = second.map_or_else(Nest::default, |tree| Nest::new(tree, count, shown));
    let tokens: Vec<Token> = sentence.tokens().filter(|t| t.first < t.last).collect();

    let mut canvas = Canvas {
        options,
        measure,
        rtl: options.rtl.unwrap_or_else(|| reads_right_to_left(sentence)),
        columns: Vec::new(),
        middles: Vec::new(),
        width: 0.0,
    };
    let top = options.margin + canvas.height_of(&above);
    let (mut words, mut bottom) = canvas.words(sentence, second, top);
    canvas.spread(&words, &tokens, [&above, &below]);
    for (word, shape) in words.iter_mut().enumerate() {
        shape.width = canvas.columns[word];
        let tags = shape.tag.iter_mut().chain(&mut shape.second_tag);
        for text in tags.chain([&mut shape.form]) {
            text.x = canvas.x(word, 0.0);
        }
    }
    let tokens: Vec<_> = tokens.iter().map(|t| canvas.token(t, bottom)).collect();
    if let Some(token) = tokens.first() {
        bottom = token.form.y + token.form.height / 2.0;
    }
    let mut arcs = Vec::new();
    for (nest, side, edge) in [(&above, Side::Above, top), (&below, Side::Below, bottom)] {
        let shape = |arc: &Nested| canvas.arc(arc, side, edge, differs(arc.dependent - 1));
        arcs.extend(nest.arcs.iter().map(shape));
    }
    Layout {
        width: canvas.width,
        height: bottom + canvas.height_of(&below) + options.margin,
        rtl: canvas.rtl,
        words,
        arcs,
        tokens,
    }
}

struct Canvas<'a> {
    options: &'a LayoutOptions,
    measure: &'a dyn Fn(&str, TextRole) -> f64,
    rtl: bool,
    /// The width and middle of each word's column, in reading order and without the margin.
    columns: Vec<f64>,
    middles: Vec<f64>,
    width: f64,
}

impl Canvas<'_> {
    fn ems(&self, ems: f64) -> f64 {
        ems * self.options.label_size
    }

    fn line(&self, role: TextRole) -> f64 {
        LINE * self.options.size_of(role)
    }

    /// How far from the words an arc of this level runs.
    fn rise(&self, level: usize) -> f64 {
        let step = self.options.level_height.max(self.ems(LINE + 0.1));
        level as f64 * step
    }

    fn height_of(&self, nest: &Nest) -> f64 {
        match nest.levels {
            0 => 0.0,
            levels => self.rise(levels) + self.line(TextRole::Label) / 2.0,
        }
    }

    /// The place `offset` pixels after the middle of a word, in reading order.
    fn x(&self, word: usize, offset: f64) -> f64 {
        let x = self.options.margin + self.middles[word] + offset;
        if self.rtl { self.width - x } else { x }
    }

    fn port_x(&self, port: Port) -> f64 {
        self.x(port.word, port.offset * self.ems(PORT_WIDTH))
    }

    fn text_width(&self, text: &str, role: TextRole) -> f64 {
        let padding = if role == TextRole::Label {
            LABEL_PADDING
        } else {
            0.0
        };
        (self.measure)(text, role).max(0.0) + 2.0 * self.ems(padding)
    }

    fn text(&self, text: &str, role: TextRole, x: f64, y: f64) -> TextBox {
        TextBox {
            text: text.to_owned(),
            x,
            y,
            width: self.text_width(text, role),
            height: self.line(role),
            baseline: y + BASELINE * self.options.size_of(role),
        }
    }

    /// The words and tags from `top` down, not yet spread out, and where they end.
    fn words(
        &self,
        first: &Sentence,
        second: Option<&Sentence>,
        top: f64,
    ) -> (Vec<WordShape>, f64) {
        let tags_top = top + self.line(TextRole::Word);
        let mut rows = 0;
        let mut tag = |text: Option<&String>, row: u8| {
            let text = text.filter(|_| self.options.tags)?;
            rows = rows.max(row);
            let y = tags_top + (f64::from(row) - 0.5) * self.line(TextRole::Tag);
            Some(self.text(text, TextRole::Tag, 0.0, y))
        };
        let mut shapes = Vec::new();
        for (index, word) in first.words.iter().enumerate() {
            let other = second.and_then(|tree| tree.words.get(index)?.upos.as_ref());
            shapes.push(WordShape {
                word: index + 1,
                width: 0.0,
                form: self.text(&word.form, TextRole::Word, 0.0, (top + tags_top) / 2.0),
                tag: tag(word.upos.as_ref(), 1),
                second_tag: tag(other.filter(|&o| Some(o) != word.upos.as_ref()), 2),
            });
        }
        (
            shapes,
            tags_top + f64::from(rows) * self.line(TextRole::Tag),
        )
    }

    /// Gives each word a column, and moves the columns apart until every label fits.
    fn spread(&mut self, words: &[WordShape], tokens: &[Token], nests: [&Nest; 2]) {
        let widest = |word: &WordShape| {
            let tags = word.tag.iter().chain(&word.second_tag);
            tags.fold(word.form.width, |width, tag| width.max(tag.width))
        };
        let mut columns: Vec<f64> = words.iter().map(widest).collect();
        let mut stretches = Vec::new();
        let port = self.ems(PORT_WIDTH);
        for nest in nests {
            for (column, &ports) in columns.iter_mut().zip(&nest.ports) {
                *column = column.max(ports as f64 * port);
            }
            for arc in &nest.arcs {
                let [from, to] = arc.clear;
                let label = self.text_width(arc.label, TextRole::Label);
                if arc.head == 0 {
                    let column = &mut columns[to.word];
                    *column = column.max(label + 2.0 * to.offset.abs() * port);
                } else {
                    let length = label + 2.0 * self.ems(LABEL_CLEARANCE);
                    stretches.push(Stretch {
                        from: from.word,
                        to: to.word,
                        length: length + (from.offset - to.offset) * port,
                    });
                }
            }
        }
        for token in tokens {
            let width = self.text_width(token.form, TextRole::Token);
            spacing::widen(&mut columns[token.first - 1..token.last], width);
        }
        self.middles = spacing::middles(&columns, self.options.word_gap.max(0.0), stretches);
        let last = self.middles.last().zip(columns.last());
        let end = last.map_or(0.0, |(middle, width)| middle + width / 2.0);
        self.width = end + 2.0 * self.options.margin;
        self.columns = columns;
    }

    fn token(&self, token: &Token, top: f64) -> TokenShape {
        let (first, last) = (token.first - 1, token.last - 1);
        let start = self.x(first, -self.columns[first] / 2.0);
        let end = self.x(last, self.columns[last] / 2.0);
        let bottom = top + self.ems(BRACKET_DEPTH);
        let y = bottom + self.line(TextRole::Token) / 2.0;
        TokenShape {
            first: token.first,
            last: token.last,
            path: format!("M{start:.1} {top:.1}V{bottom:.1}H{end:.1}V{top:.1}"),
            form: self.text(token.form, TextRole::Token, (start + end) / 2.0, y),
        }
    }

    /// An arc that stands on the words' `edge`: two legs, and a level run with round corners.
    fn arc(&self, arc: &Nested, side: Side, edge: f64, differs: bool) -> ArcShape {
        let outward = if side == Side::Above { -1.0 } else { 1.0 };
        let y = edge + outward * self.rise(arc.level);
        let [mut head_x, mut tip_x] = arc.ends.map(|port| self.port_x(port));
        if arc.head > arc.dependent {
            (head_x, tip_x) = (tip_x, head_x);
        }
        let neck = edge + outward * self.ems(ARROW_LENGTH);
        let path = if arc.head == 0 {
            format!("M{tip_x:.1} {y:.1}V{neck:.1}")
        } else {
            let radius = self.ems(CORNER).min((tip_x - head_x).abs() / 2.0);
            let turn = radius.copysign(tip_x - head_x);
            let (shoulder, start, end) = (y - outward * radius, head_x + turn, tip_x - turn);
            format!(
                "M{head_x:.1} {edge:.1}V{shoulder:.1}Q{head_x:.1} {y:.1} {start:.1} {y:.1}\
                 H{end:.1}Q{tip_x:.1} {y:.1} {tip_x:.1} {shoulder:.1}V{neck:.1}"
            )
        };
        let [left, right] = [-1.0, 1.0].map(|sign| tip_x + sign * self.ems(ARROW_HALF_WIDTH));
        let label_x = (self.port_x(arc.clear[0]) + self.port_x(arc.clear[1])) / 2.0;
        ArcShape {
            head: arc.head,
            dependent: arc.dependent,
            side,
            level: arc.level,
            differs,
            head_x,
            tip_x,
            tip_y: edge,
            path,
            arrow: format!("M{tip_x:.1} {edge:.1}L{left:.1} {neck:.1}H{right:.1}Z"),
            label: self.text(arc.label, TextRole::Label, label_x, y),
        }
    }
}
