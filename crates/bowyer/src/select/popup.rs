//! The list that a select and a combobox both open, while focus stays in their control.

use bowyer_primitives::layer::{Align, LayerKind, Placement, Side};
use bowyer_primitives::navigation::{Axis, FocusMode, Navigation, NavigationOptions};
use bowyer_primitives::{
    Aria, Attrs, Popup, Reason, Role, Selection, dom, use_form_reset, use_layer, use_navigation,
};
use web_sys::Element;
use yew::prelude::*;

use crate::field::Control;
use crate::listbox::{OPTION, provide_options};
use crate::overlay::OverlayHandle;
use crate::part::classed;
use crate::styles::{sheets, use_sheet};

#[derive(Clone)]
pub(crate) struct ListPopup {
    pub(crate) navigation: Navigation,
    pub(crate) list: NodeRef,
    pub(crate) overlay: OverlayHandle,
    selection: Selection,
    popup: NodeRef,
    layer_attrs: Attrs,
}

#[hook]
pub(crate) fn use_list_popup(
    overlay: &OverlayHandle,
    selection: &Selection,
    control: &NodeRef,
    tune: fn(NavigationOptions) -> NavigationOptions,
) -> ListPopup {
    use_sheet(&sheets::INPUT);
    use_sheet(&sheets::OVERLAY);
    use_sheet(&sheets::OVERLAY_ITEM);
    use_sheet(&sheets::LISTBOX);
    let (popup, list, nowhere) = (use_node_ref(), use_node_ref(), use_node_ref());
    let reset = selection.clone();
    use_form_reset(control, Callback::from(move |()| reset.reset()));
    let options =
        overlay.layer(LayerKind::Popup).placement(Placement::new(Side::Bottom, Align::Start));
    let layer = use_layer(&popup, overlay.is_open(), options);

    let options = NavigationOptions::new(OPTION)
        .focus(FocusMode::ActiveDescendant(control.clone()))
        .axis(Axis::Y)
        .follow_pointer(true);
    let navigation = use_navigation(
        if overlay.is_open() { &list } else { &nowhere },
        tune(options),
        Callback::noop(),
    );
    use_effect_with((overlay.is_open(), navigation.clone()), |(_, navigation)| navigation.reveal());
    ListPopup {
        navigation,
        list,
        overlay: overlay.clone(),
        selection: selection.clone(),
        popup,
        layer_attrs: layer.attrs,
    }
}

impl ListPopup {
    /// For the element that keeps focus.
    pub(crate) fn control_attrs(&self) -> Attrs {
        self.overlay
            .trigger_attrs(Popup::Listbox)
            .aria(Aria::role(Role::Combobox).controls(self.overlay.content_id()))
            .merge(&self.navigation.attrs())
    }

    /// Selects an option, if it is one that can be, and closes.
    pub(crate) fn commit(&self, option: &Element, reason: Reason) -> bool {
        let chosen = self.selection.choose_item(option, reason);
        if chosen {
            self.overlay.set(false, reason);
        }
        chosen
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
            .label(label)
            .labelled_by(control.label.clone().map(AttrValue::from));
        let list = Attrs::from(aria)
            .attr("id", self.overlay.content_id())
            .merge(&self.navigation.pointer_attrs())
            .onclick(move |click: MouseEvent| {
                let option = dom::target(&click).and_then(|target| dom::closest(&target, OPTION));
                if option.is_some_and(|option| this.commit(&option, Reason::Pointer)) {
                    oncommit.emit(());
                }
            });
        let list =
            list.into_element("div", self.list.clone(), provide_options(&self.selection, options));
        classed("bw-list-popup bw-popup")
            .attr("tabindex", "-1")
            .onmousedown(|press: MouseEvent| press.prevent_default())
            .merge(&self.layer_attrs)
            .into_element("div", self.popup.clone(), html! { <>{ list }{ status }</> })
    }
}
