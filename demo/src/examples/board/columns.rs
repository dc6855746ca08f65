use leptos::{ev::SubmitEvent, html::Div, prelude::*};
use leptos_attached::prelude::*;

use super::{
    super::icons::{self, Icon},
    App,
    data::Board,
};

/// One Sortable serves the columns and the cards in them. The whole
/// column is the list, so that its header takes a drop too.
#[component]
pub fn Columns(app: App) -> impl IntoView {
    let board = app.board;
    let apply = move |moved: SortableMove| board.write().apply(&moved);
    view! {
        <Grid rows="*" columns="repeat(4, minmax(248px, 1fr))" gap=12 attr:class="columns">
            <Sortable on_move=apply>
                <For each=move || board.read().column_names() key=String::clone let:name>
                    <Column
                        {..Sortable::item(name.clone())}
                        {..Sortable::list(name.clone())}
                        app
                        name=name.clone()
                    />
                </For>
            </Sortable>
        </Grid>
    }
}

#[component]
fn Column(app: App, name: String) -> impl IntoView {
    let (board, name) = (app.board, StoredValue::new(name));
    let name = move || name.get_value();
    let ids = Memo::new(move |_| board.read().ids_in(&name()));
    let title = RwSignal::new(String::new());
    let cards = NodeRef::<Div>::new();
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        let text = std::mem::take(&mut *title.write());
        if !text.trim().is_empty() {
            board.write().add(&name(), text);
            cards.get().inspect(|cards| cards.set_scroll_top(0));
        }
    };
    view! {
        <Grid rows="Auto, Auto, *" columns="Auto, *, Auto"
            attr:class="column" attr:role="group" attr:aria-label=name()>
            <span {..Sortable::handle()} {..Align::vertical(Align::Center)}
                class="handle" role="button" aria-label=format!("Drag {}", name())>
                <Icon path=icons::GRIP/>
            </span>
            <h3>
                {name()} " " <small>{move || ids.read().len()}</small>
            </h3>
            <ColumnMenu {..Align::vertical(Align::Center)} board name=name()/>
            <form {..Grid::column_span(3)} on:submit=add>
                <StackPanel>
                    <input aria-label=format!("Add a card to {}", name())
                        placeholder="Add a card" bind:value=title/>
                </StackPanel>
            </form>
            <StackPanel gap=8 {..} {..Grid::column_span(3)} node_ref=cards
                class="cards" role="list" aria-label=name()>
                <For each=move || ids.get() key=|id| *id let:id>
                    <Task {..Sortable::item(id)} app id/>
                </For>
            </StackPanel>
        </Grid>
    }
}

#[component]
fn ColumnMenu(board: RwSignal<Board>, name: String) -> impl IntoView {
    let label = format!("Move {name}");
    let index = Memo::new(move |_| {
        let names = board.read().column_names();
        names.iter().position(|other| *other == name).unwrap_or(0)
    });
    let swap = move |a: usize, b: usize| board.write().columns.swap(a, b);
    let is_last = move || index.get() + 1 == board.read().columns.len();
    view! {
        <Menu label=view! { <Icon path=icons::MORE/> } aria_label=label
            chevron=false placement=Placement::BottomEnd>
            <button disabled=move || index.get() == 0
                on:click=move |_| swap(index.get(), index.get() - 1)>
                "Move left"
            </button>
            <button disabled=is_last on:click=move |_| swap(index.get(), index.get() + 1)>
                "Move right"
            </button>
        </Menu>
    }
}

/// The text is no button, since a press on a button would not drag.
#[component]
fn Task(app: App, id: u32) -> impl IntoView {
    let card = Memo::new(move |_| app.board.read().card(id));
    let title = move || card.get().title;
    let label = move || card.get().label;
    view! {
        <Grid {..Shortcut::scope()} columns="*, Auto"
            attr:class="task" attr:role="listitem" attr:aria-label=title>
            <div {..Shortcut::key("Enter")} on:click=move |_| app.open(id)>
                <p>{title}</p>
                <small data-label=label>{label}</small>
            </div>
            <Menu {..Align::vertical(Align::Start)} label=view! { <Icon path=icons::MORE/> }
                aria_label="Move to" chevron=false placement=Placement::BottomEnd>
                <Destinations board=app.board id/>
            </Menu>
        </Grid>
    }
}

/// The items of a "Move to" menu, which moves a card with single clicks.
#[component]
pub fn Destinations(
    board: RwSignal<Board>,
    #[prop(into)] id: Signal<u32>,
) -> impl IntoView {
    let place = Memo::new(move |_| {
        board.read().place_of(id.get()).unwrap_or_default()
    });
    let go = move |column: &str, index: usize| {
        board.write().move_card(id.get(), column, index);
    };
    let step = move |by: isize| {
        let (column, index) = place.get();
        go(&column, index.saturating_add_signed(by));
    };
    let is_last = move || {
        let (column, index) = place.get();
        index + 1 == board.read().ids_in(&column).len()
    };
    let item = move |name: String| {
        let (text, own) = (name.clone(), name.clone());
        view! {
            <button disabled=move || place.get().0 == own on:click=move |_| go(&name, 0)>
                "Move to " {text}
            </button>
        }
    };
    view! {
        <For each=move || board.read().column_names() key=String::clone children=item/>
        <hr/>
        <button disabled=move || place.get().1 == 0 on:click=move |_| step(-1)>
            "Move up"
        </button>
        <button disabled=is_last on:click=move |_| step(1)>"Move down"</button>
    }
}
