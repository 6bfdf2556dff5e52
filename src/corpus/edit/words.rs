//! Edits of words and multiword tokens.

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::{Draft, EditError};
use crate::corpus::{Multiword, UNKNOWN_LABEL, Word};

/// UD's tag for a part of speech that is not known.
const UNKNOWN_TAG: &str = "X";

impl Draft {
    pub(super) fn set_form(&mut self, word: usize, form: &str) -> Result<(), EditError> {
        self.word(word)?;
        let form = clean_form(form)?;
        let spelled = self
            .token_of(word)
            .filter(|&token| self.is_spelled_out(token));
        respell(self.word(word)?, form);
        if let Some(token) = spelled {
            let range = &self.sentence.multiwords[token];
            let form = token_form(self.spelling(range.first, range.last))?;
            self.sentence.multiwords[token].token.form = form;
        }
        Ok(())
    }

    pub(super) fn split_word(
        &mut self,
        word: usize,
        parts: &[String],
        multiword: bool,
    ) -> Result<(), EditError> {
        let old = self.word(word)?.clone();
        let parts: Vec<String> = parts
            .iter()
            .map(|p| clean_form(p))
            .collect::<Result<_, _>>()?;
        if parts.len() < 2 {
            return Err(EditError::TooFewWords);
        }
        if !is_nfc(&parts.iter().flat_map(|part| part.nfc()).collect::<String>()) {
            return Err(EditError::InsideLetter);
        }
        let (added, last) = (parts.len() - 1, word + parts.len() - 1);
        let in_token = self.token_of(word).is_some();
        let spaces = spaces_between(&old.form, &parts).filter(|_| !multiword);
        let shift = |from| move |old| Some(if old < from { old } else { old + added });
        self.renumber(shift(word + 1), shift(word), &[]);

        let mut parts = parts.into_iter();
        respell(self.word(word)?, parts.next().unwrap_or_default());
        let new_words = parts.map(|form| Word {
            upos: old.upos.as_ref().map(|_| UNKNOWN_TAG.into()),
            deprel: old.head.map(|_| UNKNOWN_LABEL.into()),
            ..Word::new(form)
        });
        self.sentence.words.splice(word..word, new_words);
        for part in word + 1..=last {
            self.guess(part, old.head.map(|_| word));
        }
        let words = &mut self.sentence.words[word - 1..last];
        match spaces {
            _ if in_token => {}
            Some(spaces) => {
                let spacing = words[0].take_spacing();
                words[added].add_misc(spacing);
                words
                    .iter_mut()
                    .zip(spaces)
                    .for_each(|(part, space)| part.set_space_after(space));
            }
            None => self.add_token(word, last, old.form, word)?,
        }
        Ok(())
    }

    pub(super) fn merge_words(&mut self, word: usize) -> Result<(), EditError> {
        let next = word.saturating_add(1);
        let mut first = self.word(word)?.clone();
        let mut second = self.word(next).map_err(|_| EditError::NoNextWord)?.clone();
        let token = self.token_of(word);
        if token != self.token_of(next) {
            self.refuse_token(word)?;
            self.refuse_token(next)?;
        }
        let gap = if token.is_none() && first.space_after() {
            " "
        } else {
            ""
        };
        let mut form = [&first.form, gap, &second.form].concat();
        first.take_spacing();
        let mut spacing = second.take_spacing();
        let ranges = &mut self.sentence.multiwords;
        if let Some(token) = token.filter(|&t| (ranges[t].first, ranges[t].last) == (word, next)) {
            let token = ranges.remove(token).token;
            (form, spacing) = (token.form, token.misc);
        }
        let second_leads = self.sentence.dominates(next, word)
            || (!self.sentence.dominates(word, next) && second.head == Some(0));
        let (mut merged, other) = if second_leads {
            (second, first)
        } else {
            (first, second)
        };
        respell(&mut merged, form);
        merged.add_misc(other.misc);
        merged.add_misc(spacing);

        self.sentence.words[word - 1] = merged;
        let shift = |old| Some(if old <= word { old } else { old - 1 });
        self.renumber(shift, shift, &[]);
        self.sentence.words.remove(word);
        Ok(())
    }

