//! The `bowyer` command.

mod args;
mod input;
mod messages;
mod output;
mod theme;
mod tokens;
mod watch;

use std::process::ExitCode;

use args::{Command, MessageFormat, Theme, Tokens};
use clap::Parser;
use messages::Messages;

/// A large set is millions of small allocations.
#[cfg(not(target_arch = "wasm32"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let command = Command::parse();
    let messages = match &command {
        Command::Css(output) => Messages::new(MessageFormat::Text, Some(output)),
        Command::Tokens(Tokens::Check { input, .. }) => {
            Messages::new(input.reading.message_format, None)
        }
        Command::Tokens(Tokens::Build { input, output, .. }) => {
            Messages::new(input.reading.message_format, Some(output))
        }
        Command::Theme(Theme::Map { reading, output, .. }) => {
            Messages::new(reading.message_format, Some(output))
        }
        Command::Theme(Theme::New { message_format, output, .. }) => {
            Messages::new(*message_format, Some(output))
        }
    };
    let outcome = match command {
        Command::Css(output) => output.write(bowyer::STYLESHEET),
        Command::Tokens(command) => tokens::run(&command, messages),
        Command::Theme(command) => theme::run(&command, messages),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            messages.fail(&message);
            ExitCode::FAILURE
        }
    }
}
