//! The words inside one written token.

use serde::{Deserialize, Deserializer, Serialize, de};
use unicode_segmentation::UnicodeSegmentation;

use super::characters::is_separator;
use crate::corpus::plain;
use crate::tokenize::model::keys::key_of;

/// The most words in one token.
const MOST_WORDS: usize = 12;
/// The longest such word, in bytes.
const LONGEST_WORD: usize = 200;

/// A token taken apart.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Split {
    /// The folded words.
    #[serde(deserialize_with = "bounded")]
    pub words: Vec<String>,
    /// True for a multiword token (`don't`), false for tokens that only lack a space (`alot`).
    pub multiword: bool,
}

fn is_bounded(words: &[String]) -> bool {
    (2..=MOST_WORDS).contains(&words.len()) && words.iter().all(|word| word.len() <= LONGEST_WORD)
}

fn bounded<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    let words = Some(Vec::deserialize(deserializer)?).filter(|words| is_bounded(words));
    words.ok_or_else(|| de::Error::custom("a multiword token has an impossible size"))
}

impl Split {
    /// `None` for a single word, and for more than any real token holds.
    pub fn new(words: Vec<String>, multiword: bool) -> Option<Self> {
        is_bounded(&words).then_some(Self { words, multiword })
    }

    /// The forms of the words, in the writer's own characters where they spell out the token.
    /// `None` if this split cannot be applied to it.
    pub fn forms(&self, written: &str, folded: &str) -> Option<Vec<String>> {
        let is_form = |word: &String| !word.is_empty() && !word.contains(is_separator);
        if self.words.len() > MOST_WORDS || !self.words.iter().all(is_form) || written.contains(' ')
        {
            return None;
        }
        // Keys do not tell digits apart, so a split of `80s` is also offered for `90s`.
        let joined = self.words.concat();
        if key_of(&joined) == key_of(folded)
            && plain(written).chars().count() == joined.chars().count()
        {
            return self.cut(written);
        }
        let digits = |text: &str| text.bytes().filter(u8::is_ascii_digit).collect::<Vec<_>>();
        if !self.multiword || digits(&joined) != digits(folded) {
            return None;
        }
        let mut forms = self.words.clone();
        if written.starts_with(char::is_uppercase) {
            let mut rest = self.words[0].chars();
            forms[0] = rest.next()?.to_uppercase().chain(rest).collect();
        }
        Some(forms)
    }

    /// Cuts `written` into pieces as long as the words, unless that would break a grapheme.
    fn cut(&self, written: &str) -> Option<Vec<String>> {
        let mut graphemes = written.graphemes(true);
        let take = |word: &String| {
            let (mut form, mut left) = (String::new(), word.chars().count());
            while left > 0 {
                let grapheme = graphemes.next()?;
                left = left.checked_sub(plain(grapheme).chars().count())?;
                form.push_str(grapheme);
            }
            Some(form)
        };
        self.words.iter().map(take).collect()
    }
}
