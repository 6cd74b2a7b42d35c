use yew::prelude::*;

/// A callback that never changes and calls the latest one given, for listeners that are added once.
#[hook]
pub fn use_latest<T: 'static>(callback: Callback<T>) -> Callback<T> {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(callback);
    let stable = use_ref(|| {
        Callback::from(move |input| {
            let callback = latest.borrow().clone();
            callback.emit(input);
        })
    });
    (*stable).clone()
}
