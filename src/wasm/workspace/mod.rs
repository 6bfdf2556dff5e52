//! Workspaces for the Adapt view. The page holds the workspace; its worker holds the coach.

mod coach;
mod intake;
mod search;
mod state;

pub(super) use state::Workspace;
