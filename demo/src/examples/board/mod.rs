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
use super::{
    confirm_dialog::{Confirm, ConfirmDialog},
    stored::stored,
};

#[derive(Clone, Copy)]
struct App {
    board: RwSignal<Board>,
    /// The card that is in the drawer, or was there last.
    selected: RwSignal<u32>,
    is_drawer_open: RwSignal<bool>,
    confirm: Confirm,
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
        board: stored("board", samples::board()),
        selected: RwSignal::default(),
        is_drawer_open: RwSignal::default(),
        confirm: Confirm::default(),
    };
    let reset = move |_| {
        let reset = move || app.board.set(samples::board());
        app.confirm.before("Reset the board?".into(), reset);
    };
    view! {
        <DockPanel attr:class="kanban" style:height="100%">
            <Grid {..DockPanel::top()} columns="*, Auto" attr:class="heading-row">
                <h2 {..Align::vertical(Align::Center)}>"Tide app, version 2"</h2>
                <button on:click=reset>"Reset"</button>
            </Grid>
            <Tiles {..DockPanel::top()} board=app.board/>
            <Columns app/>
            <Details app/>
            <ConfirmDialog confirm=app.confirm/>
        </DockPanel>
    }
}
