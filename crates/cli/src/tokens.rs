//! `bowyer tokens`.

use bowyer_token_compiler::{Compiler, Severity, TokenSet};

use crate::args::{Format, Output, Tokens};
use crate::messages::{Messages, counted, tally};
use crate::watch;

pub(crate) fn run(command: &Tokens, messages: Messages) -> Result<(), String> {
    let (Tokens::Build { input, watch, .. } | Tokens::Check { input, watch, .. }) = command;
    let is_build = matches!(command, Tokens::Build { .. });
    let compiler = input.compiler()?.allow_low_contrast(is_build).leave_out_unreadable(is_build);
    let once = || {
        let tokens = compile(&compiler, messages)?;
        let outcome = match command {
            Tokens::Build { format, output, .. } => {
                output.spare_inputs(&compiler.files_read())?;
                write(&tokens, *format, output, messages)
            }
            Tokens::Check { deny_warnings, .. } => summarise(&tokens, *deny_warnings, messages),
        };
        if !watch {
            // The process is about to end, and freeing each token would take a good part of its time.
            std::mem::forget(tokens);
        }
        outcome
    };
    if *watch { watch::repeat(&compiler, once, messages) } else { once() }
}

pub(crate) fn compile(compiler: &Compiler, messages: Messages) -> Result<TokenSet, String> {
    let tokens = compiler.compile().map_err(|problems| messages.refuse(&problems))?;
    messages.tell(tokens.notices());
    messages.tell(tokens.warnings());
    Ok(tokens)
}

fn summarise(tokens: &TokenSet, deny_warnings: bool, messages: Messages) -> Result<(), String> {
    let summary =
        format!("{} checked: {}", counted(tokens.token_count(), "token"), tally(tokens.warnings()));
    match (deny_warnings && !tokens.warnings().is_empty(), messages.is_json) {
        (true, true) => Err(String::new()),
        (true, false) => Err(summary),
        (false, true) => Ok(()),
        (false, false) => Output { output: None }.write(&(summary + "\n")),
    }
}

pub(crate) fn write(
    tokens: &TokenSet,
    format: Format,
    output: &Output,
    messages: Messages,
) -> Result<(), String> {
    let nonstandard = if format == Format::Json { tokens.nonstandard_tokens() } else { Vec::new() };
    if !nonstandard.is_empty() {
        let (count, some) =
            (counted(nonstandard.len(), "token"), &nonstandard[..nonstandard.len().min(5)]);
        let kept = "They are kept in `$extensions`, which other tools pass over.";
        messages.say(
            Severity::Warning,
            &format!("DTCG cannot express {count}, such as {some:?}. {kept}"),
        );
    }
    output.write(&match format {
        Format::Css => tokens.to_css(),
        Format::Rust => tokens.to_rust(),
        Format::Json => tokens.to_json(),
    })
}
