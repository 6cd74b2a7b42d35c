//! A button that steps once when it is clicked, and again and again while it is held.

use std::time::Duration;

use bowyer_primitives::{Attrs, Task, use_latest};
use yew::prelude::*;

const HOLD_MS: u32 = 400;
const REPEAT: Duration = Duration::from_millis(60);

#[hook]
pub(super) fn use_stepper(step: Callback<()>, is_enabled: bool) -> Attrs {
    let (step, task, has_repeated) =
        (use_latest(step), use_mut_ref(|| None::<Task>), use_mut_ref(|| false));
    let stopped = task.clone();
    // A button that is disabled under the pointer does not hear it lift.
    use_effect_with(is_enabled, move |_| move || drop(stopped.take()));
    let (held, started, repeated) = (step.clone(), task.clone(), has_repeated.clone());
    let stop = Callback::from(move |_: PointerEvent| drop(task.take()));
    Attrs::new()
        .onpointerdown(move |press: PointerEvent| {
            let (step, repeated) = (held.clone(), repeated.clone());
            repeated.replace(false);
            let repeat = async move {
                repeated.replace(true);
                loop {
                    step.emit(());
                    yew::platform::time::sleep(REPEAT).await;
                }
            };
            started.replace((press.button() == 0).then(|| Task::after(HOLD_MS, repeat)));
        })
        .onpointerup(stop.clone())
        .onpointerleave(stop.clone())
        .onpointercancel(stop)
        .onclick(move |_| {
            if !has_repeated.replace(false) {
                step.emit(());
            }
        })
}
