//! How a word or a lemma uses capitals.

use serde::{Deserialize, Serialize};

use crate::corpus::plain;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) enum Casing {
    /// No capital, as in `dog` or `42`.
    #[default]
    Lower,
    /// `Paris`, `I`.
    Initial,
    /// `NASA`.
    Upper,
    /// `iPhone`. A lemma of this kind takes its capitals from the word.
    Mixed,
}

impl Casing {
    pub(super) const ALL: [Self; 4] = [Self::Lower, Self::Initial, Self::Upper, Self::Mixed];

    pub(super) fn of(text: &str) -> Self {
        if text
            .bytes()
            .all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase())
        {
            return Self::Lower;
        }
        match text.chars().filter(|letter| letter.is_uppercase()).count() {
            0 => Self::Lower,
            1 if text.starts_with(char::is_uppercase) => Self::Initial,
            _ if text.contains(char::is_lowercase) => Self::Mixed,
            _ => Self::Upper,
        }
    }

    /// Gives capitals to `lemma`, which has none and belongs to the word `form`.
    pub(super) fn apply(self, lemma: String, form: &str) -> String {
        if self == Self::Lower {
            return lemma;
        }
        let (form, mut cased) = (plain(form), String::with_capacity(lemma.len()));
        let mut written = form.chars();
        for (at, letter) in lemma.chars().enumerate() {
            let capital = written
                .next()
                .filter(|written| written.is_uppercase() && written.to_lowercase().eq([letter]));
            let is_raised = self == Self::Upper || self == Self::Initial && at == 0;
            match capital {
                Some(capital) if is_raised || self == Self::Mixed => cased.push(capital),
                _ if is_raised => cased.extend(letter.to_uppercase()),
                _ => cased.push(letter),
            }
        }
        cased
    }
}
