//! Exercises for a class, and what the class hands in.
//!
//! ```
//! use regraft::corpus::read_conllu;
//! use regraft::teach::Exercise;
//!
//! let conllu = "1\tBirds\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tsing\t_\tVERB\t_\t_\t0\troot\t_\t_\n";
//! let answers = read_conllu(conllu)?.sentences;
//! let exercise = Exercise::from_link(&Exercise::new("Birds", &answers, false)?.to_link())?;
//! assert_eq!(exercise.mark(0, &answers[0])?.tally.heads, 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod class;
mod exercise;
mod report;
mod sharing;

pub use class::Class;
pub use exercise::{Exercise, MOST_SENTENCES, Mark};
pub use report::{ClassReport, SharedMistake, Student, Voted};

use crate::corpus::{EditError, ReadError};
use crate::workspace::WorkspaceError;

/// Why an exercise cannot be made, opened or marked.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TeachError {
    /// It has no sentences, or too many.
    #[error("an exercise must have 1 to {MOST_SENTENCES} sentences")]
    Size,
    /// The sentence with this number, counting from 1, lacks a head or a label.
    #[error("sentence {0} has no complete tree to mark against")]
    NoAnswer(usize),
    /// An attempt is for a sentence that the exercise lacks.
    #[error("that tree is for other words than the exercise has")]
    OtherWords,
    /// The exercise was shared without its answers.
    #[error("this copy of the exercise has no answers; use the file that its maker saved")]
    Withheld,
    /// A link's code cannot be read.
    #[error("the link is cut short or damaged; ask for it again, or for the exercise as a file")]
    DamagedLink,
    /// A link's code has a later format.
    #[error("the link was made by a newer Regraft")]
    NewerLink,
    /// Nobody has finished a tree.
    #[error("there is no finished tree yet")]
    NoTrees,
    /// A file is not CoNLL-U.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// An edit is refused.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// The trees do not fit in a workspace.
    #[error(transparent)]
    Workspace(#[from] WorkspaceError),
}
