//! The list that a select and a combobox both open, while focus stays in their control.

use std::cell::RefCell;
use std::rc::Rc;

use bowyer_primitives::layer::{Align, LayerKind, Placement, Side};
use bowyer_primitives::navigation::{KeyPress, Navigation, NavigationEvent, NavigationOptions};
use bowyer_primitives::{
    Aria, Attrs, Popup, Reason, Role, Selection, dom, use_layer, use_navigation,
};
use web_sys::Element;
use yew::prelude::*;

use super::options::{OPTION, OptionScope, list_navigation, provide_options};
use crate::support::control::{Control, use_is_in_disabled_fieldset};
use crate::support::overlay::OverlayHandle;
use crate::support::part::classed;
use crate::support::styles::{sheets, use_sheet};

/// An owner that has not opened the list by then is taken to have refused.
const OWNER_PATIENCE_MS: u32 = 1000;

#[derive(Clone)]
pub(crate) struct ListPopup {
    pub(crate) navigation: Navigation,
    pub(crate) list: NodeRef,
    pub(crate) overlay: OverlayHandle,
    selection: Selection,
    pub(crate) popup: NodeRef,
    marks_selection: bool,
    layer_attrs: Attrs,
    early_keys: Rc<RefCell<Vec<KeyPress>>>,
}

/// With `onhighlight`, the caller writes `aria-selected` on the options.
#[hook]
pub(crate) fn use_list_popup(
    overlay: &OverlayHandle,
    selection: &Selection,
    control: &NodeRef,
    is_enabled: bool,
    tune: fn(NavigationOptions) -> NavigationOptions,
    onhighlight: Option<Callback<NavigationEvent<Element>>>,
) -> ListPopup {
    use_sheet(&sheets::INPUT);
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::ITEM);
    use_sheet(&sheets::LISTBOX);
    let (popup, list, nowhere) = (use_node_ref(), use_node_ref(), use_node_ref());
    let is_off = use_is_in_disabled_fieldset(control) || !is_enabled;
    use_effect_with((is_off && overlay.is_open(), overlay.clone()), |(is_stranded, overlay)| {
        if *is_stranded {
            overlay.set(false, Reason::Disabled);
        }
    });
    let options =
        overlay.layer(LayerKind::Popup).placement(Placement::new(Side::Bottom, Align::Start));
    let layer = use_layer(&popup, overlay.is_open(), options);

    let marks_selection = onhighlight.is_some();
    let navigation = use_navigation(
        if overlay.is_open() { &list } else { &nowhere },
        tune(list_navigation(control).follow_pointer(true)),
        onhighlight.unwrap_or_default(),
    );
    let this = ListPopup {
        navigation,
        list,
        overlay: overlay.clone(),
        selection: selection.clone(),
        popup,
        marks_selection,
        layer_attrs: layer.attrs,
        early_keys: use_mut_ref(Vec::new),
    };
    let opened = this.clone();
    use_effect_with((overlay.is_open(), this.navigation.clone()), move |(is_open, navigation)| {
        navigation.reveal();
        if *is_open && opened.has_early_keys() {
            dom::after_render(move || opened.press_early_keys());
        } else {
            opened.early_keys.take();
        }
    });
    this
}

impl ListPopup {
    /// For the element that keeps focus.
    pub(crate) fn control_attrs(&self) -> Attrs {
        self.overlay
            .trigger_attrs(Popup::Listbox)
            .aria(Aria::role(Role::Combobox).controls(self.overlay.content_id()))
            .merge(&self.navigation.attrs())
    }

    /// Has the key that opens the list also move in it, however late its owner opens it.
    pub(crate) fn press_when_open(&self, key: &KeyboardEvent) {
        let (mut press, time) = (KeyPress::new(&key.key()), key.time_stamp());
        press.time = time;
        self.early_keys.borrow_mut().push(press);
        let keys = self.early_keys.clone();
        dom::later(OWNER_PATIENCE_MS, move || keys.borrow_mut().retain(|key| key.time > time));
    }

    /// Whether keys are waiting for the list to open. Enter must then wait behind them.
    pub(crate) fn has_early_keys(&self) -> bool {
        !self.early_keys.borrow().is_empty()
    }

    fn press_early_keys(&self) {
        for key in self.early_keys.take() {
            match key.key.as_str() {
                "Enter" => _ = self.commit_current(Reason::Keyboard),
                _ => self.navigation.press(&key),
            }
        }
    }

    /// Chooses the highlighted option, if there is one that can be.
    pub(crate) fn commit_current(&self, reason: Reason) -> bool {
        // One that nobody has moved to would follow the selection as that changes.
        self.navigation.current().inspect(|option| self.navigation.point_at(option));
        self.navigation
            .current_value()
            .map(|value| self.selection.choose(value, reason))
            .inspect(|()| self.chosen(reason))
            .is_some()
    }

    /// Among several, the list stays open for the next.
    fn chosen(&self, reason: Reason) {
        if !self.is_multiple() {
            self.overlay.set(false, reason);
        }
    }

    pub(crate) fn is_multiple(&self) -> bool {
        self.selection.is_multiple()
    }

    /// `status` follows the options, since a list may hold nothing else.
    pub(crate) fn view(
        &self,
        control: &Control,
        label: &Option<AttrValue>,
        options: &Html,
        status: Html,
        oncommit: Callback<()>,
    ) -> Html {
        let this = self.clone();
        let aria = Aria::role(Role::Listbox)
            .multiselectable(self.is_multiple().then_some(true))
            .label(label)
            .labelled_by(control.label.clone().map(AttrValue::from));
        let list = Attrs::from(aria)
            .attr("id", self.overlay.content_id())
            .merge(&self.navigation.pointer_attrs())
            .onclick(move |click: MouseEvent| {
                let option = dom::target(&click).and_then(|target| dom::closest(&target, OPTION));
                if option.is_some_and(|option| this.selection.choose_item(&option, Reason::Pointer))
                {
                    this.chosen(Reason::Pointer);
                    oncommit.emit(());
                }
            });
        let scope = OptionScope {
            selection: self.selection.clone(),
            navigation: self.navigation.clone(),
            marks_selection: self.marks_selection,
        };
        let list = list.into_element("div", self.list.clone(), provide_options(scope, options));
        classed("bw-list-popup bw-popup")
            .attr("tabindex", "-1")
            .onmousedown(|press: MouseEvent| press.prevent_default())
            .merge(&self.layer_attrs)
            .into_element("div", self.popup.clone(), html! { <>{ list }{ status }</> })
    }
}
