//! The command line. These comments are its `--help`.

use std::path::PathBuf;

use bowyer_token_compiler::{BareType, brand_color};
use bowyer_tokens::{Color, Mode};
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
        after_help = "Example:\n  bowyer tokens build --source tokens/ mapping.json -o theme.css"
    )]
    Build {
        #[command(flatten)]
        input: Input,
        /// What to write
        #[arg(short, long, default_value = "css")]
        format: Format,
        #[command(flatten)]
        output: Output,
        /// Build again whenever an input changes
        #[arg(long)]
        watch: bool,
    },
    /// Report every problem in token files, including contrast below WCAG AA
    Check {
        #[command(flatten)]
        input: Input,
        /// Fail on warnings too
        #[arg(long)]
        deny_warnings: bool,
        /// Check again whenever an input changes
        #[arg(long)]
        watch: bool,
    },
}

#[derive(Subcommand)]
pub(crate) enum Theme {
    /// Propose which of your design system's tokens each of Bowyer's should be
    #[command(
        after_help = "Example:\n  bowyer theme map tokens/ -o mapping.json\n  bowyer tokens build --source tokens/ mapping.json -o theme.css"
    )]
    Map {
        /// Files or folders of your own tokens
        #[arg(required_unless_present = "source", value_name = "PATH")]
        paths: Vec<PathBuf>,
        /// The primary button's colour, whatever the tokens have
        #[arg(long, value_name = "COLOUR", value_parser = brand_color)]
        brand: Option<Color>,
        #[command(flatten)]
        output: Output,
        /// Replace the output file even if someone has edited it
        #[arg(long)]
        force: bool,
        #[command(flatten)]
        reading: Reading,
    },
    /// Write a whole theme from one colour, passing WCAG AA in every mode
    #[command(after_help = "Example:\n  bowyer theme new --brand '#7c3aed' -o theme.json")]
    New {
        /// Any CSS colour
        #[arg(long, value_name = "COLOUR", value_parser = brand_color)]
        brand: Color,
        /// What to write
        #[arg(short, long, default_value = "json")]
        format: Format,
        #[command(flatten)]
        output: Output,
        /// How to print problems
        #[arg(long, default_value = "text", value_name = "FORMAT")]
        message_format: MessageFormat,
    },
}

#[derive(Args)]
pub(crate) struct Input {
    /// Token files or folders, merged in order. A token with one of Bowyer's names overrides it. `-` is standard input
    #[arg(required_unless_present = "source", value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,
    /// Write every token of the sources, and not only those in use
    #[arg(long)]
    pub(crate) all_sources: bool,
    /// Start the variables of your own tokens with this word
    #[arg(long, value_name = "WORD")]
    pub(crate) prefix: Option<String>,
    /// Write px as rem, with 16 or this many px to one rem
    #[arg(long, value_name = "PX", num_args = 0..=1, require_equals = true, default_missing_value = "16")]
    pub(crate) px_to_rem: Option<f64>,
    /// Leave Bowyer's tokens out, so that no name overrides one
    #[arg(long)]
    pub(crate) standalone: bool,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

/// What every command that reads token files takes.
#[derive(Args)]
pub(crate) struct Reading {
    /// A file or folder of your own tokens. They can be aliased, and override nothing
    #[arg(short, long, value_name = "PATH")]
    pub(crate) source: Vec<PathBuf>,
    /// Leave out the files and folders that fit, such as legacy or '*.ios.json'
    #[arg(long, value_name = "PATTERN")]
    pub(crate) exclude: Vec<String>,
    /// Say which context or file is light, dark, high-contrast or dark-high-contrast
    #[arg(short, long, value_name = "MODE=NAME", value_parser = mode)]
    pub(crate) mode: Vec<(Mode, String)>,
    /// Keep one context of a modifier and leave out the others, such as theme=dark
    #[arg(short, long, value_name = "MODIFIER=CONTEXT", value_parser = context)]
    pub(crate) context: Vec<(String, String)>,
    /// Say what a group's bare numbers or strings are: px, rem, ms, percent, weight, font or number
    #[arg(long = "type", value_name = "GROUP=TYPE", value_parser = bare_type)]
    pub(crate) bare_type: Vec<(String, BareType)>,
    /// Refuse whatever is not DTCG 2025.10
    #[arg(long)]
    pub(crate) strict: bool,
    /// How to print problems
    #[arg(long, default_value = "text", value_name = "FORMAT")]
    pub(crate) message_format: MessageFormat,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum MessageFormat {
    /// For people, on standard error
    #[value(alias = "human")]
    Text,
    /// A line of JSON for each, on standard output unless the result goes there
    Json,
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

fn context(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(modifier, context)| (modifier.into(), context.into()))
        .ok_or("expected MODIFIER=CONTEXT, such as theme=dark")
}

fn mode(text: &str) -> Result<(Mode, String), String> {
    let (mode, name) = text.split_once('=').ok_or("expected MODE=NAME, such as dark=midnight")?;
    Ok((mode.parse().map_err(|error| format!("{error}"))?, name.into()))
}

fn bare_type(text: &str) -> Result<(String, BareType), String> {
    let (group, kind) = text.rsplit_once('=').ok_or("expected GROUP=TYPE, such as Spacing=px")?;
    Ok((group.into(), kind.parse().map_err(|error| format!("{error}"))?))
}
