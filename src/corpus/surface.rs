//! A sentence as written: its tokens, their spacing, and its comments.

use super::{Sentence, Word};

/// A written token: a multiword token, or a word that is in none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    /// The number of its first word, counting from 1.
    pub first: usize,
    /// The number of its last word.
    pub last: usize,
    /// The characters as written.
    pub form: &'a str,
    /// Whether a space follows.
    pub space_after: bool,
}

impl Word {
    /// Adds or removes `SpaceAfter=No`, and keeps the rest of MISC.
    pub fn set_space_after(&mut self, space: bool) {
        if space != self.space_after() {
            self.take_spacing();
            self.add_misc((!space).then(|| "SpaceAfter=No".to_owned()));
        }
    }

    pub(crate) fn misc_items(&self) -> impl Iterator<Item = &str> {
        self.misc.iter().flat_map(|misc| misc.split('|'))
    }

    /// Sets one item of MISC, and keeps the rest.
    pub fn set_misc(&mut self, key: &str, value: &str) {
        let others = self
            .misc_items()
            .filter(|item| key_of(item) != key)
            .map(String::from);
        let items: Vec<_> = others.chain([format!("{key}={value}")]).collect();
        self.misc = Some(items.join("|"));
    }

    /// Removes and returns the items of MISC that are about the space after the token.
    pub(super) fn take_spacing(&mut self) -> Option<String> {
        let misc = self.misc.take()?;
        let is_spacing = |item: &&str| matches!(key_of(item), "SpaceAfter" | "SpacesAfter");
        let (spacing, rest): (Vec<_>, Vec<_>) = misc.split('|').partition(is_spacing);
        let join = |items: Vec<&str>| (!items.is_empty()).then(|| items.join("|"));
        self.misc = join(rest);
        join(spacing)
    }

    /// Appends those of `items` whose keys MISC does not have yet.
    pub(super) fn add_misc(&mut self, items: Option<String>) {
        for item in items.iter().flat_map(|items| items.split('|')) {
            match &mut self.misc {
                Some(misc) if misc.split('|').any(|old| key_of(old) == key_of(item)) => {}
                Some(misc) => misc.extend(["|", item]),
                None => self.misc = Some(item.to_owned()),
            }
        }
    }
}

pub(crate) fn key_of(item: &str) -> &str {
    item.split_once('=').map_or(item, |(key, _)| key)
}

impl Sentence {
    /// The written tokens, in order.
    pub fn tokens(&self) -> impl Iterator<Item = Token<'_>> {
        let mut ranges = self.multiwords.iter().peekable();
        let mut first = 1;
        std::iter::from_fn(move || {
            let word = self.words.get(first - 1)?;
            let (last, row) = match ranges.next_if(|range| range.first <= first) {
                Some(range) => (range.last.clamp(first, self.words.len()), &range.token),
                None => (first, word),
            };
            Some(Token {
                first: std::mem::replace(&mut first, last + 1),
                last,
                form: &row.form,
                space_after: row.space_after(),
            })
        })
    }

    /// The row of each written token, in order.
    pub(crate) fn token_rows(&mut self) -> Vec<&mut Word> {
        let (mut rows, mut covered) = (Vec::with_capacity(self.words.len()), 0);
        let mut ranges = self.multiwords.iter_mut().peekable();
        for (number, word) in (1..).zip(&mut self.words) {
            if let Some(range) = ranges.next_if(|range| range.first <= number) {
                covered = range.last;
                rows.push(&mut range.token);
            } else if number > covered {
                rows.push(word);
            }
        }
        rows
    }

    /// `newdoc` or `newpar`, for each such comment.
    pub(crate) fn openings(&self) -> impl Iterator<Item = &str> {
        self.comments.iter().filter_map(|line| opening(line))
    }

    /// Makes this the first sentence of a document called `name`, unless it already starts a
    /// document that has a name.
    pub fn start_document(&mut self, name: &str) {
        if self.comment("newdoc id").is_none() {
            self.comments.retain(|line| opening(line) != Some("newdoc"));
            self.set_comment("newdoc id", name);
            self.comments.rotate_right(1);
        }
    }

    /// Makes this the last sentence of a document, after which UD allows no `SpaceAfter=No`.
    /// A token that has offsets says the same with an empty `SpacesAfter`.
    pub fn end_document(&mut self) {
        if let Some(last) = self.token_rows().pop().filter(|last| !last.space_after()) {
            last.set_space_after(true);
            if last.misc_items().any(|item| key_of(item) == "TokenRange") {
                last.set_misc("SpacesAfter", "");
            }
        }
    }

    /// The text that the tokens spell. The `# text` comment is [`comment("text")`](Self::comment).
    pub fn text(&self) -> String {
        let mut text = String::new();
        for token in self.tokens() {
            text.push_str(token.form);
            if token.space_after && token.last < self.words.len() {
                text.push(' ');
            }
        }
        text
    }

    /// Whether there is a `# text` comment that the tokens spell, however wide its spaces.
    pub(crate) fn text_comment_fits(&self) -> bool {
        let fits = |text: &str| text.split_whitespace().eq(self.text().split_whitespace());
        self.comment("text").is_some_and(fits)
    }

    /// The value of the first comment of the form `# key = value`.
    pub fn comment(&self, key: &str) -> Option<&str> {
        self.comments.iter().find_map(|line| value_of(line, key))
    }

    /// Sets `# key = value`: in place if there is such a comment, or else after the others.
    pub fn set_comment(&mut self, key: &str, value: &str) {
        let line = format!("# {key} = {}", value.replace(['\n', '\r'], " "));
        let mut comments = self.comments.iter_mut();
        match comments.find(|old| value_of(old, key).is_some()) {
            Some(old) => *old = line,
            None => self.comments.push(line),
        }
    }

    /// Removes every comment of the form `# key = value`.
    pub fn remove_comment(&mut self, key: &str) {
        self.comments.retain(|line| value_of(line, key).is_none());
    }
}

/// `newdoc` or `newpar`, if the comment is one of those.
pub(crate) fn opening(comment: &str) -> Option<&str> {
    let key = comment.trim_start_matches('#').split_whitespace().next();
    key.filter(|key| matches!(*key, "newdoc" | "newpar"))
}

pub(crate) fn value_of<'a>(comment: &'a str, key: &str) -> Option<&'a str> {
    let rest = comment.strip_prefix('#')?.trim_start().strip_prefix(key)?;
    Some(rest.trim_start().strip_prefix('=')?.trim())
}
