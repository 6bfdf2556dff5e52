//! The time and peak memory of the command line. Memory is read from /proc, so it needs Linux.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use crate::Outcome;
use crate::data::path;

const HEADING: &str = "| Command | Seconds | Peak memory |\n|---|--:|--:|";

pub fn print_parsing(regraft: &Path) -> Outcome {
    println!("{HEADING}");
    let text = std::fs::read(path("en_ewt-test")?)?;
    let file = Path::new("target/bench-input.conllu");
    for copies in [4, 40] {
        std::fs::write(file, text.repeat(copies))?;
        row(
            &format!("`parse`, `en_ewt-test` {copies} times over"),
            Command::new(regraft).arg("parse").arg(file),
        )?;
    }
    Ok(std::fs::remove_file(file)?)
}

pub fn print_training(regraft: &Path) -> Outcome {
    println!("{HEADING}");
    let mut train = Command::new(regraft);
    train
        .args(["train", "--runs", "4", "-o", "target/bench.regraft"])
        .arg(path("en_ewt-train")?);
    row("`train --runs 4`, `en_ewt-train`", &mut train)
}

fn row(name: &str, command: &mut Command) -> Outcome {
    let start = Instant::now();
    let mut child = command.stdout(Stdio::null()).spawn()?;
    let mut peak = None;
    let status = loop {
        peak = peak_kilobytes(child.id()).or(peak);
        match child.try_wait()? {
            Some(status) => break status,
            None => std::thread::sleep(Duration::from_millis(20)),
        }
    };
    if !status.success() {
        return Err(format!("{name} failed").into());
    }
    let peak = peak.map_or("not known".into(), |kilobytes| {
        format!("{} MB", kilobytes / 1024)
    });
    println!("| {name} | {:.1} | {peak} |", start.elapsed().as_secs_f64());
    Ok(())
}

fn peak_kilobytes(process: u32) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    line.split_whitespace().next()?.parse().ok()
}
