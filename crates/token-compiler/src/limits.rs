//! Past any of these, input is refused with an error that names the limit.

/// The size of all files together, in bytes.
pub const INPUT_BYTES: usize = 64 << 20;
/// The number of files, counting those that a resolver refers to, but not Bowyer's own.
pub const FILES: usize = 1000;
/// How deeply JSON, sums and references to parts of values may nest.
pub const NESTING: usize = 64;
/// The length of a token's full name, in bytes.
pub const NAME_BYTES: usize = 1024;
/// The length of one value with its aliases written out, in bytes.
pub const VALUE_BYTES: usize = 64 << 10;
/// The length of all values with their aliases written out, in bytes.
pub const EXPANDED_BYTES: usize = 256 << 20;
/// The number of tokens, counting those that `$extends` copies.
pub const TOKENS: usize = 500_000;
/// The number of combinations of contexts.
pub const COMBINATIONS: usize = 256;
/// The number of tokens in all combinations together.
pub const TOKENS_IN_COMBINATIONS: usize = 2_000_000;
/// The number of JSON values in all files together.
pub const JSON_VALUES: usize = 5_000_000;
/// How many of those may be objects or lists.
pub const JSON_CONTAINERS: usize = 2_000_000;
/// The memory that the tokens and groups of all files take with their full names, in bytes.
pub const NAMES_BYTES: usize = 320 << 20;
/// The number of diagnostics of one severity that are listed. Further ones are only mentioned.
pub const PROBLEMS: usize = 10_000;