    pub(super) fn group(&mut self, first: usize, last: usize) -> Result<(), EditError> {
        self.word(first)?;
        self.word(last)?;
        if last <= first {
            return Err(EditError::TooFewWords);
        }
        (first..=last).try_for_each(|word| self.refuse_token(word))?;
        self.add_token(first, last, self.spelling(first, last), last)
    }

    pub(super) fn ungroup(&mut self, word: usize) -> Result<(), EditError> {
        self.word(word)?;
        let token = self.token_of(word).ok_or(EditError::NoToken)?;
        let spelled = self.is_spelled_out(token);
        let range = self.sentence.multiwords.remove(token);
        for word in range.first..range.last {
            self.word(word)?.set_space_after(!spelled);
        }
        self.word(range.last)?.add_misc(range.token.misc);
        Ok(())
    }

    /// The index of the multiword token that holds `word`.
    pub(super) fn token_of(&self, word: usize) -> Option<usize> {
        let mut ranges = self.sentence.multiwords.iter();
        ranges.position(|range| (range.first..=range.last).contains(&word))
    }

    pub(super) fn refuse_token(&self, word: usize) -> Result<(), EditError> {
        let form = |token: usize| self.sentence.multiwords[token].token.form.clone();
        self.token_of(word)
            .map_or(Ok(()), |token| Err(EditError::InsideToken(form(token))))
    }

    fn spelling(&self, first: usize, last: usize) -> String {
        let words = self.sentence.words[first - 1..last].iter();
        words.map(|word| word.form.as_str()).collect()
    }

    /// True of `do` + `n't`, and false of `de` + `el` for `del`.
    fn is_spelled_out(&self, token: usize) -> bool {
        let range = &self.sentence.multiwords[token];
        self.spelling(range.first, range.last) == range.token.form
    }

    /// The token takes over the spacing of the word `spaced`; its words have none of their own.
    fn add_token(
        &mut self,
        first: usize,
        last: usize,
        form: String,
        spaced: usize,
    ) -> Result<(), EditError> {
        let mut token = Word::new(token_form(form)?);
        token.misc = self.word(spaced)?.take_spacing();
        for word in first..=last {
            self.word(word)?.take_spacing();
        }
        let ranges = &mut self.sentence.multiwords;
        let place = ranges.partition_point(|range| range.first < first);
        ranges.insert(place, Multiword { first, last, token });
        Ok(())
    }
}

fn clean_form(typed: &str) -> Result<String, EditError> {
    let form = typed.split_whitespace().collect::<Vec<_>>().join(" ");
    match form.is_empty() || typed.trim().contains(char::is_control) {
        true => Err(EditError::BadForm),
        false => Ok(form),
    }
}

fn token_form(form: String) -> Result<String, EditError> {
    match form.contains(char::is_whitespace) {
        true => Err(EditError::SpaceInToken),
        false => Ok(form),
    }
}

/// Changes a form, and a lemma that only repeated it.
fn respell(word: &mut Word, form: String) {
    if word.lemma.as_ref() == Some(&word.form) {
        word.lemma = Some(form.clone());
    }
    word.form = form;
}

/// Whether a space follows each part but the last, if the parts spell `form`.
fn spaces_between(form: &str, parts: &[String]) -> Option<Vec<bool>> {
    let mut rest = form;
    let mut spaces = Vec::new();
    for part in parts {
        let after = rest.strip_prefix(part.as_str())?;
        rest = after.trim_start();
        spaces.push(rest.len() < after.len());
    }
    spaces.pop();
    rest.is_empty().then_some(spaces)
}
