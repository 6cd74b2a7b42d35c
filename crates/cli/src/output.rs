use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::args::Output;

impl Output {
    pub(crate) fn path(&self) -> Option<&Path> {
        self.output.as_deref().filter(|&path| path != Path::new("-"))
    }

    pub(crate) fn write(&self, text: &str) -> Result<(), String> {
        match self.path() {
            Some(path) => replace(path, text)
                .map_err(|error| format!("cannot write {}: {error}", path.display())),
            None => match io::stdout().write_all(text.as_bytes()) {
                // As when the output goes to `head`.
                Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
                other => other.map_err(|error| format!("cannot write the output: {error}")),
            },
        }
    }
}

/// Writes beside the file and then renames, so that the file is never half written.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fs::write(path, text);
    }
    // Through a link, the file that it leads to is replaced.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder)?;
    // Opened as any new file is, since a temporary one would be private.
    let mut draft =
        tempfile::Builder::new().make_in(folder, |draft| fs::File::create_new(draft))?;
    draft.write_all(text.as_bytes())?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(&path).map(drop).map_err(|failed| failed.error)
}
