mod regions;
mod scroll_lock;
mod session;

use leptos::{html::Dialog, prelude::*};
use regions::Regions;
use session::{Rules, Session};

use crate::{
    attached::{AttachedProperty, ContainerCss, Live, Setter, Visitor},
    dom::Lifetime,
    overlay::{self, CloseReason, InDropdown},
    props::Binding,
};

static CSS: ContainerCss = ContainerCss::new("modal", css_file!("overlay/modal.css"));
static HEADER: AttachedProperty<()> = AttachedProperty::new("Modal::is_header");
static FOOTER: AttachedProperty<()> = AttachedProperty::new("Modal::is_footer");
static CLOSES: AttachedProperty<()> = AttachedProperty::new("Modal::close_on_click");
static FOCUS: AttachedProperty<()> = AttachedProperty::new("Modal::initial_focus");

/// A native modal `<dialog>`, whose direct children say if they are its header or its footer.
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
/// The body scrolls between header and footer. The children stay mounted while it is closed: put
/// them in a `Show` to start afresh each time.
///
/// While it is open the page neither scrolls nor takes the focus, and Escape or a backdrop click
/// closes only the top layer. The focus then returns to the opener. The headings in the header name
/// the dialog, or the whole header if it has none.
///
/// Under a hidden ancestor, such as a tab that is not selected, it stays open but blocks nothing. It
/// is modal again once it can be seen.
///
/// # Styling
/// The root is a `<dialog data-attached="modal">`, with `open` while it is. Its shadow parts are
/// `frame`, and in that `header`, `body` and `footer`: `.my-modal ::part(footer) { .. }`.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-modal-width` | `32rem` |
/// | `--attached-modal-padding` | `1.5rem` |
/// | `--attached-backdrop` | black at 45% |
/// | `--attached-surface`, `--attached-text` | by the page's `color-scheme` |
/// | `--attached-border` | the text color at 18% |
/// | `--attached-radius` | `0.5rem` |
///
/// # On the server
/// An open Modal is in the HTML with its regions in place. It becomes modal, and takes its name from
/// its header, on hydration. Its regions wait for that too if a direct child is a `Suspense` that
/// streams out of order: put an element around that one.
#[component]
pub fn Modal(
    /// Whether it is open. The Modal sets it to false when it closes, whatever the cause.
    #[prop(into)]
    open: Binding<bool>,
    /// Its name for assistive technology when it has no header.
    #[prop(optional, into)]
    label: Option<Live<String>>,
    /// Runs after it has closed.
    #[prop(optional, into)]
    on_close: Option<Callback<CloseReason>>,
    /// Asked before a user closes it: return false to keep it open. Setting `open` is not asked.
    #[prop(optional, into)]
    can_close: Option<Callback<CloseReason, bool>>,
    /// Whether Escape closes it.
    #[prop(default = true.into(), into)]
    close_on_escape: Live<bool>,
    /// Whether a click on the backdrop closes it.
    #[prop(default = true.into(), into)]
    close_on_backdrop: Live<bool>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let dialog = NodeRef::<Dialog>::new();
    let ((open, follow), lifetime) = (open.bind(), Lifetime::new());
    let rules = Rules { open: open.clone(), can_close, close_on_escape, close_on_backdrop };
    // Before the children, so that of two Modals open at first the inner is on top.
    let start = move || Session::start(dialog.get()?, rules.clone());
    lifetime.with(|| overlay::while_open(open.clone(), on_close, start, Session::end));

    let visitor = Visitor::new().marks(&[&HEADER, &FOOTER, &CLOSES, &FOCUS], |values, marks| {
        let has = |property| values.get(property).is_some();
        if has(&HEADER) || has(&FOOTER) {
            marks.attribute("slot", if has(&HEADER) { "header" } else { "footer" });
        }
        if has(&CLOSES) {
            marks.attribute("data-attached-closes-modal", "");
        }
        if has(&FOCUS) {
            marks.attribute("data-attached-initial-focus", "");
        }
    });
    let children = visitor.css(&CSS).provide(InDropdown(false)).visit(children);
    let is_served_open = crate::attached::SERVER && open.get_untracked();
    // A button with `command="show-modal"` opens the element without us.
    let follow_element = move |_| {
        if dialog.get_untracked().is_some_and(|it| it.open()) && !open.get_untracked() {
            open.set(true);
        }
    };
    view! {
        <dialog
            data-attached="modal"
            aria-label=move || label.as_ref().and_then(Live::given)
            open=is_served_open
            node_ref=dialog
            on:toggle={follow_element}
            {..follow.and(lifetime.attribute())}
        >
            <div>{Regions::declare_after(children, is_served_open)}</div>
        </dialog>
    }
}

/// The setters of [`Modal()`].
#[non_exhaustive]
pub struct Modal {}

impl Modal {
    /// Sends a direct child to the header. It beats `is_footer`.
    #[track_caller]
    pub fn is_header() -> Setter {
        HEADER.set(())
    }

    /// Sends a direct child to the footer. A button there sends a form in the body by its `form`
    /// attribute.
    #[track_caller]
    pub fn is_footer() -> Setter {
        FOOTER.set(())
    }

    /// Has a click on this element, at any depth, close the nearest Modal.
    ///
    /// The element's own handler runs first, and `prevent_default` there keeps the Modal open; a
    /// router's does not. A submit button closes it once its form is sent, so an invalid form keeps it open.
    #[track_caller]
    pub fn close_on_click() -> Setter {
        CLOSES.set(())
    }

    /// Gives this element the focus when the Modal opens, or the first control inside it.
    #[track_caller]
    pub fn initial_focus() -> Setter {
        FOCUS.set(())
    }
}
