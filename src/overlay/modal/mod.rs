//! A modal dialog with a header, a scrolling body and a footer.

mod drawer;
mod margins;
mod open_modal;
mod regions;
mod scroll_lock;

use leptos::prelude::*;
use open_modal::{CloseRules, OpenModal};
use regions::Regions;
use wasm_bindgen::JsCast;

use super::{CloseReason, nesting::Parent, while_open::while_open};
use crate::{
    attached::{AttachedProperty, ContainerCss, Live, Marks, Setter, Visitor},
    dom::Root,
    props::{Binding, Dock, aria_label},
};

static CSS: ContainerCss = ContainerCss::new("modal", css_file!("overlay/modal.css"));
static HEADER: AttachedProperty<()> = AttachedProperty::new("Modal::is_header");
static FOOTER: AttachedProperty<()> = AttachedProperty::new("Modal::is_footer");
static CLOSES: AttachedProperty<()> = AttachedProperty::new("Modal::close_on_click");
static FOCUS: AttachedProperty<()> = AttachedProperty::new("Modal::initial_focus");

/// A native modal `<dialog>` with a header, a scrolling body and a footer.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let open = RwSignal::new(false);
/// view! {
///     <button on:click=move |_| open.set(true)>"Delete"</button>
///     <Modal open=open on_close=|reason| leptos::logging::log!("{reason:?}")>
///         <h2 {..Modal::is_header()}>"Delete this file?"</h2>
///         "It cannot be brought back."
///         <button {..Modal::is_footer()} {..Modal::close_on_click()}>"Keep it"</button>
///     </Modal>
/// };
/// # });
/// ```
///
/// While the Modal is open, the page behind it cannot scroll or take the focus. Escape or a click on the
/// backdrop closes it, and the focus returns to where it was. The headings in the header are the dialog's
/// name for screen readers.
///
/// The children stay mounted while the Modal is closed. To reset them each time, put them in a `Show`.
/// Inside a hidden element, such as a tab that is not selected, an open Modal blocks nothing until it
/// is visible again.
///
/// # Drawers
/// With `side`, the Modal slides in from an edge of the window. This one is a bottom sheet on a phone,
/// and a centred dialog in a wider window:
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// # let open = RwSignal::new(false);
/// let side = Responsive::new(Dock::Bottom).at_width(640, None);
/// view! { <Modal open side label="Filters"/> };
/// # });
/// ```
///
/// # Forms
/// A header or footer must be a direct child, so it cannot be inside a `<form>`. Write
/// `<form id="edit">` in the body, and `<button form="edit" {..Modal::is_footer()}>`.
///
/// # Styling
/// The root is a `<dialog data-attached="modal">`, with `open` while it is open. A drawer has
/// `data-side`, which is `left`, `top`, `right`, `bottom` or `fill`. The shadow parts are
/// `frame`, and in that `header`, `body` and `footer`: `.my-modal ::part(footer) { .. }`.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-modal-width` | `32rem` |
/// | `--attached-drawer-width` | `20rem`, for a drawer on the left or right |
/// | `--attached-modal-padding` | `1.5rem` |
/// | `--attached-backdrop` | black at 45% |
/// | `--attached-surface`, `--attached-text` | by the page's `color-scheme` |
/// | `--attached-border` | the text color at 18% |
/// | `--attached-radius` | `0.5rem` |
///
/// # On the server
/// An open Modal is in the HTML, and becomes modal when the page is hydrated. If a direct child is a
/// `Suspense` that streams out of order, the header and footer also take their places only then. Put
/// an element around that `Suspense` to avoid this.
#[component]
pub fn Modal(
    /// Whether the Modal is open. The Modal sets this to `false` whenever it closes.
    #[prop(into)]
    open: Binding<bool>,
    /// The dialog's name for screen readers, if it has no header.
    #[prop(optional, into)]
    label: Option<Live<String>>,
    /// Makes the Modal a drawer along this edge of the window. `Dock::Fill` covers the window, and
    /// `None` is the usual dialog in the centre.
    #[prop(optional, into)]
    side: Option<Live<Option<Dock>>>,
    /// Called after the Modal has closed.
    #[prop(optional, into)]
    on_close: Option<Callback<CloseReason>>,
    /// Called before a user closes the Modal. Return `false` to keep it open. Not called when the app sets `open`.
    #[prop(optional, into)]
    can_close: Option<Callback<CloseReason, bool>>,
    /// Whether Escape closes the Modal.
    #[prop(default = true.into(), into)]
    close_on_escape: Live<bool>,
    /// Whether a click on the backdrop closes the Modal.
    #[prop(default = true.into(), into)]
    close_on_backdrop: Live<bool>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let mut root = Root::new();
    let (open, dialog, for_toggle) = (root.bind(open), root.element(), root.element());
    let rules = CloseRules { open: open.clone(), can_close, close_on_escape, close_on_backdrop };
    // Before the children, so that of two Modals open at first the inner is on top.
    let start = move || OpenModal::start(dialog.tracked()?.unchecked_into(), rules.clone());
    root.with(|| while_open(open.clone(), on_close, start, OpenModal::end));

    let visitor = Visitor::new().marks(&[&HEADER, &FOOTER, &CLOSES, &FOCUS], |values, marks| {
        let has = |property| values.get(property).is_some();
        if has(&HEADER) || has(&FOOTER) {
            marks.attribute("slot", if has(&HEADER) { "header" } else { "footer" });
        }
        marks.flag("data-attached-closes-modal", has(&CLOSES));
        marks.flag("data-attached-initial-focus", has(&FOCUS));
    });
    let children = visitor.css(&CSS).provide(Parent::Page).visit(children);
    let is_open_on_server = crate::page::SERVER && open.get_untracked();
    // A button with `command="show-modal"` opens the element without us.
    root.on("toggle", move |_| {
        if for_toggle.get().is_some_and(|dialog| dialog.has_attribute("open"))
            && !open.get_untracked()
        {
            open.set(true);
        }
    });
    root.add(aria_label(label));
    root.add(Marks::on_element(move |marks| {
        if let Some(side) = side.as_ref().and_then(Live::given).flatten() {
            marks.attribute("data-side", side.name());
        }
    }));
    view! {
        <dialog data-attached="modal" open={is_open_on_server} {..root}>
            <div>{Regions::declare_after(children, is_open_on_server)}</div>
        </dialog>
    }
}

/// The setters of [`Modal()`].
#[non_exhaustive]
pub struct Modal {}

impl Modal {
    /// Puts a direct child in the header. This overrides `is_footer`.
    #[track_caller]
    pub fn is_header() -> Setter {
        HEADER.set(())
    }

    /// Puts a direct child in the footer.
    #[track_caller]
    pub fn is_footer() -> Setter {
        FOOTER.set(())
    }

    /// Closes the nearest Modal when this element is clicked. The element may be at any depth.
    ///
    /// If the element's own click handler calls `prevent_default`, or sets `open` to `true` again, the
    /// Modal stays open. A router link still closes it.
    ///
    /// A submit button closes the Modal whenever its form is submitted. If you validate the form in
    /// Rust, leave this setter off, and set `open` to `false` when the form is valid.
    #[track_caller]
    pub fn close_on_click() -> Setter {
        CLOSES.set(())
    }

    /// Focuses this element, or the first control inside it, when the Modal opens.
    #[track_caller]
    pub fn initial_focus() -> Setter {
        FOCUS.set(())
    }
}
