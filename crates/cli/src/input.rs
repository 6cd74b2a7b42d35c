//! From arguments to a compiler.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use bowyer_token_compiler::{Compiler, limits};

use crate::args::{Input, Output, Reading};

const STDIN: &str = "<stdin>";

impl Input {
    pub(crate) fn compiler(&self) -> Result<Compiler, String> {
        let mut compiler = (self.reading.compiler(&[])?)
            .standalone(self.standalone)
            // With nothing that could use the sources, they are all that can be meant.
            .all_sources(self.all_sources || self.files.is_empty())
            .prefix(self.prefix.clone().unwrap_or_default());
        if let Some(px_per_rem) = self.px_to_rem {
            compiler = compiler.px_to_rem(px_per_rem);
        }
        self.files.iter().try_fold(compiler, |compiler, file| match is_stdin(file) {
            true => Ok(compiler.source(STDIN, stdin()?)),
            false => Ok(compiler.file(file)),
        })
    }
}

impl Reading {
    pub(crate) fn compiler(&self, more_sources: &[PathBuf]) -> Result<Compiler, String> {
        let mut compiler = Compiler::new().strict(self.strict);
        for (modifier, context) in &self.context {
            compiler = compiler.context(modifier, context);
        }
        for (mode, name) in &self.mode {
            compiler = compiler.mode(*mode, name);
        }
        for (group, kind) in &self.bare_type {
            compiler = compiler.bare_type(group, *kind);
        }
        compiler = self.exclude.iter().fold(compiler, Compiler::exclude);
        more_sources.iter().chain(&self.source).try_fold(compiler, |compiler, path| match is_stdin(
            path,
        ) {
            true => Ok(compiler.team_source(STDIN, stdin()?)),
            false => Ok(compiler.team_file(path)),
        })
    }
}

impl Output {
    /// Refuses to write over a file that was read.
    pub(crate) fn spare_inputs(&self, inputs: &[PathBuf]) -> Result<(), String> {
        let Some((path, Ok(real))) = self.path().map(|path| (path, path.canonicalize())) else {
            return Ok(());
        };
        match inputs.iter().any(|input| input.canonicalize().is_ok_and(|input| input == real)) {
            true => Err(format!(
                "{} is an input, and would be lost: write to another file",
                path.display()
            )),
            false => Ok(()),
        }
    }
}

fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

fn stdin() -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read = io::stdin().take(limits::INPUT_BYTES as u64 + 1).read_to_end(&mut bytes);
    read.map(|_| bytes).map_err(|error| format!("cannot read standard input: {error}"))
}
