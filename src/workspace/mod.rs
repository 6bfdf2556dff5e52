//! Annotate and adapt: sentences to correct, the corrections, and a model that follows them.
//!
//! A [`Workspace`] holds the sentences and every change to them, and needs no model. A [`Coach`]
//! reads a workspace and does the slow work, so the two can live on different threads.
//!
//! ```
//! use regraft::corpus::{Edit, Sentence};
//! use regraft::workspace::{Batch, Command, Purpose, Workspace};
//!
//! let mut workspace = Workspace::new("Birds");
//! let batch = Batch::of(&[Sentence::from_forms(["Birds", "sing"])])?;
//! let item = workspace.add(&batch, Purpose::Pool)?;
//!
//! let edit = Edit::Head { word: 1, head: 2 };
//! workspace.run(&Command::Edit { item, edit })?;
//! workspace.run(&Command::ApproveChecked { item })?;
//! assert_eq!(workspace.training_set()[0].words[0].head, Some(2));
//!
//! workspace.undo();
//! assert!(workspace.training_set().is_empty());
//! # Ok::<(), regraft::workspace::WorkspaceError>(())
//! ```

mod answers;
mod batch;
mod coach;
mod command;
mod curve;
mod effect;
mod error;
mod exam;
mod excerpt;
mod file;
mod finding;
mod gain;
mod history;
mod item;
mod merge;
mod packed;
mod parsing;
mod pins;
mod queue;
mod rehearsal;
mod review;
mod select;
mod state;
mod view;
mod vocabulary;
mod work;

pub use batch::{Batch, Purpose};
pub use coach::Coach;
pub use command::{Command, Outcome};
pub use curve::{Accuracy, Basis, Curve, CurveView, Point};
pub use effect::{Effect, Shift};
pub use error::WorkspaceError;
pub use excerpt::Excerpt;
pub use file::{LoadError, Loader, Page};
pub use finding::{Field, Found, Hit, Query, Replaced};
pub use gain::{Gain, Lead};
pub use item::{ItemId, Status};
pub use merge::MergeReport;
pub use parsing::{Moved, Proposal};
pub use queue::Order;
pub use rehearsal::Rehearsal;
pub use review::{Change, Review};
pub use state::{Title, Workspace};
pub use view::{Card, RivalTree, Row, Shelf, Summary};
pub use vocabulary::{Suggestion, Vocabulary};
