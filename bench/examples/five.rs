mod app;

use leptos::prelude::*;
use leptos_attached::prelude::*;

fn main() {
    app::start(|open| {
        view! {
            <Grid rows="Auto, *" columns="200, *"><p {..Grid::cell(2, 2)}>"One"</p></Grid>
            <DockPanel><p {..DockPanel::top()}>"Two"</p></DockPanel>
            <Highlighter><p {..Highlighter::highlight("blue")}>"Three"</p></Highlighter>
            <Modal open><p {..Modal::is_header()}>"Four"</p></Modal>
            <DropdownButton label="Five">
                <p {..DropdownButton::close_on_click()}>"Close"</p>
            </DropdownButton>
        }
    });
}
