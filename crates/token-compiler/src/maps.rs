//! Maps with a quick hash. Its seed is random, so no file can be written to make names collide.

use foldhash::fast::RandomState;
pub(crate) use foldhash::{HashMap, HashSet};

pub(crate) type IndexMap<Key, Value> = indexmap::IndexMap<Key, Value, RandomState>;
pub(crate) type IndexSet<Key> = indexmap::IndexSet<Key, RandomState>;
