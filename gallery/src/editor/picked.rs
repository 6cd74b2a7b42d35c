//! Reads the files and folders that a visitor picks or drops.

use bowyer_gallery_compiler::{File, limits};
use gloo::file::futures::read_as_bytes;
use js_sys::{Array, Function, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    DataTransfer, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry,
};

/// What was picked or dropped. It must be taken during the event, and can be read later.
#[derive(Default)]
pub(super) struct Picked {
    /// Each with its path.
    files: Vec<(String, web_sys::File)>,
    folders: Vec<FileSystemEntry>,
}

impl Picked {
    pub(super) fn from_list(list: Option<FileList>) -> Self {
        let files =
            list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index)));
        let with_path = |file: web_sys::File| {
            let path = Reflect::get(&file, &"webkitRelativePath".into())
                .ok()
                .and_then(|path| path.as_string());
            (path.filter(|path| !path.is_empty()).unwrap_or_else(|| file.name()), file)
        };
        Self { files: files.map(with_path).collect(), folders: Vec::new() }
    }

    pub(super) fn from_drop(transfer: &DataTransfer) -> Self {
        let items = transfer.items();
        let entries =
            (0..items.length()).filter_map(|index| items.get(index)?.webkit_get_as_entry().ok()?);
        let folders = Vec::from_iter(entries.filter(FileSystemEntry::is_directory));
        let mut files = Self::from_list(transfer.files()).files;
        files.retain(|(name, _)| folders.iter().all(|folder| folder.name() != *name));
        Self { files, folders }
    }

    pub(super) fn has_folder(&self) -> bool {
        !self.folders.is_empty() || self.files.iter().any(|(path, _)| path.contains('/'))
    }

    /// Of a folder, only what may hold tokens is read.
    pub(super) async fn read(mut self) -> Result<Vec<File>, String> {
        while let Some(folder) = self.folders.pop() {
            let failed = |_| format!("{} could not be read.", folder.name());
            self.open(folder.unchecked_ref()).await.map_err(failed)?;
        }
        self.files.retain(|(path, _)| {
            !path.contains('/') || is_json(path) && !path.split('/').skip(1).any(is_foreign)
        });
        let size: f64 = self.files.iter().map(|(_, file)| file.size()).sum();
        if size > limits::INPUT_BYTES as f64 || self.files.len() > limits::FILES {
            let (megabytes, count) = (limits::INPUT_BYTES >> 20, limits::FILES);
            return Err(format!("That is more than the limit of {megabytes} MB in {count} files."));
        }
        let mut all = Vec::new();
        for (name, file) in self.files {
            let bytes = read_as_bytes(&file.into())
                .await
                .map_err(|_| format!("{name} could not be read."))?;
            all.push(File { name, bytes: bytes.into() });
        }
        if all.is_empty() { Err("There are no JSON files in that.".into()) } else { Ok(all) }
    }

    async fn open(&mut self, folder: &FileSystemDirectoryEntry) -> Result<(), JsValue> {
        let reader = folder.create_reader();
        // Each call gives some of the entries, and the last gives none.
        loop {
            let entries: Array = called_back(|done, failed| {
                let _ = reader.read_entries_with_callback_and_callback(done, failed);
            })
            .await?;
            if entries.length() == 0 {
                return Ok(());
            }
            for entry in entries.iter().map(JsCast::unchecked_into::<FileSystemEntry>) {
                if entry.is_directory() && !is_foreign(&entry.name()) {
                    self.folders.push(entry);
                } else if entry.is_file() && is_json(&entry.name()) {
                    let own: &FileSystemFileEntry = entry.unchecked_ref();
                    let file = called_back(|done, failed| {
                        own.file_with_callback_and_callback(done, failed);
                    })
                    .await?;
                    self.files.push((entry.full_path().trim_start_matches('/').into(), file));
                }
            }
        }
    }
}

async fn called_back<T: JsCast>(call: impl Fn(&Function, &Function)) -> Result<T, JsValue> {
    let promise =
        Promise::new(&mut |done, failed| call(done.unchecked_ref(), failed.unchecked_ref()));
    Ok(JsFuture::from(promise).await?.unchecked_into())
}

fn is_json(path: &str) -> bool {
    path.rsplit('.')
        .next()
        .is_some_and(|end| end.to_lowercase().starts_with("json") || end == "tokens")
}

fn is_foreign(name: &str) -> bool {
    name.starts_with('.') || name == "node_modules"
}
