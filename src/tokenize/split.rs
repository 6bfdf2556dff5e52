//! The words inside one written token.

use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

use super::characters::is_separator;

/// The most words in one token.
const MOST_WORDS: usize = 12;

/// A token taken apart.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Split {
    /// The folded words.
    pub words: Vec<String>,
    /// True for a multiword token (`don't`), false for tokens that only lack a space (`alot`).
    pub multiword: bool,
}

impl Split {
    /// The forms of the words, in the writer's own characters where they spell out the token.
    /// `None` if this split cannot be applied to it.
    pub fn forms(&self, written: &str, folded: &str) -> Option<Vec<String>> {
        let is_form = |word: &String| !word.is_empty() && !word.contains(is_separator);
        if !(2..=MOST_WORDS).contains(&self.words.len())
            || !self.words.iter().all(is_form)
            || written.contains(' ')
        {
            return None;
        }
        if self.words.concat() == folded && written.chars().count() == folded.chars().count() {
            return self.cut(written);
        }
        let mut forms = self.words.clone();
        if written.starts_with(char::is_uppercase) {
            let mut rest = self.words[0].chars();
            forms[0] = rest.next()?.to_uppercase().chain(rest).collect();
        }
        self.multiword.then_some(forms)
    }

    /// Cuts `written` into pieces as long as the words, unless that would break a grapheme.
    fn cut(&self, written: &str) -> Option<Vec<String>> {
        let mut graphemes = written.graphemes(true);
        let take = |word: &String| {
            let (mut form, mut left) = (String::new(), word.chars().count());
            while left > 0 {
                let grapheme = graphemes.next()?;
                left = left.checked_sub(grapheme.chars().count())?;
                form.push_str(grapheme);
            }
            Some(form)
        };
        self.words.iter().map(take).collect()
    }
}
