use leptos::prelude::*;
use leptos_attached::prelude::*;

const FILES: [(&str, &str); 3] = [
    (
        "app.rs",
        "view! {\n    <DockPanel>\n        \
        <Menu {..DockPanel::top()}/>\n        <Editor/>\n    \
        </DockPanel>\n}",
    ),
    ("main.rs", "fn main() {\n    mount_to_body(App);\n}"),
    ("notes.md", "Type here. A page keeps its text."),
];

#[component]
pub fn Example() -> impl IntoView {
    let file = RwSignal::new(0);
    let status = RwSignal::new(String::from("Ready"));
    let report = move |tracks: GridTracks| status.set(tracks.to_string());
    let openers = move || {
        [0, 1, 2].map(|index| {
            view! {
                <button
                    on:click=move |_| file.set(index)
                    {..DropdownButton::close_on_click()}
                >
                    {FILES[index].0}
                </button>
            }
        })
    };
    let editors = FILES.map(|(name, text)| {
        view! {
            <div {..Tabs::header(name)}>
                <textarea aria-label=name>{text}</textarea>
            </div>
        }
    });
    view! {
        <DockPanel attr:class="ide">
            <div class="menu" {..DockPanel::top()}>
                <DropdownButton label="Open">{openers()}</DropdownButton>
            </div>
            <output {..DockPanel::bottom()}>{status}</output>
            <Grid rows="*" columns="*(90..), Auto, 4*(120..)">
                <div class="files">{openers()}</div>
                <GridSplitter label="Files" on_resize=report/>
                <Grid rows="5*(90..), Auto, 2*(50..)">
                    <Tabs selected=file label="Editors">{editors}</Tabs>
                    <GridSplitter label="Terminal" on_resize=report/>
                    <samp>"$ trunk serve\nServing on port 8080"</samp>
                </Grid>
            </Grid>
        </DockPanel>
    }
}
