//! The command line. These comments are its `--help`.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

/// Builds and checks design tokens, and makes themes for Bowyer
#[derive(Parser)]
#[command(
    name = "bowyer",
    version,
    after_help = "Exit codes: 0 success, 1 a problem with a file, 2 a wrong command line."
)]
pub(crate) enum Command {
    /// Build or check token files
    #[command(subcommand)]
    Tokens(Tokens),
    /// Make a theme
    #[command(subcommand)]
    Theme(Theme),
    /// Export the components' style sheet, for apps built without the `styles` feature
    Css(Output),
}

#[derive(Subcommand)]
pub(crate) enum Tokens {
    /// Turn token files into CSS variables, a Rust theme or DTCG
    #[command(
        after_help = "Example:\n  bowyer tokens build Light.json Dark.json mapping.json -o theme.css"
    )]
    Build {
        #[command(flatten)]
        input: Input,
        /// What to write
        #[arg(short, long, default_value = "css")]
        format: Format,
        #[command(flatten)]
        output: Output,
    },
    /// Report every problem in token files, including contrast below WCAG AA
    Check {
        #[command(flatten)]
        input: Input,
        /// Fail on warnings too
        #[arg(long)]
        deny_warnings: bool,
    },
}

#[derive(Subcommand)]
pub(crate) enum Theme {
    /// Write a whole theme from one colour, passing WCAG AA in every mode
    #[command(after_help = "Example:\n  bowyer theme new --brand '#7c3aed' -o theme.json")]
    New {
        /// Any CSS colour
        #[arg(long, value_name = "COLOUR")]
        brand: String,
        /// What to write
        #[arg(short, long, default_value = "json")]
        format: Format,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(Args)]
pub(crate) struct Input {
    /// DTCG, resolver, Style Dictionary, Tokens Studio or Figma files, merged in order. `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,
    /// Keep one context of a modifier and leave out the others, such as theme=dark
    #[arg(short, long, value_name = "MODIFIER=CONTEXT", value_parser = pair)]
    pub(crate) context: Vec<(String, String)>,
    /// Start the variables of your own tokens with this word
    #[arg(long, value_name = "WORD")]
    pub(crate) prefix: Option<String>,
    /// Refuse whatever is not DTCG 2025.10
    #[arg(long)]
    pub(crate) strict: bool,
    /// Leave Bowyer's tokens out, so that no name overrides one
    #[arg(long)]
    pub(crate) standalone: bool,
}

#[derive(Args)]
pub(crate) struct Output {
    /// Write to this file, which a failure leaves as it was, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Format {
    /// CSS variables, with every mode in one sheet
    Css,
    /// A function that returns a typed Theme
    Rust,
    /// DTCG 2025.10
    Json,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(modifier, context)| (modifier.into(), context.into()))
        .ok_or("expected MODIFIER=CONTEXT, such as theme=dark")
}
