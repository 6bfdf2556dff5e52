//! The properties of one word that a template can name. Saved models depend on their meaning.

macro_rules! attributes {
    ($($name:ident $code:literal $phrase:literal,)*) => {
        /// A property of a word. Its value is the hash of a string.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Attribute { $(#[doc = $phrase] $name,)* }

        impl Attribute {
            /// Each attribute, its code in templates, and its phrase, where `{}` is the value.
            pub(super) const ALL: &[(Self, &str, &str)] = &[$((Self::$name, $code, $phrase),)*];
        }
    };
}

attributes! {
    Word "w" "is {}",
    Shape "shape" "has the shape {}",
    Prefix1 "p1" "begins with {}",
    Prefix2 "p2" "begins with {}",
    Prefix3 "p3" "begins with {}",
    Prefix4 "p4" "begins with {}",
    Suffix1 "s1" "ends in {}",
    Suffix2 "s2" "ends in {}",
    Suffix3 "s3" "ends in {}",
    Suffix4 "s4" "ends in {}",
    Suffix5 "s5" "ends in {}",
    Casing "case" "is {}",
    Possible "can" "was seen in training as {}",
    Usual "usual" "is most often {}",
    Stem "stem" "is an ending added to a word that is most often {}",
    Fine "x" "is {}",
    Tag "t" "is {}",
    RunnerUp "r" "could also be {}",
    Closed "c" "is {}",
    Lead "lead" "is in a phrase that follows {}",
    BeforeLead "pre" "is in a phrase that starts two words after {}",
    Trail "trail" "is in a phrase followed by {}",
    PhraseStart "first" "is in a phrase that begins with {}",
    Clause "clause" "is in a clause that follows {}",
    VerbBefore "pv" "has {} as the nearest verb before it",
    VerbWordBefore "pvw" "has {} as the nearest verb before it",
    VerbAhead "nv" "has {} as the next verb or break",
    VerbsBefore "verbs" "has {} before it",
    Ending "end" "is in a sentence that ends with {}",
    Domain "dom" "is in the new kind of text",
}

impl Attribute {
    pub(super) const COUNT: usize = Self::ALL.len();

    pub(super) fn from_code(code: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .find(|entry| entry.1 == code)
            .map(|entry| entry.0)
    }

    pub(super) fn phrase(self) -> &'static str {
        Self::ALL[self as usize].2
    }
}
