//! The `bowyer` command.

mod args;
mod output;

use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use args::{Command, Format, Input, Output, Theme, Tokens};
use bowyer_token_compiler::{Compiler, Diagnostics, Severity, TokenSet, brand_theme, limits};
use clap::{CommandFactory, Parser};

fn main() -> ExitCode {
    match run(Command::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            tell(&format!("error: {message}\n"));
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> Result<(), String> {
    match command {
        Command::Css(output) => output.write(bowyer::STYLESHEET),
        Command::Tokens(Tokens::Build { input, format, output }) => {
            let compiler = compiler(input)?.allow_low_contrast(true);
            let tokens = compile(&compiler)?;
            let same_file = |input: &Path, output: &Path| {
                input
                    .canonicalize()
                    .is_ok_and(|input| output.canonicalize().is_ok_and(|output| input == output))
            };
            match output
                .path()
                .filter(|output| compiler.files_read().iter().any(|input| same_file(input, output)))
            {
                Some(path) => Err(format!(
                    "{} is an input, and would be lost: write to another file",
                    path.display()
                )),
                None => write(&tokens, format, &output),
            }
        }
        Command::Tokens(Tokens::Check { input, deny_warnings }) => {
            let tokens = compile(&compiler(input)?)?;
            let summary = format!(
                "{} checked: {}",
                counted(tokens.token_count(), "token"),
                tally(tokens.warnings())
            );
            if deny_warnings && !tokens.warnings().is_empty() {
                return Err(summary);
            }
            Output { output: None }.write(&(summary + "\n"))
        }
        Command::Theme(Theme::New { brand, format, output }) => {
            let theme = brand_theme(&brand).unwrap_or_else(|invalid| {
                Command::command().error(clap::error::ErrorKind::InvalidValue, invalid).exit()
            });
            match format {
                Format::Json => output.write(&theme),
                _ => {
                    write(&compile(&Compiler::new().source("theme.json", theme))?, format, &output)
                }
            }
        }
    }
}

fn compiler(input: Input) -> Result<Compiler, String> {
    let mut compiler = Compiler::new()
        .strict(input.strict)
        .standalone(input.standalone)
        .prefix(input.prefix.unwrap_or_default());
    for (modifier, context) in input.context {
        compiler = compiler.context(modifier, context);
    }
    for file in input.files {
        compiler = if file == Path::new("-") {
            let mut bytes = Vec::new();
            let read = io::stdin().take(limits::INPUT_BYTES as u64 + 1).read_to_end(&mut bytes);
            read.map_err(|error| format!("cannot read standard input: {error}"))?;
            compiler.source("<stdin>", bytes)
        } else {
            compiler.file(file)
        };
    }
    Ok(compiler)
}

fn compile(compiler: &Compiler) -> Result<TokenSet, String> {
    let compiled = compiler.compile();
    tell(&compiled.as_ref().map_or_else(|problems| problems, TokenSet::warnings).to_string());
    compiled.map_err(|problems| tally(&problems))
}

fn write(tokens: &TokenSet, format: Format, output: &Output) -> Result<(), String> {
    let nonstandard = if format == Format::Json { tokens.nonstandard_tokens() } else { Vec::new() };
    if !nonstandard.is_empty() {
        let (count, some) =
            (counted(nonstandard.len(), "token"), &nonstandard[..nonstandard.len().min(5)]);
        tell(&format!(
            "warning: DTCG cannot express {count}, such as {some:?}. They are kept in `$extensions`, which other tools pass over.\n"
        ));
    }
    output.write(&match format {
        Format::Css => tokens.to_css(),
        Format::Rust => tokens.to_rust(),
        Format::Json => tokens.to_json(),
    })
}

fn tally(problems: &Diagnostics) -> String {
    format!(
        "{}, {}",
        counted(problems.count(Severity::Error), "error"),
        counted(problems.count(Severity::Warning), "warning")
    )
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Unlike `eprint!`, it does not panic if nobody is reading.
fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
