//! The CommandPalette component. [`commands`] finds the page's commands, [`matching`] and [`results`] pick the rows, and
//! [`open_palette`] draws them and takes the keys. [`session`] opens and closes it.

mod commands;
mod matching;
mod open_palette;
mod results;
mod session;

use std::fmt::{self, Display, Formatter};

use leptos::prelude::*;

use self::session::Session;
use crate::{
    attached::{ContainerCss, IntoLive, Live, Marks, Setter},
    dom::{self, Root},
    overlay::Modal,
    page::unique_id,
    props::{Binding, aria_label},
};

static CSS: ContainerCss = ContainerCss::new("palette", css_file!("palette.css"));

/// A dialog in which the user finds any of the page's commands by typing, and runs it.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let open = RwSignal::new(false);
/// view! {
///     <main {..Shortcut::on("Mod+K", move || open.set(true))}>
///         <Menu label="File"><button>"Save"</button></Menu>
///         <button {..CommandPalette::command("Format the body")}>"{}"</button>
///         <CommandPalette open><a href="/settings">"Settings"</a></CommandPalette>
///     </main>
/// };
/// # });
/// ```
///
/// The app lists nothing twice. These are commands:
///
/// - each item of a [`Menu()`](crate::Menu()) or a [`MenuBar()`](crate::MenuBar()), open or not
/// - each element with [`Shortcut::key`](crate::Shortcut::key) or [`CommandPalette::command`]
/// - each button and link among the palette's children, which are not shown anywhere else
///
/// The palette lists those that a [`Shortcut`](crate::Shortcut) could reach as it opens. So it leaves out what is
/// disabled, hidden or behind a dialog, and what is in a scope that the focus is not in. A closed context menu has no items.
///
/// Words match in any order, in the menus' names too, without case or accents. An exact name comes first, and the rest
/// keep their order. Up, Down, Page Up and Page Down move through the rows. Enter or a click closes the palette, gives the
/// focus back, and then clicks the command, or focuses it if it is a field.
///
/// # Styling
/// The root is a [`Modal()`](crate::Modal()) with `data-attached-palette`, and has that one's variables. The chosen row's
/// background is `--attached-selected`.
///
/// | Selector | What it is |
/// |---|---|
/// | `[data-attached-part="palette"]` | Holds the next three |
/// | `[data-attached-part="field"]` | The text field |
/// | `[data-attached-part="list"]` | The rows |
/// | `[data-attached-part="status"]` | Says that nothing matches |
/// | `[data-attached-part="command"]` | A row, with `aria-selected` and perhaps `aria-checked`. It holds the next three. |
/// | `[data-attached-part="name"]` | The command's name |
/// | `[data-attached-part="menus"]` | The menus that it is in |
/// | `[data-attached-part="shortcut"]` | Its key |
///
/// # On the server
/// The list is empty until the page is hydrated.
#[component]
pub fn CommandPalette(
    /// Whether the palette is open. It sets this to `false` whenever it closes.
    #[prop(into)]
    open: Binding<bool>,
    /// The name of the dialog and of its field. The default is "Commands".
    #[prop(optional, into)]
    label: Option<Live<String>>,
    /// Returns the palette's own texts. The default is English.
    #[prop(optional, into)]
    translate: Option<Callback<CommandPaletteLabel, String>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let text = move |label: CommandPaletteLabel| {
        translate.and_then(|it| it.try_run(label)).unwrap_or_else(|| label.to_string())
    };
    let label: Live<String> = (move || {
        label.as_ref().and_then(Live::given).unwrap_or_else(|| text(CommandPaletteLabel::Name))
    })
    .into();
    let mut root = Root::new();
    let open = root.bind(open);
    let is_shown = ArcRwSignal::new(open.get_untracked());
    let (element, shown) = (root.element(), is_shown.clone());
    root.with(|| {
        let session = Session::new(open, shown);
        dom::effect(Box::new(move || {
            element.tracked().into_iter().for_each(|root| session.follow(root))
        }));
    });
    let placeholder = Marks::on_element(move |marks| {
        _ = marks.attribute("placeholder", text(CommandPaletteLabel::Placeholder))
    });
    let (list_id, names) = (unique_id(), aria_label(Some(label.clone())));
    view! {
        <Modal open=is_shown label attr:data-attached-palette="">
            <div data-attached-part="palette" {..root}>
                <input data-attached-part="field" role="combobox" aria-autocomplete="list" aria-expanded="false" aria-controls={list_id.clone()}
                    autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go" {..names.clone().and(placeholder)}/>
                <div data-attached-part="list" role="listbox" tabindex="-1" id={list_id} {..names}/>
                <div data-attached-part="status" role="status"><span>{move || text(CommandPaletteLabel::NoMatch)}</span></div>
                <div data-attached-part="commands" hidden>{children.map(|children| children())}</div>
                {CSS.view()}
            </div>
        </Modal>
    }
}

/// The setters of [`CommandPalette()`].
#[non_exhaustive]
pub struct CommandPalette {}

impl CommandPalette {
    /// The element is a command with this name. It needs no container. For a menu's item, this replaces the name that it has.
    #[track_caller]
    pub fn command<Marker>(name: impl IntoLive<String, Marker>) -> Setter {
        let name = name.into_live();
        Marks::on_element(move |marks| {
            if let Some(name) = name.given() {
                marks.attribute(commands::NAME, name);
            }
        })
    }

    /// Leaves out the element, and everything in it.
    #[track_caller]
    pub fn skip() -> Setter {
        Marks::on_element(|marks| _ = marks.attribute(commands::SKIP, ""))
    }
}

/// A text that the prop `translate` of a [`CommandPalette()`] is asked for. It displays as the English text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CommandPaletteLabel {
    /// "Commands", the name of a palette that has no `label`.
    Name,
    /// "Type a command", in the empty field.
    Placeholder,
    /// "No matching commands".
    NoMatch,
}

impl Display for CommandPaletteLabel {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Name => "Commands",
            Self::Placeholder => "Type a command",
            Self::NoMatch => "No matching commands",
        })
    }
}
