//! `bowyer theme`.

use std::path::{Path, PathBuf};

use bowyer_token_compiler::{Compiler, Mapping, brand_theme};
use bowyer_tokens::Brand;

use crate::args::{Format, Reading, Theme};
use crate::messages::Messages;
use crate::tokens;

pub(crate) fn run(command: &Theme, messages: Messages) -> Result<(), String> {
    match command {
        Theme::New { brand, format, output, .. } => {
            let theme = brand_theme(&brand.to_string()).map_err(|error| error.to_string())?;
            for moved in Brand::new(*brand).moved {
                messages.describe(&format!("{moved}\n"));
            }
            if *format == Format::Json {
                return output.write(&theme);
            }
            let tokens = tokens::compile(&Compiler::new().source("theme.json", theme), messages)?;
            tokens::write(&tokens, *format, output, messages)
        }
        Theme::Map { paths, brand, output, force, reading } => {
            let sources = reading.compiler(paths)?;
            let mapping = Mapping::propose(&sources, *brand)
                .map_err(|problems| messages.refuse(&problems))?;
            if let Some(path) = output.path().filter(|path| path.is_file()) {
                let old =
                    String::from_utf8_lossy(&std::fs::read(path).unwrap_or_default()).into_owned();
                let is_spare = old.is_empty() || Mapping::is_unedited(&old);
                if !is_spare && !force {
                    let path = path.display();
                    return Err(format!(
                        "{path} has content of its own, which would be lost: add --force, or write to another file"
                    ));
                }
                // A mapping that lies among its sources has been opened, but is none of them.
                if !old.contains("rs.bowyer.mapping") {
                    output.spare_inputs(&sources.files_read())?;
                }
            }
            output.write(&mapping.to_json())?;
            messages.tell(mapping.diagnostics());
            messages.describe(&mapping.to_string());
            if let Some(path) = output.path() {
                messages.describe(&format!("\nNext: {}\n", next_command(paths, reading, path)));
            }
            Ok(())
        }
    }
}

/// The build that reads the sources as this run did.
fn next_command(paths: &[PathBuf], reading: &Reading, mapping: &Path) -> String {
    let sources =
        paths.iter().chain(&reading.source).map(|path| ("source", path.display().to_string()));
    let excluded = reading.exclude.iter().map(|pattern| ("exclude", pattern.clone()));
    let contexts = reading
        .context
        .iter()
        .map(|(modifier, context)| ("context", format!("{modifier}={context}")));
    let types = reading
        .bare_type
        .iter()
        .map(|(group, kind)| ("type", format!("{group}={}", format!("{kind:?}").to_lowercase())));
    let flags = sources
        .chain(excluded)
        .chain(contexts)
        .chain(types)
        .map(|(flag, value)| format!(" --{flag} {}", quoted(&value)));
    format!(
        "bowyer tokens build{} {} -o theme.css",
        String::from_iter(flags),
        quoted(&mapping.display().to_string())
    )
}

fn quoted(word: &str) -> String {
    match word.chars().all(|letter| letter.is_alphanumeric() || "/._-=".contains(letter)) {
        true => word.into(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    }
}
