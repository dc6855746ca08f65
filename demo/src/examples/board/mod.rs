mod columns;
mod data;
mod details;
mod samples;
mod tiles;

use leptos::prelude::*;
use leptos_attached::prelude::*;

use self::{
    columns::Columns, data::Board, details::Details, tiles::Tiles,
};

#[derive(Clone, Copy)]
struct App {
    board: RwSignal<Board>,
    /// The card that is in the drawer, or was there last.
    selected: RwSignal<u32>,
    is_drawer_open: RwSignal<bool>,
}

impl App {
    fn open(self, id: u32) {
        self.selected.set(id);
        self.is_drawer_open.set(true);
    }
}

#[component]
pub fn Example() -> impl IntoView {
    let app = App {
        board: data::stored(samples::board),
        selected: RwSignal::default(),
        is_drawer_open: RwSignal::default(),
    };
    let reset = move |_| app.board.set(samples::board());
    view! {
        <DockPanel attr:class="kanban" style:height="100%">
            <Grid {..DockPanel::top()} columns="*, Auto" attr:class="heading-row">
                <h2 {..Align::vertical(Align::Center)}>"Tide app, version 2"</h2>
                <button on:click=reset>"Reset"</button>
            </Grid>
            <Tiles {..DockPanel::top()} board=app.board/>
            <Columns app/>
            <Details app/>
        </DockPanel>
    }
}
