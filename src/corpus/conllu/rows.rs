//! The rows of one sentence to a [`Sentence`], with every fault in their order and heads.

use super::columns::COLUMNS;
use super::id::{Id, number};
use crate::corpus::error::excerpt;
use crate::corpus::{Cause, EmptyNode, Multiword, ReadError, Sentence, Word};
use crate::sort::StableSort;

/// A sentence as far as it could be read.
#[derive(Debug, Default)]
pub(super) struct Block {
    pub(super) sentence: Sentence,
    /// The line of each row, in the order of [`Sentence::rows`] when there is no error.
    pub(super) row_lines: Vec<usize>,
    pub(super) word_lines: Vec<usize>,
    pub(super) first_line: usize,
    pub(super) errors: Vec<ReadError>,
    /// Its lines as they came, if the parser keeps them.
    pub(super) source: String,
    /// How far the IDs have strayed, so that one missing row is one error.
    last_word_id: usize,
    range_lines: Vec<usize>,
}

impl Block {
    pub(super) fn push_row(&mut self, line: usize, columns: [String; COLUMNS]) {
        let [id, form, lemma, upos, xpos, feats, head, deprel, deps, misc] = columns;
        let given = |column: String| Some(column).filter(|c| c != "_" && !c.is_empty());
        let head = given(head).and_then(|head| {
            let parsed = number(&head);
            if parsed.is_none() {
                self.errors.push(Cause::BadHead(excerpt(&head)).at(line));
            }
            parsed
        });
        if form.is_empty() {
            self.errors.push(Cause::EmptyForm.at(line));
        }
        let word = Word {
            form,
            lemma: given(lemma),
            upos: given(upos),
            xpos: given(xpos),
            feats: given(feats),
            head,
            deprel: given(deprel),
            deps: given(deps),
            misc: given(misc),
        };
        self.row_lines.push(line);
        let placed = match Id::parse(&id) {
            Some(Id::Word(id)) => self.push_word(line, id, word),
            Some(Id::Range(first, last)) => self.push_range(line, first, last, word),
            Some(Id::Empty(after, index)) => self.push_empty_node(after, index, word),
            None => {
                self.push_unreadable(line, &id);
                Err(Cause::BadId(excerpt(&id)))
            }
        };
        self.errors.extend(placed.err().map(|cause| cause.at(line)));
    }

    /// Holds the place of a row that starts with `id` and could not be read.
    pub(super) fn push_unreadable(&mut self, line: usize, id: &str) {
        if id.len() == 1 || !id.contains(['-', '.']) {
            self.last_word_id += 1;
            self.word_lines.push(line);
            self.sentence.words.push(Word::default());
        }
    }

    /// Names the cause if the first row goes on from a sentence of `words` words.
    pub(super) fn blame_blank_line(&mut self, words: usize) {
        let next = (words + 1).to_string();
        if let Some(error) = self.errors.first_mut()
            && error.line == self.first_line
            && matches!(&error.cause, Cause::OutOfOrder { found, .. } if *found == next)
        {
            error.cause = Cause::BlankRow;
        }
    }

    fn push_word(&mut self, line: usize, id: usize, word: Word) -> Result<(), Cause> {
        self.sentence.words.push(word);
        self.word_lines.push(line);
        let expected = std::mem::replace(&mut self.last_word_id, id) + 1;
        match id == expected || id == self.sentence.words.len() {
            true => Ok(()),
            false => Err(out_of_order(Id::Word(id), Id::Word(expected))),
        }
    }

    fn push_range(
        &mut self,
        line: usize,
        first: usize,
        last: usize,
        token: Word,
    ) -> Result<(), Cause> {
        let previous = self.sentence.multiwords.last();
        let why = if last < first {
            "runs backwards"
        } else if previous.is_some_and(|previous| previous.last >= first) {
            "overlaps the range before it"
        } else if first != self.last_word_id + 1 {
            "must stand just before its first word"
        } else {
            let multiword = Multiword { first, last, token };
            self.sentence.multiwords.push(multiword);
            self.range_lines.push(line);
            return Ok(());
        };
        Err(Cause::BadRange { first, last, why })
    }

    fn push_empty_node(&mut self, after: usize, index: usize, node: Word) -> Result<(), Cause> {
        let word = self.last_word_id;
        let nodes = &mut self.sentence.empty_nodes;
        let earlier = nodes.iter().rev().take_while(|n| n.after == word).count();
        let expected = match self.sentence.multiwords.last() {
            Some(range) if range.first > word => Id::Word(word + 1),
            _ => Id::Empty(word, earlier + 1),
        };
        nodes.push(EmptyNode { after: word, node });
        match Id::Empty(after, index) {
            found if found == expected => Ok(()),
            found => Err(out_of_order(found, expected)),
        }
    }

    /// Adds the errors that only the whole sentence shows, and puts all in order.
    pub(super) fn close(&mut self) {
        let words = self.sentence.words.len();
        if words == 0 && self.errors.is_empty() {
            self.errors.push(Cause::NoWords.at(self.first_line));
        }
        for (range, &line) in self.sentence.multiwords.iter().zip(&self.range_lines) {
            if range.last > words.max(self.last_word_id) {
                let (first, last, why) = (range.first, range.last, "ends after the last word");
                self.errors
                    .push(Cause::BadRange { first, last, why }.at(line));
            }
        }
        let misnumbered = |error: &ReadError| matches!(error.cause, Cause::OutOfOrder { .. });
        if !self.errors.iter().any(misnumbered) {
            for fault in self.sentence.tree_faults() {
                if fault.is_fatal() {
                    let line = self.word_lines[fault.word() - 1];
                    self.errors.push(Cause::Tree(fault).at(line));
                }
            }
        }
        self.errors.stable_sort_by_key(|error| error.line);
    }
}

fn out_of_order(found: Id, expected: Id) -> Cause {
    Cause::OutOfOrder {
        found: found.to_string(),
        expected: expected.to_string(),
    }
}
