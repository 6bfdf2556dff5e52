//! The geometry of one row of words, with their arcs.

use std::ops::Range;

use super::nesting::{Nest, Nested, Port};
use super::spacing::{self, Stretch};
use super::{ArcShape, Layout, LayoutOptions, Side, TextBox, TextRole, TokenShape, WordShape};
use crate::corpus::{Sentence, Token, Word};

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
/// The most letters of a head that are set beside the label of a far arc.
const NAME_LENGTH: usize = 10;

/// What every row of a picture is made from.
pub(super) struct Sheet<'a> {
    pub sentence: &'a Sentence,
    pub second: Option<&'a Sentence>,
    pub options: &'a LayoutOptions,
    pub measure: &'a dyn Fn(&str, TextRole) -> f64,
    pub rtl: bool,
}

impl Sheet<'_> {
    /// The words with the indices `span`, from `top` down, in a picture at least `width` wide.
    pub fn row(&self, span: Range<usize>, top: f64, width: f64) -> Layout {
        let (sentence, options, skipped) = (self.sentence, self.options, span.start);
        let differs = |index: usize| {
            let (word, other) = (
                &sentence.words[index],
                self.second.map(|s| s.words.get(index)),
            );
            other
                .is_some_and(|o| o.is_none_or(|o| (o.head, &o.deprel) != (word.head, &word.deprel)))
        };
        let above = self.nest(sentence, &span, &options.notes, &|_| true);
        let shown = |index| !options.only_differences || differs(index);
        let below =
            (self.second).map_or_else(Nest::default, |tree| self.nest(tree, &span, &[], &shown));
        let within = |t: &Token| t.first < t.last && skipped < t.first && t.last <= span.end;
        let tokens: Vec<Token> = sentence.tokens().filter(within).collect();

        let mut canvas = Canvas {
            options,
            measure: self.measure,
            rtl: self.rtl,
            skipped,
            columns: Vec::new(),
            middles: Vec::new(),
            width,
        };
        let top = top + options.margin + canvas.height_of(&above);
        let (mut words, mut bottom) = canvas.words(&sentence.words[span], self.second, top);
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
            rtl: self.rtl,
            rows: vec![skipped + 1],
            words,
            arcs,
            tokens,
        }
    }

    /// The arcs of `tree` into the words of `span` for which `shown(index)` holds.
    fn nest<'t>(
        &self,
        tree: &'t Sentence,
        span: &Range<usize>,
        notes: &[String],
        shown: &dyn Fn(usize) -> bool,
    ) -> Nest<'t> {
        let words = &self.sentence.words;
        let arc = |index: usize| {
            let word = tree.words.get(index).filter(|_| shown(index))?;
            let head = (word.head).filter(|&head| head <= words.len() && head != index + 1)?;
            let mut note = notes.get(index).cloned().unwrap_or_default();
            let from = head.checked_sub(1).filter(|from| span.contains(from));
            if head > 0 && from.is_none() {
                let arrow = if head <= span.start { '↑' } else { '↓' };
                let mut letters = words[head - 1].form.chars();
                let name = String::from_iter(letters.by_ref().take(NAME_LENGTH));
                let cut = letters.next().map_or("", |_| "…");
                note = format!("{note} {arrow}{name}{cut}").trim_start().to_owned();
            }
            let ends = [from.unwrap_or(index), index].map(|end| end - span.start);
            let label = word.deprel.as_deref().unwrap_or_default();
            Some(Nested::new(head, index + 1, ends, label, note))
        };
        Nest::new(span.clone().filter_map(arc).collect(), span.len())
    }
}

struct Canvas<'a> {
    options: &'a LayoutOptions,
    measure: &'a dyn Fn(&str, TextRole) -> f64,
    rtl: bool,
    /// How many words of the sentence come before the row.
    skipped: usize,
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

    fn label_width(&self, arc: &Nested) -> f64 {
        self.text_width(
            format!("{} {}", arc.label, arc.note).trim(),
            TextRole::Label,
        )
    }

    fn text(&self, text: &str, role: TextRole, x: f64, y: f64) -> TextBox {
        TextBox {
            text: text.to_owned(),
            x,
            y,
            width: self.text_width(text, role),
            size: self.options.size_of(role),
            height: self.line(role),
            baseline: y + BASELINE * self.options.size_of(role),
        }
    }

    /// The words and tags from `top` down, not yet spread out, and where they end.
    fn words(&self, first: &[Word], second: Option<&Sentence>, top: f64) -> (Vec<WordShape>, f64) {
        let tags_top = top + self.line(TextRole::Word);
        let mut rows = 0;
        let mut tag = |text: Option<&String>, row: u8| {
            let text = text.filter(|_| self.options.tags)?;
            rows = rows.max(row);
            let y = tags_top + (f64::from(row) - 0.5) * self.line(TextRole::Tag);
            Some(self.text(text, TextRole::Tag, 0.0, y))
        };
        let mut shapes = Vec::new();
        for (index, word) in (self.skipped..).zip(first) {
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
                let label = self.label_width(arc);
                if arc.is_straight() {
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
            spacing::widen(
                &mut columns[token.first - 1 - self.skipped..token.last - self.skipped],
                width,
            );
        }
        self.middles = spacing::middles(&columns, self.options.word_gap.max(0.0), stretches);
        let last = self.middles.last().zip(columns.last());
        let end = last.map_or(0.0, |(middle, width)| middle + width / 2.0);
        self.width = self.width.max(end + 2.0 * self.options.margin);
        self.columns = columns;
    }

    fn token(&self, token: &Token, top: f64) -> TokenShape {
        let (first, last) = (
            token.first - 1 - self.skipped,
            token.last - 1 - self.skipped,
        );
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
        let path = if arc.is_straight() {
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
            label: TextBox {
                width: self.label_width(arc),
                ..self.text(arc.label, TextRole::Label, label_x, y)
            },
            note: arc.note.clone(),
            far: arc.head > 0 && arc.is_straight(),
        }
    }
}
